"""What IR has been told about an employee, and so what it must be told next."""

from dataclasses import dataclass, replace
from enum import StrEnum

from payday_desktop.domain.staff.employee import ADDRESS, CONTACT, JOINS_LATER, OPT_OUT, PERSON, Employee
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import mark, tr


def _grouped(*groups: str) -> tuple[str, ...]:
    return tuple(name for name, field in fields_of(Employee).items() if field.group in groups)


UPDATED = (*_grouped(PERSON, CONTACT, ADDRESS), "ird_number", "tax_codes", "start_date")
"""The fields that every Update replaces."""
LISTED = (*_grouped(PERSON), "ird_number", "tax_codes", "start_date", "finish_date")
"""The fields that RetrieveList gives back."""
OPTING_OUT = _grouped(OPT_OUT)
JOINS_AT_START = ("AE", "OK")
_NOBODY = Employee()


def with_fields(employee: Employee, source: Employee, names: tuple[str, ...]) -> Employee:
    """`employee`, with the named fields as `source` has them."""
    unreadable = tuple(entry for entry in employee.unreadable if entry[0] not in names)
    unreadable += tuple(entry for entry in source.unreadable if entry[0] in names)
    return replace(employee, unreadable=unreadable, **{name: getattr(source, name) for name in names})


def differing(one: Employee, other: Employee, names: tuple[str, ...]) -> list[str]:
    return [name for name in names if getattr(one, name) != getattr(other, name)]


def without_opt_out(employee: Employee) -> Employee:
    return with_fields(employee, _NOBODY, OPTING_OUT)


class Step(StrEnum):
    START = "start"
    UPDATE = "update"
    ENROL = "enrol"
    OPT_OUT = "opt_out"
    LEAVE = "leave"
    WITHDRAW = "withdraw"
    """The record was made by mistake."""
    UPLOAD = "upload"
    """Everything at once, in a file for myIR."""

    @property
    def words(self) -> str:
        return tr(_STEPS[self])

    @property
    def replaces_record(self) -> bool:
        return self in (Step.UPDATE, Step.ENROL, Step.OPT_OUT)


_STEPS = {
    Step.START: mark("New employee"),
    Step.UPDATE: mark("Change of details"),
    Step.ENROL: mark("KiwiSaver enrolment"),
    Step.OPT_OUT: mark("KiwiSaver opt-out"),
    Step.LEAVE: mark("Finish date"),
    Step.WITHDRAW: mark("Record made by mistake"),
    Step.UPLOAD: mark("Employee details for myIR"),
}


@dataclass(frozen=True, slots=True)
class EmployeeChange:
    step: Step
    after: Employee
    """What IR holds once it has taken this."""


class Knowledge(StrEnum):
    """How far our copy of IR's record can be trusted."""

    FULL = "full"
    """IR holds what we sent and nothing else."""
    PARTIAL = "partial"
    """IR heard of them elsewhere, so an Update may erase details that we never had."""
    AGREED = "agreed"
    """As PARTIAL, but the clerk has said to send ours all the same."""
    DOUBTFUL = "doubtful"
    """A restored backup or a hand-over: IR may have been told more since."""


class Status(StrEnum):
    NOT_SENT = "not_sent"
    UP_TO_DATE = "up_to_date"
    WAITING = "changes_waiting"
    REFUSED = "refused"
    UNCONFIRMED = "unconfirmed"
    EXPORTED = "exported"
    UNANNOUNCED = "unannounced"
    """Met in a pay file or a staff list. IR is taken to know them already."""
    MAY_BE_NEW = "may_be_new"
    """Met in a pay file in the period that they started. Only the clerk knows whether IR has been told."""
    WITHDRAWN = "withdrawn"

    @property
    def words(self) -> str:
        return tr(_STATUSES[self])


_STATUSES = {
    Status.NOT_SENT: mark("Not sent"),
    Status.UP_TO_DATE: mark("Up to date"),
    Status.WAITING: mark("Changes waiting"),
    Status.REFUSED: mark("Refused"),
    Status.UNCONFIRMED: mark("Unconfirmed"),
    Status.EXPORTED: mark("Saved for myIR"),
    Status.UNANNOUNCED: mark("Nothing to send"),
    Status.MAY_BE_NEW: mark("Tell IR?"),
    Status.WITHDRAWN: mark("Withdrawn"),
}
TO_SEND = (Status.NOT_SENT, Status.WAITING, Status.REFUSED)


@dataclass(frozen=True, slots=True)
class Ledger:
    told: Employee | None = None
    """The record as IR last accepted it, under whose identity the next change goes. None for a starter."""
    knowledge: Knowledge = Knowledge.FULL
    assumed: bool = False
    """IR has never confirmed `told`."""
    known_as: str = ""
    """Their name on paydays as IR spells it, where a myIR file could not carry ours."""
    mistake: bool = False
    flight: EmployeeChange | None = None
    """A change that has left, by the gateway or in a file, and whose fate is not known."""
    repeating: bool = False
    """The flight cannot be looked up, so it is to be sent again and IR's code read."""
    refusal: str = ""
    may_be_new: bool = False
    enrolment_owed: bool = False
    """IR had this starter already, so it never took the Create that would have enrolled them."""


@dataclass(frozen=True, slots=True)
class StoredEmployee:
    id: int
    employer_id: int
    employee: Employee
    ledger: Ledger

    @property
    def changes(self) -> list[EmployeeChange]:
        return plan(self.employee, self.ledger)

    @property
    def status(self) -> Status:
        ledger = self.ledger
        if ledger.flight:
            return Status.EXPORTED if ledger.flight.step == Step.UPLOAD else Status.UNCONFIRMED
        if ledger.told is None and ledger.mistake:
            return Status.WITHDRAWN
        if ledger.told and not self.changes:
            if not ledger.assumed:
                return Status.UP_TO_DATE
            return Status.MAY_BE_NEW if ledger.may_be_new else Status.UNANNOUNCED
        if ledger.refusal:
            return Status.REFUSED
        return Status.WAITING if ledger.told else Status.NOT_SENT

    def noting(self, **entries: object) -> "StoredEmployee":
        """This employee with entries of the ledger changed."""
        return replace(self, ledger=replace(self.ledger, **entries))  # type: ignore[arg-type]

    def accepting(self, change: EmployeeChange) -> "StoredEmployee":
        """This employee once IR has taken `change`."""
        if change.step == Step.WITHDRAW:
            return replace(self, ledger=Ledger(mistake=self.ledger.mistake))
        if change.step == Step.LEAVE:
            return self.noting(told=change.after, assumed=False, flight=None, repeating=False, refusal="")
        return replace(self, ledger=Ledger(change.after, mistake=self.ledger.mistake))

    def needs_consent(self, change: EmployeeChange) -> bool:
        """Whether sending could undo or double something at IR that we cannot see."""
        if self.ledger.knowledge == Knowledge.DOUBTFUL:
            return True
        return self.ledger.knowledge == Knowledge.PARTIAL and change.step.replaces_record


def is_rehired_since(employee: Employee, told: Employee) -> bool:
    """Whether `told` is of the job before this one."""
    left = employee.earlier_finish
    return left is not None and told.earlier_finish != left and (told.start_date or left) <= left


def plan(employee: Employee, ledger: Ledger) -> list[EmployeeChange]:
    """The requests that bring IR level with `employee`, in order."""
    told = ledger.told
    if ledger.mistake:
        return [EmployeeChange(Step.WITHDRAW, told)] if told else []
    if told == employee:
        return []
    changes: list[EmployeeChange] = []

    def add(step: Step, after: Employee) -> Employee:
        changes.append(EmployeeChange(step, after))
        return after

    if told and is_rehired_since(employee, told):
        if told.finish_date != employee.earlier_finish:
            add(Step.LEAVE, replace(told, finish_date=employee.earlier_finish))
        told = None
    if told is None:
        # The finish date waits for the last payday, and only an Update can opt out or enrol later.
        status = employee.starter_status
        told = add(Step.START, replace(without_opt_out(employee), finish_date=None, kiwisaver=status))

    # An Update has no finish date and erases what it leaves out, so a leaver's date is sent again after one.
    whole = replace(with_fields(told, employee, UPDATED), finish_date=None)
    before = len(changes)
    enrolling = employee.kiwisaver in JOINS_LATER or (
        ledger.enrolment_owed and employee.kiwisaver in JOINS_AT_START
    )
    if enrolling and employee.kiwisaver != told.kiwisaver:
        told = whole = add(Step.ENROL, replace(whole, kiwisaver=employee.kiwisaver))
    if employee.opted_out and (not told.opted_out or employee.opt_out_signed != told.opt_out_signed):
        told = add(Step.OPT_OUT, with_fields(whole, employee, OPTING_OUT))
    stayed = told.finish_date and not employee.finish_date and "finish_date" not in employee.unread
    if len(changes) == before and (stayed or differing(told, employee, UPDATED)):
        told = add(Step.UPDATE, whole)
    if employee.finish_date and employee.finish_date != told.finish_date:
        add(Step.LEAVE, replace(told, finish_date=employee.finish_date))
    return changes


def erasable(employee: Employee) -> list[str]:
    """The titles of what an Update of this record would blank at IR."""
    fields = fields_of(Employee)
    blank = [
        fields[name].title
        for name in ("middle_name", "birth_date", "email", "mobile", "day_phone")
        if not getattr(employee, name)
    ]
    return blank if employee.address else [*blank, tr(ADDRESS)]


Change = EmployeeChange  # released name
