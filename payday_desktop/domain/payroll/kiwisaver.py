"""Which KiwiSaver and ESCT rates apply to a person, and which ones a line's figures show."""

from datetime import date

from payday_desktop.domain.pay.deadlines import tax_year_end
from payday_desktop.domain.payroll.rates import WHOLE, Rates, band_holding
from payday_desktop.domain.payroll.settings import PaySettings
from payday_desktop.domain.payroll.tax import of_dollars
from payday_desktop.domain.staff.employee import JOINED, Employee

REDUCED_PERCENT = 300
MINIMUM_RAISED = date(2026, 4, 1)
"""Until then 3% was the minimum. Since then it needs a rate reduction."""
EMPLOYEE_PERCENTS = (300, 350, 400, 600, 800, 1000)
_SUPERANNUATION_AGE = 65
_PERIOD_DAYS = {"WK": 7, "FT": 14, "4W": 28}
_PAYS = {"HM": 24, "DA": 260}


def minimum(settings: PaySettings, rates: Rates) -> int:
    """The employer may follow a rate reduction only while the employee is using it."""
    reduced = settings.rate_reduction and (settings.kiwisaver_employee_percent or 0) <= REDUCED_PERCENT
    return REDUCED_PERCENT if reduced else rates.kiwisaver_minimum


def entered_percent(settings: PaySettings, rates: Rates) -> int | None:
    """The employee's own rate. One that was the minimum when it began has risen with the minimum."""
    percent, since = settings.kiwisaver_employee_percent, settings.kiwisaver_from or date.min
    if percent == REDUCED_PERCENT and date.min < since < MINIMUM_RAISED:
        return minimum(settings, rates)
    return percent


def employer_must_contribute(employee: Employee | None, pay_date: date, rates: Rates) -> bool:
    """For a member. Someone whose age is not known is taken to be of working age."""
    age = employee.age_on(pay_date) if employee else None
    return age is None or rates.employer_contributes_from_age <= age < _SUPERANNUATION_AGE


def has_left(settings: PaySettings, employee: Employee | None, pay_date: date) -> bool:
    """An opt-out does not reach back, and a rate that starts after it means that they have joined again."""
    stop = employee.deductions_stop if employee else None
    if stop is None or pay_date < stop:
        return False
    return not (settings.kiwisaver_employee_percent and (settings.kiwisaver_from or stop) > stop)


def contributes(settings: PaySettings, employee: Employee | None, pay_date: date) -> bool:
    if has_left(settings, employee, pay_date):
        return False
    if settings.kiwisaver_employee_percent is not None:
        return bool(settings.kiwisaver_employee_percent)
    return employee is not None and employee.kiwisaver in JOINED


def percents(
    settings: PaySettings, employee: Employee | None, pay_date: date, rates: Rates
) -> tuple[int, int]:
    """The employee's rate and the employer's."""
    if has_left(settings, employee, pay_date):
        return 0, 0
    theirs, ours = entered_percent(settings, rates), settings.kiwisaver_employer_percent
    if settings.ended and "rate_reduction" in dict(settings.ended):
        theirs, ours = (
            rates.kiwisaver_minimum if each == REDUCED_PERCENT else each for each in (theirs, ours)
        )
    if theirs is None:
        theirs = minimum(settings, rates) if contributes(settings, employee, pay_date) else 0
    if ours is None:
        compulsory = theirs and employer_must_contribute(employee, pay_date, rates)
        ours = minimum(settings, rates) if compulsory else 0
    return theirs, ours


def esct_on(pay: int, employer_percent: int, rates: Rates) -> int:
    """The rate for a tax year's pay. Its band counts the employer's contributions too."""
    return band_holding(rates.esct_bands, pay * (WHOLE + employer_percent) // WHOLE // 100).percent


def estimated_esct(pay: int, frequency: str, employer_percent: int, days: int, rates: Rates) -> int:
    """The rate for `days` of such pays."""
    if frequency in _PERIOD_DAYS:
        return esct_on(pay * days // _PERIOD_DAYS[frequency], employer_percent, rates)
    return esct_on(pay * _PAYS.get(frequency, 12) * days // 365, employer_percent, rates)


def days_employed(employee: Employee | None, pay_date: date) -> int:
    """In the tax year. A starter's ESCT rate goes by what the rest of it will bring."""
    if employee is None or employee.start_date is None:
        return 365
    return max(1, min(365, (tax_year_end(pay_date) - employee.start_date).days + 1))


def nearest_percent(amount: int, earnings: int) -> int:
    """Of the rates an employee may choose."""
    gaps = [abs(earnings * percent - amount * WHOLE) for percent in EMPLOYEE_PERCENTS]
    return EMPLOYEE_PERCENTS[gaps.index(min(gaps))]


def nearest_esct(esct: int, contribution: int, rates: Rates) -> int:
    gaps = [abs(of_dollars(contribution, band.percent) - esct) for band in rates.esct_bands]
    return rates.esct_bands[gaps.index(min(gaps))].percent
