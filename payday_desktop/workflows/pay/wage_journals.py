"""A payday's journal for Xero. Once one has been saved, the next holds only what has changed."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay import wage_journal
from payday_desktop.domain.pay.payouts import How, Payout, Step
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.files import xero
from payday_desktop.files.saving import file_stem, saving
from payday_desktop.i18n import tr
from payday_desktop.store import payouts as kept
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import payouts


@dataclass(frozen=True, slots=True)
class Journal:
    stored: StoredReturn
    day: date
    employer: Employer
    history: list[Payout]
    replaces: Payout | None
    """What this is a second copy of."""
    entries: dict[str, int]
    questions: list[str]

    @property
    def earlier(self) -> int:
        """How many journals it follows on from."""
        return sum(each.how != How.NO_CHANGE and each != self.replaces for each in self.history)

    @property
    def net_wages(self) -> int:
        return -self.entries.get(wage_journal.NET_WAGES, 0)

    @property
    def caution(self) -> str:
        if self.replaces:
            return tr("This journal was saved or entered before. Import it only once.")
        return tr("It holds only what has changed since the last journal.") if self.earlier else ""


def not_entered(desk: Desk, whole: Counter[str], history: Iterable[Payout]) -> dict[str, int]:
    """What the books still lack of a payday's whole journal."""
    left = whole.copy()
    for payout in history:
        left.subtract({key: cents for key, _, cents in kept.amounts(desk.store, payout)})
        left.subtract(wage_journal.amounts(kept.lines(desk.store, payout)))
    return {key: cents for key, cents in left.items() if cents}


def prepare(desk: Desk, return_id: int, progress: Progress = QUIET) -> Journal:
    stored, day = payouts.payday(desk, return_id)
    questions = payouts.doubts_about_figures(desk, stored, progress)
    history, replaces = payouts.taken(desk, stored, Step.JOURNAL), None
    whole = wage_journal.amounts(payouts.lines_of(desk, stored, progress))
    entries = not_entered(desk, whole, history)
    if not entries and (replaces := payouts.last_taken(history)):
        entries = not_entered(desk, whole, (each for each in history if each.id < replaces.id))
    if not entries:
        raise Problem(tr("Nobody is paid on this payday, so it has no journal."))
    return Journal(
        stored, day, employers.get(desk, stored.employer_id), history, replaces, entries, questions
    )


def suggested_name(journal: Journal) -> str:
    number = f" ({journal.earlier + 1})" if journal.earlier else ""
    return f"{journal.day} {tr('Journal')}{number}, {file_stem(journal.employer.name, 24)}.csv"


def _record(desk: Desk, stored: StoredReturn, how: How, entries: dict[str, int]) -> None:
    payouts.record(desk, stored, Step.JOURNAL, how, [(key, "", cents) for key, cents in entries.items()])


def save(desk: Desk, journal: Journal, path: Path) -> None:
    stored, employer = journal.stored, journal.employer
    narration = stored.title
    if stored.withdrawn:
        narration = tr("{title}, reversed", title=stored.title)
    elif journal.earlier:
        narration = tr("{title}, correction {n}", title=stored.title, n=journal.earlier)
    lines = wage_journal.coded(journal.entries, employer)
    content = xero.journal_file(
        narration, journal.day, wage_journal.setting(employer, "journal_tax_rate"), lines
    )
    with saving(path, content), desk.store.writing():
        payouts.require_unchanged(desk, stored, Step.JOURNAL, journal.history)
        if not journal.replaces:
            _record(desk, stored, How.FILE, journal.entries)


def mark_entered(desk: Desk, return_id: int, progress: Progress = QUIET) -> None:
    """The clerk's word that the books have this payday as it stands."""
    with desk.store.writing():
        stored, _ = payouts.payday(desk, return_id)
        whole = wage_journal.amounts(payouts.lines_of(desk, stored, progress))
        if entries := not_entered(desk, whole, payouts.taken(desk, stored, Step.JOURNAL)):
            _record(desk, stored, How.BY_HAND, entries)
