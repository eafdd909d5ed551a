"""Pay settings that can be worked with, but that the law does not provide for."""

from collections.abc import Collection, Iterator
from datetime import date

from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import HOURLY_RATE
from payday_desktop.domain.payroll import kiwisaver
from payday_desktop.domain.payroll.rates import RateBook, Rates
from payday_desktop.domain.payroll.settings import PERCENT, PaySettings
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.i18n import tr

_WAGE_FROM_AGE, _ADULT_WAGE_FROM_AGE = 16, 20


def _listed(percents: Collection[int]) -> str:
    return ", ".join(map(PERCENT.show, percents))


def may_have_loan(tax_code: str) -> bool:
    return tax_code.endswith("SL") or tax_code == "STC"


def needs_own_rate(employee: Employee) -> bool:
    return "WT" in employee.tax_codes or "STC" in employee.tax_codes


def no_loan_code() -> str:
    return tr("Voluntary loan payments need a tax code ending in SL. Check their code, or stop the payments.")


def odd_rates(settings: PaySettings, rates: Rates) -> Iterator[Finding]:
    esct, bands = settings.esct_percent, [band.percent for band in rates.esct_bands]
    if esct is not None and esct not in bands:
        message = tr(
            "{rate} is not an ESCT rate. They are {rates}.", rate=PERCENT.show(esct), rates=_listed(bands)
        )
        yield warning("esct_percent", message)
    theirs = settings.kiwisaver_employee_percent or 0
    offered = [each for each in kiwisaver.EMPLOYEE_PERCENTS if each >= rates.kiwisaver_minimum]
    if theirs > rates.kiwisaver_minimum and theirs not in offered:
        message = tr(
            "{rate} is not a rate that a member can choose. They are {rates}.",
            rate=PERCENT.show(theirs),
            rates=_listed(offered),
        )
        yield warning("kiwisaver_employee_percent", message)
    if (settings.student_loan_percent or 0) > rates.loan_percent:
        message = tr(
            "A special student loan rate is never over {most}. Enter anything more as a voluntary extra.",
            most=PERCENT.show(rates.loan_percent),
        )
        yield warning("student_loan_percent", message)
    extra = [band.percent for band in rates.extra_pay_bands]
    if settings.extra_pay_percent and settings.extra_pay_percent not in extra:
        yield warning("extra_pay_percent", tr("The rates for extra pay are {rates}.", rates=_listed(extra)))


def under_minimum_wage(hourly_rate: int, employee: Employee | None, worked: date, book: RateBook) -> str:
    """What to say, if anything. The day worked decides the minimum, and not the payday."""
    wage = book.minimum_wage(worked)
    if wage is None or not 0 < hourly_rate < wage.adult:
        return ""
    age = employee.age_on(worked) if employee else None
    shown = {"rate": HOURLY_RATE.show(hourly_rate), "adult": HOURLY_RATE.show(wage.adult)}
    if age is not None and age < _WAGE_FROM_AGE:
        return ""
    if hourly_rate < wage.starting_out:
        return tr(
            "{rate} an hour is under the minimum wage of {adult}, and the starting-out wage of {least}. "
            "Raise it, or enter their date of birth if they are under 16.",
            least=HOURLY_RATE.show(wage.starting_out),
            **shown,
        )
    if age is not None and age < _ADULT_WAGE_FROM_AGE:
        return ""
    return tr(
        "{rate} an hour is under the minimum wage of {adult}. "
        "Raise it, unless they are on the starting-out or training wage.",
        **shown,
    )


def salary_an_hour(salary_each_pay: int, hours: int) -> int:
    """To the nearest cent, since the pay itself was rounded. 0 without both."""
    return round(salary_each_pay * 100 / hours) * 100 if hours else 0


def cautions(settings: PaySettings, employee: Employee, day: date, book: RateBook) -> Iterator[Finding]:
    """For the form in which the settings are entered."""
    if rates := book.find(day):
        yield from odd_rates(settings, rates)
    if settings.slbor and employee.tax_codes and not any(map(may_have_loan, employee.tax_codes)):
        yield warning("slbor", no_loan_code())
    if needs_own_rate(employee) and settings.tax_percent is None:
        yield warning(
            "tax_percent",
            tr("Their tax cannot be worked out without this. It is on their IR330C or IR's certificate."),
        )
    hourly = settings.hourly_rate or salary_an_hour(settings.salary_each_pay, settings.hours)
    if employee.tax_codes != ("WT",) and (message := under_minimum_wage(hourly, employee, day, book)):
        yield warning("hourly_rate" if settings.hourly_rate else "salary", message)
