"""Sorting a person's payments into the pay periods they were for, so that a top-up is not taken for one."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from payday_desktop.domain.pay.cycles import CYCLE_DAYS
from payday_desktop.domain.payroll.other_paydays import PastPay


@dataclass(slots=True)
class PaidPeriod:
    start: date
    end: date
    paid: date
    first_pay: int
    """Its largest payment."""
    count: int
    """More than 1 when several periods were paid at once."""
    top_ups: int = 0
    ahead: int = 0
    """The part of it that is known to be for the periods after the first."""

    @property
    def pay(self) -> int:
        return self.first_pay + self.top_ups

    @property
    def each_pay(self) -> list[int]:
        """For each period that it covers, the latest first."""
        later = self.count - 1
        if later and 0 < self.ahead < self.first_pay:
            return [*[self.ahead // later] * later, self.pay - self.ahead]
        return [self.pay // self.count] * self.count


def periods_between(start: date, end: date, frequency: str) -> int:
    cycle = CYCLE_DAYS.get(frequency, 0)
    return max(1, ((end - start).days + 4) // cycle) if cycle >= 7 else 1


def paid_periods(payments: Iterable[tuple[date, PastPay]], frequency: str) -> list[PaidPeriod]:
    """The latest first. Each payment comes with its pay date, and all regular pay is in some period."""
    cycle = CYCLE_DAYS.get(frequency, 0)
    periods: list[PaidPeriod] = []
    for day, pay in sorted(payments, key=lambda each: -each[1].regular_pay):
        if not pay.regular_pay:
            break
        start, end = pay.period_start or day, pay.period_end or day
        if pay.advance_as_extra_pay and cycle:
            end = min(end, start + timedelta(cycle - 1))
        middle = start + (end - start) / 2
        same_dates = [each for each in periods if each.start <= middle <= each.end]
        # A top-up is often left with the dates of the next period. It is small, and comes between paydays.
        just_before = [
            each
            for each in periods
            if timedelta(0) <= day - each.paid < timedelta(cycle - 2) and 2 * pay.regular_pay < each.first_pay
        ]
        if topped_up := same_dates or just_before:
            topped_up[0].top_ups += pay.regular_pay
        else:
            count = periods_between(start, end, frequency)
            periods.append(PaidPeriod(start, end, day, pay.regular_pay, count, ahead=pay.paid_ahead))
    return sorted(periods, key=lambda each: each.end, reverse=True)
