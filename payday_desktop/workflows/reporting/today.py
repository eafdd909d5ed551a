"""What needs doing, for one employer or a bureau's many. It reads summaries only, so it opens at once."""

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cache

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.other_forms.obligations import Obligation
from payday_desktop.domain.pay.deadlines import LARGE_EMPLOYER, ONE_DAY, filing_due, tax_year_start
from payday_desktop.domain.pay.ir_payments import Payment
from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.reporting.tasks import Need, Task, Urgency, urgency
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.returns import Purpose, State, Why
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import folded
from payday_desktop.i18n import tr
from payday_desktop.store import discrepancies, obligations, payouts, returns, summaries
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining.coverage import coverage
from payday_desktop.workflows.pay import pay_cycles, paying_ir

_AFTER_THE_NEXT_PAYDAY = (
    Need.EMPLOYEES_MAY_BE_NEW,
    Need.EMPLOYEES_WAITING,
    Need.EMPLOYEES_TO_EXPORT,
    Need.FINISH,
)
_REMINDED_FOR = 62 * ONE_DAY


@dataclass(frozen=True, slots=True)
class Today:
    day: date
    tasks: list[Task]
    """The most urgent first."""
    names: Mapping[int, str]
    """By id, the employers that share this one's gateway, and so its sign-in."""
    bureau: bool
    payments: list[Payment]
    """Those still owed and not yet past their date, the next first."""
    size_warning: str
    next_pay_date: date | None
    first_payday: bool
    """Whether nobody has been paid here yet, and the pay cycle or the staff are still to be set up."""
    rates_warning: str = ""
    overdue: Sequence[Payment] = ()
    """Past their date, and not recorded as paid in full."""
    lacking: str = ""
    """What the next payment leaves out, when its period's paydays are not all held."""
    listed: Collection[int] = ()
    """The ids of the employers whose tasks these are."""

    def with_tasks(self, more: Iterable[Task]) -> "Today":
        more = [task for task in more if task.employer_id in self.listed]
        return replace(self, tasks=_in_order([*self.tasks, *more], self.names)) if more else self

    @property
    def ready(self) -> list[int]:
        return [task.return_id for task in self.tasks if task.ready and task.return_id]

    @property
    def batch_first(self) -> bool:
        """Whether the most urgent thing is one of several paydays that a bureau can file together."""
        return self.bureau and (task := self.most_urgent) is not None and task.ready and len(self.ready) > 1

    @property
    def most_urgent(self) -> Task | None:
        """None when the thing to do is to start the next payday."""
        payday_has_come = self.next_pay_date is None or self.next_pay_date <= self.day
        for task in self.tasks:
            payday_first = task.need in _AFTER_THE_NEXT_PAYDAY and payday_has_come
            can_wait = task.urgency == Urgency.LATER and task.form != "payday"
            if not (payday_first or can_wait or task.need == Need.AWAIT_REVERSAL):
                return task
        return None


def basis(desk: Desk) -> object:
    """While this stays equal, so do an employer's tasks: they come from the data and the date alone."""
    return desk.store.mark(), desk.clock.today()


def today(desk: Desk, employer: Employer, *, everyone: bool = True) -> Today:
    """The payments and the next payday are always `employer`'s own."""
    day = desk.clock.today()
    names = summaries.employer_names(desk.store, employer.gateway)
    wanted = (set(names) if everyone else {employer.id}) - employers.handed_over(desk)
    people = _people_tasks(desk, day)
    tasks = [
        task
        for task in (*_return_tasks(desk, day), *_unfinished(desk, day), *people)
        if task.employer_id in wanted
    ]
    owing = paying_ir.outstanding(desk, employer)
    coming = [each for each in owing if each.period.due >= day]
    pay_date = pay_cycles.next_pay_date(desk, employer)
    is_set_up = pay_date and summaries.has_employees(desk.store, employer.id)
    return Today(
        day,
        _in_order(tasks, names),
        names,
        bureau=len(names) > 1 or employer.acts_for_clients,
        payments=coming,
        size_warning=size_warning(desk, employer),
        next_pay_date=pay_date,
        first_payday=not (is_set_up or pay_cycles.has_any(desk, employer)),
        rates_warning=_rates_warning(desk, day),
        overdue=[each for each in owing if each.period.due < day],
        lacking=_lacking(desk, employer, coming),
        listed=wanted,
    )


def _in_order(tasks: Iterable[Task], names: Mapping[int, str]) -> list[Task]:
    order = {employer_id: folded(name) for employer_id, name in names.items()}
    return sorted(
        tasks, key=lambda t: (t.urgency, t.due or date.max, t.day or date.max, order[t.employer_id])
    )


def _lacking(desk: Desk, employer: Employer, coming: Sequence[Payment]) -> str:
    if not coming:
        return ""
    return coverage(desk, employer).lacking(coming[0].period.start, coming[-1].period.end)


def _rates_warning(desk: Desk, day: date) -> str:
    # Reading the rates slows the launch, and they end only on 31 March. After April each payday says so.
    if day.month not in (3, 4):
        return ""
    from payday_desktop.workflows.pay import rates

    return rates.running_out(desk)


def size_warning(desk: Desk, employer: Employer) -> str:
    """Set when the filed paydays show that the payment dates are too late."""
    if employer.large:
        return ""
    last_day = tax_year_start(desk.clock.today()) - ONE_DAY
    tax = summaries.tax_filed(desk.store, employer.id, tax_year_start(last_day), last_day)
    # With nothing filed here last year, this may be the employer's first, in which passing the figure counts.
    if (
        not tax
        and summaries.tax_filed(desk.store, employer.id, last_day + ONE_DAY, date.max) >= LARGE_EMPLOYER
    ):
        return tr(
            "This tax year's PAYE and ESCT have reached {amount}. Unless last year's were less than that, IR "
            "expects payment twice a month. Tick that in the employer's details to see the right dates.",
            amount=dollars(LARGE_EMPLOYER),
        )
    if tax < LARGE_EMPLOYER:
        return ""
    return tr(
        "Last tax year's PAYE and ESCT came to {amount}, so IR expects payment twice a month. "
        "Tick that in the employer's details to see the right dates.",
        amount=dollars(tax),
    )


def obligation_for(task: Task) -> Obligation:
    assert task.day and task.due
    return Obligation(task.employer_id, form_named(task.form), task.day, task.due, task.message)


def _return_tasks(desk: Desk, day: date) -> Iterator[Task]:
    expected = obligations.outstanding(desk.store)
    dates_from_ir = {each.return_id: each.due_date for each in expected}
    rows = summaries.open_returns(desk.store)
    waiting = _awaiting_reversal(desk, rows)
    for row in rows:
        task = _open_return(desk, row, dates_from_ir, day)
        if task.need == Need.FILE and task.return_id in waiting:
            task = task._replace(need=Need.AWAIT_REVERSAL, message=waiting[task.return_id])
        yield task
    for found in discrepancies.waiting(desk.store):
        task = Task(
            urgency(Need.RECONCILE, None, day), Need.RECONCILE, found.employer_id, found.form, found.day
        )
        yield task._replace(message=f"{found.message} {found.kind.remedy}", discrepancy=found)
    for each in expected:
        if each.return_id is None:
            yield Task(
                urgency(Need.START, each.due_date, day),
                Need.START,
                each.employer_id,
                each.form.key,
                each.period_end,
                each.due_date,
                message=each.status,
            )


def _steps_left(done: str | None, has_lines: bool, no_journal: bool) -> str:
    spared = {Step.PAYSLIPS: not has_lines, Step.JOURNAL: no_journal}
    return ", ".join(step.label for step in Step if not spared.get(step) and step not in (done or ""))


def _unfinished(desk: Desk, today: date) -> Iterator[Task]:
    # A bureau's thousands of paydays have only a few different lists between them.
    steps_left, need = cache(_steps_left), Need.FINISH
    how_urgent = urgency(need, None, today)
    for employer_id, return_id, day, line_count, done, no_journal in payouts.recently_filed(
        desk.store, today - _REMINDED_FOR
    ):
        if left := steps_left(done, bool(line_count), bool(no_journal)):
            pay_date = date.fromisoformat(day)
            yield Task(how_urgent, need, employer_id, "payday", pay_date, return_id=return_id, message=left)


def _awaiting_reversal(desk: Desk, rows: list[sqlite3.Row]) -> dict[int | None, str]:
    """For each return that was moved to another date, the title of the one that must be reversed first."""
    reversals = (
        returns.get(desk.store, row["return_id"]) for row in rows if row["purpose"] == Purpose.REVERSAL
    )
    return {
        right.id: wrong.title for wrong in reversals if (right := returns.replacement_of(desk.store, wrong))
    }


def _open_return(desk: Desk, row: sqlite3.Row, dates_from_ir: Mapping[int | None, date], today: date) -> Task:
    employer_id, return_id, key, day, purpose, state, why, errors, queued, message, queries = row
    day = day and date.fromisoformat(day)
    original = purpose == Purpose.ORIGINAL
    if not original or not day:
        due = None
    elif key == "payday":
        due = filing_due(day)
    else:
        due = dates_from_ir.get(return_id) or returns.get(desk.store, return_id).due_date
    need = _need(original, state, why, bool(errors), bool(queries), bool(queued))
    return Task(
        urgency(need, due, today), need, employer_id, key, day, due, return_id, errors or queries, message
    )


@cache
def _need(original: bool, state: str, why: str | None, errors: bool, queries: bool, queued: bool) -> Need:
    if state in (State.SENDING, State.UNCONFIRMED):
        return Need.CONFIRM
    if state == State.EXPORTED:
        return Need.UPLOAD
    if queued:
        return Need.QUEUED
    if why == Why.REFUSED:
        return Need.REFUSED
    if errors:
        return Need.MEND
    if queries:
        return Need.ANSWER
    return Need.FILE if original else Need.SEND_CORRECTION


def _people_tasks(desk: Desk, day: date) -> Iterator[Task]:
    for employer_id, counts in summaries.employee_counts(desk.store).items():
        by_upload = counts.waiting and not desk.sessions.can_use(employers.get(desk, employer_id))
        for need, count in (
            (Need.EMPLOYEES_REFUSED, counts.refused),
            (Need.EMPLOYEES_UNCONFIRMED, counts.unconfirmed),
            (Need.EMPLOYEES_EXPORTED, counts.exported),
            (Need.EMPLOYEES_TO_EXPORT if by_upload else Need.EMPLOYEES_WAITING, counts.waiting),
            (Need.EMPLOYEES_MAY_BE_NEW, counts.may_be_new),
            (Need.NOTICES, counts.new_notices),
        ):
            if count:
                yield Task(urgency(need, None, day), need, employer_id, number=count)
