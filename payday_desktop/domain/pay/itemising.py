"""Adding a pay's items up into its line.

A line holds all of its items, or none. One with none is plain: its hours, rate and lump sums say it all.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date

from payday_desktop.domain.pay.item_kinds import (
    IN_ADVANCE,
    LUMP_SUM_KINDS,
    ORDINARY,
    PIECE_RATE,
    UNKNOWN,
    WAGE_TOP_UP,
    Total,
)
from payday_desktop.domain.pay.items import PayItem, main_item
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_supplied
from payday_desktop.domain.values.money import nearest
from payday_desktop.domain.values.names import could_be_one_person, folded, name_key
from payday_desktop.domain.values.records import fields_of

PayKey = tuple[str, str, date | None, date | None]
_TEN_THOUSANDTHS = 10_000
_NOT_HOURLY = (PIECE_RATE, WAGE_TOP_UP)


def items_of(line: PayLine, salary: int = 0) -> tuple[PayItem, ...]:
    """Every item of any line, plain or not. Given their `salary` for one pay, it is marked as worked out."""
    if line.items:
        return line.items
    lump_sums = [
        PayItem(kind=kind, amount=amount)
        for total, kind in LUMP_SUM_KINDS.items()
        if (amount := getattr(line, total))
    ]
    regular = line.gross - line.lump_sums
    if lump_sums and not (regular or line.hours):
        return tuple(lump_sums)
    priced = line.calculated and (line.hourly_rate or salary)
    typed = "gross" in line.overridden or (regular and not priced)
    worked_out = ("rate",) if typed else ("rate", "amount")
    ordinary = PayItem(
        kind=ORDINARY, hours=line.hours, rate=line.hourly_rate, amount=regular, worked_out=worked_out
    )
    return (ordinary, *lump_sums)


def total_of(item: PayItem, line: PayLine) -> Total:
    if item.kind == IN_ADVANCE and line.periods > 1 and not line.advance_as_extra_pay:
        return Total.REGULAR
    return item.counts.total


def _by_hours(items: Iterable[PayItem], hourly_rate: int, salary: int) -> list[PayItem]:
    """Each kind is rounded as a running total, so that splitting its hours never gains or loses a cent."""
    priced, exact, salary_left = [], Counter[str](), salary
    for item in items:
        rate = item.rate or (hourly_rate if item.counts.taxed and item.kind not in _NOT_HOURLY else 0)
        filled: dict[str, int] = {}
        if rate != item.rate and (item.hours or item.kind == ORDINARY):
            filled["rate"] = rate
        if item.amount is None and item.kind == ORDINARY and salary and not rate:
            filled["amount"], salary_left = salary_left, 0
        elif item.amount is None and item.counts.percent and not item.rate:
            filled = {}
        elif item.amount is None and rate and item.units:
            before = nearest(exact[item.kind], _TEN_THOUSANDTHS)
            exact[item.kind] += item.units * rate
            filled["amount"] = nearest(exact[item.kind], _TEN_THOUSANDTHS) - before
        priced.append(item.changed(worked_out=tuple(filled), **filled) if filled else item)
    return priced


def by_result(items: Iterable[PayItem]) -> tuple[int, int]:
    """The hours and the pay of work that is not paid by the hour. Better paid hours do not make up for it."""
    work = [
        item
        for item in items
        if item.kind in (*_NOT_HOURLY, "commission") or (item.kind == ORDINARY and not item.rate)
    ]
    return sum(item.hours for item in work if item.counts.hours), sum(item.cents for item in work)


def _topped_up(items: list[PayItem], minimum_wage: int) -> list[PayItem]:
    for number, item in enumerate(items):
        if item.kind == WAGE_TOP_UP and item.amount is None and (rate := item.rate or minimum_wage):
            hours, earned = by_result(items)
            short = max(0, nearest(hours * rate, _TEN_THOUSANDTHS) - earned)
            worked_out = ("amount",) if item.rate else ("rate", "amount")
            items[number] = item.changed(rate=rate, amount=short, worked_out=worked_out)
    return items


def _by_share(items: list[PayItem]) -> list[PayItem]:
    """Holiday pay comes first, since GST is on the whole gross. A share listed twice is paid once."""
    asking = [number for number, item in enumerate(items) if item.counts.percent and item.amount is None]
    paid = set()
    for number in sorted(asking, key=lambda each: not items[each].counts.taxed):
        item = items[number]
        if item.counts.taxed:
            base = sum(each.cents for each in items if each.counts.earns_holiday_pay)
        else:
            base = sum(each.cents for each in items if each.counts.taxed)
        amount = 0 if item.kind in paid else nearest(base * item.counts.percent, _TEN_THOUSANDTHS)
        items[number] = item.changed(amount=amount, worked_out=("amount",))
        paid.add(item.kind)
    return items


def _is_plain(items: Sequence[PayItem]) -> bool:
    if len(items) != 1:
        return False
    given = items[0].as_given()
    unpriced = given.hours and items[0].amount is None
    return given.kind == ORDINARY and not (given.description or given.rate or given.unreadable or unpriced)


def with_items(line: PayLine, items: Iterable[PayItem], salary: int = 0, minimum_wage: int = 0) -> PayLine:
    """The line whose hours and pay are these items. Its deductions are left as they are.

    `salary` is for one pay. An item that cannot be priced keeps no amount, which the checks report.
    Without a `minimum_wage`, a top-up keeps the one that it was last worked out on.
    """
    earlier = (item.rate for item in line.items if item.kind == WAGE_TOP_UP and "rate" in item.worked_out)
    priced = _by_hours((item.as_given() for item in items), line.hourly_rate, salary)
    priced = _by_share(_topped_up(priced, minimum_wage or next(earlier, 0)))
    totals = {total.value: 0 for total in Total}
    for item in priced:
        if item.counts is not UNKNOWN:
            totals[total_of(item, line)] += item.cents
    overridden = tuple(name for name in line.overridden if name != "gross")
    main = main_item(priced)
    typed_over = main is not None and priced[main].as_given().amount is not None
    if line.calculated and (line.hourly_rate or salary) and (typed_over or not priced):
        overridden += ("gross",)
    return line.changed(
        items=() if _is_plain(priced) else tuple(priced),
        hours=sum(item.hours for item in priced if item.counts.hours),
        gross=sum(item.cents for item in priced if item.counts.taxed),
        non_cash_pay=sum(item.cents for item in priced if item.counts.taxed and not item.counts.cash),
        overridden=overridden,
        **totals,
    )


def outside_kiwisaver(line: PayLine) -> int:
    """Pay that has no KiwiSaver, other than redundancy and retirement pay."""
    return sum(item.cents for item in line.items if item.counts.levy and not item.counts.kiwisaver)


def pay_key(line: PayLine) -> PayKey:
    """The same on lines that are parts of one pay, and so must be taxed together."""
    return line.person, line.tax_code, line.period_start, line.period_end


def namesakes(lines: Iterable[PayLine]) -> list[PayLine]:
    """Lines of different employees who have one name and no IRD number."""
    unnumbered = [line for line in lines if line.ird_number == NOT_SUPPLIED and line.employee]
    people = Counter(person for person, _ in {(line.person, line.employee) for line in unnumbered})
    return [line for line in unnumbered if people[line.person] > 1]


def same_pay(new: PayLine, lines: Iterable[PayLine]) -> PayLine | None:
    """The line that already holds the pay that `new` is being typed for, going by as much as it says."""
    name = folded(new.name)
    for line in lines:
        if is_supplied(new.ird_number):
            theirs = line.ird_number == new.ird_number
        else:
            theirs = bool(name) and folded(line.name) == name
        same_period = (line.period_start, line.period_end) == (new.period_start, new.period_end)
        if theirs and same_period and new.tax_code in ("", line.tax_code):
            return line
    return None


def combined(lines: Sequence[PayLine], salary: int = 0) -> PayLine:
    """One line with the items of all of these, and their other amounts added, in the first one's place."""
    first = lines[0]
    amounts = {
        name: sum(getattr(line, name) for line in lines)
        for name, field in fields_of(PayLine).items()
        if field.totalled and not field.derived
    }
    items = []
    for line in lines:
        for item in items_of(line, salary):
            if line.hourly_rate != first.hourly_rate and item.hours:
                item = item.changed(worked_out=tuple(name for name in item.worked_out if name != "rate"))
            items.append(item)
    whole = first.changed(
        # A figure typed for one part of the pay says nothing of the whole.
        overridden=tuple(name for name in first.overridden if name in ("hourly_rate", "annualised_income")),
        unreadable=tuple({entry[0]: entry for line in lines for entry in line.unreadable}.values()),
        donation=max(line.donation for line in lines),
        **amounts,
    )
    return with_items(whole, items, salary)


def may_repeat(lines: Sequence[PayLine]) -> bool:
    """A quick look that spares most paydays from being grouped."""
    return len({line.ird_number or NOT_SUPPLIED for line in lines}) < len(lines)


def grouped(lines: Iterable[PayLine]) -> list[list[PayLine]]:
    """The lines of each pay, in order of appearance. A line that names nobody stands alone."""
    pays: dict[object, list[PayLine]] = {}
    for number, line in enumerate(lines):
        key: object = pay_key(line) if line.person else number
        # Two people under one IRD number are still two people.
        if (
            (parts := pays.get(key))
            and line.name
            and not could_be_one_person(parts[0].name or line.name, line.name)
        ):
            key = key, name_key(line.name)
        elif parts and namesakes([parts[0], line]):
            key = key, line.employee
        pays.setdefault(key, []).append(line)
    return list(pays.values())
