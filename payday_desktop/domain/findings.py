"""What a check has to say."""

from dataclasses import dataclass
from enum import StrEnum


class Severity(StrEnum):
    ERROR = "error"
    """Blocks filing."""
    WARNING = "warning"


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

    @property
    def is_error(self) -> bool:
        return self.severity == Severity.ERROR


def error(field: str, message: str, code: int | None = None) -> Finding:
    return Finding(Severity.ERROR, field, message, code)


def warning(field: str, message: str, *, row: int | None = None) -> Finding:
    return Finding(Severity.WARNING, field, message, row=row)
