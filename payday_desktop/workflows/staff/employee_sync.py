"""Telling IR about starters, changes and leavers."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.comparison import as_listed, counterpart, latest_jobs
from payday_desktop.domain.staff.employee_checks import blocking
from payday_desktop.domain.staff.matching import EmployeeIndex, has_number, names_of
from payday_desktop.domain.staff.told_to_ir import (
    TO_SEND,
    EmployeeChange,
    Knowledge,
    Status,
    Step,
    StoredEmployee,
)
from payday_desktop.domain.submission.outcomes import Filed, NotTaken, Outcome
from payday_desktop.domain.submission.returns import Why
from payday_desktop.domain.values.names import folded
from payday_desktop.gateway.employment import ALREADY_THERE, EmploymentService
from payday_desktop.gateway.failures import NoAnswer, NotSent, Refused
from payday_desktop.gateway.services import ACCESS_CODES
from payday_desktop.i18n import tr
from payday_desktop.store import employees as kept
from payday_desktop.workflows.admin.sessions import SignInFailed
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import employee_channel, employees
from payday_desktop.workflows.submission import outbox

# After a Create, while IR sets the employee up.
_PAUSES = (2, 5, 10)
_MOST_UNANSWERED = 3


def sync(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    """Settle, then send all that is ready. Gives what was refused or held back."""
    outbox.settle(desk, employer, progress, kind=employee_channel.KIND)
    remarks = send_starters_and_changes(desk, employer, progress) + send_leavers(desk, employer, progress)
    return list(dict.fromkeys(remarks))


def send_starters_and_changes(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    run = _Run(desk, employer, progress)
    return run.over((*TO_SEND, Status.UNCONFIRMED), run.next_change)


def send_leavers(desk: Desk, employer: Employer, progress: Progress) -> list[str]:
    """Those whose last day has come, and who are on no payday that is still to be filed."""
    run = _Run(desk, employer, progress)
    return run.over(TO_SEND, run.leaving)


class _Stop(Problem):
    """It would go the same way for everyone else."""


@dataclass
class _Run:
    desk: Desk
    employer: Employer
    progress: Progress
    remarks: list[str] = field(default_factory=list)
    unanswered: int = 0

    def __post_init__(self) -> None:
        self.connection = self.desk.connection(self.employer, self.progress)

    def over(
        self, statuses: tuple[Status, ...], choose: Callable[[StoredEmployee], EmployeeChange | None]
    ) -> list[str]:
        with outbox.exclusive(self.desk, self.progress):
            waiting = kept.with_status(self.desk.store, self.employer.id, *statuses)
            for done, stored in enumerate(waiting):
                self.progress.step(tr("Telling IR about employees"), done, len(waiting))
                try:
                    self._bring_level(stored.employee.uid, choose)
                except _Stop as stop:
                    return [*self.remarks, str(stop)]
                except (NotSent, SignInFailed):
                    raise
                except Problem as problem:
                    logs.failed("telling IR of an employee", problem)
                    self._remark(stored, str(problem))
        return self.remarks

    def _remark(self, stored: StoredEmployee, message: str) -> None:
        self.remarks.append(tr("{place}: {message}", place=stored.employee.name, message=message))

    def next_change(self, stored: StoredEmployee) -> EmployeeChange | None:
        if stored.ledger.flight:
            if stored.ledger.repeating:
                return stored.ledger.flight
            attempt = outbox.open_attempt(self.desk, stored.employer_id, stored.employee.uid)
            raise Problem(_unconfirmed(attempt.message if attempt else ""))
        changes = stored.changes
        # A finish date with something after it closes the job before a rehire.
        return changes[0] if changes and [each.step for each in changes] != [Step.LEAVE] else None

    @cached_property
    def _awaiting_pay(self) -> set[str]:
        return kept.awaiting_pay(self.desk.store, self.employer.id, PAYDAY.key)

    def leaving(self, stored: StoredEmployee) -> EmployeeChange | None:
        employee, told = stored.employee, stored.ledger.told
        steps, finish = [each.step for each in stored.changes], employee.finish_date
        if not (told and finish) or stored.ledger.flight or Step.START in steps or Step.WITHDRAW in steps:
            return None
        if finish == told.finish_date or finish > self.desk.clock.today():
            return None
        if (employee.ird_number if has_number(employee) else folded(employee.ei_name)) in self._awaiting_pay:
            return None
        # From what IR holds, so that a change that is held back does not hold this back too.
        return EmployeeChange(Step.LEAVE, replace(told, finish_date=finish))

    def _bring_level(self, uid: str, choose: Callable[[StoredEmployee], EmployeeChange | None]) -> None:
        started, pauses = False, list(_PAUSES)
        stored = employees.get(self.desk, uid)
        if stored.ledger.knowledge == Knowledge.DOUBTFUL and not stored.ledger.flight and choose(stored):
            self._resolve_doubt(stored)
        while change := choose(stored := employees.get(self.desk, uid)):
            if not stored.ledger.flight:
                self._require_ready(stored, change)
            submission = employee_channel.submission(
                self.desk, self.connection, self.employer, stored, change, started
            )
            outcome = outbox.send(self.desk, self.connection, submission, self.progress)
            if isinstance(outcome, Filed):
                started = started or change.step == Step.START
            elif isinstance(outcome, NotTaken) and outcome.why == Why.PROCESSING and pauses:
                self.desk.wait(pauses.pop(0), self.progress)
            elif not self._carries_on(stored, outcome):
                raise Problem(
                    outcome.message if isinstance(outcome, NotTaken) else _unconfirmed(outcome.message)
                )

    def _require_ready(self, stored: StoredEmployee, change: EmployeeChange) -> None:
        if errors := blocking(change, employees.findings(self.desk, stored)):
            raise Problem(tr("Not sent. {why}", why=employees.in_words(errors)))
        if stored.needs_consent(change):
            raise Problem(tr("Not sent until you agree. {why}", why=employees.caution(stored)))

    def _carries_on(self, stored: StoredEmployee, outcome: Outcome) -> bool:
        if not isinstance(outcome, NotTaken):
            self.unanswered += 1
            if self.unanswered == _MOST_UNANSWERED:
                self._remark(stored, _unconfirmed(outcome.message))
                raise _Stop(tr("IR is not answering, so the remaining employees were not sent."))
            return False
        if ACCESS_CODES.intersection(outcome.codes):
            raise _Stop(outcome.message)
        if outcome.codes == (ALREADY_THERE,) and stored.ledger.told is None:
            return self._adopt(stored)
        return outcome.why == Why.NOT_RECEIVED

    @cached_property
    def _at_ir(self) -> EmployeeIndex | None:
        """None for a logon that may not read IR's list, or when it will not come."""
        if not self.employer.via_bureau:
            with suppress(Refused, NoAnswer):
                return EmployeeIndex(
                    latest_jobs(EmploymentService(self.connection, self.employer).employees())
                )
        return None

    def _adopt(self, stored: StoredEmployee) -> bool:
        """IR already has this starter's number. If it is the same person, carry on from IR's record."""
        found = self._at_ir.find(stored.employee) if self._at_ir else []
        if len(found) != 1 or not has_number(found[0]):
            return False
        with self.desk.store.writing():
            kept.put(self.desk.store, as_listed(employees.get(self.desk, stored.employee.uid), found[0]))
        return True

    def _resolve_doubt(self, stored: StoredEmployee) -> None:
        """Bring the ledger up to IR's list. Whatever the list leaves in doubt still needs the clerk."""
        if self._at_ir is None:
            return
        theirs = counterpart(stored, self._at_ir)
        with self.desk.store.writing():
            stored = employees.get(self.desk, stored.employee.uid)
            ours = stored.employee
            if theirs is not None:
                same_job = ours.start_date in (None, theirs.start_date)
                before_rehire = ours.earlier_finish and theirs.finish_date in (None, ours.earlier_finish)
                sure = before_rehire or (same_job and theirs.finish_date in (None, ours.finish_date))
                resolved = as_listed(stored, theirs)
                kept.put(self.desk.store, resolved if sure else resolved.noting(knowledge=Knowledge.DOUBTFUL))
            elif stored.ledger.told is None and not self._has_lookalike(stored):
                kept.put(self.desk.store, stored.noting(knowledge=Knowledge.FULL))

    def _has_lookalike(self, stored: StoredEmployee) -> bool:
        """Whether IR may have this starter under a name or number that was corrected afterwards."""
        assert self._at_ir
        ours, store = stored.employee, self.desk.store
        alike = (
            each
            for each in self._at_ir
            if names_of(each) & names_of(ours)
            or each.start_date == ours.start_date
            or (each.birth_date and each.birth_date == ours.birth_date)
        )
        return any(
            not (has_number(each) and kept.with_number(store, self.employer.id, each.ird_number))
            for each in alike
        )


def _unconfirmed(why: str) -> str:
    return tr(
        "IR has not confirmed this. It will be checked before anything more goes. {why}", why=why
    ).strip()


CHANNEL = employee_channel.EmployeeChannel()  # released name
