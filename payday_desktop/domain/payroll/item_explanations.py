"""The working behind a pay's items, and behind tax on a top-up or on several periods."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import groupby

from payday_desktop.domain.pay.item_kinds import ORDINARY, PIECE_RATE, WAGE_TOP_UP, Total
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import deductions
from payday_desktop.domain.payroll.deductions import Pay
from payday_desktop.domain.payroll.rates import Rates
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

Steps = Iterator[str]


def _working(item: PayItem) -> str:
    said = {"item": item.title, "amount": dollars(item.cents)}
    if "amount" not in item.worked_out:
        return tr("{item}: {amount}.", **said)
    if item.kind == PIECE_RATE:
        quantity, rate = item.shown("quantity"), item.shown("rate")
        return tr("{item}: {quantity} at {rate} each is {amount}.", quantity=quantity, rate=rate, **said)
    if item.kind == WAGE_TOP_UP:
        return tr("{item}: {amount} makes it at least {rate} an hour.", rate=item.shown("rate"), **said)
    if item.rate:
        hours, rate = item.shown("hours"), item.shown("rate")
        return tr("{item}: {hours} hours at {rate} is {amount}.", hours=hours, rate=rate, **said)
    if item.kind == ORDINARY:
        return tr("{item}: {amount} of salary.", **said)
    percent = PERCENT.show(item.counts.percent)
    return tr("{item}: {percent} of the earnings is {amount}.", percent=percent, **said)


def gross(line: PayLine) -> Steps:
    yield from (_working(item) for item in line.items if item.counts.taxed)
    yield tr("They are taxed together, as a gross of {gross}.", gross=dollars(line.gross))


def hours(line: PayLine) -> Steps:
    for item in line.items:
        if item.hours and item.counts.hours:
            yield tr("{item}: {hours} hours.", item=item.title, hours=item.shown("hours"))
    yield tr("IR is told of {hours} hours in all.", hours=line.shown("hours"))


def beside_gross(line: PayLine) -> Steps:
    """The items that move net pay other than through the gross."""
    for item in line.items:
        said = {"name": item.title, "amount": dollars(item.cents)}
        if item.counts.total == Total.DEDUCTED:
            yield tr("Take off {name}: {amount}.", **said)
        elif not item.counts.taxed:
            yield tr("Add {name}: {amount}.", **said)
        elif not item.counts.cash:
            yield tr("Take off {name}, which is not paid in cash: {amount}.", **said)


def by_period(pay: Pay, rates: Rates, one_period: Callable[[Pay, Rates], Steps]) -> Steps:
    """The PAYE on the regular pay of a top-up, or of several periods. `one_period` explains each."""

    def alone(amount: int) -> Pay:
        return replace(pay, regular_pay=amount, shares=(), earlier=None)

    first, *later = pay.shares or (pay.regular_pay,)
    if any(later):
        yield tr("This pay covers {n} periods, and each is taxed alone.", n=len(pay.shares))
    before = pay.earlier.regular_pay if pay.earlier else 0
    if pay.earlier:
        yield tr(
            "This tops up the {before} paid for the period by {date}, so the total of {total} is taxed.",
            before=dollars(before),
            date=show_date(pay.earlier.pay_date),
            total=dollars(before + first),
        )
    yield from one_period(alone(before + first), rates)
    if before:
        paye = dollars(deductions.regular_paye(alone(before), rates))
        yield tr("Take off the {paye} on what was paid earlier.", paye=paye)
    for share, alike in groupby(filter(None, later)):
        yield tr(
            "Later periods: {n} × {paye}, the PAYE on {pay}.",
            n=len(list(alike)),
            paye=dollars(deductions.regular_paye(alone(share), rates)),
            pay=dollars(share),
        )
    yield tr("PAYE on this regular pay is {paye}.", paye=dollars(deductions.regular_paye(pay, rates)))
