"""Keeping the list of employees. Nothing here needs a network."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from enum import StrEnum

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.cycles import RECENT
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.employee_checks import check_stored
from payday_desktop.domain.staff.told_to_ir import (
    TO_SEND,
    Knowledge,
    Ledger,
    Status,
    Step,
    StoredEmployee,
    erasable,
    is_rehired_since,
    with_fields,
    without_opt_out,
)
from payday_desktop.domain.submission.outcomes import Attempt
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.store import employees, journal, pay_settings, staff_directory, summaries
from payday_desktop.store.summaries import Counts, employee_counts
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk


class View(StrEnum):
    CURRENT = "current"
    UNSENT = "unsent"
    LEFT = "left"
    EVERYONE = "everyone"


def get(desk: Desk, uid: str) -> StoredEmployee:
    return employees.get(desk.store, uid)


def listed(desk: Desk, employer: Employer) -> list[StoredEmployee]:
    return employees.listed(desk.store, employer.id)


def find(desk: Desk, employer: Employer, words: str, view: View, sort: str) -> list[int]:
    """The ids of a list, for `by_id` to read as they are shown."""
    return employees.find(
        desk.store,
        employer.id,
        words,
        statuses=(*TO_SEND, Status.UNCONFIRMED, Status.EXPORTED, Status.MAY_BE_NEW)
        if view == View.UNSENT
        else (),
        left_before=desk.clock.today() if view in (View.CURRENT, View.LEFT) else None,
        left=view == View.LEFT,
        sort=sort,
    )


def names(desk: Desk, employer_id: int) -> list[str]:
    """Of those who may be paid now, which includes anyone who has only just left."""
    return staff_directory.names(desk.store, employer_id, desk.clock.today() - RECENT)


def by_id(desk: Desk, employee_id: int) -> StoredEmployee | None:
    return employees.by_id(desk.store, employee_id)


def has_any(desk: Desk, employer: Employer) -> bool:
    return summaries.has_employees(desk.store, employer.id)


def counts(desk: Desk, employer: Employer) -> Counts:
    return employee_counts(desk.store).get(employer.id, Counts())


def attempts(desk: Desk, stored: StoredEmployee) -> list[Attempt]:
    return journal.history(desk.store, stored.employer_id, stored.employee.uid)


def findings(desk: Desk, stored: StoredEmployee) -> list[Finding]:
    shared_with = employees.sharing_number(desk.store, stored.employer_id, stored.employee)
    found = check_stored(stored, desk.clock.today(), shared_with)
    if other := employees.sharing_employee_number(desk.store, stored.employer_id, stored.employee):
        message = tr("{name} has this employee number too. Give each their own.", name=other)
        found.append(warning("employee_number", message))
    if desk.sessions.can_use(employers.get(desk, stored.employer_id)):
        return found
    in_error = {each.field for each in found if each.is_error}
    return found + [each for each in _for_upload(stored) if each.field not in in_error]


def _for_upload(stored: StoredEmployee) -> Iterable[Finding]:
    """myIR asks for more than the gateway does."""
    from payday_desktop.files import hed2

    steps = {change.step for change in stored.changes}
    if steps <= {Step.WITHDRAW}:
        return ()
    return hed2.check(
        hed2.Entry(stored.employee, Step.START in steps, Step.ENROL in steps, Step.OPT_OUT in steps)
    )


def in_words(found: Iterable[Finding]) -> str:
    fields = fields_of(Employee)
    return " ".join(
        tr("{field}: {message}", field=fields[each.field].title, message=each.message)
        if each.field
        else each.message
        for each in found
    )


def named(employee: Employee, before: Employee | None = None) -> Employee:
    """The name on paydays follows the person's own, unless it was made different."""
    follows = before is not None and employee.ei_name == before.ei_name == before.full_name
    if employee.full_name and (follows or not employee.ei_name):
        return replace(employee, ei_name=employee.full_name)
    return employee


def assumed_known(employee: Employee) -> Ledger:
    """For someone whom IR heard of before this app did."""
    return Ledger(employee, Knowledge.PARTIAL, assumed=True)


def add(desk: Desk, employer: Employer, employee: Employee, *, starter: bool = True) -> StoredEmployee:
    """A record with errors is stored too, and waits until they are mended."""
    employee = named(employee)
    return employees.add(desk.store, employer.id, employee, None if starter else assumed_known(employee))


def edited(stored: StoredEmployee, employee: Employee) -> StoredEmployee:
    """How `stored` would stand after an edit."""
    before = stored.employee
    employee = named(replace(employee, uid=before.uid))
    if employee == before:
        return stored
    if employee.tax_codes != before.tax_codes and employee.tax_codes_from == before.tax_codes_from:
        employee = replace(employee, tax_codes_from=None, earlier_tax_codes=())
    return replace(stored, employee=employee).noting(refusal="")


def save(desk: Desk, employee: Employee) -> StoredEmployee:
    with desk.store.writing():
        return employees.put(desk.store, edited(get(desk, employee.uid), employee))


def rehired(stored: StoredEmployee, start: date | None) -> Employee:
    """The record for a new job. KiwiSaver is asked afresh."""
    employee, told = stored.employee, stored.ledger.told
    if employee.finish_date is None:
        raise Problem(tr("{name} has no finish date, so cannot be rehired.", name=employee.name))
    if told is None or is_rehired_since(employee, told):
        raise Problem(
            tr(
                "IR has not been told of the job that {name} finished on {day}. Send that first.",
                name=employee.name,
                day=show_date(employee.finish_date),
            )
        )
    return replace(
        without_opt_out(employee),
        start_date=start,
        finish_date=None,
        earlier_finish=employee.finish_date,
        kiwisaver="AK" if employee.in_kiwisaver else "",
    )


def _at_rest(desk: Desk, uid: str) -> StoredEmployee:
    stored = get(desk, uid)
    if stored.ledger.flight:
        message = tr(
            "IR has yet to confirm a change for {name}. Settle that first.", name=stored.employee.name
        )
        raise Problem(message)
    return stored


def announce(desk: Desk, uid: str) -> StoredEmployee:
    """Someone taken to be known to IR is a starter after all."""
    with desk.store.writing():
        stored = _at_rest(desk, uid)
        if not stored.ledger.assumed:
            raise Problem(tr("{name} is already a starter, or IR has them.", name=stored.employee.name))
        doubtful = stored.ledger.knowledge == Knowledge.DOUBTFUL
        ledger = Ledger(knowledge=Knowledge.DOUBTFUL if doubtful else Knowledge.FULL)
        return employees.put(desk.store, replace(stored, ledger=ledger))


def mark_told(desk: Desk, uid: str) -> StoredEmployee:
    """Take the clerk's word that IR already has this record as it stands."""
    with desk.store.writing():
        stored = _at_rest(desk, uid)
        ledger = Ledger(mistake=True) if stored.ledger.mistake else assumed_known(stored.employee)
        return employees.put(desk.store, replace(stored, ledger=ledger))


def is_rehire_unsent(stored: StoredEmployee) -> bool:
    return stored.ledger.told is not None and is_rehired_since(stored.employee, stored.ledger.told)


def is_at_ir(stored: StoredEmployee) -> bool:
    """Whether removing them means telling IR that their record was a mistake."""
    return stored.ledger.told is not None and not stored.ledger.assumed and not is_rehire_unsent(stored)


def remove(desk: Desk, uid: str) -> None:
    """For a record made by mistake. Someone who has left gets a finish date instead."""
    with desk.store.writing():
        stored = _at_rest(desk, uid)
        employee, told = stored.employee, stored.ledger.told
        if told and is_rehired_since(employee, told):
            # Only the rehire was the mistake.
            earlier = with_fields(employee, told, ("start_date", "earlier_finish", "kiwisaver"))
            restored = replace(earlier, finish_date=employee.earlier_finish)
            employees.put(desk.store, edited(stored, restored))
        elif is_at_ir(stored):
            employees.put(desk.store, stored.noting(mistake=True, refusal=""))
        else:
            for setting in pay_settings.changes(desk.store, stored.employer_id, uid).get(uid, ()):
                pay_settings.remove(desk.store, stored.employer_id, uid, setting)
            employees.remove(desk.store, uid)


def keep(desk: Desk, uid: str) -> None:
    """Undo `remove`. If IR has withdrawn the record, they become a starter again."""
    with desk.store.writing():
        employees.put(desk.store, _at_rest(desk, uid).noting(mistake=False, refusal=""))


def caution(stored: StoredEmployee) -> str:
    """Why the clerk must agree before this employee's changes go, if they must."""
    if stored.ledger.flight or not any(map(stored.needs_consent, stored.changes)):
        return ""
    if stored.ledger.knowledge == Knowledge.DOUBTFUL:
        return tr(
            "This record came from a backup or another computer, and IR may have been told more since. "
            "Check it in myIR before sending."
        )
    replaces = tr("Sending replaces IR's whole record, and IR may hold details that are not here.")
    if blank := erasable(stored.employee):
        replaces += " " + tr("These would be erased: {fields}.", fields=", ".join(blank).lower())
    if stored.employee.opted_out or any(change.step == Step.ENROL for change in stored.changes):
        replaces += " " + tr("Check too that IR does not already have their KiwiSaver form.")
    return replaces


def held_back(desk: Desk, employer: Employer) -> list[StoredEmployee]:
    return [each for each in employees.with_status(desk.store, employer.id, *TO_SEND) if caution(each)]


def agree(desk: Desk, uids: Iterable[str]) -> None:
    """The clerk has read the `caution`, and wants our record sent."""
    with desk.store.writing():
        for uid in uids:
            if caution(stored := get(desk, uid)):
                employees.put(desk.store, stored.noting(knowledge=Knowledge.AGREED))
