"""The working behind each figure, in a clerk's words."""

from collections.abc import Callable, Iterable, Iterator

from payday_desktop.domain.pay.payday import PayLine, net_pay_signs
from payday_desktop.domain.payroll import deductions, item_explanations, tax
from payday_desktop.domain.payroll.deductions import Deductions, Pay
from payday_desktop.domain.payroll.rates import Rates
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr

Steps = Iterator[str]


def _share(percent: int, of: int, amount: int) -> str:
    return tr(
        "{percent} of {of} is {amount}.",
        percent=PERCENT.show(percent),
        of=dollars(of),
        amount=dollars(amount),
    )


def _main_code(pay: Pay, rates: Rates) -> Steps:
    steps = tax.main_tax(pay.regular_pay, pay.code, pay.frequency, rates)
    pays = tax.pays_a_year(pay.frequency)
    yield tr(
        "{pay} for {pays} pays is {yearly} a year, in whole dollars.",
        pay=dollars(pay.regular_pay),
        pays=pays,
        yearly=dollars(steps.yearly * 100),
    )
    yield tr(
        "Income tax on that is {tax}, its top dollar being taxed at {percent}.",
        tax=dollars(steps.tax // 100),
        percent=PERCENT.show(steps.band.percent),
    )
    yield tr(
        "Add the ACC earners' levy of {levy}: {percent} of earnings up to {cap}.",
        levy=dollars(steps.levy // 100),
        percent=PERCENT.show(rates.levy_percent),
        cap=dollars(rates.levy_cap * 100),
    )
    if pay.code == "ME":
        yield tr(
            "Take off the independent earner tax credit of {credit}.", credit=dollars(steps.credit // 100)
        )
    yield tr("Divided by 52, that is {weekly} a week.", weekly=dollars(steps.weekly))
    if pays != 52:
        yield tr("Times 52 and divided by {pays}, that is {paye} a pay.", pays=pays, paye=dollars(steps.paye))


def _regular_paye(pay: Pay, rates: Rates) -> Steps:
    if pay.code in tax.MAIN_CODES:
        yield from _main_code(pay, rates)
        return
    if pay.code == "STC":
        percent = tax.own_percent(pay.code, pay.tax_percent)
        yield tr("The rate on their certificate includes the ACC earners' levy.")
    else:
        percent = rates.flat_percent[pay.code] + rates.levy_percent
        yield tr(
            "Code {code} is taxed at {percent}, and the ACC earners' levy adds {levy}.",
            code=pay.tax_code,
            percent=PERCENT.show(rates.flat_percent[pay.code]),
            levy=PERCENT.show(rates.levy_percent),
        )
    yield _share(percent, pay.regular_pay // 100 * 100, tax.of_dollars(pay.regular_pay, percent))


def _paye(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    if pay.code == "WT":
        yield tr("A contractor is taxed at their own rate, with no ACC levy.")
        yield _share(tax.own_percent(pay.code, pay.tax_percent), pay.taxed, figures.paye)
        return
    if pay.shares or pay.earlier:
        yield from item_explanations.by_period(pay, rates, _regular_paye)
    elif pay.regular_pay or not pay.extra:
        yield from _regular_paye(pay, rates)
    if extra := deductions.extra_tax(pay, rates):
        if extra.base is not None:
            yield tr("Extra pay is taxed on top of a yearly income of {base}.", base=dollars(extra.base))
        yield tr(
            "{percent} of the extra pay of {extra}, with the levy on {levied} of it, is {paye}.",
            percent=PERCENT.show(extra.percent),
            extra=dollars(pay.extra),
            levied=dollars(extra.levied),
            paye=dollars(extra.paye),
        )
        yield tr("PAYE in all is {paye}.", paye=dollars(figures.paye))


def _over_threshold(pay: Pay, rates: Rates, percent: int, amount: int) -> Steps:
    if not deductions.has_loan(pay):
        yield tr("Code {code} has no student loan deduction.", code=pay.tax_code)
        return
    over = deductions.over_threshold(pay, rates)
    if pay.earlier:
        yield tr("This is a top-up, so the period's earlier pay has first use of any threshold.")
    if any(pay.shares[1:]):
        yield tr("Each of the {n} periods has any threshold to itself.", n=len(pay.shares))
    if threshold := deductions.loan_threshold(pay, rates):
        yield tr(
            "In whole dollars, the pay is {over} over the threshold of {threshold}.",
            over=dollars(over),
            threshold=dollars(threshold),
        )
    else:
        yield tr("No threshold applies to this pay.")
    yield _share(percent, over, amount)


def _student_loan(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    return _over_threshold(pay, rates, deductions.loan_percent(pay, rates), figures.student_loan)


def _slcir(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    if figures.slcir == pay.slcir_left:
        yield tr("Only {left} of the amount on IR's notice is left to recover.", left=dollars(figures.slcir))
    else:
        yield from _over_threshold(pay, rates, pay.slcir_percent, figures.slcir)


def _slbor(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    yield tr("They have asked to repay an extra {amount} each pay.", amount=dollars(pay.slbor))


def _kiwisaver(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    if pay.code in deductions.NO_KIWISAVER:
        yield tr("Code {code} has no KiwiSaver.", code=pay.tax_code)
    elif pay.kiwisaver_employee_percent:
        if left_out := pay.gross - pay.kiwisaver_earnings:
            yield tr(
                "Accommodation, redundancy and retirement pay have no KiwiSaver: {amount} here.",
                amount=dollars(left_out),
            )
        yield _share(pay.kiwisaver_employee_percent, pay.kiwisaver_earnings, figures.kiwisaver_employee)
    else:
        yield tr("They are not recorded as paying into KiwiSaver. You can change that under Employees.")


def _employer_contribution(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    if not pay.employer_contribution:
        yield tr("The employer makes no KiwiSaver contribution on this pay.")
        return
    yield _share(pay.kiwisaver_employer_percent, pay.kiwisaver_earnings, pay.employer_contribution)
    yield tr(
        "ESCT is {percent} of its whole dollars: {esct}.",
        percent=PERCENT.show(pay.esct_percent),
        esct=dollars(figures.esct),
    )
    yield tr("That leaves {net} for their fund.", net=dollars(figures.kiwisaver_employer_net))


def _child_support(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    if pay.earlier and pay.earlier.child_support:
        taken = dollars(pay.earlier.child_support)
        yield tr("{taken} was deducted for this period earlier, and is not taken again.", taken=taken)
    elif not pay.child_support_notice:
        yield tr("No child support notice is recorded for this pay.")
    if not pay.child_support_notice:
        return
    if pay.shares:
        yield tr("It is due for each of the {n} periods.", n=len(pay.shares))
    yield tr(
        "IR's notice asks for {notice}. At most 40% of the pay after tax may be taken, which is {limit}.",
        notice=dollars(pay.child_support_notice),
        limit=dollars(deductions.child_support_limit(pay, rates)),
    )
    yield tr("The smaller amount is deducted: {amount}.", amount=dollars(figures.child_support))


def _donation_credit(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    yield tr(
        "The credit is 33.3333% of the donation of {donation}, up to the tax of {tax} in this pay: {credit}.",
        donation=dollars(pay.donation),
        tax=dollars(deductions.tax_part(pay, rates)),
        credit=dollars(figures.donation_credit),
    )


def _not_liable(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    yield tr(
        "Contractors' pay, redundancy, retirement pay and share benefits carry no ACC levy: {amount} here.",
        amount=dollars(figures.not_liable_for_levy),
    )


def _low_rate(pay: Pay, rates: Rates, figures: Deductions) -> Steps:
    lowest = PERCENT.show(rates.extra_pay_bands[0].percent)
    yield tr("This is Yes when extra pay is taxed at {percent}.", percent=lowest)


WORKING: dict[str, Callable[[Pay, Rates, Deductions], Steps]] = {
    "paye": _paye,
    "student_loan": _student_loan,
    "slcir": _slcir,
    "slbor": _slbor,
    "kiwisaver_employee": _kiwisaver,
    "kiwisaver_employer_net": _employer_contribution,
    "esct": _employer_contribution,
    "child_support": _child_support,
    "child_support_code": _child_support,
    "donation_credit": _donation_credit,
    "not_liable_for_levy": _not_liable,
    "lump_sum_low_rate": _low_rate,
}


def _sum(line: PayLine, signs: dict[str, int], total: str, items: Iterable[str] = ()) -> Steps:
    fields = fields_of(PayLine)
    for name, sign in signs.items():
        if getattr(line, name):
            amount = {"name": fields[name].title, "amount": line.shown(name)}
            yield (
                tr("Add {name}: {amount}.", **amount)
                if sign > 0
                else tr("Take off {name}: {amount}.", **amount)
            )
    yield from items
    yield tr("{name} is {amount}.", name=fields[total].title, amount=line.shown(total))


def gross(line: PayLine, salary: int) -> Steps:
    regular = dollars(line.gross - line.lump_sums)
    if "gross" in line.overridden or not line.calculated or not (line.hourly_rate or salary):
        yield tr("Regular pay of {pay} was entered.", pay=regular)
    elif line.hourly_rate:
        hours, rate = line.shown("hours"), line.shown("hourly_rate")
        yield tr(
            "{hours} hours at {rate} is {pay}, to the nearest cent.", hours=hours, rate=rate, pay=regular
        )
    else:
        yield tr(
            "A salary of {salary} a year is {pay} a pay, to the nearest cent.",
            salary=dollars(salary),
            pay=regular,
        )
    if line.lump_sums:
        yield from _sum(line, dict.fromkeys(("extra_pay", "redundancy", "retirement_pay"), 1), "gross")


def net_pay(line: PayLine) -> Steps:
    yield tr("Start with the gross of {gross}.", gross=dollars(line.gross))
    fields = fields_of(PayLine)
    # The totals of items are derived, and the items themselves are listed in their place.
    signs = {
        name: sign for name, sign in net_pay_signs().items() if name != "gross" and not fields[name].derived
    }
    in_order = dict(sorted(signs.items(), key=lambda each: each[1]))
    yield from _sum(line, in_order, "net_pay", item_explanations.beside_gross(line))
