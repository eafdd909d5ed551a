"""Pay cycles: the next pay date, and the period that a pay covers."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from payday_desktop.domain.values.dates import add_months, month_end

CYCLE_DAYS = {"DA": 1, "WK": 7, "FT": 14, "HM": 15, "4W": 28, "MT": 30}
"""Irregular pay has no cycle."""
RECENT = timedelta(70)
"""Far enough back to take in two monthly paydays."""
_EARLY_DAYS = 3
"""How far a payday may be brought forward for a weekend or a holiday."""


def _half_months(day: date, steps: int) -> date:
    """The 15th and the month's last day follow one another, as do the 1st and the 16th."""
    months, second_half = divmod(steps + (day.day > 15), 2)
    month = add_months(day.replace(day=1), months)
    place = 15 if day == month_end(day) else min(15, day.day - 15 * (day.day > 15))
    if not second_half:
        return month.replace(day=place)
    return month_end(month) if place == 15 else month.replace(day=min(place + 15, month_end(month).day))


def half_months_on(day: date, earlier: Iterable[date], steps: int = 1) -> date:
    """The 15th may be followed by the 30th or by the month's end. The days before it show which."""
    guess = _half_months(day, steps)
    alike = [
        each
        for each in (day, *earlier)
        if (each.day > 15) == (guess.day > 15) and abs(each.day - guess.day) <= _EARLY_DAYS
    ]
    if all(each == month_end(each) for each in alike):
        return guess
    # A weekend or a short month only ever brings a payday forward.
    return guess.replace(day=min(max(each.day for each in alike), month_end(guess).day))


def moved_on(day: date, frequency: str, steps: int = 1) -> date:
    if frequency == "MT":
        return add_months(day, steps)
    if frequency == "HM":
        return half_months_on(day, (), steps)
    return day + timedelta(CYCLE_DAYS[frequency] * steps)


def months_on(day: date, month_before: date, steps: int = 1) -> date:
    """The same day of a later month. Where a short month hides which day that is, the one before shows it."""
    wanted = max(day.day, month_before.day) if day == month_end(day) else day.day
    last = month_end(add_months(day, steps))
    return last.replace(day=min(wanted, last.day))


def is_due(last_paid: date, frequency: str, pay_date: date) -> bool:
    return frequency in CYCLE_DAYS and (moved_on(last_paid, frequency) - pay_date).days <= _EARLY_DAYS


def _ending(end: date, frequency: str) -> tuple[date, date]:
    return moved_on(end, frequency, -1) + timedelta(1), end


def first_period(frequency: str, pay_date: date) -> tuple[date, date]:
    """A guess for someone with no earlier pay: the calendar month or half, or the days up to the payday."""
    if frequency == "MT":
        return _ending(month_end(pay_date), frequency)
    if frequency == "HM":
        return _ending(month_end(pay_date) if pay_date.day > 15 else pay_date.replace(day=15), frequency)
    return _ending(pay_date, frequency) if frequency in CYCLE_DAYS else (pay_date, pay_date)


def next_period(
    start: date | None, end: date | None, frequency: str, last_paid: date, pay_date: date
) -> tuple[date, date]:
    """The period that stands to `pay_date` as the one from `start` to `end` stood to `last_paid`."""
    if start is None or end is None:
        return first_period(frequency, pay_date)
    if frequency not in CYCLE_DAYS:
        return start + (pay_date - last_paid), end + (pay_date - last_paid)
    steps = round((pay_date - last_paid).days / CYCLE_DAYS[frequency]) or 1
    before = start - timedelta(1)
    if frequency == "MT" and before.day >= end.day:
        return months_on(end, before, steps - 1) + timedelta(1), months_on(end, before, steps)
    if frequency == "HM":
        previous = half_months_on(end, [before], steps - 1) if steps != 1 else end
        return previous + timedelta(1), half_months_on(end, [before], steps)
    return moved_on(end, frequency, steps - 1) + timedelta(1), moved_on(end, frequency, steps)


@dataclass(frozen=True, slots=True)
class ChosenCycle:
    """A payday and its period, as the clerk gave them. Later paydays follow from the ones before."""

    frequency: str
    payday: date
    period_end: date

    def payday_after(self, steps: int) -> date:
        if self.frequency == "MT":
            return months_on(self.payday, self.payday, steps)
        return moved_on(self.payday, self.frequency, steps)

    def is_ahead_of(self, last_paid: date, paid_up_to: date | None) -> bool:
        """Whether a pay came before this cycle's first, and so does not show where the next period lies."""
        return last_paid < self.payday and (paid_up_to is None or paid_up_to < self.period_end)

    def period_for(self, pay_date: date) -> tuple[date, date]:
        """That of the nearest regular payday."""
        guess = (pay_date - self.payday).days // CYCLE_DAYS[self.frequency]
        steps = min(range(guess - 3, guess + 4), key=lambda each: abs(self.payday_after(each) - pay_date))
        before, end = (moved_on(self.period_end, self.frequency, each) for each in (steps - 1, steps))
        return before + timedelta(1), end
