"""Which KiwiSaver and ESCT rates apply to a person, and which ones a line's figures show."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.pay.deadlines import tax_year_end
from payday_desktop.domain.payroll.rates import WHOLE, Rates, band_holding
from payday_desktop.domain.payroll.settings import PaySettings
from payday_desktop.domain.payroll.tax import PAYS_A_YEAR, of_dollars
from payday_desktop.domain.staff.employee import Employee

REDUCED_PERCENT = 300
EMPLOYEE_PERCENTS = (300, 350, 400, 600, 800, 1000)
_SUPERANNUATION_AGE = 65
_PAYS = {**PAYS_A_YEAR, "HM": 24, "DA": 260}


def minimum(settings: PaySettings, rates: Rates) -> int:
    return REDUCED_PERCENT if settings.rate_reduction else rates.kiwisaver_minimum


def employer_must_contribute(employee: Employee | None, pay_date: date, rates: Rates) -> bool:
    """For a member. Someone whose age is not known is taken to be of working age."""
    if employee is None or (born := employee.birth_date) is None:
        return True
    age = pay_date.year - born.year - ((pay_date.month, pay_date.day) < (born.month, born.day))
    return rates.employer_contributes_from_age <= age < _SUPERANNUATION_AGE


def _as_on(employee: Employee | None, pay_date: date) -> Employee | None:
    """An opt-out does not reach back: pay from before it was signed has its deductions, which IR refunds."""
    if employee and employee.opt_out_signed and pay_date < employee.opt_out_signed:
        return replace(employee, opted_out=False)
    return employee


def _has_left(employee: Employee | None) -> bool:
    return bool(employee and employee.opted_out and not employee.in_kiwisaver)


def contributes(settings: PaySettings, employee: Employee | None, pay_date: date) -> bool:
    employee = _as_on(employee, pay_date)
    if settings.kiwisaver_employee_percent is None:
        return bool(employee and employee.in_kiwisaver)
    return bool(settings.kiwisaver_employee_percent) and not _has_left(employee)


def percents(
    settings: PaySettings, employee: Employee | None, pay_date: date, rates: Rates
) -> tuple[int, int]:
    """The employee's rate and the employer's."""
    if _has_left(_as_on(employee, pay_date)):
        return 0, 0
    theirs, ours = settings.kiwisaver_employee_percent, settings.kiwisaver_employer_percent
    if theirs is None:
        theirs = minimum(settings, rates) if contributes(settings, employee, pay_date) else 0
    if ours is None:
        compulsory = theirs and employer_must_contribute(employee, pay_date, rates)
        ours = minimum(settings, rates) if compulsory else 0
    return theirs, ours


def estimated_esct(pay: int, frequency: str, employer_percent: int, days: int, rates: Rates) -> int:
    """The rate for `days` of such pays, with the employer's contributions."""
    yearly = pay * _PAYS.get(frequency, 12) * days // 365
    return band_holding(rates.esct_bands, yearly * (WHOLE + employer_percent) // WHOLE // 100).percent


def days_employed(employee: Employee | None, pay_date: date) -> int:
    """In the tax year. A starter's ESCT rate goes by what the rest of it will bring."""
    if employee is None or employee.start_date is None:
        return 365
    return max(1, min(365, (tax_year_end(pay_date) - employee.start_date).days + 1))


def nearest_percent(amount: int, earnings: int) -> int:
    """Of the rates an employee may choose."""
    return min(EMPLOYEE_PERCENTS, key=lambda percent: abs(earnings * percent - amount * WHOLE))


def nearest_esct(esct: int, contribution: int, rates: Rates) -> int:
    return min(
        (band.percent for band in rates.esct_bands), key=lambda p: abs(of_dollars(contribution, p) - esct)
    )
