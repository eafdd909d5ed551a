"""Bringing employees in from a file. Someone we already have is updated, and strangers are never merged."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path

from payday_desktop import logs
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.employee import ADDRESS, JOINS_LATER, Employee
from payday_desktop.domain.staff.kiwisaver_checks import after_opting_out
from payday_desktop.domain.staff.matching import EmployeeIndex, has_number, is_filled_in, names_of
from payday_desktop.domain.staff.told_to_ir import Knowledge, Ledger, Step, StoredEmployee, with_fields
from payday_desktop.domain.values.ird import NOT_SUPPLIED, show_ird
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import hed2, staff_list
from payday_desktop.files.employee_parts import EmployeeFile
from payday_desktop.files.headings import Columns
from payday_desktop.files.myir_writer import as_written
from payday_desktop.files.tables import SourceTable, naming, read_tables
from payday_desktop.i18n import tr
from payday_desktop.store import employees as kept
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns, listed_pay
from payday_desktop.workflows.staff import employees

_FIELDS = fields_of(Employee)
_ADDRESS = tuple(name for name, field in _FIELDS.items() if field.group == ADDRESS)


class RowOutcome(StrEnum):
    ADDED = "added"
    UPDATED = "updated"
    UNCHANGED = "unchanged"
    LEFT_OUT = "left_out"


@dataclass(frozen=True, slots=True)
class Imported:
    row: int
    name: str
    fate: RowOutcome
    stored: StoredEmployee | None
    findings: tuple[Finding, ...] = ()


def summary(tally: Mapping[RowOutcome, int]) -> str:
    counts = {fate.value: f"{tally.get(fate, 0):,}" for fate in RowOutcome}
    return tr("Added: {added}. Updated: {updated}. Unchanged: {unchanged}. Left out: {left_out}.", **counts)


def _is_irs(table: SourceTable) -> bool:
    return hed2.is_hed2(table) or staff_list.is_irs_template(
        columns.recognise(None, table, staff_list.VOCABULARY)
    )


def irs_tables(tables: Sequence[SourceTable]) -> list[SourceTable]:
    """Those that are a HED2 file or IR's template, and so need no columns chosen."""
    return list(filter(_is_irs, tables))


def lists_employees(desk: Desk, table: SourceTable) -> bool:
    """Whether it has details that a pay run would not."""
    found = columns.recognise(desk, table, staff_list.VOCABULARY)
    personal = {"birth_date", "email", "mobile", "day_phone", "street"}.intersection(found.names)
    return hed2.is_hed2(table) or (staff_list.can_be_read(found) and bool(personal))


def read_table(
    desk: Desk, table: SourceTable, progress: Progress = QUIET, chosen: Columns | None = None
) -> EmployeeFile:
    with naming(table.title):
        if hed2.is_hed2(table):
            file = hed2.read(table, progress)
        else:
            file = staff_list.read(
                table, chosen or columns.recognise(desk, table, staff_list.VOCABULARY), progress
            )
        if not file.people:
            raise Problem(tr("It lists no employees."))
    return file


def read(desk: Desk, path: Path, progress: Progress = QUIET, choices: Sequence[str] = ()) -> EmployeeFile:
    """`choices` correct a spreadsheet's columns, each written `HEADING=FIELD`."""
    tables = read_tables(path, progress)
    mapped = [
        (table, columns.recognise(desk, table, staff_list.VOCABULARY))
        for table in irs_tables(tables) or tables
    ]
    fitting = [each for each in mapped if hed2.is_hed2(each[0]) or staff_list.can_be_read(each[1])]
    if len(fitting) > 1:
        parts = ", ".join(table.part for table, _ in fitting)
        message = tr("It has several lists of people: {parts}. Save the one you want by itself.", parts=parts)
        raise Problem(tr("{place}: {message}", place=path.name, message=message))
    table, found = (fitting or mapped)[0]
    chosen = columns.corrected(found, staff_list.VOCABULARY, choices)
    file = read_table(desk, table, progress, chosen)
    columns.remember(desk, staff_list.VOCABULARY, chosen)
    return file


def require_for(employer: Employer, file: EmployeeFile) -> None:
    if not employer.answers_to(file.account):
        raise Problem(
            tr(
                "{file} is for the employer {number}, not {name}. Nothing was imported.",
                file=file.title,
                number=show_ird(file.account),
                name=employer.name,
            )
        )


def _merged(ours: Employee, theirs: Employee) -> Employee:
    """What the file gives replaces ours. What it leaves blank, or garbles, takes nothing away."""
    blank = Employee()
    given = {name for name in _FIELDS if getattr(theirs, name) != getattr(blank, name)}
    if ours.first_name and not (theirs.first_name and theirs.last_name) and names_of(ours) & names_of(theirs):
        # The file could not divide the name, and the clerk already has.
        given -= {"first_name", "last_name"}
    if theirs.street:
        given.update(_ADDRESS)
    if theirs.ird_number == NOT_SUPPLIED and has_number(ours):
        # The file is from before the number arrived.
        given -= {"ird_number", "tax_codes"}
    if ours.kiwisaver in JOINS_LATER and theirs.kiwisaver not in JOINS_LATER:
        given.discard("kiwisaver")
    for name in given & {"ei_name", "first_name", "middle_name", "last_name", "account_holder", *_ADDRESS}:
        # A myIR file cannot hold a macron, which is no reason to lose ours.
        if as_written(getattr(ours, name)).casefold() == getattr(theirs, name).casefold():
            given.discard(name)
    merged = with_fields(ours, theirs, tuple(given - theirs.unread))
    return merged if theirs.ei_name else employees.named(merged, ours)


def _updated(stored: StoredEmployee, theirs: Employee, starters: bool) -> StoredEmployee:
    ours, ledger, start = stored.employee, stored.ledger, theirs.start_date
    if start and ours.earlier_finish and start <= ours.earlier_finish:
        raise Problem(tr("This is their earlier job, so it is left out."))
    if start and ours.finish_date and start > ours.finish_date:
        ours = employees.rehired(stored, start)
    after = employees.edited(stored, _merged(ours, theirs))
    if not ledger.assumed or ledger.flight or ours.earlier_finish:
        return after
    if starters and start and not is_filled_in(stored.employee) and ledger.knowledge == Knowledge.PARTIAL:
        # Met only in a pay file, and the clerk now says that they are a starter.
        return replace(after, ledger=Ledger())
    if not starters and not is_filled_in(stored.employee) and not stored.changes:
        # Filling in someone whom IR knows is no news to IR, unless they have left or changed identity.
        told = with_fields(after.employee, stored.employee, ("finish_date", "ird_number", "ei_name"))
        return after.noting(told=told, may_be_new=False)
    return after


def _shared_numbers(file: EmployeeFile) -> set[str]:
    holders: defaultdict[str, set[frozenset[str]]] = defaultdict(set)
    for each in file.people:
        holders[each.employee.ird_number].add(frozenset(names_of(each.employee)))
    return {number for number, names in holders.items() if len(names) > 1}


def store(
    desk: Desk, employer: Employer, file: EmployeeFile, progress: Progress = QUIET, *, starters: bool = True
) -> list[Imported]:
    """All or nothing. Without `starters`, new people are listed as already known to IR."""
    require_for(employer, file)
    shared, results, listed = _shared_numbers(file), [], set[str]()
    with logs.step("import: storing employees") as facts, desk.store.writing():
        roll = EmployeeIndex(kept.everyone(desk.store, employer.id))
        for incoming in progress.over(file.people, tr("Importing employees"), len(file.people)):
            person = incoming.employee
            found = roll.find(person, by_name_only=person.ird_number in shared)
            found = [each for each in found if not (each.uid in listed and _is_namesake(each, person))]
            # Whether a starter was a member already or has just been enrolled, only the clerk can say.
            if incoming.in_kiwisaver and not starters and not any(each.kiwisaver for each in found):
                person = replace(person, kiwisaver="AK")
            try:
                fate, stored = _take(desk, employer, person, found, starters)
            except Problem as problem:
                why = (warning("", str(problem)),)
                results.append(Imported(incoming.row, person.name, RowOutcome.LEFT_OUT, None, why))
                continue
            roll.put(stored.employee)
            listed.add(stored.employee.uid)
            repriced, said = listed_pay.keep(desk, employer, stored.employee, incoming)
            if repriced and fate == RowOutcome.UNCHANGED:
                fate = RowOutcome.UPDATED
            said += [error(name, why) for name, _, why in person.unreadable if found]
            said += _about_the_name(stored.employee)
            said += _about_opting_out(stored)
            results.append(Imported(incoming.row, stored.employee.name, fate, stored, tuple(said)))
        facts["people"] = len(results)
        facts["left out"] = sum(each.stored is None for each in results)
        return [_checked(desk, each) for each in progress.over(results, tr("Checking"), len(results))]


def _is_namesake(earlier: Employee, person: Employee) -> bool:
    """Whether two rows of one list that share only a name are two people."""
    if has_number(person) and person.ird_number == earlier.ird_number:
        return False
    pairs = ((getattr(earlier, name), getattr(person, name)) for name in ("email", "mobile", "pay_account"))
    return any(one and other and one != other for one, other in pairs)


def _about_the_name(employee: Employee) -> list[Finding]:
    if employee.first_name:
        return []
    message = tr(
        "“{name}” does not show their first and last names clearly. Open them and fill in both.",
        name=employee.name,
    )
    return [warning("first_name", message)]


def _about_opting_out(stored: StoredEmployee) -> list[Finding]:
    advice = after_opting_out(stored.employee)
    if advice and any(change.step == Step.OPT_OUT for change in stored.changes):
        return [warning("", advice)]
    return []


def _take(
    desk: Desk, employer: Employer, person: Employee, found: list[Employee], starters: bool
) -> tuple[RowOutcome, StoredEmployee]:
    if len(found) > 1:
        raise Problem(tr("This could be more than one person on your list, so it is left out."))
    if not found:
        if not person.name:
            raise Problem(tr("This row has no name, so it is left out."))
        return RowOutcome.ADDED, employees.add(desk, employer, person, starter=starters)
    before = employees.get(desk, found[0].uid)
    after = _updated(before, person, starters)
    return (
        (RowOutcome.UNCHANGED, before)
        if after == before
        else (RowOutcome.UPDATED, kept.put(desk.store, after))
    )


def _checked(desk: Desk, result: Imported) -> Imported:
    """Only once everyone is in can two people with one IRD number both be told of it."""
    found = (*result.findings, *(employees.findings(desk, result.stored) if result.stored else ()))
    return replace(result, findings=tuple(replace(each, row=result.row) for each in found))


Fate = RowOutcome  # released name
