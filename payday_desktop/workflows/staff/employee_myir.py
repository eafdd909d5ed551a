"""Telling IR about employees by uploading a HED2 file. What goes in the file is not also sent."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.employee_checks import blocking
from payday_desktop.domain.staff.told_to_ir import (
    TO_SEND,
    EmployeeChange,
    Knowledge,
    Status,
    Step,
    StoredEmployee,
)
from payday_desktop.domain.submission.returns import State
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_valid_ird
from payday_desktop.files import hed2
from payday_desktop.files.myir_writer import Upload, as_written
from payday_desktop.files.saving import saving
from payday_desktop.i18n import tr, trn
from payday_desktop.store import employees as kept
from payday_desktop.store import journal, spellings
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.staff.spellings import require_spelt
from payday_desktop.workflows.submission import myir_upload, outbox

# One file at a time, so that uploads cannot overtake one another. This stands for it in the journal.
_SUBJECT = "employee-details"


@dataclass(frozen=True, slots=True)
class Export:
    people: tuple[StoredEmployee, ...]
    upload: Upload
    left_out: tuple[str, ...] = ()


class NoneReady(Problem):
    def __init__(self, message: str, waiting: list[StoredEmployee]) -> None:
        super().__init__(message)
        self.waiting = waiting


def suggested_name(desk: Desk, employer: Employer) -> str:
    return f"HED2-{employer.ird}-{desk.clock.today()}.csv"


def exported(desk: Desk, employer: Employer) -> list[StoredEmployee]:
    return kept.with_status(desk.store, employer.id, Status.EXPORTED)


def _entries(desk: Desk, stored: StoredEmployee) -> list[hed2.Entry]:
    changes = stored.changes
    steps = [change.step for change in changes]
    if Step.WITHDRAW in steps:
        raise Problem(tr("A file cannot withdraw a record. Remove it in myIR, then mark it as told to IR."))
    if any(map(stored.needs_consent, changes)):
        raise Problem(tr("Not sent until you agree. {why}", why=employees.caution(stored)))
    entries = [hed2.Entry(stored.employee, Step.START in steps, Step.ENROL in steps, Step.OPT_OUT in steps)]
    errors = blocking(EmployeeChange(Step.UPLOAD, stored.employee), employees.findings(desk, stored))
    if errors := errors or list(hed2.check(entries[0])):
        raise Problem(employees.in_words(errors))
    if steps[:2] == [Step.LEAVE, Step.START]:
        earlier = changes[0].after
        if earlier.start_date is None:
            raise Problem(tr("Their earlier job has no start date here. End it in myIR instead."))
        job = replace(stored.employee, start_date=earlier.start_date, finish_date=earlier.finish_date)
        entries.insert(0, hed2.Entry(job))
    elif ended := _under_old_number(stored, desk.clock.today()):
        entries.insert(0, hed2.Entry(ended))
    return entries


def _under_old_number(stored: StoredEmployee, today: date) -> Employee | None:
    """A file cannot change an IRD number. It ends the record under the old one, and makes another."""
    employee, told = stored.employee, stored.ledger.told
    if told is None or employee.start_date is None or told.ird_number == employee.ird_number:
        return None
    if told.ird_number != NOT_SUPPLIED and not is_valid_ird(told.ird_number):
        return None
    start = told.start_date or employee.start_date
    return replace(
        employee,
        ird_number=told.ird_number,
        ei_name=stored.ledger.known_as or told.ei_name,
        tax_codes=told.tax_codes or employee.tax_codes,
        start_date=start,
        finish_date=max(today, start + timedelta(1)),
    )


def prepare(desk: Desk, employer: Employer, progress: Progress = QUIET) -> Export:
    """The file as it would be saved. While one awaits its upload, it is that same file."""
    if attempt := outbox.open_attempt(desk, employer.id, _SUBJECT):
        return Export(
            tuple(exported(desk, employer)), Upload(journal.message(desk.store, attempt.id, "request"))
        )
    people, entries, left_out = [], [], []
    waiting = kept.with_status(desk.store, employer.id, *TO_SEND)
    for stored in progress.over(waiting, tr("Checking"), len(waiting)):
        try:
            entries += _entries(desk, stored)
            people.append(stored)
        except Problem as problem:
            left_out.append(tr("{place}: {message}", place=stored.employee.name, message=problem))
    if not people:
        raise NoneReady("\n".join([tr("No employee changes are ready for myIR."), *left_out[:20]]), waiting)
    upload = hed2.write(employer, entries, spellings.of_employer(desk.store, employer.id))
    return Export(tuple(people), require_spelt(employer.id, upload), tuple(left_out))


def export(desk: Desk, employer: Employer, path: Path, progress: Progress = QUIET) -> Export:
    """Write the file, and close the gateway to the people in it until `record` is called."""
    with outbox.exclusive(desk, progress):
        prepared = prepare(desk, employer, progress)
        with saving(path, prepared.upload.content):
            if not outbox.open_attempt(desk, employer.id, _SUBJECT):
                _enter(desk, employer, prepared)
    return prepared


def _enter(desk: Desk, employer: Employer, prepared: Export) -> None:
    with desk.store.writing():
        for stored in prepared.people:
            flight = EmployeeChange(Step.UPLOAD, stored.employee)
            kept.put(desk.store, employees.get(desk, stored.employee.uid).noting(flight=flight))
        journal.begin(
            desk.store,
            employer_id=employer.id,
            kind="employee",
            subject=_SUBJECT,
            operation="myIR",
            title=trn("Details of {n} employee", "Details of {n} employees", len(prepared.people)),
            who=clerk(),
            when=desk.clock.now(),
            request=prepared.upload.content,
            state=State.EXPORTED,
        )


def record(desk: Desk, employer: Employer, *, uploaded: bool) -> list[StoredEmployee]:
    """Take the clerk's word for whether myIR accepted the file."""
    with outbox.exclusive(desk, QUIET), desk.store.writing():
        attempt = outbox.open_attempt(desk, employer.id, _SUBJECT)
        if attempt is None:
            raise Problem(tr("No file of employee details is waiting to be uploaded."))
        state = State.FILED if uploaded else State.REJECTED
        journal.finish(desk.store, attempt, state, myir_upload.clerks_word(uploaded), desk.clock.now())
        spelt = spellings.of_employer(desk.store, employer.id, attempt.started_at)
        return [kept.put(desk.store, _settled(each, uploaded, spelt)) for each in exported(desk, employer)]


def _settled(stored: StoredEmployee, uploaded: bool, spelt: dict[str, str]) -> StoredEmployee:
    flight = stored.ledger.flight
    if not uploaded or flight is None:
        return stored.noting(flight=None)
    name = flight.after.ei_name
    written = as_written(spelt.get(name, name))
    doubtful = stored.ledger.knowledge == Knowledge.DOUBTFUL
    return stored.accepting(flight).noting(
        known_as="" if written == name else written,
        knowledge=Knowledge.DOUBTFUL if doubtful else Knowledge.FULL,
    )
