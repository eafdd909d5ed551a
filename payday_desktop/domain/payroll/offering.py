"""Who is put on a new payday: those whose usual pay is due, and at no pay, everyone else who works there."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.pay import cycles
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import carry_forward
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.settings import settings_on
from payday_desktop.domain.values.names import folded

_LONGEST_CYCLE = timedelta(31)


def paid_in_advance(line: PayLine, pay_date: date, calculator: Calculator) -> bool:
    earlier = calculator.books.paid_earlier(line, pay_date)
    return earlier is not None and earlier.in_advance


def _last_paid(line: PayLine, pay_date: date, calculator: Calculator) -> tuple[date | None, str]:
    """The date and frequency of their last regular pay, if it was recent."""
    pays = calculator.books.pays_of(line.person, pay_date - _LONGEST_CYCLE, pay_date)
    return next(((day, pay.frequency) for day, pay in pays if pay.regular_pay), (None, ""))


def _fit_to_offer(line: PayLine, pay_date: date, calculator: Calculator) -> bool:
    employee = calculator.books.employee(line.employee)
    if employee is None or paid_in_advance(line, pay_date, calculator):
        return False
    return employee.employed_during(line.period_start or pay_date, line.period_end or pay_date)


def _beside(line: PayLine, other: PayLine | None) -> PayLine:
    if other is None:
        return line
    return replace(
        line, frequency=other.frequency, period_start=other.period_start, period_end=other.period_end
    )


def _not_listed(uids: Iterable[str], listed: Sequence[PayLine], calculator: Calculator) -> Iterator[PayLine]:
    books = calculator.books
    # A listed line that has its own record is not also a namesake's.
    taken, people = set(map(books.uid_of, listed)), {line.person for line in listed if not line.employee}
    people |= {line.ird_number for line in listed}
    for uid in uids:
        if uid not in taken and (employee := books.employee(uid)):
            line = PayLine(employee=uid, name=employee.name, ird_number=employee.ird_number)
            if line.person not in people:
                yield line


def on_usual_pay(pay_date: date, calculator: Calculator, listed: Sequence[PayLine] = ()) -> Iterator[PayLine]:
    """Those whose usual pay has fallen due, beyond the lines already `listed`."""
    changes = calculator.books.changes()
    alike = {line.frequency: line for line in listed}
    for line in _not_listed(changes, listed, calculator):
        if not (frequency := settings_on(changes[line.employee], pay_date).frequency):
            continue
        last_paid, _ = _last_paid(line, pay_date, calculator)
        # A newcomer joins the first payday of their own cycle.
        due = cycles.is_due(last_paid, frequency, pay_date) if last_paid else not listed or frequency in alike
        if due:
            line = carry_forward.filled_in(_beside(line, alike.get(frequency)), pay_date, calculator)
            if not line.unpaid and _fit_to_offer(line, pay_date, calculator):
                yield line


def at_no_pay(pay_date: date, calculator: Calculator, listed: Sequence[PayLine] = ()) -> Iterator[PayLine]:
    """Casuals, and anyone else with no usual pay, unless they belong to another pay cycle."""
    books = calculator.books
    alike = {line.frequency: line for line in reversed(listed)}
    for line in _not_listed(books.employed_since(pay_date - 2 * _LONGEST_CYCLE), listed, calculator):
        settings = books.settings(line, pay_date)
        if settings.usual_pay and settings.frequency in cycles.CYCLE_DAYS:
            continue
        last_paid, last_frequency = _last_paid(line, pay_date, calculator)
        frequency = settings.frequency or last_frequency
        other_cycle = frequency in cycles.CYCLE_DAYS and frequency not in alike
        if other_cycle and last_paid and not cycles.is_due(last_paid, frequency, pay_date):
            continue
        other = alike.get(frequency) if frequency else next(iter(listed), None)
        line = carry_forward.filled_in(_beside(line, other), pay_date, calculator)
        if line.unpaid and _fit_to_offer(line, pay_date, calculator):
            yield line


def by_name(lines: Iterable[PayLine]) -> list[PayLine]:
    return sorted(lines, key=lambda line: folded(line.name))
