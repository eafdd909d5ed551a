"""The steps that follow filing, and the record that one was taken."""

from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import mark, tr


class Step(StrEnum):
    WAGES = "wages"
    PAYSLIPS = "payslips"
    JOURNAL = "journal"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {Step.WAGES: mark("Pay staff"), Step.PAYSLIPS: mark("Payslips"), Step.JOURNAL: mark("Journal")}


class How(StrEnum):
    FILE = "file"
    BY_HAND = "by_hand"
    """The clerk said that it was done."""
    ELSEWHERE = "elsewhere"
    """It was filed by another system, or before this record was kept, and so is taken to have been done."""
    NO_CHANGE = "no_change"
    """A correction left nothing to do."""


@dataclass(frozen=True, slots=True)
class Payout:
    id: int
    payday: str
    """The return's uid."""
    day: date
    how: How
    covers: str
    """The `version` for which it left nothing to do, if it did."""
    revision_id: int | None
    """With this, its amounts are that revision's, and are not stored again."""
    made_at: datetime | None
    undone: bool


def version(stored: StoredReturn) -> str:
    """Changes with every edit and correction, but not when a draft is filed as it is."""
    return f"{stored.uid}/{stored.standing.number}/{stored.standing.edits}"
