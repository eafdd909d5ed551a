"""A drafted line whose person's record or settings have changed since it was worked out."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.findings import Finding, Remedy, warning
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import carry_forward, usual_items
from payday_desktop.domain.payroll.deductions import FIGURES
from payday_desktop.domain.payroll.line_calculator import Calculator, needs_yearly_income
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr


def _stale(field: str, message: str) -> Finding:
    return replace(warning(field, message), remedy=Remedy.UPDATE)


def _left_before(line: PayLine, employee: Employee) -> bool:
    """With nothing on the line that could be owed to them after leaving."""
    finish, start = employee.finish_date, line.period_start
    typed = any(
        (line.items, line.overridden, line.lump_sums, line.share_benefit, line.prior_gross, line.prior_paye)
    )
    return bool(finish and start and finish < start and not typed and not line.employment_finish)


def _finish(line: PayLine, employee: Employee) -> date | None:
    """A date that is only on the line was typed there, and stays."""
    if employee.finish_date is None:
        return line.employment_finish
    return employee.finish_date if employee.finish_date <= (line.period_end or date.min) else None


def check(line: PayLine, pay_date: date, calculator: Calculator) -> Finding | None:
    """Raises `CannotCalculate`."""
    if employee := calculator.books.employee(calculator.books.uid_of(line)):
        codes = employee.tax_codes_on(pay_date)
        if codes and line.tax_code not in codes:
            message = tr(
                "Their record has the code {code}. Correct this line or their record.", code=codes[0]
            )
            return _stale("tax_code", message)
        if _finish(line, employee) != line.employment_finish:
            message = tr("Their record has them finishing on {day}.", day=show_date(employee.finish_date))
            return _stale("name", message)
    usual = usual_items.as_now_usual(line, pay_date, calculator)
    if usual is not line and (usual.hours, usual.items) != (line.hours, line.items):
        message = tr("Their usual hours or items have changed. Bring the payday up to date to use them.")
        return _stale("hours" if usual.hours != line.hours else "gross", message)
    figures = calculator.deductions(line, pay_date)
    repriced = calculator.repriced(line, pay_date)
    now: dict[str, object] = {"gross": repriced.regular_pay + repriced.lump_sums}
    if needs_yearly_income(line):
        now["annualised_income"] = calculator.yearly_income(line, pay_date).amount
    now |= {name: getattr(figures, name) for name in FIGURES}
    for name, value in now.items():
        if value is not None and value != getattr(line, name) and name not in line.overridden:
            message = tr(
                "Their settings now give {value}. Bring the payday up to date to use that.",
                value=fields_of(PayLine)[name].kind.show(value),
            )
            return _stale(name, message)
    return None


def no_longer_stuck(line: PayLine, pay_date: date, calculator: Calculator) -> Finding | None:
    """For a line whose PAYE could not be worked out. That is an error, so `check` never sees it."""
    if "paye" in line.unread and "paye" not in calculator.recalculated(line, pay_date).unread:
        return _stale("name", tr("Their PAYE can now be worked out. Bring the payday up to date."))
    return None


def brought_up_to_date(line: PayLine, pay_date: date, calculator: Calculator) -> PayLine | None:
    """Whatever was typed stays. None for someone who turns out to have left before its period."""
    if employee := calculator.books.employee(calculator.books.uid_of(line)):
        if _left_before(line, employee):
            return None
        finish = _finish(line, employee)
        known = carry_forward.identified(line, employee, pay_date)
        start = known.employment_start or line.employment_start
        line = replace(known, employment_start=start, employment_finish=finish)
    line = usual_items.as_now_usual(line, pay_date, calculator)
    return calculator.recalculated(calculator.repriced(line, pay_date), pay_date)
