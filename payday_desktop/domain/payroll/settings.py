"""A person's usual pay and deduction settings, each of which changes from a date."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.items import ITEMS, PayItem
from payday_desktop.domain.pay.payday import FREQUENCY, HOURLY_RATE
from payday_desktop.domain.values.field_kinds import MONEY, YES_NO, Money, Number, Percent
from payday_desktop.domain.values.money import nearest
from payday_desktop.domain.values.records import Record, cell, check_fields
from payday_desktop.i18n import mark, tr


class _Rate(Percent):
    def problem(self, value: int) -> str | None:
        if 0 < value < 1_00:
            return tr("Write a percentage, such as 17.5, not a fraction.")
        return super().problem(value)


PERCENT = _Rate(optional=True)
_AMOUNT = Money(optional=True)
_MOST_SLCIR = 500
_SALARY_PAYS = {"WK": 52, "FT": 26, "4W": 13, "MT": 12, "HM": 24}

_PAY = mark("Usual pay")
_KIWISAVER = mark("KiwiSaver rates")
_OTHER = mark("Other deductions")
_SPECIAL = mark("Special rates")


@dataclass(frozen=True, slots=True, kw_only=True)
class PaySettings(Record):
    """What stands on one pay date. None means that nothing is entered, so the standard rule applies."""

    frequency: str = cell(mark("Paid"), FREQUENCY, group=_PAY)
    salary: int = cell(mark("Salary a year"), MONEY, group=_PAY)
    hourly_rate: int = cell(mark("Hourly rate"), HOURLY_RATE, group=_PAY)
    hours: int = cell(mark("Hours each pay"), Number(), group=_PAY)
    usual_items: tuple[PayItem, ...] = cell(
        mark("Items in every pay"),
        ITEMS,
        group=_PAY,
        hint=mark("Such as an allowance, a casual's 8% holiday pay, or a deduction after tax."),
    )
    kiwisaver_employee_percent: int | None = cell(
        mark("Employee rate"),
        PERCENT,
        group=_KIWISAVER,
        hint=mark("Leave empty for a member on the minimum rate. Enter 0 for none."),
    )
    kiwisaver_employer_percent: int | None = cell(
        mark("Employer rate"),
        PERCENT,
        group=_KIWISAVER,
        hint=mark("Leave empty to pay the minimum whenever it is compulsory."),
    )
    esct_percent: int | None = cell(
        mark("ESCT rate"),
        PERCENT,
        group=_KIWISAVER,
        hint=mark("Set each April from last year's pay. Left empty, it is estimated."),
    )
    rate_reduction: bool = cell(
        mark("IR has approved a temporary rate reduction"), YES_NO, group=_KIWISAVER, rare=True
    )
    child_support: int | None = cell(mark("Child support each pay"), _AMOUNT, group=_OTHER, rare=True)
    donation: int | None = cell(mark("Payroll giving each pay"), _AMOUNT, group=_OTHER, rare=True)
    slbor: int | None = cell(mark("Voluntary extra loan each pay"), _AMOUNT, group=_OTHER, rare=True)
    slcir_percent: int | None = cell(mark("Compulsory extra loan rate"), PERCENT, group=_OTHER, rare=True)
    slcir_total: int | None = cell(
        mark("Compulsory extra loan to recover"),
        _AMOUNT,
        group=_OTHER,
        rare=True,
        hint=mark("The deductions stop once they add up to this."),
    )
    tax_percent: int | None = cell(
        mark("Contractor or tailored tax rate"),
        PERCENT,
        group=_SPECIAL,
        rare=True,
        hint=mark("For the tax codes WT and STC."),
    )
    extra_pay_percent: int | None = cell(
        mark("Higher rate chosen for extra pay"), PERCENT, group=_SPECIAL, rare=True
    )
    student_loan_percent: int | None = cell(
        mark("Special student loan rate"),
        PERCENT,
        group=_SPECIAL,
        rare=True,
        hint=mark("From IR's certificate. Enter 0 for a repayment exemption."),
    )
    loan_from_first_dollar: bool = cell(
        mark("Their tailored code has no student loan threshold"), YES_NO, group=_SPECIAL, rare=True
    )

    @property
    def salary_each_pay(self) -> int:
        pays = _SALARY_PAYS.get(self.frequency)
        return nearest(self.salary, pays) if pays else 0

    @property
    def usual_pay(self) -> int:
        return self.salary_each_pay or wages(self.hours, self.hourly_rate)


NO_SETTINGS = PaySettings()


def wages(hours: int, hourly_rate: int) -> int:
    """To the nearest cent, half a cent going to the employee."""
    return nearest(hours * hourly_rate, 10_000)


def check_settings(settings: PaySettings) -> Iterator[Finding]:
    yield from check_fields(settings)
    if settings.salary and settings.hourly_rate:
        yield error("hourly_rate", tr("Enter a salary or an hourly rate, not both."))
    if (settings.salary or settings.hourly_rate) and not settings.frequency:
        yield error("frequency", tr("Choose how often this person is paid."))
    elif settings.salary and settings.frequency not in _SALARY_PAYS:
        yield error("salary", tr("A salary needs regular pays. Choose another frequency, or an hourly rate."))
    if (settings.slcir_percent or 0) > _MOST_SLCIR:
        yield error("slcir_percent", tr("IR asks for 5% at most. Check the notice."))


@dataclass(frozen=True, slots=True)
class SettingChange:
    """One setting's value for pay dates from `start`. After `stop`, whatever stood before returns."""

    name: str
    value: Any
    start: date
    stop: date | None = None

    def covers(self, pay_date: date) -> bool:
        return self.start <= pay_date <= (self.stop or date.max)


def standing(changes: Iterable[SettingChange], pay_date: date) -> dict[str, SettingChange]:
    """The change in force for each setting. `changes` are in order of their start."""
    return {change.name: change for change in changes if change.covers(pay_date)}


def settings_on(changes: Iterable[SettingChange], pay_date: date) -> PaySettings:
    return PaySettings(**{name: change.value for name, change in standing(changes, pay_date).items()})


Change = SettingChange  # released name
