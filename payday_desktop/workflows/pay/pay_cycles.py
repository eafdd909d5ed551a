"""An employer's pay cycles, as they chose them or as their recent paydays show them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from itertools import chain, count

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay import cycles
from payday_desktop.domain.payroll.other_paydays import OtherPayday
from payday_desktop.domain.payroll.paid_periods import periods_between
from payday_desktop.store import pay_history, returns
from payday_desktop.workflows.desk import Desk

_PAYDAYS_CONSIDERED = 10
_LINES_CONSIDERED = 5


@dataclass(frozen=True, slots=True)
class PayCycle:
    """The latest payday of one pay cycle."""

    last: OtherPayday
    frequency: str
    month_before: date | None = None
    """For monthly pay, the payday before the last."""
    earlier: tuple[date, ...] = ()
    """For half-monthly pay, its recent paydays."""
    covered: int = 1
    """How many periods the last payday paid everyone for."""

    @property
    def next_date(self) -> date:
        return next(self.dates_ahead())

    def dates_ahead(self) -> Iterator[date]:
        last = self.last.pay_date
        if self.frequency == "MT":
            return (cycles.months_on(last, self.month_before or last, steps) for steps in count(self.covered))
        if self.frequency == "HM":
            return (cycles.half_months_on(last, self.earlier, steps) for steps in count(self.covered))
        return (cycles.moved_on(last, self.frequency, steps) for steps in count(self.covered))


def _cycle(desk: Desk, payday: OtherPayday) -> str | None:
    """None for a payday of extra or irregular pay."""
    some = pay_history.pays(desk.store, payday, limit=_LINES_CONSIDERED).values()
    frequencies = {
        pay.frequency for pays in some for pay in pays if pay.regular_pay
    } & cycles.CYCLE_DAYS.keys()
    return min(frequencies, key=cycles.CYCLE_DAYS.__getitem__, default=None)


def _periods_covered(desk: Desk, run: PayCycle) -> int:
    """More than 1 after a closedown was paid in advance. A contractor has no leave, so does not count."""
    # The first few lines nearly always settle it.
    for limit in (_LINES_CONSIDERED, -1):
        counts = [
            periods_between(pay.period_start, pay.period_end, pay.frequency)
            if pay.paid_ahead and pay.period_start and pay.period_end
            else 1
            for pays in pay_history.pays(desk.store, run.last, limit=limit).values()
            for pay in pays
            if pay.frequency == run.frequency and pay.tax_code != "WT" and not pay.finished
        ]
        if min(counts, default=1) == 1:
            return 1
    return min(counts)


def _recent(desk: Desk, employer: Employer, before: date) -> list[OtherPayday]:
    return pay_history.paydays(
        desk.store, employer.id, date.min, before - timedelta(1), limit=_PAYDAYS_CONSIDERED
    )


def _runs(desk: Desk, employer: Employer, before: date = date.max) -> list[PayCycle]:
    """The pay cycles still in use, the one due soonest first."""
    runs: dict[str, PayCycle] = {}
    recent = _recent(desk, employer, before)
    for payday in recent:
        if frequency := _cycle(desk, payday):
            latest = runs.setdefault(frequency, PayCycle(payday, frequency)).last
            # A smaller payday inside the cycle was a catch-up for one or two people.
            if (
                payday.line_count > latest.line_count
                and (latest.pay_date - payday.pay_date).days < cycles.CYCLE_DAYS[frequency] - 1
            ):
                runs[frequency] = PayCycle(payday, frequency)
            elif (
                frequency == "MT"
                and not runs["MT"].month_before
                and payday.pay_date < latest.pay_date.replace(day=1)
            ):
                runs[frequency] = replace(runs[frequency], month_before=payday.pay_date)
            elif frequency == "HM" and 2 * payday.line_count >= latest.line_count:
                runs[frequency] = replace(
                    runs[frequency], earlier=(*runs[frequency].earlier, payday.pay_date)
                )
    runs = {frequency: replace(run, covered=_periods_covered(desk, run)) for frequency, run in runs.items()}
    newest = max((run.last.pay_date for run in runs.values()), default=date.min)
    return sorted((run for run in runs.values() if run.next_date >= newest), key=lambda run: run.next_date)


def _dates_ahead(desk: Desk, employer: Employer) -> list[Iterator[date]]:
    """For each pay cycle. One that the clerk has chosen leads until its first payday has been made."""
    runs, chosen = _runs(desk, employer), employer.cycle
    if chosen and all(_is_before(desk, run, chosen) for run in runs):
        return [map(chosen.payday_after, count())]
    return [run.dates_ahead() for run in runs]


def _is_before(desk: Desk, run: PayCycle, chosen: cycles.ChosenCycle) -> bool:
    paid = run.last.pay_date
    # Only a payday that was brought forward needs its lines read.
    if run.frequency == chosen.frequency and chosen.payday_after(-1) < paid < chosen.payday:
        return chosen.is_ahead_of(paid, pay_history.paid_up_to(desk.store, run.last))
    return paid < chosen.payday


def next_pay_date(desk: Desk, employer: Employer) -> date | None:
    """None until there is a pay cycle or a regular payday. A date that has a nil return is passed over."""
    if not (ahead := _dates_ahead(desk, employer)):
        return None
    firsts = [next(dates) for dates in ahead]
    nil = {
        each.day
        for each in returns.between(desk.store, employer.id, "payday", min(firsts), date.max)
        if each.standing.header.nil and not each.reversed
    }
    return min(
        next(day for day in chain([first], rest) if day not in nil)
        for first, rest in zip(firsts, ahead, strict=True)
    )


def first_still_to_file(desk: Desk, employer: Employer) -> date:
    """The earliest payday of the last fortnight that is a draft or not yet started, or else today."""
    today = desk.clock.today()
    since = today - timedelta(14)
    days = [
        each.pay_date for each in pay_history.paydays(desk.store, employer.id, since, today) if not each.filed
    ]
    return min(day for day in [*days, next_pay_date(desk, employer), today] if day and day >= since)


def as_it_stands(desk: Desk, employer: Employer) -> cycles.ChosenCycle | None:
    """The next payday and its period, for the clerk to change."""
    runs, chosen = _runs(desk, employer), employer.cycle
    if not runs or (chosen and all(_is_before(desk, run, chosen) for run in runs)):
        return chosen
    run = max(runs, key=lambda each: each.last.line_count)
    pays = pay_history.pays(desk.store, run.last, limit=_LINES_CONSIDERED).values()
    theirs = [pay for each in pays for pay in each if pay.frequency == run.frequency]
    ends = [pay.period_end for pay in theirs if run.covered == 1 or pay.paid_ahead]
    end = min(filter(None, ends), default=run.last.pay_date)
    return cycles.ChosenCycle(run.frequency, run.next_date, cycles.moved_on(end, run.frequency))


def latest_regular(desk: Desk, employer: Employer, frequency: str) -> tuple[date, date] | None:
    """The last payday of this cycle, or else of any, and the day that it paid up to."""
    runs = _runs(desk, employer)
    run = max(runs, key=lambda each: (each.frequency == frequency, each.last.pay_date), default=None)
    return (run.last.pay_date, pay_history.paid_up_to(desk.store, run.last)) if run else None


def has_any(desk: Desk, employer: Employer) -> bool:
    return bool(_recent(desk, employer, date.max))


def last_payday(desk: Desk, employer: Employer, pay_date: date) -> OtherPayday | None:
    """The one that a payday on this date would follow."""
    if runs := _runs(desk, employer, pay_date):
        return min(runs, key=lambda run: abs(run.next_date - pay_date)).last
    return next(iter(_recent(desk, employer, pay_date)), None)


Run = PayCycle  # released name
