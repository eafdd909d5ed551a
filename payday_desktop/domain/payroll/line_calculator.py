"""Working out a pay line: its gross from its hours, and its deductions from the person's settings."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from operator import attrgetter

from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import kiwisaver, pay_periods
from payday_desktop.domain.payroll.deductions import FIGURES, Deductions, Pay, calculate
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.esct import EsctRates
from payday_desktop.domain.payroll.pay_periods import PaidEarlier
from payday_desktop.domain.payroll.rates import CannotCalculate, RateBook, Rates
from payday_desktop.domain.payroll.settings import NO_SETTINGS, PaySettings, standing, wages
from payday_desktop.domain.payroll.tax import ONE_RATE_CODES, without_loan
from payday_desktop.domain.payroll.yearly_income import YearlyIncome, yearly_income
from payday_desktop.i18n import tr

_INPUTS = attrgetter("gross", "extra_pay", "redundancy", "retirement_pay", "share_benefit", "donation")


def needs_yearly_income(line: PayLine) -> bool:
    has_extra = line.lump_sums or (line.share_benefit and line.share_benefit_taxed)
    return bool(has_extra) and without_loan(line.tax_code) not in ONE_RATE_CODES


def _for_its_periods(pay: Pay, line: PayLine, pay_date: date, earlier: PaidEarlier | None) -> Pay:
    """Each period has its own tax and its own fixed deductions, however many payments it is paid in."""
    periods, notice, code = line.periods, pay.child_support_notice, ""
    taken = min(notice, earlier.child_support) if earlier else 0
    ahead = (line.period_end or pay_date) > pay_date or pay_periods.paid_ahead(line)
    if notice and periods > 1 and ahead:
        code = "A"
    elif taken:
        code = "D"
    return replace(
        pay,
        shares=pay_periods.shares(line) if periods > 1 else (),
        earlier=earlier,
        slbor=pay.slbor * (periods - 1 if earlier else periods),
        child_support_notice=notice * periods - taken,
        child_support_code=code,
    )


class Calculator:
    def __init__(self, rate_book: RateBook, books: EmployerRecords) -> None:
        self.rate_book, self.books = rate_book, books
        self.esct = EsctRates(books)

    def pay(self, line: PayLine, pay_date: date, rates: Rates) -> Pay:
        settings = self.books.settings(line, pay_date)
        employee = self.books.employee(self.books.uid_of(line))
        theirs, ours = kiwisaver.percents(settings, employee, pay_date, rates)
        esct = ours and self.esct.rate(line, pay_date, ours, rates).percent
        loan_percent = settings.student_loan_percent
        if line.tax_code == "STC" and "student_loan_percent" in dict(settings.ended):
            # This code does not show a loan, and the loan outlasts its special rate.
            loan_percent = rates.loan_percent
        for_a_period = line.regular_pay or (line.items and pay_periods.paid_ahead(line))
        pay = Pay(
            tax_code=line.tax_code,
            frequency=line.frequency,
            regular_pay=max(0, line.gross - line.lump_sums),
            extra_pay=line.extra_pay,
            redundancy=line.redundancy,
            retirement_pay=line.retirement_pay,
            share_benefit=line.share_benefit,
            share_benefit_taxed=line.share_benefit_taxed,
            annualised_income=line.annualised_income or 0,
            tax_percent=settings.tax_percent,
            extra_pay_percent=settings.extra_pay_percent or 0,
            student_loan_percent=loan_percent,
            loan_from_first_dollar=settings.loan_from_first_dollar,
            slcir_percent=settings.slcir_percent or 0,
            slcir_left=self._slcir_left(line, settings, pay_date),
            slbor=(settings.slbor or 0) if for_a_period else 0,
            kiwisaver_employee_percent=theirs,
            kiwisaver_employer_percent=ours,
            esct_percent=esct,
            # The notice asks for an amount each pay period, so a bonus paid on its own does not repeat it.
            child_support_notice=(settings.child_support or 0) if for_a_period else 0,
            donation=line.donation,
            typed_paye=line.paye if "paye" in line.overridden or not line.calculated else None,
            outside_kiwisaver=itemising.outside_kiwisaver(line) if line.items else 0,
        )
        earlier = self.books.paid_earlier(line, pay_date) if for_a_period else None
        if earlier or line.periods > 1:
            return _for_its_periods(pay, line, pay_date, earlier)
        return pay

    def _slcir_left(self, line: PayLine, settings: PaySettings, pay_date: date) -> int | None:
        if not settings.slcir_percent or settings.slcir_total is None:
            return None
        since = standing(self.books.changes_of(line), pay_date)["slcir_total"].start
        return max(0, settings.slcir_total - self.books.slcir_deducted(line.person, since, pay_date))

    def yearly_income(self, line: PayLine, pay_date: date) -> YearlyIncome:
        return yearly_income(line, pay_date, self.rate_book.on(pay_date), self.books)

    def deductions(self, line: PayLine, pay_date: date | None) -> Deductions:
        """Raises `CannotCalculate`."""
        rates = self.rate_book.on(pay_date)
        assert pay_date is not None
        if min(_INPUTS(line)) < 0:
            return Deductions()
        if line.annualised_income is None and needs_yearly_income(line):
            raise CannotCalculate(self.yearly_income(line, pay_date).working)
        return calculate(self.pay(line, pay_date, rates), rates)

    def usual_regular_pay(self, line: PayLine, pay_date: date | None) -> int | None:
        """What the hours or the salary come to. None for someone whose gross is simply typed."""
        if line.hourly_rate:
            return wages(line.hours, line.hourly_rate)
        return self.salary(line, pay_date) or None

    def salary(self, line: PayLine, pay_date: date | None) -> int:
        """For one pay, or 0."""
        if pay_date is None or not line.calculated:
            return 0
        settings = self.books.settings(line, pay_date)
        return settings.salary_each_pay if settings.frequency == line.frequency else 0

    def items(self, line: PayLine, pay_date: date | None) -> tuple[PayItem, ...]:
        return itemising.items_of(line, self.salary(line, pay_date))

    def _added_up(self, line: PayLine, items: Iterable[PayItem], pay_date: date | None) -> PayLine:
        worked = line.period_end or pay_date
        minimum = self.rate_book.minimum_wage(worked) if worked else None
        return itemising.with_items(line, items, self.salary(line, pay_date), minimum.adult if minimum else 0)

    def with_items(self, line: PayLine, items: Iterable[PayItem], pay_date: date | None) -> PayLine:
        """Imported deductions stay as they are. Otherwise they are worked out on the items' total."""
        line = self._added_up(line, items, pay_date)
        return self.recalculated(line, pay_date) if line.calculated else line

    def combined(self, lines: list[PayLine], pay_date: date | None) -> PayLine:
        """The parts of one pay as one line, taxed once."""
        line = itemising.combined(lines, self.salary(lines[0], pay_date))
        return self.recalculated(line, pay_date) if line.calculated else line

    def repriced(self, line: PayLine, pay_date: date | None) -> PayLine:
        """At the hourly rate or salary that stands on the pay date, unless one was typed."""
        settings = self.books.settings(line, pay_date) if pay_date else NO_SETTINGS
        entered = (settings.hourly_rate or settings.salary) and "hourly_rate" not in line.overridden
        if entered and line.hourly_rate != settings.hourly_rate:
            line = replace(line, hourly_rate=settings.hourly_rate)
        if line.items:
            return self._added_up(line, line.items, pay_date)
        usual = None if "gross" in line.overridden else self.usual_regular_pay(line, pay_date)
        return line if usual in (None, line.regular_pay) else replace(line, regular_pay=usual or 0)

    def _wanted_yearly_income(self, line: PayLine, pay_date: date | None) -> int | None:
        if "annualised_income" in line.overridden:
            return line.annualised_income
        if pay_date and needs_yearly_income(line) and self.rate_book.find(pay_date):
            return self.yearly_income(line, pay_date).amount
        return None

    def recalculated(self, line: PayLine, pay_date: date | None) -> PayLine:
        """With every figure that was not typed worked out afresh, or empty if it cannot be."""
        gross, income = line.regular_pay + line.lump_sums, self._wanted_yearly_income(line, pay_date)
        if (gross, income) != (line.gross, line.annualised_income):
            line = replace(line, gross=gross, annualised_income=income)
        typed_paye = "paye" in line.overridden
        unreadable = tuple(entry for entry in line.unreadable if typed_paye or entry[0] != "paye")
        try:
            figures = self.deductions(line, pay_date)
        except CannotCalculate as why:
            not_liable = line.gross if line.tax_code == "WT" else line.redundancy + line.retirement_pay
            figures = Deductions(not_liable_for_levy=not_liable + line.share_benefit)
            if gross > 0 and line.tax_code and line.frequency and not typed_paye:
                # An error in the cell, so that PAYE nobody has worked out cannot be filed as zero.
                unreadable += (("paye", "", tr("{why} Clear this cell to try again.", why=why)),)
        worked_out = {name: getattr(figures, name) for name in FIGURES if name not in line.overridden}
        return replace(line, unreadable=unreadable, **worked_out)
