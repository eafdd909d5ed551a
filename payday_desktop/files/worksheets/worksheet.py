"""One sheet, whatever its format, and how its values are written as text."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

DAY_ZERO, DAY_ZERO_1904 = date(1899, 12, 30), date(1904, 1, 1)
_CENT = Decimal("0.01")


class Span(NamedTuple):
    """Merged cells. Rows are counted from 1, and the columns from 0."""

    row: int
    first: int
    last: int
    last_row: int


@dataclass(slots=True)
class Layout:
    """What a workbook shows a person that its values do not say."""

    hidden: set[int] = field(default_factory=set)
    """The numbers of the rows that are hidden, filtered out or crossed out."""
    merged: list[Span] = field(default_factory=list)
    shown: dict[str, str] = field(default_factory=dict)
    """The cents shown for each number that holds more places than its cell shows."""
    day_zero: date = DAY_ZERO

    def note_rounding(self, text: str, places_shown: int | None) -> None:
        if places_shown is not None and places_shown <= 2 < len(text.partition(".")[2]):
            self.shown[text] = str(Decimal(text).quantize(_CENT, ROUND_HALF_UP))


class Worksheet(NamedTuple):
    name: str
    height: int
    """0 when it is not known."""
    rows: Iterator[tuple[int, list[str]]]
    layout: Layout
    """Whole only once the rows have been read."""


def number_text(value: float) -> str:
    """Without the noise of binary arithmetic, which starts long after any real fraction of a cent."""
    places = max(0, min(9, 15 - len(f"{abs(value):.0f}")))
    text = f"{value:z.{places}f}"
    return text.rstrip("0").removesuffix(".") if places else text


def value_text(value: object) -> str:
    match value:
        case bool():
            return str(value).upper()
        case float():
            return number_text(value)
        case datetime():
            return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
        case date():
            return value.isoformat()
        case time():
            return value.isoformat("minutes")
        case timedelta():
            minutes = round(value.total_seconds() / 60)
            return "{}{}:{:02}".format("-" * (minutes < 0), *divmod(abs(minutes), 60))
    return str(value)
