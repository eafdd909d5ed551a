"""Comparing our employees with IR's list, and mending each difference either way."""

from collections.abc import Iterable
from dataclasses import replace

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.comparison import Mismatch, as_listed, compare
from payday_desktop.domain.staff.told_to_ir import Knowledge, Ledger, StoredEmployee, with_fields
from payday_desktop.i18n import tr
from payday_desktop.store import employees as kept
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import outbox


def mismatches(desk: Desk, employer: Employer, progress: Progress) -> list[Mismatch]:
    from payday_desktop.gateway.employment import EmploymentService
    from payday_desktop.workflows.staff.employee_channel import KIND

    if employer.via_bureau:
        raise Problem(tr("IR does not show its list of employees to a payroll bureau. Look in myIR instead."))
    with outbox.exclusive(desk, progress):
        outbox.settle(desk, employer, progress, kind=KIND)
        progress.step(tr("Fetching IR's list of employees"))
        listed = EmploymentService(desk.connection(employer, progress), employer).employees()
        return compare(employees.listed(desk, employer), listed)


def _unchanged(desk: Desk, stored: StoredEmployee) -> StoredEmployee:
    if employees.get(desk, stored.employee.uid) != stored:
        raise Problem(
            tr("{name} has changed since the comparison. Compare again.", name=stored.employee.name)
        )
    return stored


def take_theirs(
    desk: Desk, employer: Employer, chosen: Iterable[Mismatch], progress: Progress = QUIET
) -> None:
    """Make our list agree with IR's. Someone whom only we have is left alone."""
    with desk.store.writing():
        for mismatch in progress.over(chosen, tr("Copying from IR")):
            ours, theirs = mismatch.ours, mismatch.theirs
            if ours and theirs:
                taken = with_fields(ours.employee, theirs, mismatch.fields)
                kept.put(desk.store, employees.edited(as_listed(_unchanged(desk, ours), theirs), taken))
            elif theirs and not _have(desk, employer, mismatch):
                person = replace(theirs, uid="")
                kept.add(desk.store, employer.id, person, Ledger(person, Knowledge.PARTIAL))


def _have(desk: Desk, employer: Employer, mismatch: Mismatch) -> bool:
    """Whether they were added after the comparison was made."""
    assert mismatch.theirs
    person = mismatch.theirs
    holders = kept.with_number(desk.store, employer.id, person.ird_number)
    return any(replace(each.employee, uid=person.uid) == person for each in holders)


def keep_ours(desk: Desk, chosen: Iterable[Mismatch]) -> None:
    """Queue whatever makes IR's list agree with ours. Someone whom only IR has is left alone."""
    with desk.store.writing():
        for mismatch in chosen:
            if mismatch.ours:
                ours, theirs = _unchanged(desk, mismatch.ours), mismatch.theirs
                kept.put(desk.store, as_listed(ours, theirs) if theirs else replace(ours, ledger=Ledger()))
