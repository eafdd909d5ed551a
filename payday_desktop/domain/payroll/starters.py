"""People who have started since a payday was drafted, and so are missing from it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.findings import Finding, Remedy, warning
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import carry_forward
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.settings import settings_on
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.i18n import tr

_NEARBY = timedelta(35)
_MOST_NAMED = 5


def _periods(lines: Sequence[PayLine]) -> dict[str, tuple[date, date]]:
    """By frequency, from the lines that were filled with usual pay. An imported payday has none."""
    return {
        line.frequency: (line.period_start, line.period_end)
        for line in reversed(lines)
        if line.usual_hours is not None and line.regular_pay and line.period_start and line.period_end
        if line.periods == 1
    }


def missing(lines: Sequence[PayLine], pay_date: date, calculator: Calculator) -> Iterator[PayLine]:
    """A line of usual pay for each recent starter whom no payday has paid yet."""
    books, periods = calculator.books, _periods(lines)
    if not periods:
        return
    first, last = min(start for start, _ in periods.values()), max(end for _, end in periods.values())
    recent = books.started_between(first - _NEARBY, last)
    listed = {books.uid_of(line) for line in lines} if recent else set()
    for uid in recent:
        employee = None if uid in listed else books.employee(uid)
        frequency = settings_on(books.changes().get(uid, ()), pay_date).frequency if employee else ""
        if employee is None or frequency not in periods:
            continue
        start, end = periods[frequency]
        line = PayLine(employee=uid, name=employee.name, ird_number=employee.ird_number)
        others = books.pays_of(line.person, first - _NEARBY, pay_date + _NEARBY)
        paid = any(pay.regular_pay and (pay.period_start or day) <= end for day, pay in others)
        if employee.employed_during(start, end) and not paid:
            line = replace(line, frequency=frequency, period_start=start, period_end=end)
            if (line := carry_forward.filled_in(line, pay_date, calculator)).gross:
                yield line


def check(lines: Sequence[PayLine], pay_date: date, calculator: Calculator) -> Iterator[Finding]:
    if names := [line.name for line in missing(lines, pay_date, calculator)]:
        message = tr(
            "Started, with usual pay, but not on this payday: {names}.",
            names=in_a_row(names, _MOST_NAMED),
        )
        yield replace(warning("", message), remedy=Remedy.UPDATE)
