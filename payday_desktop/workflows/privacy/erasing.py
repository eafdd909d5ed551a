"""Erasing the records that need no longer be kept."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from payday_desktop import logs
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.i18n import tr, trn
from payday_desktop.store import backups, erasing
from payday_desktop.store.encryption import converting
from payday_desktop.store.erasing import Erased as Erased
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import outbox

YEARS_KEPT = 7


@dataclass(frozen=True, slots=True)
class Erasure:
    before: date
    employers: list[Erased]
    backups: list[Path]
    """Those in the data folder that hold what is erased, now or earlier."""

    @property
    def about_people_kept(self) -> str:
        count = sum(each.without_finish for each in self.employers)
        if not count:
            return ""
        return trn(
            "{n} person has not been paid since, but has no finish date, and stays until you give one.",
            "{n} people have not been paid since, but have no finish date, and stay until you give one.",
            count,
        )


def kept_from(today: date, years: int = YEARS_KEPT) -> date:
    """The first day of the oldest tax year that has not been over for that long."""
    start = tax_year_start(today)
    return start.replace(year=start.year - years)


def _run(desk: Desk, wanted: date | None, *, trial: bool) -> Erasure:
    today = desk.clock.today()
    before = min(wanted or date.max, kept_from(today))
    limits = before, min(before, kept_from(today, YEARS_KEPT + 1))
    found, staying = erasing.erase(desk.store, *limits, trial=trial)
    copies = [*(each.path for each in backups.listed(desk.store.path)), *converting.set_aside(desk.folder)]
    return Erasure(
        before, found, [each for each in copies if erasing.holds_more(desk.store, each, *limits, staying)]
    )


def preview(desk: Desk, before: date | None = None) -> Erasure:
    return _run(desk, before, trial=True)


@logs.step("erasing old records")
def erase(desk: Desk, before: date | None = None, progress: Progress = QUIET) -> Erasure:
    """For every employer, all or nothing. A date that is too recent is brought back to the limit."""
    with outbox.exclusive(desk, progress):
        progress.past_cancelling()
        done = _run(desk, before, trial=False)
        unfinished = tr("The records are erased, but traces of them may be left in the file. Erase again.")
        try:
            scrubbed = erasing.scrub(desk.store)
        except Problem as problem:
            raise Problem(f"{unfinished}\n{problem}") from problem
        if not scrubbed:
            raise Problem(unfinished)
    return done
