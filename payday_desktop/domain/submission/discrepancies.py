"""The ways in which what IR holds for a date can differ from our records."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from payday_desktop.i18n import tr


class Kind(StrEnum):
    DOUBLE = "double"
    CHANGED = "changed"
    MISSING = "missing"
    """IR lacks a return that our records call filed."""
    UNKNOWN = "unknown"
    """IR has a return that our records lack."""

    @property
    def words(self) -> str:
        return {
            Kind.DOUBLE: tr("Filed twice"),
            Kind.CHANGED: tr("Differs at IR"),
            Kind.MISSING: tr("Not at IR"),
            Kind.UNKNOWN: tr("Only at IR"),
        }[self]

    @property
    def remedy(self) -> str:
        return {
            Kind.DOUBLE: tr("Reverse one."),
            Kind.CHANGED: tr("Take IR's copy, or amend it."),
            Kind.MISSING: tr("Look in myIR, then file it again."),
            Kind.UNKNOWN: tr("Take IR's copy."),
        }[self]


@dataclass(frozen=True, slots=True)
class Discrepancy:
    kind: Kind
    employer_id: int
    form: str
    day: date
    submission_key: str | None = None
    """Of the return at IR; in a double, of the later one."""
    earlier_key: str | None = None
    return_id: int | None = None
    line_count: int = 0
    """Of what IR holds and we do not, which says what reading it again would cost."""
    dismissed: bool = False
    """The clerk has said to leave it as it is."""
    id: int = 0

    @property
    def identity(self) -> tuple[object, ...]:
        if self.kind == Kind.DOUBLE:
            return self.kind, self.submission_key, self.earlier_key
        return self.kind, self.submission_key, self.return_id

    @property
    def message(self) -> str:
        match self.kind:
            case Kind.DOUBLE:
                return tr(
                    "IR holds this twice, under keys {earlier} and {later}.",
                    earlier=self.earlier_key,
                    later=self.submission_key,
                )
            case Kind.CHANGED:
                return tr("IR's figures are not the ones recorded here.")
            case Kind.MISSING:
                return tr("It is recorded here as filed, but IR does not have it.")
            case Kind.UNKNOWN:
                return tr("IR has a return for this date that is not in your records.")
