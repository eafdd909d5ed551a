"""The returns the gateway holds."""

from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from sqlite3 import Row

from payday_desktop.simulator.messages import Element, leaves, parse

TABLES = """
CREATE TABLE IF NOT EXISTS returns (
    submission_key INTEGER PRIMARY KEY,
    ird TEXT NOT NULL,
    form TEXT NOT NULL,
    day TEXT NOT NULL,
    minor_form TEXT NOT NULL,
    is_nil INTEGER NOT NULL,
    is_final INTEGER NOT NULL,
    received_at TEXT NOT NULL,
    changed_at TEXT NOT NULL,
    amendments INTEGER NOT NULL DEFAULT 0,
    on_hold INTEGER NOT NULL DEFAULT 0,
    xml BLOB NOT NULL
) STRICT;
CREATE INDEX IF NOT EXISTS returns_by_day ON returns (ird, form, day);
CREATE TABLE IF NOT EXISTS late_listings (submission_key INTEGER PRIMARY KEY, listed_at REAL NOT NULL) STRICT;
CREATE TABLE IF NOT EXISTS recent_payloads (digest BLOB PRIMARY KEY, taken_at REAL NOT NULL) STRICT;
"""


@dataclass(frozen=True)
class HeldReturn:
    """A return as it stands after any amendments."""

    ird: str
    form: str
    """Its majorFormType."""
    day: date
    """The payday, or for other forms the end of the period."""
    submission_key: str
    minor_form: str
    is_nil: bool
    is_final: bool
    received_at: datetime
    changed_at: datetime
    amendments: int
    on_hold: bool
    line_name: str = field(repr=False)
    xml: bytes = field(repr=False)

    @classmethod
    def from_row(cls, row: Row, line_name: str) -> "HeldReturn":
        return cls(
            row["ird"],
            row["form"],
            date.fromisoformat(row["day"]),
            str(row["submission_key"]),
            row["minor_form"],
            bool(row["is_nil"]),
            bool(row["is_final"]),
            datetime.fromisoformat(row["received_at"]),
            datetime.fromisoformat(row["changed_at"]),
            row["amendments"],
            bool(row["on_hold"]),
            line_name,
            row["xml"],
        )

    def fields(self) -> Element:
        """A fresh copy of its `formFields`."""
        return parse(self.xml)

    @cached_property
    def lines(self) -> tuple[dict[str, str], ...]:
        return tuple(map(leaves, self.fields().iter(f"{{*}}{self.line_name}"))) if self.line_name else ()
