"""How much of an employer's pay is held here, so that a total can say what it lacks."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr

_MOVED_DAYS = 4
"""How much longer than its cycle the wait for a payday can be, around a holiday."""


@dataclass(frozen=True, slots=True)
class Coverage:
    days: Sequence[date]
    """The paydays from the first that is held to the first that was made here."""
    cycle_days: int

    def lacking(self, first: date, last: date, *, held_to: date | None = None) -> str:
        """What a total from `first` to `last` leaves out. Opening balances hold all up to `held_to`."""
        days = self.days
        if held_to:
            days = [held_to, *(day for day in days if day > held_to)]
        elif days and first < days[0] <= last:
            return tr(
                "The total counts from {date}. Any pay before that is not held here.", date=show_date(days[0])
            )
        for before, after in pairwise(days):
            missed = before + timedelta(self.cycle_days)
            if (after - missed).days > _MOVED_DAYS and missed <= last and after > first:
                return tr(
                    "No payday is held between {one} and {other}, so the total leaves out any pay made then.",
                    one=show_date(before),
                    other=show_date(after),
                )
        return ""

    def about_year(self, last: date, as_at: date | None) -> str:
        """For a total from 1 April to `last`, which has opening balances in it if `as_at` is given."""
        lacking = self.lacking(tax_year_start(last), last, held_to=as_at)
        if as_at is None:
            return lacking
        included = tr("The year to date includes the opening balance as at {date}.", date=show_date(as_at))
        return f"{included} {lacking}".strip()
