"""An employee's changes in the outbox: claiming one, reading IR's reply, and settling a lost one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.staff.comparison import unlike
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.matching import has_number
from payday_desktop.domain.staff.told_to_ir import (
    LISTED,
    EmployeeChange,
    Knowledge,
    Ledger,
    Step,
    StoredEmployee,
)
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken, Outcome, Unconfirmed
from payday_desktop.domain.submission.returns import State, Why
from payday_desktop.domain.values.names import folded
from payday_desktop.gateway import employment
from payday_desktop.gateway.employment import ALREADY_THERE, NO_MATCH, EmploymentService
from payday_desktop.gateway.failures import Refused
from payday_desktop.i18n import tr
from payday_desktop.store import employees, journal
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission.channel import Envelope

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection
    from payday_desktop.gateway.replies import Reply

KIND = "employee"
# IR can take a while to show a new record, and cannot notice a second Create for someone with no IRD number.
PROCESSING_TIME = timedelta(minutes=5)
# Lower codes are about the logon or the message, and say nothing of the employee.
FIRST_CODE_OF_THE_SERVICE = 100


@dataclass(frozen=True, slots=True)
class EmployeeSubmission:
    desk: Desk
    stored: StoredEmployee
    change: EmployeeChange
    envelope: Envelope
    just_started: bool

    def claim(self) -> None:
        current = employees.get(self.desk.store, self.stored.employee.uid)
        flight = self.stored.ledger.flight
        if current.ledger.flight != flight or (not flight and current.changes != self.stored.changes):
            raise Problem(tr("It was changed while being sent. Send it again."))
        employees.put(self.desk.store, current.noting(flight=self.change))

    def read(self, reply: "Reply") -> Outcome:
        if not reply.codes:
            return Filed()
        ledger = self.stored.ledger
        if ledger.repeating and reply.codes == (_sign_of_arrival(ledger, self.change),):
            return Filed(message=tr("IR's answer shows that the first attempt arrived."))
        if reply.codes == (NO_MATCH,) and _is_probe(ledger):
            return NotTaken(Why.NOT_RECEIVED, tr("IR did not receive it."))
        if reply.codes == (NO_MATCH,) and self.just_started:
            return NotTaken(Why.PROCESSING, tr("IR is still setting this employee up. Send again shortly."))
        return NotTaken(Why.REFUSED, reply.explanation, reply.codes)


def _is_probe(ledger: Ledger) -> bool:
    flight = ledger.flight
    return bool(ledger.repeating and flight and flight.step == Step.START and not has_number(flight.after))


def _identity(person: Employee) -> tuple[object, ...]:
    return person.ird_number, person.ei_name, person.start_date, has_number(person) or person.birth_date


def _sign_of_arrival(ledger: Ledger, change: EmployeeChange) -> int | None:
    """The code with which IR refuses a repeat of this change."""
    if change.step == Step.START:
        return ALREADY_THERE
    told = ledger.told
    # "No such employee" proves something only if IR is known to have had them under that identity.
    if told is None or ledger.assumed:
        return None
    moved = ledger.known_as or _identity(told) != _identity(change.after)
    return NO_MATCH if moved or change.step in (Step.LEAVE, Step.WITHDRAW) else None


def submission(
    desk: Desk,
    connection: "Connection",
    employer: Employer,
    stored: StoredEmployee,
    change: EmployeeChange,
    just_started: bool = False,
) -> EmployeeSubmission:
    ledger, sent = stored.ledger, change
    if _is_probe(ledger):
        # An Update to the same values finds out, and cannot make a second record.
        ledger, sent = Ledger(change.after), EmployeeChange(Step.UPDATE, change.after)
    elif change.step == Step.WITHDRAW:
        # The request needs these two, although IR is about to discard them.
        start, codes = change.after.start_date or desk.clock.today(), change.after.tax_codes or ("ND",)
        sent = EmployeeChange(change.step, replace(change.after, start_date=start, tax_codes=codes))
    operation, payload = employment.request(connection.software, employer, ledger, sent)
    title = f"{change.step.words}: {stored.employee.name}"
    envelope = Envelope(employer, KIND, stored.employee.uid, title, employment.EMPLOYMENT, operation, payload)
    return EmployeeSubmission(desk, stored, change, envelope, just_started)


def _differs(ours: Employee, theirs: Employee, names: Sequence[str] = LISTED) -> bool:
    """IR may give a name back in capitals, or without its macrons."""
    pairs = ((getattr(ours, name), getattr(theirs, name)) for name in unlike(ours, theirs, names))
    return any(not isinstance(one, str) or folded(one) != folded(other) for one, other in pairs)


def _shows(listed: list[Employee], person: Employee) -> bool:
    return any(not _differs(person, each) for each in listed)


def _holds(listed: list[Employee], person: Employee, *names: str) -> list[Employee]:
    given = [name for name in ("ird_number", "ei_name", *names) if getattr(person, name)]
    return [each for each in listed if not _differs(person, each, given)]


def arrived(ledger: Ledger, change: EmployeeChange, listed: list[Employee]) -> bool:
    """Whether IR's list proves that it took `change`."""
    after = replace(change.after, ei_name=ledger.known_as or change.after.ei_name)
    dated = () if ledger.assumed else ("start_date",)
    if change.step == Step.START:
        return bool(_holds(listed, change.after, "start_date", "birth_date"))
    if change.step == Step.LEAVE:
        return bool(_holds(listed, after, "finish_date", *dated))
    if change.step == Step.WITHDRAW:
        return not _holds(listed, after, *dated)
    # The list has no contact or KiwiSaver details. Unless something that it does show has changed, the
    # same whole record goes again.
    assert ledger.told
    shown = replace(ledger.told, ei_name=ledger.known_as or ledger.told.ei_name, finish_date=None)
    current = [replace(each, finish_date=None) for each in listed]
    return _differs(shown, change.after) and _shows(current, change.after)


class EmployeeChannel:
    def record(self, desk: Desk, attempt: Attempt, outcome: Outcome) -> None:
        stored = employees.get(desk.store, attempt.subject)
        ledger = stored.ledger
        if ledger.flight is None or isinstance(outcome, Unconfirmed):
            return
        if isinstance(outcome, Filed):
            settled = stored.accepting(ledger.flight)
            if ledger.knowledge == Knowledge.DOUBTFUL:
                settled = settled.noting(knowledge=Knowledge.DOUBTFUL)
        else:
            refused = outcome.why == Why.REFUSED and max(outcome.codes) >= FIRST_CODE_OF_THE_SERVICE
            if ledger.repeating and not refused and outcome.why != Why.NOT_RECEIVED:
                return
            settled = stored.noting(flight=None, repeating=False, refusal=outcome.message if refused else "")
        employees.put(desk.store, settled)
        for earlier in journal.history(desk.store, attempt.employer_id, attempt.subject):
            if earlier.state == State.UNCONFIRMED:
                message = tr("Settled by a later attempt.")
                journal.finish(desk.store, earlier, outcome.state, message, desk.clock.now())

    def settle(self, desk: Desk, employer: Employer, attempt: Attempt, connection: "Connection") -> Outcome:
        stored = employees.get(desk.store, attempt.subject)
        change = stored.ledger.flight
        if change is None:
            return NotTaken(Why.NOT_RECEIVED, tr("Settled by a later attempt."))
        listed = _look_up(connection, employer, change.after)
        if listed is not None and arrived(stored.ledger, change, listed):
            return Filed(message=tr("IR's list of employees shows that it arrived."))
        unnumbered = change.step == Step.START and not has_number(change.after)
        if unnumbered and desk.clock.now() - attempt.started_at < PROCESSING_TIME:
            return Unconfirmed(tr("IR may still be processing it. Send again in five minutes."))
        if listed is not None:
            return NotTaken(
                Why.NOT_RECEIVED, tr("IR's list of employees does not show it, so it will go again.")
            )
        with desk.store.writing():
            employees.put(desk.store, employees.get(desk.store, attempt.subject).noting(repeating=True))
        return Unconfirmed(tr("A bureau may not read IR's list. The next sending will find out."))


def may_not_list(refusal: Refused) -> bool:
    """IR does not say with which of its two access codes it turns a bureau away."""
    return bool({3, 4}.intersection(refusal.codes))


def _look_up(connection: "Connection", employer: Employer, person: Employee) -> list[Employee] | None:
    """IR's records that could be this person's, or None for a logon that may not ask."""
    if employer.via_bureau:
        return None
    try:
        return EmploymentService(connection, employer).employees(
            person.ird_number if has_number(person) else ""
        )
    except Refused as refusal:
        if may_not_list(refusal):
            return None
        raise


Submission = EmployeeSubmission  # released name
