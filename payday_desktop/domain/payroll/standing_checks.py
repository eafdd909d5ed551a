"""Whether the rates and the KiwiSaver standing behind a payday's lines are lawful, and still hold."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.findings import Finding, Remedy, query, warning
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.cycles import RECENT
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.pay.item_kinds import HOLIDAY_PAY, PIECE_RATE
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import kiwisaver, setting_checks
from payday_desktop.domain.payroll.deductions import NO_KIWISAVER
from payday_desktop.domain.payroll.esct import Basis
from payday_desktop.domain.payroll.figure_checks import SLACK
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.rates import WHOLE
from payday_desktop.domain.payroll.settings import PERCENT, PaySettings, lapses, standing
from payday_desktop.domain.staff import kiwisaver_checks
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.forms import on_line
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr

_MOST_NAMED = 10
_FIGURE = {
    "esct_percent": "esct",
    "kiwisaver_employee_percent": "kiwisaver_employee",
    "rate_reduction": "kiwisaver_employee",
    "student_loan_percent": "student_loan",
    "extra_pay_percent": "paye",
    "tax_percent": "paye",
}
"""The cell of a line that each setting shows in."""
_DEDUCTED = ("paye", "student_loan", "slcir", "slbor", "kiwisaver_employee", "child_support")


class StandingCheck:
    """The checks of one payday."""

    def __init__(self, pay_date: date, calculator: Calculator) -> None:
        self._pay_date, self._calculator, self._books = pay_date, calculator, calculator.books
        self._rates = calculator.rate_book.on(pay_date)
        self._april = tax_year_start(pay_date)
        self._last_years_esct: list[str] = []

    def findings(self, lines: Sequence[PayLine]) -> Iterator[Finding]:
        for line in lines:
            if line.gross > 0:
                for finding in self._of_line(line):
                    yield on_line(finding, line)
        if names := self._last_years_esct:
            message = tr(
                "ESCT rates are set afresh each April, and these were entered before then: {names}. "
                "Check each under Employees against last tax year's pay and employer contributions.",
                names=in_a_row(names, _MOST_NAMED),
            )
            yield query("", message)

    def _of_line(self, line: PayLine) -> Iterator[Finding]:
        if line.slbor and not setting_checks.may_have_loan(line.tax_code):
            yield warning("slbor", setting_checks.no_loan_code())
        if line.tax_code == "WT":
            yield from self._unidentified_contractor(line)
        elif line.hours and (line.calculated or line.hourly_rate):
            yield from self._minimum_wage(line)
        if not line.calculated:
            return
        yield from _most_of_the_pay(line)
        settings = self._books.settings(line, self._pay_date)
        for odd in setting_checks.odd_rates(settings, self._rates):
            if getattr(line, figure := _FIGURE[odd.field]) and figure not in line.overridden:
                # Nobody types 100%. It is a notice's 1%, as version 1.0.0 read it.
                weighed = query if getattr(settings, odd.field) == WHOLE else warning
                yield weighed(figure, odd.message)
        yield from self._ended(line, settings)
        yield from self._never_ending(line, settings)
        if line.tax_code in NO_KIWISAVER:
            return
        employee = self._books.employee(self._books.uid_of(line))
        if employee:
            yield from self._membership(line, employee)
        if "kiwisaver_employer_net" not in line.overridden:
            yield from self._employers_part(line, settings, employee)

    def _last_paid(self, line: PayLine) -> date | None:
        earlier = self._books.pays_of(line.person, self._pay_date - RECENT, self._pay_date - timedelta(1))
        return next((day for day, _ in earlier), None)

    def _unidentified_contractor(self, line: PayLine) -> Iterator[Finding]:
        percent = self._rates.flat_percent["ND"]
        if line.ird_number == NOT_SUPPLIED and line.paye + SLACK < line.gross * percent // WHOLE:
            message = tr(
                "With no IRD number a contractor is taxed at {percent}, which is {tax}. "
                "Only a non-resident company stays on 20%. Ask for their IR330C.",
                percent=PERCENT.show(percent),
                tax=dollars(line.gross * percent // WHOLE),
            )
            yield warning("paye", message)

    def _minimum_wage(self, line: PayLine) -> Iterator[Finding]:
        by_rate = line.hourly_rate and "gross" not in line.overridden
        if any(item.kind == PIECE_RATE and item.hours for item in line.items):
            hours, earned = itemising.by_result(line.items)
            if message := self._under_minimum(line, setting_checks.salary_an_hour(earned, hours)):
                advice = tr("Under Items, “Minimum wage top-up” works out the difference.")
                yield warning("gross", f"{message} {advice}")
            if not by_rate:
                return
        # Holiday pay is owed on top of the minimum wage.
        earned = line.regular_pay - sum(item.cents for item in line.items if item.kind == HOLIDAY_PAY)
        hourly = line.hourly_rate if by_rate else setting_checks.salary_an_hour(earned, line.hours)
        if message := self._under_minimum(line, hourly):
            yield warning("hourly_rate" if by_rate else "gross", message)

    def _under_minimum(self, line: PayLine, hourly: int) -> str:
        book, worked = self._calculator.rate_book, line.period_end or self._pay_date
        # Asked first without the employee, whose record is read only if the rate is low.
        if not setting_checks.under_minimum_wage(hourly, None, worked, book):
            return ""
        employee = self._books.employee(self._books.uid_of(line))
        return setting_checks.under_minimum_wage(hourly, employee, worked, book)

    def _ended(self, line: PayLine, settings: PaySettings) -> Iterator[Finding]:
        for name, stop in settings.ended:
            if name == "tax_percent" and line.tax_code in ("STC", "WT"):
                if "paye" not in line.overridden:
                    yield warning("tax_code", _certificate_ended(stop))
            elif self._pay_date - stop <= RECENT and (self._last_paid(line) or stop) <= stop:
                yield from _first_pay_since(name, stop, line)

    def _never_ending(self, line: PayLine, settings: PaySettings) -> Iterator[Finding]:
        if (
            settings.tax_percent is None
            and settings.student_loan_percent is None
            and not settings.rate_reduction
        ):
            return
        for name, change in standing(self._books.changes_of(line), self._pay_date).items():
            applies = name != "tax_percent" or line.tax_code in ("STC", "WT")
            if applies and change.stop is None and lapses(name, change.value, [line.tax_code]):
                message = tr(
                    "“{setting}” has no end date, but IR grants it only for a time. "
                    "Enter the date from IR's letter under Employees.",
                    setting=fields_of(PaySettings)[name].title,
                )
                yield warning(_FIGURE[name], message)

    def _membership(self, line: PayLine, employee: Employee) -> Iterator[Finding]:
        if not line.kiwisaver_employee:
            if message := kiwisaver_checks.casual_for_too_long(employee, line.period_end or self._pay_date):
                yield warning("kiwisaver_employee", message)
            return
        if line.employment_start and (message := kiwisaver_checks.wrong_age_to_enrol(employee)):
            yield warning("kiwisaver_employee", message)
        stop = employee.deductions_stop
        if (
            stop
            and timedelta(0) <= self._pay_date - stop <= RECENT
            and "kiwisaver_employee" not in line.overridden
        ):
            message = tr(
                "They opted out, but a rate entered from a later date has started deductions again. "
                "If they have not joined again, take that change back under Employees."
            )
            yield warning("kiwisaver_employee", message)
        signed = employee.opt_out_signed
        if employee.awaits_opt_out_approval and signed and signed <= self._pay_date:
            message = tr(
                "Their opt-out needs IR's approval, so deductions go on. "
                "Once IR has approved it, enter the date under Employees."
            )
            # Deductions that had stopped must not start again unnoticed.
            _, last = self._books.last_line(line.person, self._pay_date) or (None, line)
            yield (warning if last.kiwisaver_employee else query)("kiwisaver_employee", message)

    def _employers_part(
        self, line: PayLine, settings: PaySettings, employee: Employee | None
    ) -> Iterator[Finding]:
        theirs, ours = kiwisaver.percents(settings, employee, self._pay_date, self._rates)
        if (
            theirs
            and not ours
            and kiwisaver.employer_must_contribute(employee, self._pay_date, self._rates)
            and not self._books.contributions_are_voluntary(line.person, self._pay_date)
        ):
            message = tr(
                "They contribute, so the employer must pay at least {percent}. Clear the employer rate "
                "under Employees, unless you pay into another scheme for them.",
                percent=PERCENT.show(kiwisaver.minimum(settings, self._rates)),
            )
            # Paying into another scheme is lasting, so it is asked about only until a pay has gone that way.
            _, last = self._books.last_line(line.person, self._pay_date) or (None, PayLine())
            as_before = last.calculated and last.kiwisaver_employee and not last.kiwisaver_employer_net
            yield (warning if as_before else query)("kiwisaver_employer_net", message)
        if ours and "esct" not in line.overridden:
            yield from self._esct(line, ours)

    def _esct(self, line: PayLine, employer_percent: int) -> Iterator[Finding]:
        rate = self._calculator.esct.rate(line, self._pay_date, employer_percent, self._rates)
        if rate.basis == Basis.GUESSED:
            message = tr(
                "What will they usually earn? Their ESCT rate is set once for the year, "
                "and this pay alone gives {percent}.",
                percent=PERCENT.show(rate.percent),
            )
            yield replace(query("esct", message, about=line.person), remedy=Remedy.EXPECTED_PAY)
        if rate.basis != Basis.ENTERED or self._pay_date - self._april > RECENT:
            return
        entered = self._calculator.esct.entered(line, self._pay_date)
        if entered is None or entered.start >= self._april:
            return
        # Settings that stand from the beginning may have been typed today, for someone never paid here.
        last_paid = self._last_paid(line) or (None if entered.start == date.min else entered.start)
        if last_paid is None or last_paid >= self._april:
            return
        due = self._calculator.esct.from_last_year(line, self._pay_date, self._rates)
        if due is None:
            self._last_years_esct.append(line.name)
        elif due.percent != rate.percent:
            message = tr(
                "Their ESCT rate of {percent} was entered for an earlier year. {working} "
                "Clear it under Employees to use that.",
                percent=PERCENT.show(rate.percent),
                working=due.working,
            )
            yield query("esct", message, about=line.person)


def _most_of_the_pay(line: PayLine) -> Iterator[Finding]:
    """The last guard against a wrong rate, wherever it came from."""
    worked_out = {name: getattr(line, name) for name in _DEDUCTED if name not in line.overridden}
    taken, pay = sum(worked_out.values()), line.gross + line.share_benefit * line.share_benefit_taxed
    if 4 * taken > 3 * pay:
        message = tr(
            "The deductions worked out come to {taken}, which is over three quarters of their {pay}. "
            "Check their rates under Employees.",
            taken=dollars(taken),
            pay=dollars(pay),
        )
        yield query(max(worked_out, key=worked_out.__getitem__), message)


def _certificate_ended(stop: date) -> str:
    return tr(
        "Their tailored rate ended on {day}. Enter the rate from a new certificate. "
        "Without one, go back to their last IR330 or IR330C, or to the no-notification rate.",
        day=show_date(stop),
    )


def _first_pay_since(name: str, stop: date, line: PayLine) -> Iterator[Finding]:
    if name == "rate_reduction":
        message = tr(
            "Their rate reduction ended on {day}, so the minimum applies again.", day=show_date(stop)
        )
        yield warning("kiwisaver_employee", message)
    elif name == "student_loan_percent" and setting_checks.may_have_loan(line.tax_code):
        message = tr(
            "Their special student loan rate ended on {day}, so the standard rate applies.",
            day=show_date(stop),
        )
        yield warning("student_loan", message)
    elif name == "student_loan_percent" and line.tax_code != "WT":
        message = tr(
            "Their student loan exemption ended on {day}, but their code has no SL, so nothing is deducted. "
            "Change it to the one on the certificate.",
            day=show_date(stop),
        )
        yield query("tax_code", message, about=line.person)
