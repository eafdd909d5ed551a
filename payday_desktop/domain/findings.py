"""What a check has to say."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import NamedTuple

from payday_desktop.i18n import tr


class Severity(StrEnum):
    ERROR = "error"
    """Blocks filing."""
    WARNING = "warning"


class Weight(IntEnum):
    """The heaviest sorts first."""

    ERROR = 0
    QUERY = 1
    WARNING = 2

    @property
    def title(self) -> str:
        return (tr("Error"), tr("Query"), tr("Warning"))[self]


class Remedy(StrEnum):
    """What the editor can offer to do about a finding."""

    UPDATE = "update"
    EXPECTED_PAY = "expected_pay"


@dataclass(frozen=True, slots=True)
class Finding:
    severity: Severity
    field: str
    """The name of the field it is about, or empty."""
    message: str
    code: int | None = None
    """The IR response code it prevents."""
    position: int | None = None
    """The `Line.position` it is about; None for the header or the whole."""
    row: int | None = None
    """The row of the file it came from."""
    holds: bool = False
    """A query: a warning that holds the return while it is neither mended nor answered."""
    about: str = ""
    """Whatever a query rests on that its message leaves out. Its answer lapses when either changes."""
    remedy: Remedy | None = None
    lasting: bool = False
    """An error in the source file as a whole, such as being cut short. No edit mends it."""

    @property
    def is_error(self) -> bool:
        return self.severity == Severity.ERROR

    @property
    def weight(self) -> Weight:
        if self.is_error:
            return Weight.ERROR
        return Weight.QUERY if self.holds else Weight.WARNING


def error(field: str, message: str, code: int | None = None) -> Finding:
    return Finding(Severity.ERROR, field, message, code)


def warning(field: str, message: str, *, row: int | None = None) -> Finding:
    return Finding(Severity.WARNING, field, message, row=row)


def query(field: str, message: str, *, row: int | None = None, about: str = "") -> Finding:
    """For when the app doubts its own reading of an amount, its arithmetic, or whose pay it is."""
    return Finding(Severity.WARNING, field, message, row=row, holds=True, about=about)


class Tally(NamedTuple):
    errors: int
    warnings: int
    """Queries included."""
    queries: int


def tally(findings: Iterable[Finding]) -> Tally:
    counted = Counter(finding.weight for finding in findings)
    queries = counted[Weight.QUERY]
    return Tally(counted[Weight.ERROR], counted[Weight.WARNING] + queries, queries)
