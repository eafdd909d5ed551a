"""Fetching IR's notices, and doing what they ask."""

from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, timedelta

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.payroll import notice_effects
from payday_desktop.domain.payroll.notice_effects import Effect, PersonsRecords
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.matching import EmployeeIndex, has_number
from payday_desktop.domain.staff.notices import Notice, NoticeState, StoredNotice
from payday_desktop.domain.values.clock import in_new_zealand
from payday_desktop.domain.values.dates import add_months, show_date
from payday_desktop.domain.values.ird import person_key
from payday_desktop.i18n import tr
from payday_desktop.store import employees as kept
from payday_desktop.store import notices
from payday_desktop.store import pay_settings as kept_settings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.pay.pay_calculation import StoredRecords
from payday_desktop.workflows.staff import employees

_FIRST_LOOK_MONTHS = 12
_INTERVAL = timedelta(hours=4)
# In case IR dates a notice before the day it shows it.
_OVERLAP = timedelta(days=7)


def fetch(desk: Desk, employer: Employer, progress: Progress, since: date | None = None) -> int:
    """Gives how many notices are new."""
    from payday_desktop.gateway.employment import EmploymentService

    now, today = desk.clock.now(), desk.clock.today()
    if since and since > today:
        raise Problem(tr("That date is in the future. Choose today or earlier."))
    last = notices.checked_at(desk.store, employer.id)
    usual = (
        min(in_new_zealand(last).date(), today) - _OVERLAP if last else add_months(today, -_FIRST_LOOK_MONTHS)
    )
    progress.step(tr("Fetching IR's notices"))
    ir = EmploymentService(desk.connection(employer, progress), employer)
    found = list(ir.notices(since or usual, today, progress))
    with desk.store.writing():
        if since is None or since <= usual:
            notices.set_checked(desk.store, employer.id, now)
        return notices.add(desk.store, employer.id, found)


def fetch_if_due(desk: Desk, employer: Employer, progress: Progress) -> None:
    """For the background, where a failure is not worth a word: Check for notices will give it."""
    last = checked_at(desk, employer)
    if last is None or abs(desk.clock.now() - last) > _INTERVAL:
        with suppress(Problem):
            fetch(desk, employer, progress)


def checked_at(desk: Desk, employer: Employer) -> datetime | None:
    return notices.checked_at(desk.store, employer.id)


def listed(desk: Desk, employer: Employer, since: date | None = None) -> list[StoredNotice]:
    return notices.listed(desk.store, employer.id, since)


def mark(desk: Desk, notice_id: int, *, done: bool) -> None:
    notices.set_state(desk.store, notice_id, NoticeState.DONE if done else NoticeState.NEW)


def subject(desk: Desk, employer: Employer, notice: Notice) -> Employee:
    """The employee a notice is about."""
    about = Employee(ird_number=notice.ird_number, ei_name=notice.name)
    holders = [each.employee for each in kept.with_number(desk.store, employer.id, notice.ird_number)]
    found = (
        holders
        if has_number(about) and len(holders) == 1
        else EmployeeIndex(holders).find(about, by_name_only=True)
    )
    if len(found) != 1:
        raise Problem(
            tr("This person is not on the list of employees, or is on it twice. Mend the list first.")
        )
    return found[0]


def records_for(desk: Desk, employer: Employer, notice: Notice) -> PersonsRecords:
    employee = subject(desk, employer, notice)
    return PersonsRecords(employee, pay_settings.history(desk, employer, employee.uid))


def names_a_change(notice: Notice) -> bool:
    try:
        notice_effects.effect(notice, PersonsRecords(Employee()))
    except Problem:
        return False
    return True


def effect(desk: Desk, employer: Employer, notice: Notice) -> tuple[Employee, Effect]:
    """Raises a `Problem` that says why, when the notice cannot be applied."""
    # What is wrong with the notice itself comes before what is wrong with the list of employees.
    notice_effects.effect(notice, PersonsRecords(Employee()))
    person = records_for(desk, employer, notice)
    return person.employee, notice_effects.effect(notice, person)


def misreading(desk: Desk, employer: Employer, notice: Notice) -> str:
    """What came of misreading a notice, if it was."""
    if not notice.misreading:
        return ""
    books, whose = StoredRecords(desk.store, employer.id), person_key(notice.ird_number, notice.name)
    paydays = books.paydays(notice.applies_from or date.min, notice.stop or date.max)
    days = sorted({payday.pay_date for payday in paydays if payday.filed and whose in books.pays(payday)})
    if not days:
        return notice.misreading
    advice = tr(
        "Check their deductions on each payday filed since, and amend any that is wrong: {days}.",
        days=", ".join(map(show_date, days)),
    )
    return f"{notice.misreading} {advice}"


def get(desk: Desk, employer: Employer, notice_id: int) -> StoredNotice:
    stored = notices.get(desk.store, notice_id)
    if stored.employer_id != employer.id:
        raise Problem(tr("That notice is for another employer."))
    return stored


def apply(desk: Desk, employer: Employer, notice_id: int) -> None:
    """Make the change from its date. Paydays already drafted are not touched."""
    with desk.store.writing():
        stored = get(desk, employer, notice_id)
        if stored.state == NoticeState.APPLIED:
            return
        employee, _ = effect(desk, employer, stored.notice)
        before = records_for(desk, employer, stored.notice)
        after = notice_effects.applied(stored.notice, before, desk.clock.today())
        if after.employee != employee:
            kept.put(desk.store, replace(employees.get(desk, employee.uid), employee=after.employee))
        for change in before.changes:
            if change not in after.changes:
                kept_settings.remove(desk.store, employer.id, employee.uid, change)
        for change in after.changes:
            if change not in before.changes:
                kept_settings.put(desk.store, employer.id, employee.uid, change)
        notices.set_state(desk.store, notice_id, NoticeState.APPLIED)
