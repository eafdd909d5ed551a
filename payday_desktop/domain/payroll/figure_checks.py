"""Checking deductions that were imported or typed. Silence is better than a false alarm."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from itertools import islice

from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import deductions, kiwisaver, pay_periods, tax
from payday_desktop.domain.payroll.deductions import Pay
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.rates import WHOLE, CannotCalculate, Rates
from payday_desktop.domain.payroll.settings import PERCENT, PaySettings
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

SLACK = 1
"""IR's own samples differ from its rules by up to a cent."""


def near(amount: int, expected: int) -> bool:
    return -SLACK <= amount - expected <= SLACK


class FigureCheck:
    """The checks of one line."""

    __slots__ = ("books", "code", "line", "pay_date", "rates", "settings")

    def __init__(self, line: PayLine, pay_date: date, rates: Rates, books: EmployerRecords) -> None:
        self.line, self.pay_date, self.rates, self.books = line, pay_date, rates, books
        self.settings: PaySettings = books.settings(line, pay_date)
        self.code = tax.without_loan(line.tax_code)

    def findings(self) -> list[Finding]:
        line, found = self.line, list[Finding]()
        for applies, check in (
            (True, self._paye),
            (line.tax_code.endswith("SL"), self._student_loan),
            (line.kiwisaver_employee or self.settings.kiwisaver_employee_percent, self._kiwisaver),
            (line.kiwisaver_employer_net, self._employer_contribution),
            (
                not (line.kiwisaver_employee and line.kiwisaver_employer_net) or self.code == "NSW",
                self._membership,
            ),
            (line.child_support or self.settings.child_support, self._child_support),
            (line.donation_credit, self._donation_credit),
        ):
            if applies:
                try:
                    found += check()
                except CannotCalculate:
                    continue
        return found

    def _pay(self) -> Pay:
        line = self.line
        return Pay(
            tax_code=line.tax_code, frequency=line.frequency, regular_pay=line.gross, typed_paye=line.paye
        )

    def _by_period(self) -> Pay | None:
        """The pay as a top-up, or spread over several periods, if it is either. Ask only before a warning."""
        line = self.line
        earlier = self.books.paid_earlier(line, self.pay_date)
        if not earlier and line.periods == 1:
            return None
        return replace(
            self._pay(),
            regular_pay=line.gross - line.lump_sums,
            extra_pay=line.lump_sums,
            tax_percent=self.settings.tax_percent,
            shares=pay_periods.shares(line),
            earlier=earlier,
        )

    @property
    def _has_unlevied_pay(self) -> bool:
        return self.code != "WT" and self.line.not_liable_for_levy > self.line.share_benefit

    def _regular_paye(self, pay: int) -> int:
        return tax.regular_paye(pay, self.code, self.line.frequency, self.rates, self.settings.tax_percent)

    def _paye(self) -> Iterator[Finding]:
        line = self.line
        expected = self._regular_paye(line.gross)
        if near(line.paye, expected) or self._may_hold_extra_pay():
            return
        if line.share_benefit and self._fits_extra_pay(line.gross, line.share_benefit, levy=0):
            return
        if by_period := self._by_period():
            expected = deductions.regular_paye(by_period, self.rates)
            if near(line.paye, expected):
                return
        yield warning(
            "paye",
            tr(
                "PAYE on {gross} with code {code} should be {expected}, not {paye}. "
                "Check it, or if the gross holds a bonus, enter that under Extra pay.",
                gross=dollars(line.gross),
                code=line.tax_code,
                expected=dollars(expected),
                paye=dollars(line.paye),
            ),
        )

    def _may_hold_extra_pay(self) -> bool:
        line = self.line
        if line.lump_sums or line.lump_sum_low_rate or self._has_unlevied_pay:
            return True
        # A last pay usually holds holiday pay, which is taxed as extra pay.
        if self.books.is_last_pay(line, self.pay_date):
            return True
        recent = islice(self.books.pays_of(line.person, self.pay_date - timedelta(35), self.pay_date), 2)
        return any(
            usual < line.gross and self._fits_extra_pay(usual, line.gross - usual, levy)
            for usual in {0, self.settings.usual_pay, *(pay.regular_pay for _, pay in recent)}
            for levy in (self.rates.levy_percent, 0)
        )

    def _fits_extra_pay(self, regular: int, extra: int, levy: int) -> bool:
        """Whether the PAYE is just that on `regular`, plus `extra` at one of the extra pay rates."""
        on_extra = self.line.paye - self._regular_paye(regular)
        return any(
            near(on_extra, extra * (band.percent + levy) // WHOLE) for band in self.rates.extra_pay_bands
        )

    def _student_loan(self) -> Iterator[Finding]:
        line, special = self.line, self.settings.student_loan_percent
        percent = self.rates.loan_percent if special is None else special
        pay = self._pay()
        over = deductions.over_threshold(pay, self.rates)
        if near(line.student_loan, over * percent // WHOLE):
            return
        if by_period := self._by_period():
            over = deductions.over_threshold(by_period, self.rates)
        with_shares = replace(pay, regular_pay=line.gross + line.share_benefit)
        outside_pay_run = replace(pay, regular_pay=0, extra_pay=line.gross)
        bases = [over, deductions.over_threshold(with_shares, self.rates)]
        if not near(line.paye, self._regular_paye(line.gross)):
            bases.append(deductions.over_threshold(outside_pay_run, self.rates))
        # A certificate that we have not been told of gives a lower whole percentage.
        percents = [percent, *(range(100, percent, 100) if special is None else ())]
        if not any(near(line.student_loan, base * each // WHOLE) for base in bases for each in percents):
            message = tr(
                "The student loan deduction should be {expected}, not {amount}. "
                "Check it, or enter their special rate under Employees.",
                expected=dollars(over * percent // WHOLE),
                amount=dollars(line.student_loan),
            )
            yield warning("student_loan", message)

    def _all_pay_counts_for_kiwisaver(self) -> bool:
        employee = self.books.employee(self.books.uid_of(self.line))
        exempt = employee is not None and (employee.exempt_income or employee.opted_out)
        if self.line.items and itemising.outside_kiwisaver(self.line):
            return False
        return not (exempt or self._has_unlevied_pay or self.code in deductions.NO_KIWISAVER)

    def _kiwisaver(self) -> Iterator[Finding]:
        line, entered = self.line, kiwisaver.entered_percent(self.settings, self.rates)
        percent = (
            kiwisaver.nearest_percent(line.kiwisaver_employee, line.gross) if entered is None else entered
        )
        least = kiwisaver.minimum(self.settings, self.rates)
        if line.kiwisaver_employee and line.kiwisaver_employee + SLACK < line.gross * least // WHOLE:
            message = tr(
                "This is under the minimum rate of {percent}, which gives {expected}. "
                "That is right if some of the gross is accommodation or other pay with no KiwiSaver. "
                "Otherwise raise it, or record IR's rate reduction under Employees.",
                percent=PERCENT.show(least),
                expected=dollars(line.gross * least // WHOLE),
            )
        elif not near(line.kiwisaver_employee, line.gross * percent // WHOLE):
            message = tr(
                "KiwiSaver at {percent} is {expected}, not {amount}. Check their rate.",
                percent=PERCENT.show(percent),
                expected=dollars(line.gross * percent // WHOLE),
                amount=dollars(line.kiwisaver_employee),
            )
        else:
            return
        if self._all_pay_counts_for_kiwisaver():
            yield warning("kiwisaver_employee", message)

    def _membership(self) -> Iterator[Finding]:
        """KiwiSaver that is there and should not be, or should be and is not."""
        line, settings = self.line, self.settings
        if self.code == "NSW":
            if line.kiwisaver_employee or line.kiwisaver_employer_net:
                message = tr("A seasonal worker (NSW) cannot be in KiwiSaver. Check this and the tax code.")
                yield warning("kiwisaver_employee", message)
        elif line.kiwisaver_employee:
            employee = self.books.employee(self.books.uid_of(line))
            due = kiwisaver.employer_must_contribute(employee, self.pay_date, self.rates)
            if due and settings.kiwisaver_employer_percent != 0:
                message = tr(
                    "They have a KiwiSaver deduction but no employer contribution. Add it unless none is due."
                )
                yield warning("kiwisaver_employer_net", message)
        elif line.gross and settings.kiwisaver_employee_percent is None and self.books.may_be_member(line):
            employee = self.books.employee(self.books.uid_of(line))
            if (
                kiwisaver.contributes(settings, employee, self.pay_date)
                and self._all_pay_counts_for_kiwisaver()
            ):
                message = tr(
                    "They are in KiwiSaver, but nothing is deducted. Add it, or record their savings "
                    "suspension under Employees."
                )
                yield warning("kiwisaver_employee", message)

    def _employer_contribution(self) -> Iterator[Finding]:
        line, percent = self.line, self.settings.esct_percent
        contribution = line.kiwisaver_employer_net + line.esct
        least = kiwisaver.minimum(self.settings, self.rates)
        if (
            line.kiwisaver_employee
            and contribution + SLACK < line.gross * least // WHOLE
            and self._all_pay_counts_for_kiwisaver()
            and kiwisaver.employer_must_contribute(
                self.books.employee(self.books.uid_of(line)), self.pay_date, self.rates
            )
        ):
            message = tr(
                "With its ESCT this is under the employer's minimum of {percent}, "
                "which gives {expected}. Raise it, unless some of the gross is accommodation.",
                percent=PERCENT.show(least),
                expected=dollars(line.gross * least // WHOLE),
            )
            yield warning("kiwisaver_employer_net", message)
        if percent is None:
            percent = kiwisaver.nearest_esct(line.esct, contribution, self.rates)
        # An employer who pays ESCT on top grosses the contribution up, cents and all.
        on_top = near(line.esct, contribution * percent // WHOLE)
        if not (on_top or near(line.esct, tax.of_dollars(contribution, percent))):
            message = tr(
                "ESCT at {percent} on a contribution of {contribution} is {expected}, not {amount}. "
                "Check both.",
                percent=PERCENT.show(percent),
                contribution=dollars(contribution),
                expected=dollars(tax.of_dollars(contribution, percent)),
                amount=dollars(line.esct),
            )
            yield warning("esct", message)

    def _child_support(self) -> Iterator[Finding]:
        line, notice = self.line, self.settings.child_support
        if line.share_benefit or self._has_unlevied_pay or line.child_support_code not in ("", "P"):
            return
        limit = deductions.child_support_limit(self._pay(), self.rates)
        if line.child_support > limit + SLACK:
            message = tr(
                "60% of pay after tax is protected. "
                "Deduct {limit} at most, and use the code Protected earnings.",
                limit=dollars(limit),
            )
            yield warning("child_support", message)
        elif notice is not None and not (near(line.child_support, min(notice, limit)) or self._by_period()):
            message = tr(
                "IR's notice gives {expected} for this pay. Correct this, or give a child support code.",
                expected=dollars(min(notice, limit)),
            )
            yield warning("child_support", message)

    def _donation_credit(self) -> Iterator[Finding]:
        most = deductions.tax_part(self._pay(), self.rates)
        if self.line.donation_credit > most + SLACK and not self._has_unlevied_pay:
            message = tr(
                "The credit cannot be more than the tax in this pay. Lower it to {most}.", most=dollars(most)
            )
            yield warning("donation_credit", message)
