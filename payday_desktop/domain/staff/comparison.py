"""Our list of employees beside IR's."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.matching import EmployeeIndex, has_number
from payday_desktop.domain.staff.told_to_ir import (
    LISTED,
    Knowledge,
    Ledger,
    Status,
    StoredEmployee,
    with_fields,
)
from payday_desktop.domain.values.names import folded


@dataclass(frozen=True, slots=True)
class Mismatch:
    ours: StoredEmployee | None
    theirs: Employee | None
    fields: tuple[str, ...] = ()
    """Those that differ, when both sides have the person."""

    @property
    def name(self) -> str:
        person = self.ours.employee if self.ours else self.theirs
        return person.name if person else ""


def latest_jobs(listed: Iterable[Employee]) -> list[Employee]:
    """IR lists a rehired person once for each job. Keep the last, noting when the one before ended."""
    jobs: defaultdict[object, list[Employee]] = defaultdict(list)
    for number, job in enumerate(listed):
        jobs[job.ird_number if has_number(job) else number].append(job)
    people: list[Employee] = []
    for each in jobs.values():
        *earlier, last = sorted(
            each, key=lambda job: (job.finish_date or date.max, job.start_date or date.min)
        )
        left = earlier[-1].finish_date if earlier else None
        people.append(replace(last, earlier_finish=left, uid=f"ir{len(people)}"))
    return people


def counterpart(stored: StoredEmployee, at_ir: EmployeeIndex) -> Employee | None:
    """IR's record of this person, under the identity it last accepted or the one we have now."""
    for person in filter(None, (stored.ledger.told, stored.employee)):
        found = at_ir.find(person) or at_ir.numbered(person)
        if len(found) > 1:
            found = [each for each in found if each.start_date == person.start_date]
        if len(found) == 1:
            return found[0]
    return None


def unlike(ours: Employee, theirs: Employee, names: Sequence[str] = LISTED) -> tuple[str, ...]:
    def value(person: Employee, name: str) -> object:
        return set(person.tax_codes) if name == "tax_codes" else getattr(person, name)

    return tuple(name for name in names if value(ours, name) != value(theirs, name))


def compare(ours: Iterable[StoredEmployee], listed: Iterable[Employee]) -> list[Mismatch]:
    unmatched = {person.uid: person for person in latest_jobs(listed)}
    at_ir = EmployeeIndex(unmatched.values())
    mismatches = []
    # Those whom IR has accepted get first claim on its records.
    for stored in sorted(ours, key=lambda each: each.ledger.told is None):
        theirs = counterpart(stored, at_ir)
        theirs = theirs and unmatched.pop(theirs.uid, None)
        if stored.ledger.flight or stored.ledger.mistake:
            continue
        if theirs is None:
            mismatches.append(Mismatch(stored, None))
        elif (fields := unlike(stored.employee, theirs)) or stored.status == Status.NOT_SENT:
            mismatches.append(Mismatch(stored, theirs, fields))
    mismatches.extend(Mismatch(None, theirs) for theirs in unmatched.values())
    return sorted(mismatches, key=lambda each: folded(each.name))


def as_listed(stored: StoredEmployee, theirs: Employee) -> StoredEmployee:
    """This employee, with the ledger corrected to what IR lists. Our own record stays as it is."""
    ledger, employee = stored.ledger, stored.employee
    before = ledger.told or Employee(uid=employee.uid, exempt_income=employee.exempt_income)
    if ledger.told is None and ledger.knowledge == Knowledge.DOUBTFUL and not ledger.mistake:
        # Another copy of this data sent the starter.
        before = stored.changes[0].after
    changed = unlike(before, theirs)
    told = with_fields(before, theirs, changed)
    if employee.earlier_finish and (told.start_date or date.min) > employee.earlier_finish:
        told = replace(told, earlier_finish=employee.earlier_finish)
    # If IR differs from what we sent, someone else has written to the record.
    untouched = ledger.told is not None and not changed and ledger.knowledge != Knowledge.DOUBTFUL
    knowledge = ledger.knowledge if untouched else Knowledge.PARTIAL
    unsent = ledger.told is None or ledger.enrolment_owed
    owed = unsent and not told.kiwisaver
    return replace(stored, ledger=Ledger(told, knowledge, mistake=ledger.mistake, enrolment_owed=owed))
