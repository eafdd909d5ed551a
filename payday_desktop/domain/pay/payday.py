"""A payday: the fields of IR's employment information return (EI v2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache

from payday_desktop.domain.pay.cycles import CYCLE_DAYS
from payday_desktop.domain.pay.items import ITEMS, PayItem, main_item
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values import money
from payday_desktop.domain.values.field_kinds import (
    DAY,
    EMAIL,
    HOURS,
    IRD,
    IRD_OR_ZEROS,
    MONEY,
    SIGNED_MONEY,
    YES_NO,
    Choice,
    Money,
    Text,
)
from payday_desktop.domain.values.field_kinds import HOURLY_RATE as HOURLY_RATE
from payday_desktop.domain.values.field_kinds import HourlyRate as HourlyRate  # released name
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.records import Line, Record, cell, fields_of, sparse
from payday_desktop.i18n import mark, tr

TAX_CODE = Choice(
    {
        "M": mark("Main job"),
        "ME": mark("Main job, independent earner"),
        "MSL": mark("Main job, student loan"),
        "MESL": mark("Main job, independent earner, student loan"),
        "SB": mark("Second job, 10.5%"),
        "S": mark("Second job, 17.5%"),
        "SH": mark("Second job, 30%"),
        "ST": mark("Second job, 33%"),
        "SA": mark("Second job, 39%"),
        "SBSL": mark("Second job, 10.5%, student loan"),
        "SSL": mark("Second job, 17.5%, student loan"),
        "SHSL": mark("Second job, 30%, student loan"),
        "STSL": mark("Second job, 33%, student loan"),
        "SASL": mark("Second job, 39%, student loan"),
        "CAE": mark("Casual agricultural worker"),
        "EDW": mark("Election day worker"),
        "NSW": mark("Recognised seasonal worker"),
        "ND": mark("No tax code given"),
        "STC": mark("Tailored tax code"),
        "WT": mark("Contractor"),
    },
    as_code=True,
)
FREQUENCY = Choice(
    {
        "WK": mark("Weekly"),
        "FT": mark("Fortnightly"),
        "4W": mark("Four-weekly"),
        "MT": mark("Monthly"),
        "HM": mark("Half-monthly"),
        "DA": mark("Daily"),
        "AH": mark("Irregular"),
    },
    synonyms={
        "week": "WK",
        "fortnight": "FT",
        "2 weekly": "FT",
        "two weekly": "FT",
        "4 weekly": "4W",
        "month": "MT",
        "twice monthly": "HM",
        "semi monthly": "HM",
        "ad hoc": "AH",
    },
)
CHILD_SUPPORT_CODE = Choice(
    {
        "C": mark("Ceased employment"),
        "A": mark("Advance payment"),
        "P": mark("Protected earnings"),
        "S": mark("Short absence"),
        "D": mark("Deducted earlier"),
        "O": mark("Other"),
    },
    synonyms={"0": ""},
)
PERIOD_DAYS = {frequency: CYCLE_DAYS[frequency] for frequency in ("WK", "FT", "4W", "MT")}
_DAYS_SHORT = 2
"""The last of several periods may stop on a Friday, or be February."""
MOST_PERIODS = 53
CONTACT_NAME = Text(20)
CONTACT_PHONE = Text(12, least=4)

_CONTACT = mark("Who IR should contact")
_ADDED_WITHOUT_LEVY = mark("It is added to the gross, and carries no ACC levy.")


@dataclass(frozen=True, slots=True, kw_only=True)
class PaydayHeader(Record):
    pay_date: date | None = cell(mark("Payday"), DAY, xml="payDayDate", column=3, required=True)
    nil: bool = cell(mark("Nil return: nobody was paid"), YES_NO, xml="isNilReturn", column=5, echoed=False)
    final: bool = cell(
        mark("Final return: we have stopped employing"),
        YES_NO,
        xml="isFinalReturn",
        column=4,
        echoed=False,
        rare=True,
    )
    intermediary: str = cell(
        mark("PAYE intermediary's IRD number"),
        IRD,
        xml="piIrdNumber",
        column=6,
        echoed=False,
        rare=True,
        code=22,
    )
    contact_name: str = cell(
        mark("Contact name"),
        CONTACT_NAME,
        xml="contactName",
        column=7,
        echoed=False,
        rare=True,
        group=_CONTACT,
    )
    contact_phone: str = cell(
        mark("Contact phone"),
        CONTACT_PHONE,
        xml="contactPhoneNumber",
        column=8,
        echoed=False,
        rare=True,
        group=_CONTACT,
    )
    contact_email: str = cell(
        mark("Contact email"), EMAIL, xml="contactEmail", column=9, echoed=False, rare=True, group=_CONTACT
    )


class _Reported(Money):
    """A negative here is nearly always an attempt to take back an earlier payday's amount."""

    def problem(self, value: int) -> str | None:
        if 0 <= value <= self.most:
            return None
        if value < 0:
            return tr(
                "This cannot be negative. To take back an earlier amount, open that payday and choose Amend. "
                "Gross and PAYE can instead go in the earlier-period adjustments of a later pay."
            )
        return super().problem(value)


def _amount(label: str, xml: str, column: int, total: int, *, rare: bool = True, signed: bool = False) -> int:
    kind = SIGNED_MONEY if signed else _Reported()
    field: int = cell(label, kind, xml=xml, column=column, total_column=total, totalled=True, rare=rare)
    return field


def _from_items(label: str, hint: str) -> int:
    field: int = cell(label, SIGNED_MONEY, derived=True, totalled=True, rare=True, hint=hint)
    return field


@sparse
@dataclass(frozen=True, kw_only=True)
class PayLine(Line):
    """One person's pay under one tax code. The fields stand in the grid's order."""

    employee: str = ""
    """The uid of the employee this line was filled from, if any."""
    calculated: bool = False
    """Whether the app works out this line's deductions. Imported figures are only ever checked."""
    regular_pay: int = 0
    """On a calculated line, the gross without extra pay."""
    carried: tuple[tuple[str, int], ...] = ()
    """Pay settings read off this person's last pay, for use where none has been entered."""
    advance_as_extra_pay: bool | None = None
    """Which of IR's methods taxes pay for several periods. It is spread over them until one is chosen."""
    hours_changed: bool = False
    """The hours or the rate changed after the pay was typed, so the pay did not follow."""
    usual_hours: int | None = None
    """What their usual hours were when the line was filled. None if it was imported, or typed in full."""
    usual_items: tuple[tuple[str, str, str], ...] = ()
    """Their usual items then: each one's kind, description and figures."""

    name: str = cell(mark("Name"), Text(255), xml="employeeName", column=3, required=True)
    ird_number: str = cell(
        mark("IRD number"),
        IRD_OR_ZEROS,
        xml="irdNumber",
        column=2,
        required=True,
        code=134,
        hint=mark("Enter 0 if the employee has not given you one."),
    )
    tax_code: str = cell(mark("Tax code"), TAX_CODE, xml="taxCode", column=4, required=True, code=171)
    hours: int = cell(mark("Hours"), HOURS, xml="hoursPaid", column=10, totalled=True)
    hourly_rate: int = cell(mark("Hourly rate"), HOURLY_RATE, rare=True)
    extra_pay: int = cell(
        mark("Extra pay"),
        MONEY,
        rare=True,
        hint=mark("A one-off bonus or back pay. It is added to the gross."),
    )
    redundancy: int = cell(mark("Redundancy pay"), MONEY, rare=True, hint=_ADDED_WITHOUT_LEVY)
    retirement_pay: int = cell(mark("Retirement pay"), MONEY, rare=True, hint=_ADDED_WITHOUT_LEVY)
    gross: int = _amount(mark("Gross"), "grossEarnings", 11, 11, rare=False)
    paye: int = _amount(mark("PAYE"), "payeSchedularTaxDeductions", 15, 14, rare=False)
    student_loan: int = _amount(mark("Student loan"), "studentLoansDeductions", 19, 17, rare=False)
    kiwisaver_employee: int = _amount(mark("KiwiSaver"), "kiwisaverDeductions", 22, 20, rare=False)
    child_support: int = _amount(mark("Child support"), "childSupportDeductions", 17, 16)
    child_support_code: str = cell(
        mark("Child support code"), CHILD_SUPPORT_CODE, xml="childSupportCode", column=18, rare=True
    )
    slcir: int = _amount(mark("Extra loan, compulsory (SLCIR)"), "slcirDeductions", 20, 18)
    slbor: int = _amount(mark("Extra loan, voluntary (SLBOR)"), "slborDeductions", 21, 19)
    not_liable_for_levy: int = _amount(mark("Not liable for ACC levy"), "earningsNotLiableACC", 13, 13)
    lump_sum_low_rate: bool = cell(
        mark("Lump sum at lowest rate"), YES_NO, xml="lumpSumIndicator", column=14, rare=True
    )
    share_benefit: int = _amount(mark("Share scheme"), "essEarnings", 27, 26)
    share_benefit_taxed: bool = cell(mark("Deduct tax on shares"), YES_NO, rare=True)
    annualised_income: int | None = cell(
        mark("Yearly income for extra pay"),
        Money(optional=True),
        rare=True,
        hint=mark("It sets the tax rate on extra pay, and is worked out from recent pay unless you type it."),
    )
    donation: int = cell(mark("Payroll giving"), MONEY, rare=True)
    donation_credit: int = _amount(mark("Donation credit"), "taxCreditPayrollDonations", 25, 24)
    family_tax_credit: int = _amount(mark("Family tax credit"), "familyTaxCredits", 26, 25)
    prior_gross: int = _amount(
        mark("Earlier gross adjustment"), "priorPeriodGrossAdjustment", 12, 12, signed=True
    )
    prior_paye: int = _amount(
        mark("Earlier PAYE adjustment"), "priorPeriodPAYEAdjustment", 16, 15, signed=True
    )
    net_pay: int = cell(
        mark("Net pay"),
        SIGNED_MONEY,
        derived=True,
        totalled=True,
        hint=mark("What reaches their bank account."),
    )
    items: tuple[PayItem, ...] = cell(
        mark("Items"), ITEMS, rare=True, hint=mark("Overtime, leave, allowances and the rest of their pay.")
    )
    kiwisaver_employer_net: int = _amount(
        mark("Employer KiwiSaver"), "kiwisaverEmployerContributions", 23, 21, rare=False
    )
    esct: int = _amount(mark("ESCT"), "esctDeducted", 24, 22, rare=False)
    untaxed_pay: int = _from_items(
        mark("Untaxed payments"), mark("Reimbursements, non-taxable allowances and GST.")
    )
    non_cash_pay: int = _from_items(mark("Not paid in cash"), mark("Accommodation that is in the gross."))
    other_deductions: int = _from_items(mark("Other deductions"), mark("Deductions after tax."))
    period_start: date | None = cell(
        mark("Period start"), DAY, xml="payPeriodStartDate", column=7, required=True
    )
    period_end: date | None = cell(mark("Period end"), DAY, xml="payPeriodEndDate", column=8, required=True)
    frequency: str = cell(
        mark("Frequency"), FREQUENCY, xml="employeePayFrequency", column=9, required=True, code=174
    )
    employment_start: date | None = cell(mark("Started"), DAY, xml="employmentStartDate", column=5, rare=True)
    employment_finish: date | None = cell(
        mark("Finished"), DAY, xml="employmentFinishDate", column=6, rare=True
    )

    def __post_init__(self) -> None:
        # Worked out here so that it is right however the line was made: typed, imported or read from IR.
        paid = self.gross + self.prior_gross + self.donation_credit + self.family_tax_credit
        tax = self.paye + self.prior_paye
        loan = self.student_loan + self.slcir + self.slbor
        other = self.kiwisaver_employee + self.child_support + self.donation
        unreported = self.untaxed_pay - self.non_cash_pay - self.other_deductions
        object.__setattr__(self, "net_pay", paid - tax - loan - other + unreported)

    @property
    def periods(self) -> int:
        """How many pay periods its dates cover."""
        start, end, cycle = self.period_start, self.period_end, PERIOD_DAYS.get(self.frequency)
        if start is None or end is None or cycle is None:
            return 1
        whole = ((end - start).days + 1 + _DAYS_SHORT) // cycle
        return 1 if whole < 2 else min(whole, MOST_PERIODS)

    def _ordinary_hours(self, name: str) -> int | None:
        """Hours typed in the grid are the ordinary ones, so they are shown apart from other items' hours."""
        if name != "hours" or not self.items or name in self.unread:
            return None
        main = main_item(self.items)
        ordinary = 0 if main is None else self.items[main].hours
        return None if ordinary == self.hours else ordinary

    def as_typed(self, name: str) -> str:
        ordinary = self._ordinary_hours(name)
        return self.shown(name) if ordinary is None else money.plain(ordinary)

    def in_grid(self, name: str) -> str:
        if (ordinary := self._ordinary_hours(name)) is None:
            return self.shown(name)
        return f"{money.plain(ordinary)} + {money.plain(self.hours - ordinary)}"

    @property
    def lump_sums(self) -> int:
        """The extra pay that is known to be inside the gross."""
        return self.extra_pay + self.redundancy + self.retirement_pay

    @property
    def unpaid(self) -> bool:
        """Whether there is nothing to tell IR. A line that came with its own figures always goes as it is."""
        if self.gross or not self.calculated or self.unreadable or self.child_support_code:
            return False
        # Hours that have come to nothing are more likely a missing rate than unpaid leave.
        if self.hours and "gross" not in self.overridden:
            return False
        if any(item.cents or item.unreadable or (item.hours and item.amount is None) for item in self.items):
            return False
        return not any(getattr(self, name) for name in _amounts())

    @property
    def person(self) -> str:
        return person_key(self.ird_number, self.name)


Payday = Contents[PaydayHeader, PayLine]


@cache
def _amounts() -> list[str]:
    return [name for name, f in fields_of(PayLine).items() if isinstance(f.kind, Money) and f.kind.blank == 0]


@cache
def net_pay_signs() -> Mapping[str, int]:
    """1 or -1 for each amount that moves net pay. Asking a line keeps this true when an amount is added."""
    amounts = (name for name, field in fields_of(PayLine).items() if field.kind.numeric)
    return {name: sign for name in amounts if (sign := PayLine.of({name: 1}).net_pay)}


_OWED = (
    "paye",
    "prior_paye",
    "child_support",
    "student_loan",
    "slcir",
    "slbor",
    "kiwisaver_employee",
    "kiwisaver_employer_net",
    "esct",
)


def total_deducted(totals: Mapping[str, int]) -> int:
    """What the employer owes IR. IR's list leaves out the PAYE adjustment, but its own casebook counts it."""
    return sum(totals.get(name, 0) for name in _OWED) - totals.get("donation_credit", 0)
