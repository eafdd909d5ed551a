"""Which of a person's items come back each payday."""

from collections.abc import Iterable, Sequence
from datetime import date

from payday_desktop.domain.pay.item_kinds import IN_ADVANCE, ORDINARY, PIECE_RATE, WAGE_TOP_UP
from payday_desktop.domain.pay.items import PayItem, main_item
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.line_calculator import Calculator


def added(line: PayLine, usual: Iterable[PayItem], pay_date: date, calculator: Calculator) -> PayLine:
    """With those of `usual` that it lacks."""
    items = calculator.items(line, pay_date)
    held = {item.identity for item in items}
    missing = [item for item in usual if item.identity not in held]
    return calculator.with_items(line, [*items, *missing], pay_date) if missing else line


def waits_for_work(item: PayItem) -> bool:
    """Whether it pays nothing until there are hours or a tally, and so can stand ready on a new line."""
    follows = item.counts.percent or item.kind in (PIECE_RATE, WAGE_TOP_UP)
    return bool(follows) and item.amount is None and not item.quantity


def piece_rates(last: PayLine) -> list[PayItem]:
    """Those of a pay, without their tallies, and its top-up if that was worked out."""
    wanted = (item.as_usual() for item in last.items if item.kind in (PIECE_RATE, WAGE_TOP_UP))
    return list(dict.fromkeys(filter(waits_for_work, wanted)))


def _mark(item: PayItem) -> tuple[str, str, str]:
    given = item.as_given()
    return *given.identity, f"{given.hours} {given.rate} {given.amount} {given.quantity or ''}".rstrip()


def marks(items: Sequence[PayItem]) -> tuple[tuple[str, str, str], ...]:
    """What a line keeps of the usual items, to tell later which of them the clerk has changed."""
    return tuple(map(_mark, items))


def _with_present_hours(items: list[PayItem], line: PayLine, hours: int) -> list[PayItem]:
    main = main_item(items)
    other_time = any(item.counts.usual_time for number, item in enumerate(items) if number != main)
    if main is None or not hours or other_time or "gross" in line.overridden:
        return items
    if items[main].hours == line.usual_hours:
        items[main] = items[main].as_given().changed(hours=hours)
    return items


def _with_present_items(items: list[PayItem], line: PayLine, usual: Sequence[PayItem]) -> list[PayItem]:
    untouched = {item.identity for item in items if _mark(item) in line.usual_items}
    # One that the clerk has changed, removed or added stays so.
    by_hand = ({item.identity for item in items} | {mark[:2] for mark in line.usual_items}) - untouched
    present = {item.identity: item for item in usual if item.identity not in by_hand}
    kept = [present.pop(each.identity, None) if each.identity in untouched else each for each in items]
    return [*filter(None, kept), *present.values()]


def as_now_usual(line: PayLine, pay_date: date, calculator: Calculator) -> PayLine:
    """With their present usual hours and items, wherever it still has those that it was filled with."""
    if line.usual_hours is None:
        return line
    settings = calculator.books.settings(line, pay_date)
    now = {"usual_hours": settings.hours, "usual_items": marks(settings.usual_items)}
    if (line.usual_hours, line.usual_items) == tuple(now.values()):
        return line
    if line.periods > 1 or calculator.books.paid_earlier(line, pay_date):
        return line
    items = _with_present_hours(list(calculator.items(line, pay_date)), line, settings.hours)
    not_worked = settings.casual and not line.regular_pay
    due = [item for item in settings.usual_items if waits_for_work(item) or not not_worked]
    items = _with_present_items(items, line, due)
    return calculator.with_items(line.changed(**now), items, pay_date)


def added_to_imported(line: PayLine, pay_date: date, calculator: Calculator) -> PayLine:
    """A file has the last word on each kind that it lists, and a gross that it gives is the whole gross."""
    usual = calculator.books.settings(line, pay_date).usual_items
    if not usual or not line.regular_pay or calculator.books.paid_earlier(line, pay_date):
        return line
    kinds = {item.kind for item in calculator.items(line, pay_date)}
    # Untaxed usual items may have been added to it already.
    untaxed = {item.identity for item in usual if not item.counts.taxed}
    given = [item.kind for item in line.items if item.identity not in untaxed]
    is_plain = not line.items or given == [ORDINARY]
    whole_gross = is_plain and ("gross" in line.overridden or not line.hourly_rate)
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
