"""Filling a new line from an employee's record, or from their last pay."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from payday_desktop.domain.pay import cycles, itemising
from payday_desktop.domain.pay.deadlines import tax_year_end
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import kiwisaver, pay_periods, usual_items
from payday_desktop.domain.payroll.deductions import FIGURES, Pay, over_threshold
from payday_desktop.domain.payroll.figure_checks import near
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.other_paydays import regular_part_of
from payday_desktop.domain.payroll.rates import WHOLE, CannotCalculate, RateBook, Rates
from payday_desktop.domain.payroll.settings import lapses
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr


def identified(line: PayLine, employee: Employee, pay_date: date) -> PayLine:
    """With the employee's present details. Their start and finish go on the pay that they fall in."""
    start, finish, codes = employee.start_date, employee.finish_date, employee.tax_codes_on(pay_date)
    return replace(
        line,
        employee=employee.uid,
        name=employee.name,
        ird_number=employee.ird_number,
        tax_code=line.tax_code if line.tax_code in codes or not codes else codes[0],
        employment_start=start if start and line.period_start and start >= line.period_start else None,
        employment_finish=finish if finish and line.period_end and finish <= line.period_end else None,
    )


def _with_usual_pay(line: PayLine, pay_date: date, calculator: Calculator, *, keep_hours: bool) -> PayLine:
    books = calculator.books
    if employee := books.employee(books.uid_of(line)):
        line = identified(line, employee, pay_date)
    settings = books.settings(line, pay_date)
    hours = line.hours if keep_hours and line.hours else settings.hours or line.hours
    if (line.calculated, line.hours) != (True, hours):
        line = replace(line, calculated=True, hours=hours)
    line = line.changed(usual_hours=settings.hours, usual_items=usual_items.marks(settings.usual_items))
    line = calculator.repriced(line, pay_date)
    if settings.casual and not (line.hours or line.regular_pay):
        # An allowance or a deduction waits until they have worked.
        ready = [item for item in settings.usual_items if usual_items.waits_for_work(item)]
        return _with_extras(line, ready, 0, pay_date, calculator)
    return _with_extras(line, settings.usual_items, settings.donation or 0, pay_date, calculator)


def _with_extras(
    line: PayLine, items: Sequence[PayItem], donation: int, pay_date: date, calculator: Calculator
) -> PayLine:
    if donation and not line.donation:
        line = replace(line, donation=donation)
    if items:
        line = usual_items.added(line, items, pay_date, calculator)
    return calculator.recalculated(line, pay_date)


def once_worked(line: PayLine, pay_date: date | None, calculator: Calculator) -> PayLine:
    """A casual's line that had no pay until now, with the rest of what is in their every pay."""
    if pay_date is None or not (line.calculated and line.regular_pay):
        return line
    settings = calculator.books.settings(line, pay_date)
    if not settings.casual or calculator.books.paid_earlier(line, pay_date):
        return line
    return _with_extras(line, settings.usual_items, settings.donation or 0, pay_date, calculator)


def _next_period(
    last: PayLine, frequency: str, last_paid: date, pay_date: date, chosen: cycles.ChosenCycle | None
) -> tuple[date, date]:
    """Of several periods paid at once, the first is the one that stood to its payday as usual."""
    end = pay_periods.first_period_end(last)
    if chosen and chosen.frequency == frequency:
        begun = pay_date > chosen.payday_after(-1)
        if end is None or (begun and chosen.is_ahead_of(last_paid, end)):
            return chosen.period_for(pay_date)
    return cycles.next_period(last.period_start, end, frequency, last_paid, pay_date)


def filled_in(line: PayLine, pay_date: date, calculator: Calculator) -> PayLine:
    """A line that only says who is paid, with their period, rates and usual pay. What it has is kept."""
    books = calculator.books
    last_paid, last = books.last_line(line.person, pay_date) or (pay_date, PayLine())
    line = replace(
        line,
        tax_code=line.tax_code or last.tax_code,
        hourly_rate=line.hourly_rate or last.hourly_rate,
        carried=carried_from(last, last_paid, pay_date, calculator.rate_book),
    )
    frequency = books.settings(line, pay_date).frequency or last.frequency or line.frequency
    if not frequency and books.cycle:
        frequency = books.cycle.frequency
    if frequency and (frequency != line.frequency or not line.period_end):
        start, end = _next_period(last, frequency, last_paid, pay_date, books.cycle)
        line = replace(line, frequency=frequency, period_start=start, period_end=end)
    if line.regular_pay and not line.hours and calculator.books.settings(line, pay_date).usual_pay:
        line = replace(line, overridden=tuple(dict.fromkeys((*line.overridden, "gross"))))
    return _with_usual_pay(line, pay_date, calculator, keep_hours=True)


def _percent(amount: int, of: int, step: int) -> int:
    return (2 * amount * WHOLE + of * step) // (2 * of * step) * step


def _shown_by(last: PayLine, rates: Rates) -> dict[str, tuple[str, int]]:
    """For each figure, the setting that would have given it."""
    shown = {"slbor": ("slbor", last.slbor)}
    if last.child_support_code in ("", "P"):
        shown["child_support"] = ("child_support", last.child_support)
    if last.tax_code in ("WT", "STC") and last.gross:
        whole_dollars = last.gross if last.tax_code == "WT" else last.gross // 100 * 100 or 100
        # A small pay gives the rate only roughly, so prefer a round one that yields the same tax.
        for step in (1, 10, 50):
            percent = _percent(last.paye, whole_dollars, step)
            if step == 1 or whole_dollars * percent // WHOLE == last.paye:
                shown["paye"] = ("tax_percent", percent)
    earnings = last.gross - last.redundancy - last.retirement_pay - itemising.outside_kiwisaver(last)
    if earnings > 0:
        theirs = last.kiwisaver_employee and kiwisaver.nearest_percent(last.kiwisaver_employee, earnings)
        contribution = last.kiwisaver_employer_net + last.esct
        ours = _percent(contribution, earnings, 25)
        # An odd amount typed over a calculated one was a catch-up, not a new rate.
        if not last.calculated or near(last.kiwisaver_employee, earnings * theirs // WHOLE):
            shown["kiwisaver_employee"] = ("kiwisaver_employee_percent", theirs)
        if not last.calculated or near(contribution, earnings * ours // WHOLE):
            shown["kiwisaver_employer_net"] = ("kiwisaver_employer_percent", ours)
        if last.esct:
            shown["esct"] = ("esct_percent", kiwisaver.nearest_esct(last.esct, contribution, rates))
    if last.slcir and (over := _over_threshold(last, rates)):
        shown["slcir"] = ("slcir_percent", _percent(last.slcir, over, 50))
    return shown


def _over_threshold(last: PayLine, rates: Rates) -> int:
    try:
        return over_threshold(
            Pay(tax_code=last.tax_code, frequency=last.frequency, regular_pay=last.gross), rates
        )
    except CannotCalculate:
        return 0


def carried_from(
    last: PayLine, last_paid: date, pay_date: date, rate_book: RateBook
) -> tuple[tuple[str, int], ...]:
    """The settings that a pay's imported or typed figures imply."""
    carried = dict(last.carried)
    rates = rate_book.find(last_paid)
    for figure, (name, value) in _shown_by(last, rates).items() if rates else ():
        # An amount typed over a calculated line is taken to be a one-off, but a rate is not.
        typed_rate = figure in last.overridden and name.endswith("_percent")
        # Nothing deducted may only mean that it had not begun, so the employee's record decides next time.
        if value > 0 and (not last.calculated or typed_rate or figure == "esct"):
            carried[name] = value
    if not carried.get("kiwisaver_employer_percent"):
        # A pay without the employer's part is no reason to leave out what is compulsory.
        carried.pop("kiwisaver_employer_percent", None)
    if tax_year_end(last_paid) != tax_year_end(pay_date):
        # An ESCT rate, even an estimated one, holds for the tax year and no longer.
        carried.pop("esct_percent", None)
        if lapses("tax_percent", carried.get("tax_percent"), [last.tax_code]):
            del carried["tax_percent"]
    return tuple(carried.items())


def following(
    last: PayLine, last_paid: date, pay_date: date, calculator: Calculator, *, usual: bool
) -> PayLine | None:
    """The pay after `last`, without its one-off amounts. None if it was all one-off, or they have left."""
    books = calculator.books
    frequency = books.settings(last, pay_date).frequency or last.frequency
    start, end = _next_period(last, frequency, last_paid, pay_date, books.cycle)
    regular = regular_part_of(last)
    finish = books.finish_date(last)
    if (finish and finish < start) or (not regular and (last.gross or last.share_benefit)):
        return None
    hours, regular, at_other_rates = usual_items.ordinary_time(last, regular)
    if books.settings(last, pay_date).casual:
        hours, regular, at_other_rates = 0, 0, []
    line = PayLine(
        employee=last.employee,
        name=last.name,
        ird_number=last.ird_number,
        tax_code=last.tax_code,
        hours=hours,
        hourly_rate=last.hourly_rate,
        regular_pay=regular,
        gross=regular,
        calculated=True,
        period_start=start,
        period_end=end,
        frequency=frequency,
        carried=carried_from(last, last_paid, pay_date, calculator.rate_book),
    )
    same_hours = not (usual and books.settings(line, pay_date).usual_pay)
    if at_other_rates and same_hours:
        line = calculator.with_items(line, [*calculator.items(line, pay_date), *at_other_rates], pay_date)
    line = _with_usual_pay(line, pay_date, calculator, keep_hours=not usual)
    if pieces := usual_items.piece_rates(last):
        line = usual_items.added(line, pieces, pay_date, calculator)
    if line.paye or not last.paye or (line.gross, line.tax_code) != (last.gross, last.tax_code):
        return line
    return _with_typed_figures(line, last, pay_date, calculator)


def _with_typed_figures(line: PayLine, last: PayLine, pay_date: date, calculator: Calculator) -> PayLine:
    """Where IR gives no formula, the same pay under the same rates has the figures it had last time."""
    if "tax_percent" in dict(calculator.books.settings(line, pay_date).ended):
        return line
    try:
        calculator.deductions(line, pay_date)
    except CannotCalculate:
        rates = calculator.rate_book.find(pay_date)
        if rates and last.period_end and last.period_end >= rates.first_pay_date:
            typed = {name: value for name in FIGURES if (value := getattr(last, name))}
            return replace(line, overridden=tuple(typed), unreadable=(), **typed)
    return line


def left_behind(last: PayLine, line: PayLine) -> str | None:
    """What to say when an imported deduction rested on something that its figures do not show.

    Also when holiday pay or GST has not come back, since whoever has one usually has it every time.
    """
    for item in last.items:
        if item.counts.percent and not any(each.kind == item.kind for each in line.items):
            return tr(
                "{name} had “{item}” last time, but it is not in their usual pay. Add it if it is due.",
                name=line.name,
                item=item.title,
            )
    if last.calculated or line.unpaid:
        return None
    if last.kiwisaver_employee and not last.kiwisaver_employer_net and line.kiwisaver_employer_net:
        return tr(
            "{name}'s last pay had no employer KiwiSaver contribution. This one has, as it is compulsory. "
            "Check whether the last was missed.",
            name=line.name,
        )
    for name, lost in (
        ("child_support", last.child_support_code not in ("", "C")),
        ("donation_credit", last.donation_credit and not line.donation_credit),
        ("student_loan", last.gross == line.gross and abs(last.student_loan - line.student_loan) > 100),
    ):
        if lost:
            return tr(
                "{name}'s last pay does not show enough to work out “{field}”. "
                "Check it, and enter their settings under Employees.",
                name=line.name,
                field=fields_of(PayLine)[name].title,
            )
    return None


def carried_to(line: PayLine, pay_date: date, calculator: Calculator) -> tuple[tuple[str, int], ...]:
    """The settings that this person's last pay implies."""
    last_paid, last = calculator.books.last_line(line.person, pay_date) or (pay_date, PayLine())
    return carried_from(last, last_paid, pay_date, calculator.rate_book)
