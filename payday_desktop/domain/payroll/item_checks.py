"""Checking a pay's items, and that it is taxed as the one pay and the periods that it is."""

from collections.abc import Iterator, Sequence

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.item_kinds import GST, IN_ADVANCE, ORDINARY, PIECE_RATE, Total
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PERIOD_DAYS, PayLine
from payday_desktop.domain.payroll.pay_periods import paid_ahead
from payday_desktop.domain.payroll.settings import wages
from payday_desktop.domain.submission.forms import on_line
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_MOST_HOURS_A_WEEK = 80_00
_MOST_HOURS_PAID_OUT = 240_00
"""Six weeks of leave."""


def of_items(line: PayLine, *, leaving: bool) -> Iterator[Finding]:
    """For a line that has items, whether its deductions were worked out or imported."""
    for item in line.items:
        if unpriced := item.unpriced:
            yield error("items", unpriced)
        elif item.amount is None and item.kind not in (ORDINARY, PIECE_RATE):
            message = tr(
                "“{item}” pays nothing yet. Type its hours or amount, or remove it.", item=item.title
            )
            yield warning("items", message)
        elif item.kind == GST and line.tax_code != "WT":
            yield query("items", tr("Only a contractor (WT) charges GST. Check the item and the tax code."))
        elif item.counts.on_leaving and line.calculated and not leaving:
            message = tr(
                "“{item}” is taxed by a rule of its own when someone leaves. Enter their finish date.",
                item=item.title,
            )
            yield query("items", message)
        if (
            line.calculated
            and _is_paid_out(item)
            and item.hours > _MOST_HOURS_PAID_OUT
            and "amount" in item.worked_out
        ):
            message = tr(
                "“{item}” is for {hours} hours, which is {pay}. If that was dollars, type it under Amount.",
                item=item.title,
                hours=item.shown("hours"),
                pay=dollars(item.cents),
            )
            yield query("items", message)
    if not line.hours and any(item.kind == PIECE_RATE and item.cents > 0 for item in line.items):
        message = tr("Type the hours worked, so that piece rates can be checked against the minimum wage.")
        yield warning("hours", message)
    if line.calculated:
        yield from _of_leave(line, leaving=leaving)
    if line.regular_pay < 0 or sum(item.cents for item in line.items if item.kind == ORDINARY) < 0:
        yield error(
            "gross", tr("Their ordinary pay comes to less than nothing. Check the gross and the items.")
        )
    elif line.net_pay < 0:
        message = tr(
            "Their net pay is {net}. Lower a deduction, or check the items.", net=dollars(line.net_pay)
        )
        yield query("net_pay", message)
    if line.calculated and line.gross and _only_usual_extras(line):
        yield warning("hours", tr("They have no ordinary pay. Type their hours, or remove the empty item."))


def _is_paid_out(item: PayItem) -> bool:
    """Leave that is paid for instead of being taken, so its hours belong to no period."""
    return item.counts.leave and item.counts.total == Total.EXTRA and item.kind != IN_ADVANCE


def of_last_pay(line: PayLine) -> Iterator[Finding]:
    """For a calculated line with a finish date. Extra pay may be holiday pay that was typed in its column."""
    kinds = {item.kind for item in line.items}
    has_some = kinds & {"final_holiday_pay", "casual_holiday_pay", "annual_leave"} or (
        line.extra_pay and not kinds
    )
    if line.tax_code != "WT" and line.regular_pay and not has_some:
        message = tr(
            "This is their last pay, and it has no holiday pay. A leaver is owed any annual leave not taken, "
            "and 8% of what they earned since their last anniversary. Add “Final holiday pay” under Items."
        )
        yield warning("items", message)


def _of_leave(line: PayLine, *, leaving: bool) -> Iterator[Finding]:
    """A public holiday that is worked is rightly paid on top of a salary. Other leave is inside it."""
    paid = [item for item in line.items if item.cents > 0 and item.kind in ("annual_leave", "other_leave")]
    ordinary = [item for item in line.items if item.kind == ORDINARY]
    whole_salary = any("amount" in item.worked_out and item.cents and not item.rate for item in ordinary)
    if paid and whole_salary and line.periods == 1 and all(item.cents >= 0 for item in ordinary):
        message = tr(
            "“{item}” is paid on top of their whole salary. If the salary covers it, make its amount 0.",
            item=paid[0].title,
        )
        yield query("items", message)
    is_paid_out = any(item.counts.on_leaving and item.counts.leave for item in line.items)
    if leaving and not is_paid_out and any(item.kind == "annual_leave" for item in paid):
        message = tr(
            "This is their last pay. If the annual leave is paid out rather than taken, "
            "change it to “Final holiday pay”, which is taxed as extra pay."
        )
        yield query("items", message)


def _only_usual_extras(line: PayLine) -> bool:
    waiting = any(item.kind == ORDINARY and item.amount is None and not item.hours for item in line.items)
    return waiting and bool(line.hourly_rate) and not (line.hours or line.lump_sums)


def of_typed_pay(line: PayLine) -> Iterator[Finding]:
    """For a line whose hours or rate changed after its pay was typed."""
    for item in itemising.items_of(line):
        by_hours = wages(item.units, item.rate)
        if not by_hours or item.as_given().amount in (None, by_hours):
            continue
        if item.kind == PIECE_RATE:
            message = tr(
                "{typed} was typed, but the tally comes to {pay}. Clear the amount to use that.",
                typed=dollars(item.cents),
                pay=dollars(by_hours),
            )
            yield query("items", message)
        else:
            message = tr(
                "{typed} was typed, so it has not followed the change: {hours} hours at {rate} is {pay}. "
                "Clear it to use that.",
                typed=dollars(item.cents),
                hours=item.shown("hours"),
                rate=item.shown("rate"),
                pay=dollars(by_hours),
            )
            yield query("gross" if item.kind == ORDINARY else "items", message)


def of_periods(line: PayLine, usual_pay: int) -> Finding | None:
    """For a calculated line. Pay for several periods that is taxed as one loses a lot to PAYE."""
    if line.periods > 1:
        chosen = line.advance_as_extra_pay is not None and paid_ahead(line)
        same_either_way = line.tax_code == "WT" and not line.child_support
        if chosen or same_either_way or not line.regular_pay:
            return None
        message = tr(
            "These dates cover {n} pay periods, so the pay is taxed as spread over them. "
            "Correct the dates, or choose a method under Items › This pay › Pay in advance.",
            n=line.periods,
        )
        return query("period_end", message)
    if _looks_like_several(line, usual_pay):
        message = tr(
            "This looks like pay for more than one period. "
            "If it is, choose Items › This pay › Pay in advance, so that it is not taxed as one."
        )
        return query("gross", message)
    return None


def _looks_like_several(line: PayLine, usual_pay: int) -> bool:
    if (days := PERIOD_DAYS.get(line.frequency)) is None or line.tax_code == "WT":
        return False
    hours = (
        line.hours - sum(item.hours for item in line.items if _is_paid_out(item))
        if line.items
        else line.hours
    )
    if hours * 7 >= _MOST_HOURS_A_WEEK * days:
        return True
    if line.items and paid_ahead(line):
        return True
    if not usual_pay or line.regular_pay < 2 * usual_pay:
        return False
    leave = sum(item.cents for item in line.items if item.counts.leave and item.counts.usual_time)
    return leave >= usual_pay or ("gross" in line.overridden and line.regular_pay % usual_pay == 0)


def of_split_pays(lines: Sequence[PayLine]) -> Iterator[Finding]:
    """Each line is worked out alone, so a second for the same pay gets its tax and deductions wrong."""
    if not (any(line.calculated for line in lines) and itemising.may_repeat(lines)):
        return
    for line in itemising.namesakes(line for line in lines if line.gross):
        message = tr(
            "Two people with no IRD number have this name, so their pay would be mixed up. "
            "Under Employees, add to one's name on payslips. Then choose More › Bring up to date."
        )
        yield on_line(error("name", message), line)
    message = tr(
        "They have another line for this tax code and period, and each is taxed alone. "
        "Open Items, and choose “Combine their lines”."
    )
    for parts in itemising.grouped(line for line in lines if line.gross):
        if len(parts) > 1 and any(line.calculated for line in parts):
            yield on_line(query("name", message, about=repr(parts)), parts[-1])
