"""Starting a payday: blank, from the last one, from usual pay, or with the people IR expects."""

from collections.abc import Sequence
from datetime import date

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay import cycles, itemising
from payday_desktop.domain.pay.payday import PaydayHeader, PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.payroll import carry_forward, offering
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.payroll.other_paydays import OtherPayday
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.store import pay_history, pay_settings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.pay import pay_calculation
from payday_desktop.workflows.pay.pay_cycles import last_payday, next_pay_date
from payday_desktop.workflows.submission import returns


def is_taken(desk: Desk, employer: Employer, pay_date: date) -> bool:
    return bool(returns.same_day(desk, employer.id, PAYDAY, Contents(PaydayHeader(pay_date=pay_date))))


def has_usual_pay(desk: Desk, employer: Employer) -> bool:
    return pay_settings.any_named(desk.store, employer.id, "frequency")


def _create(
    desk: Desk,
    employer: Employer,
    pay_date: date,
    lines: Sequence[PayLine],
    progress: Progress,
    notes: Sequence[Finding] = (),
) -> StoredReturn:
    return returns.create(
        desk,
        employer,
        PAYDAY,
        Contents(PaydayHeader(pay_date=pay_date), lines),
        notes=notes,
        progress=progress,
    )


def start_blank(desk: Desk, employer: Employer, pay_date: date, *, nil: bool = False) -> StoredReturn:
    return returns.create(desk, employer, PAYDAY, Contents(PaydayHeader(pay_date=pay_date, nil=nil)))


def _following(
    desk: Desk, last: OtherPayday, pay_date: date, calculator: Calculator, progress: Progress, *, usual: bool
) -> list[tuple[PayLine, PayLine]]:
    """Each line that goes on, with the one that follows it."""
    before = list(
        progress.over(pay_history.lines(desk.store, last), tr("Reading the lines"), last.line_count)
    )
    if itemising.may_repeat(before):
        # A pay that was entered as several lines comes back as one, or each would get the usual pay.
        before = [
            each[0] if len(each) == 1 else itemising.combined(each) for each in itemising.grouped(before)
        ]
    # Where weekly and monthly pay shared a payday, the monthly people wait for their turn.
    frequencies = {line.frequency for line in before} & cycles.CYCLE_DAYS.keys()
    waiting = {each for each in frequencies if not cycles.is_due(last.pay_date, each, pay_date)}
    due = [line for line in before if waiting == frequencies or line.frequency not in waiting]
    return [
        (line, after)
        for line in progress.over(due, tr("Working out the pay"), len(due))
        if (after := carry_forward.following(line, last.pay_date, pay_date, calculator, usual=usual))
    ]


def start_from_last(
    desk: Desk, employer: Employer, pay_date: date, progress: Progress = QUIET, *, usual: bool = False
) -> StoredReturn:
    """The same people and hours, less leavers, plus starters, and with casuals at no hours.

    With `usual`, people get their usual hours instead.
    """
    if (last := last_payday(desk, employer, pay_date)) is None:
        raise Problem(tr("There is no earlier payday to start from. Choose another way to start."))
    calculator = pay_calculation.calculator(desk, employer)
    pairs = _following(desk, last, pay_date, calculator, progress, usual=usual)
    lines, away = list[PayLine](), []
    for _, after in pairs:
        if offering.paid_in_advance(after, pay_date, calculator):
            away.append(
                tr("{name} is left off, having been paid for this period in advance.", name=after.name)
            )
        else:
            lines.append(after)
    lines += offering.by_name(offering.on_usual_pay(pay_date, calculator, lines))
    lines += offering.by_name(offering.at_no_pay(pay_date, calculator, lines))
    notes = [warning("", note) for pair in pairs if (note := carry_forward.left_behind(*pair))]
    notes += [warning("", note) for note in away]
    return _create(desk, employer, pay_date, lines, progress, notes)


def start_from_usual_pay(
    desk: Desk, employer: Employer, pay_date: date, progress: Progress = QUIET
) -> StoredReturn:
    """Everyone who works here. Those with no usual pay come last, at no hours."""
    calculator = pay_calculation.calculator(desk, employer)
    due = offering.on_usual_pay(pay_date, calculator)
    lines = offering.by_name(progress.over(due, tr("Working out the pay")))
    lines += offering.by_name(offering.at_no_pay(pay_date, calculator, lines))
    if not any(line.frequency for line in lines):
        raise Problem(
            tr("Nobody's usual pay is due on that date. Check the date, or enter usual pay under Employees.")
        )
    return _create(desk, employer, pay_date, lines, progress)


def start_from_ir(desk: Desk, employer: Employer, pay_date: date, progress: Progress) -> StoredReturn:
    """The people IR expects. It sends no pay, so each gets their usual pay or waits for it to be typed."""
    from payday_desktop.gateway.ei import read_people
    from payday_desktop.workflows.submission import returns_at_ir

    progress.step(tr("Asking IR who works here"))
    people = read_people(returns_at_ir.connect(desk, employer, PAYDAY, progress).prepop(pay_date))
    if not people:
        raise Problem(tr("IR lists nobody for this employer on that date. Choose another way to start."))
    with desk.store.writing():
        new_employees.add_new_employees(desk, employer, people, ask=False)
        calculator = pay_calculation.calculator(desk, employer)
        lines = [
            carry_forward.filled_in(person, pay_date, calculator)
            for person in progress.over(people, tr("Working out the pay"), len(people))
        ]
        # A code that their record lacks has become their usual one, which must not bring their pay twice.
        once = {(line.employee or place, line.tax_code): line for place, line in enumerate(lines)}
        notes = [
            warning("", _code_not_on_record(line.name, listed.tax_code))
            for listed, line in zip(people, lines, strict=True)
            if listed.tax_code and listed.tax_code != line.tax_code
        ]
        return _create(desk, employer, pay_date, list(once.values()), progress, notes)


def _code_not_on_record(name: str, code: str) -> str:
    return tr(
        "IR lists {name} under the tax code {code}, which is not on their record. Check which is right.",
        name=name,
        code=code,
    )


def start_next(
    desk: Desk, employer: Employer, progress: Progress = QUIET, *, pay_date: date | None = None
) -> StoredReturn:
    """The payday that is due next, or the one on `pay_date`, filled in and ready to review."""
    pay_date = pay_date or next_pay_date(desk, employer)
    if pay_date and last_payday(desk, employer, pay_date):
        return start_from_last(desk, employer, pay_date, progress, usual=True)
    if pay_date and not has_usual_pay(desk, employer):
        offered = offering.at_no_pay(pay_date, pay_calculation.calculator(desk, employer))
        return _create(desk, employer, pay_date, offering.by_name(offered), progress)
    return start_from_usual_pay(desk, employer, pay_date or desk.clock.today(), progress)
