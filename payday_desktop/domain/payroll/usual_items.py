"""Which of a person's items come back each payday."""

from collections.abc import Iterable
from datetime import date

from payday_desktop.domain.pay.item_kinds import IN_ADVANCE, ORDINARY
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.line_calculator import Calculator


def added(line: PayLine, usual: Iterable[PayItem], pay_date: date, calculator: Calculator) -> PayLine:
    """With those of `usual` that it lacks."""
    items = calculator.items(line, pay_date)
    held = {item.identity for item in items}
    missing = [item for item in usual if item.identity not in held]
    return calculator.with_items(line, [*items, *missing], pay_date) if missing else line


def added_to_imported(line: PayLine, pay_date: date, calculator: Calculator) -> PayLine:
    """A file has the last word on each kind that it lists, and a gross that it gives is the whole gross."""
    usual = calculator.books.settings(line, pay_date).usual_items
    if not usual or not line.regular_pay or calculator.books.paid_earlier(line, pay_date):
        return line
    kinds = {item.kind for item in calculator.items(line, pay_date)}
    whole_gross = not line.items and ("gross" in line.overridden or not line.hourly_rate)
    unsaid = [item for item in usual if item.kind not in kinds and not (whole_gross and item.counts.taxed)]
    return added(line, unsaid, pay_date, calculator)


def ordinary_time(last: PayLine, regular_pay: int) -> tuple[int, int, list[PayItem]]:
    """One period of a pay, without its one-off items: the hours, their pay, and work at other rates.

    Leave taken last time is time to be worked next time. `regular_pay` is all of the line's.
    """
    periods = 1 if any(item.kind == IN_ADVANCE for item in last.items) else last.periods
    if not last.items:
        return last.hours // periods, regular_pay // periods, []
    hours = cents = 0
    other_rates = []
    for item in last.items:
        given = item.as_given()
        if item.kind == ORDINARY and given.rate and given.amount is None:
            other_rates.append(given.changed(hours=item.hours // periods))
        elif item.counts.usual_time:
            hours, cents = hours + item.hours, cents + item.cents
    return hours // periods, cents // periods, other_rates
