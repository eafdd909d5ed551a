"""A person's usual pay and deduction settings, each of which changes from a date."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.deadlines import tax_year_end
from payday_desktop.domain.pay.item_kinds import HOLIDAY_PAY, ORDINARY, PIECE_RATE
from payday_desktop.domain.pay.items import ITEMS, PayItem
from payday_desktop.domain.pay.payday import FREQUENCY, HOURLY_RATE
from payday_desktop.domain.values.dates import add_months
from payday_desktop.domain.values.field_kinds import HOURS, MONEY, YES_NO, Money, Percent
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
SMALL_SALARY = 15_000_00
"""One under this may have been meant for a month or a pay."""
MOST_AN_HOUR = 1000_0000
"""An hourly rate over this is a salary in the wrong column."""
_MOST_SLCIR = 500
_LEAST_CHOSEN_TAX, STANDARD_LOAN = 10_00, 12_00
LAPSING = ("rate_reduction", "tax_percent", "student_loan_percent")
"""The settings that IR grants for a time."""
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
    hours: int = cell(mark("Hours each pay"), HOURS, group=_PAY)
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
        hint=mark("Left empty, it goes by last tax year's pay, or for a starter by what they will earn."),
    )
    expected_pay: int | None = cell(
        mark("Expected gross each pay"),
        _AMOUNT,
        group=_KIWISAVER,
        hint=mark("For someone with no usual hours. It sets only their ESCT rate."),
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

    ended: tuple[tuple[str, date], ...] = field(default=(), compare=False)
    """Each of `LAPSING` that has run out with nothing in its place, and its last day."""
    kiwisaver_from: date | None = field(default=None, compare=False)
    """When the employee's rate began, which shows whether it came after an opt-out."""

    @property
    def salary_each_pay(self) -> int:
        pays = _SALARY_PAYS.get(self.frequency)
        return nearest(self.salary, pays) if pays else 0

    @property
    def casual(self) -> bool:
        """Paid by the hour or the piece, for whatever work they turn out to do."""
        if self.hourly_rate:
            return not self.hours
        kinds = {item.kind for item in self.usual_items}
        return not self.salary and ORDINARY not in kinds and bool(kinds & {PIECE_RATE, HOLIDAY_PAY})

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
    changes = list(changes)
    in_force = standing(changes, pay_date)
    values = {name: change.value for name, change in in_force.items()}
    theirs, ours = in_force.get("kiwisaver_employee_percent"), in_force.get("kiwisaver_employer_percent")
    if theirs and ours and ours.value == 0 and theirs.value != 0 and _stopped_together(changes, ours):
        # The employer's part stopped for a savings suspension, so it resumes with theirs.
        del values[ours.name]
    ended = {
        change.name: change.stop
        for change in changes
        if change.stop and change.stop < pay_date and change.name in LAPSING
    }
    return PaySettings(
        **values,
        ended=tuple(each for each in ended.items() if _nothing_since(in_force.get(each[0]), each[1])),
        kiwisaver_from=theirs.start if theirs else None,
    )


def _stopped_together(changes: Iterable[SettingChange], ours: SettingChange) -> bool:
    theirs = standing(changes, ours.start).get("kiwisaver_employee_percent")
    return theirs is not None and theirs.value == 0


def _nothing_since(change: SettingChange | None, stop: date) -> bool:
    return change is None or (change.start <= stop and (change.value is None or change.value is False))


def lapses(name: str, value: Any, tax_codes: Collection[str]) -> bool:
    """A contractor may choose 10% or more for good. Any other special rate rests on IR's approval."""
    if name == "tax_percent":
        return value is not None and ("STC" in tax_codes or value < _LEAST_CHOSEN_TAX)
    if name == "student_loan_percent":
        return value is not None and value < STANDARD_LOAN
    return name == "rate_reduction" and bool(value)


def latest_end(name: str, start: date) -> date:
    """A rate reduction lasts a year at most, and a certificate until 31 March."""
    return add_months(start, 12) - timedelta(1) if name == "rate_reduction" else tax_year_end(start)


Change = SettingChange  # released name
