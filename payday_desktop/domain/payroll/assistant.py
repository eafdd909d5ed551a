"""How the pay grid calculates, explains and checks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date

from payday_desktop.domain.findings import Finding, error, query, warning
from payday_desktop.domain.joining import overlaps
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.payroll import (
    carry_forward,
    explanations,
    item_checks,
    item_explanations,
    kiwisaver,
    out_of_date,
    payday_checks,
    starters,
)
from payday_desktop.domain.payroll.deductions import FIGURES, NO_KIWISAVER
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.figure_checks import FigureCheck
from payday_desktop.domain.payroll.item_editing import ITEMISED_CELLS, ItemEditor
from payday_desktop.domain.payroll.line_calculator import Calculator, needs_yearly_income
from payday_desktop.domain.payroll.rates import CannotCalculate, RateBook, Rates
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.domain.payroll.standing_checks import StandingCheck
from payday_desktop.domain.submission.forms import Assistant, on_line
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr

_PRICING = ("hours", "hourly_rate", "gross", "frequency")
_PERIOD = ("period_start", "period_end")


def _is_calculated(line: PayLine, edited: str) -> bool:
    """A line that came with no figures becomes a calculated one as soon as it is typed in."""
    if line.calculated:
        return True
    return line.source_row is None and not any(
        getattr(line, name) for name in ("gross", *FIGURES) if name != edited
    )


def ready_for_items(line: PayLine) -> PayLine:
    """Typing an item brings a line with no figures to life, as typing in the grid does."""
    return line.changed(calculated=True) if _is_calculated(line, "") else line


class PayAssistant(Assistant[PaydayHeader, PayLine]):
    def __init__(self, rate_book: RateBook, books: EmployerRecords) -> None:
        self._rate_book, self._books = rate_book, books
        self._calculator = Calculator(rate_book, books)

    def item_editor(self, header: PaydayHeader) -> ItemEditor:
        return ItemEditor(self._calculator, header.pay_date)

    def calculates(self, line: PayLine, name: str) -> bool:
        if not _is_calculated(line, ""):
            return False
        if name in ("gross", "hourly_rate"):
            entered = {change.name for change in self._books.changes_of(line) if change.value}
            return bool(entered & {"salary", "hourly_rate"} or (name == "gross" and line.hourly_rate))
        return name in FIGURES or name == "annualised_income"

    def complete(self, line: PayLine, name: str, header: PaydayHeader) -> PayLine:
        completed = self._completed(line, name, header)
        if name in ("hours", "gross") and not line.regular_pay:
            return carry_forward.once_worked(completed, header.pay_date, self._calculator)
        return completed

    def _completed(self, line: PayLine, name: str, header: PaydayHeader) -> PayLine:
        if name == "gross":
            line = line.changed(hours_changed=False)
        elif name in ("hours", "hourly_rate") and "gross" in line.overridden:
            line = line.changed(hours_changed=True)
        if line.items and name in ITEMISED_CELLS and not line.calculated:
            return self.item_editor(header).after_cell(line, name)
        # Correcting one figure of an imported line must not bring the others to life.
        if not _is_calculated(line, name if name == "gross" or name in line.overridden else ""):
            return line
        pay_date = header.pay_date
        if line.items and name in ITEMISED_CELLS:
            line = self.item_editor(header).after_cell(line, name)
        elif name == "gross":
            line = replace(line, regular_pay=line.gross and line.gross - line.lump_sums)
        line = replace(line, calculated=True)
        if pay_date and name in ("name", "ird_number") and (filled := self._person(line, name, pay_date)):
            return filled
        if name in _PRICING or (line.items and name in _PERIOD):
            line = self._calculator.repriced(line, pay_date)
        return self._calculator.recalculated(line, pay_date)

    def _person(self, line: PayLine, name: str, pay_date: date) -> PayLine | None:
        employee = self._books.named(getattr(line, name))
        if employee is None or employee.uid == line.employee:
            return None
        if line.employee:
            # The line was someone else's, so nothing of their pay stays.
            kept = ("position", "reference", "period_start", "period_end", "frequency")
            line = PayLine(**{each: getattr(line, each) for each in kept})
        elif line.name and line.ird_number:
            return None
        known = replace(line, employee=employee.uid, name=employee.name, ird_number=employee.ird_number)
        return carry_forward.filled_in(known, pay_date, self._calculator)

    def follow_header(self, line: PayLine, before: PaydayHeader, after: PaydayHeader) -> PayLine:
        if not line.calculated or before.pay_date == after.pay_date:
            return line
        moved = self._calculator.recalculated(self._calculator.repriced(line, after.pay_date), after.pay_date)
        return line if moved == line else moved

    def explain(self, line: PayLine, name: str, header: PaydayHeader) -> list[str]:
        if name == "net_pay":
            return list(explanations.net_pay(line))
        if line.items and name in ("gross", "items"):
            return [*item_explanations.gross(line), *item_explanations.beside_gross(line)]
        if line.items and name == "hours":
            return list(item_explanations.hours(line))
        if name == "gross" and header.pay_date and line.calculated:
            return list(explanations.gross(line, self._books.settings(line, header.pay_date).salary))
        if name not in explanations.WORKING and not (
            name == "annualised_income" and needs_yearly_income(line)
        ):
            return []
        try:
            return list(self._working(line, name, header.pay_date))
        except CannotCalculate as why:
            return [str(why)]

    def _working(self, line: PayLine, name: str, pay_date: date | None) -> Iterator[str]:
        rates = self._rate_book.on(pay_date)
        assert pay_date is not None
        if name in line.overridden:
            yield tr("{value} was typed. Clear the cell to work it out as follows.", value=line.shown(name))
        elif not line.calculated:
            yield tr(
                "{value} was imported, and is left as it is. It can be worked out as follows.",
                value=line.shown(name),
            )
            line = replace(
                line,
                regular_pay=line.gross - line.lump_sums,
                carried=carry_forward.carried_from(line, pay_date, pay_date, self._rate_book),
            )
        if needs_yearly_income(line) and name in ("paye", "annualised_income"):
            income = self._calculator.yearly_income(line, pay_date)
            if name == "annualised_income" or "annualised_income" not in line.overridden:
                yield income.working
            if line.annualised_income is None:
                line = replace(line, annualised_income=income.amount)
        if name in explanations.WORKING:
            figures = self._calculator.deductions(line, pay_date)
            if (
                line.calculated
                and name not in line.overridden
                and getattr(figures, name) != getattr(line, name)
            ):
                yield tr(
                    "Their settings have changed since {value} was worked out. Now:", value=line.shown(name)
                )
            yield from explanations.WORKING[name](self._calculator.pay(line, pay_date, rates), rates, figures)
            if name == "esct" and figures.esct:
                ours = self._calculator.pay(line, pay_date, rates).kiwisaver_employer_percent
                yield self._calculator.esct.rate(line, pay_date, ours, rates).working
            yield tr("The rates are those for {span}. Fractions of a cent are dropped.", span=rates.span)

    def check_line(self, line: PayLine, header: PaydayHeader) -> Iterable[Finding]:
        if not (line.items or line.hours_changed):
            return self._check_figures(line, header)
        leaving = self._books.is_last_pay(line, header.pay_date or date.max)
        found = list(item_checks.of_items(line, leaving=leaving))
        if line.hours_changed:
            found += item_checks.of_typed_pay(line)
        if any(finding.is_error for finding in found):
            return found
        return [*found, *self._check_figures(line, header)]

    def _check_figures(self, line: PayLine, header: PaydayHeader) -> Iterable[Finding]:
        if line.lump_sums > line.gross:
            message = tr(
                "The gross includes extra pay, so it cannot be under {least}. Correct one of them.",
                least=dollars(line.lump_sums),
            )
            return [error("gross", message)]
        pay_date = header.pay_date
        if pay_date is None:
            return ()
        if (rates := self._rate_book.find(pay_date)) is None:
            return list(self._left_to_type(line, pay_date)) if line.calculated else ()
        if not line.calculated:
            return FigureCheck(line, pay_date, rates, self._books).findings()
        found = list(self._check_calculated(line, pay_date, rates))
        if line.overridden:
            typed = FigureCheck(line, pay_date, rates, self._books).findings()
            found += [finding for finding in typed if finding.field in line.overridden]
        return found

    def _check_calculated(self, line: PayLine, pay_date: date, rates: Rates) -> Iterator[Finding]:
        try:
            if stale := out_of_date.check(line, pay_date, self._calculator):
                # A top-up that was taxed alone has the period's allowances twice.
                yield replace(stale, holds=True) if self._books.paid_earlier(line, pay_date) else stale
        except CannotCalculate:
            yield from self._left_to_type(line, pay_date)
        if not (line.gross or line.share_benefit or line.prior_gross or line.prior_paye or line.untaxed_pay):
            if line.hours or not line.child_support_code:
                yield warning(
                    "gross", tr("They have no pay yet. Type their rate or gross, or remove the line.")
                )
            return
        settings = self._books.settings(line, pay_date)
        if doubt := item_checks.of_periods(line, settings.usual_pay):
            yield doubt
        if line.employment_finish:
            yield from item_checks.of_last_pay(line)
        least = kiwisaver.minimum(settings, rates)
        employee = self._books.employee(self._books.uid_of(line))
        theirs, ours = kiwisaver.percents(settings, employee, pay_date, rates)
        compulsory = theirs and kiwisaver.employer_must_contribute(employee, pay_date, rates)
        for name, short in (
            ("kiwisaver_employee", 0 < theirs < least),
            ("kiwisaver_employer_net", compulsory and 0 < ours < least),
        ):
            if short and getattr(line, name) and name not in line.overridden:
                message = tr(
                    "The rate is under the minimum of {percent}. "
                    "Under Employees, raise it or record IR's rate reduction.",
                    percent=PERCENT.show(least),
                )
                yield query(name, message, about=line.person)

    def _left_to_type(self, line: PayLine, pay_date: date) -> Iterator[Finding]:
        """Typing the PAYE of a line that cannot be worked out must not let its other deductions go as nil."""
        settings = self._books.settings(line, pay_date)
        employee = self._books.employee(self._books.uid_of(line))
        member = line.tax_code not in NO_KIWISAVER and kiwisaver.contributes(settings, employee, pay_date)
        for name, due in (
            ("student_loan", line.tax_code.endswith("SL")),
            ("slcir", settings.slcir_percent),
            ("slbor", settings.slbor),
            ("kiwisaver_employee", member),
            ("kiwisaver_employer_net", member and settings.kiwisaver_employer_percent != 0),
            ("esct", line.kiwisaver_employer_net),
            ("child_support", settings.child_support),
            ("donation_credit", line.donation),
        ):
            if due and line.gross and name not in line.overridden:
                yield warning(name, tr("This cannot be worked out either. Type it, or 0 if none is due."))

    def check_together(self, contents: Payday) -> Iterator[Finding]:
        pay_date = contents.header.pay_date
        if pay_date is None or not contents.lines:
            return
        yield from item_checks.of_split_pays(contents.lines)
        yield from overlaps.with_earlier_system(contents.lines, pay_date, self._books)
        yield from payday_checks.compare(contents.lines, pay_date, self._books)
        try:
            self._rate_book.on(pay_date)
        except CannotCalculate as why:
            yield warning("pay_date", str(why))
            return
        yield from starters.check(contents.lines, pay_date, self._calculator)
        yield from StandingCheck(pay_date, self._calculator).findings(contents.lines)
        for line in contents.lines:
            if (
                line.unreadable
                and line.calculated
                and (freed := out_of_date.no_longer_stuck(line, pay_date, self._calculator))
            ):
                yield on_line(freed, line)
            if (
                line.calculated
                and needs_yearly_income(line)
                and not {"annualised_income", "paye"} & {*line.overridden}
            ):
                income = self._calculator.yearly_income(line, pay_date)
                if income.estimated:
                    message = tr(
                        "{working} Type the right figure if you know better.", working=income.working
                    )
                    yield on_line(warning("annualised_income", message), line)
                elif income.amount is None:
                    message = tr(
                        "PAYE waits for this. For weekly pay, it is the two pays before the last times 26."
                    )
                    yield on_line(warning("annualised_income", message), line)
