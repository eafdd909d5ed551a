"""The pay period that most of a payday's lines share, and changing it for them all at once."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from itertools import islice

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit

_LINES_LOOKED_AT = 500
"""It is worked out after every edit, so a long payday is judged by its first lines."""


@dataclass(frozen=True, slots=True)
class SharedPeriod:
    start: date | None
    end: date | None
    everyone: bool

    @property
    def words(self) -> str:
        if not (self.start and self.end):
            return tr("Not set")
        first = show_date(self.start)
        if self.start.year == self.end.year:
            first = first.removesuffix(f" {self.start.year}")
        span = tr("{first} to {last}", first=first, last=show_date(self.end))
        return span if self.everyone else tr("{period}, and others", period=span)


def of_lines(lines: Iterable[PayLine]) -> SharedPeriod | None:
    periods = Counter((line.period_start, line.period_end) for line in islice(lines, _LINES_LOOKED_AT))
    if not periods:
        return None
    ((start, end), _) = periods.most_common(1)[0]
    return SharedPeriod(start, end, len(periods) == 1)


def moved(draft: Draft, was: SharedPeriod, start: date, end: date, progress: Progress = QUIET) -> DraftEdit:
    """The change that gives the lines of that period new dates. Nothing is stored yet."""
    if (start, end) == (was.start, was.end):
        return DraftEdit(put=[])
    lines = [
        each for each in draft.lines.values() if (each.period_start, each.period_end) == (was.start, was.end)
    ]
    return DraftEdit(
        put=[
            draft.typed(line.typed("period_start", start.isoformat()), "period_end", end.isoformat())
            for line in progress.over(lines, tr("Changing the lines"), len(lines))
        ]
    )
