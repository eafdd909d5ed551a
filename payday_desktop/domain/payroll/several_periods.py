"""Noticing several periods' pay in one typed gross, for someone with no usual pay to compare it with."""

from collections.abc import Sequence
from datetime import date, timedelta

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.cycles import RECENT
from payday_desktop.domain.pay.item_kinds import PIECE_RATE
from payday_desktop.domain.pay.payday import PERIOD_DAYS, PayLine
from payday_desktop.domain.payroll import item_checks
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import PastPay
from payday_desktop.domain.payroll.paid_periods import paid_periods
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_SEVERAL_PERCENT = 175
"""Of their largest recent pay. It is under double, because such people's pay varies."""
_SEVERAL_AFTER_A_GAP_PERCENT = 140
_LEAST_MORE = 200_00

Payments = Sequence[tuple[date, PastPay]]


def _is_typed_as_one(line: PayLine) -> bool:
    typed = "gross" in line.overridden or not line.hourly_rate
    by_period = line.frequency in PERIOD_DAYS and line.tax_code != "WT"
    by_result = any(item.kind == PIECE_RATE for item in line.items)
    return line.calculated and typed and by_period and line.periods == 1 and not by_result


def _exceeded_pay(line: PayLine, earlier: Payments) -> int:
    """Their largest pay for one period, if the line looks like several of those. Otherwise 0."""
    basis = line.frequency, line.tax_code
    alike = ((day, pay) for day, pay in earlier if (pay.frequency, pay.tax_code) == basis)
    if not (periods := paid_periods(alike, line.frequency)):
        return 0
    most = max(pay for period in periods for pay in period.each_pay)
    gap = line.period_start and (line.period_start - periods[0].end).days > PERIOD_DAYS[line.frequency]
    percent = _SEVERAL_AFTER_A_GAP_PERCENT if gap else _SEVERAL_PERCENT
    return most if line.regular_pay >= max(most * percent // 100, most + _LEAST_MORE) else 0


def _unpaid_since(line: PayLine, pay_date: date, books: EmployerRecords) -> date | None:
    """The start date of a recent starter whom a payday has passed by."""
    employee = books.employee(books.uid_of(line))
    start = line.employment_start or (employee.start_date if employee else None)
    if start is None or line.period_start is None or pay_date - start > RECENT:
        return None
    if (line.period_start - start).days < PERIOD_DAYS[line.frequency]:
        return None
    # With no payday held since they started, another system may have paid them.
    passed_by = books.paydays(start, pay_date - timedelta(1))
    paid = books.opening(line.person, pay_date) or books.last_line(line.person, pay_date)
    return start if passed_by and not paid else None


def check(line: PayLine, pay_date: date, earlier: Payments, books: EmployerRecords) -> Finding | None:
    if not _is_typed_as_one(line) or item_checks.of_periods(line, 0):
        return None
    if most := _exceeded_pay(line, earlier):
        sign = tr("The most that they were lately paid for one period is {pay}.", pay=dollars(most))
    elif not earlier and (start := _unpaid_since(line, pay_date, books)):
        sign = tr("They started on {day}, and have not been paid since.", day=show_date(start))
    else:
        return None
    advice = tr(
        "If this is pay for more than one period, make its dates cover them all, "
        "so that it is not taxed as one."
    )
    return query("gross", f"{sign} {advice}", about=str(line.regular_pay))
