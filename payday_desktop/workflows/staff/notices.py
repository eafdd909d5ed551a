"""Fetching IR's notices, and doing what they ask."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from typing import Any

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.employee_checks import MAIN_CODES
from payday_desktop.domain.staff.matching import EmployeeIndex, has_number
from payday_desktop.domain.staff.notices import Notice, NoticeState, StoredNotice
from payday_desktop.domain.values.clock import in_new_zealand
from payday_desktop.domain.values.dates import add_months
from payday_desktop.i18n import tr
from payday_desktop.store import employees as kept
from payday_desktop.store import notices
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import pay_settings
from payday_desktop.workflows.staff import employees

_FIRST_LOOK_MONTHS = 12
_INTERVAL = timedelta(hours=4)
# In case IR dates a notice before the day it shows it.
_OVERLAP = timedelta(days=7)
_REDUCED_RATE, _REDUCTIONS_FROM = 300, date(2026, 4, 1)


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


@dataclass(frozen=True, slots=True)
class Effect:
    """What applying a notice changes."""

    start: date
    stop: date | None = None
    tax_code: str = ""
    settings: dict[str, Any] = field(default_factory=dict)
    """Values of `PaySettings`."""


def _asked(notice: Notice, employee: Employee, start: date) -> Effect | None:
    rate, amount = notice.rate, notice.amount
    contractor = employee.tax_codes == ("WT",)

    def setting(stop: date | None = None, **values: Any) -> Effect:
        return Effect(start, stop, settings=values)

    match notice.type:
        case "CSDEDS" | "CSDEDC" if amount is not None:
            return setting(child_support=amount)
        case "CSDEDE":
            return setting(child_support=0)
        case "STRTKSDED" if rate:
            return setting(kiwisaver_employee_percent=rate)
        case "STRTALLKS" if rate:
            return setting(kiwisaver_employee_percent=rate, kiwisaver_employer_percent=None)
        case "KSECRCHG" if rate:
            reduced = rate == _REDUCED_RATE and start >= _REDUCTIONS_FROM
            return setting(kiwisaver_employee_percent=rate, rate_reduction=reduced)
        case "STOPALLKS":
            return setting(kiwisaver_employee_percent=0, kiwisaver_employer_percent=0)
        case "TAXCODECHG" if notice.code in TAX_CODE.options:
            return Effect(start, tax_code=notice.code)
        case "INCTAXCHG" if rate is not None:
            return Effect(start, notice.stop, "" if contractor else "STC", {"tax_percent": rate})
        case "STRTNNR" if not contractor:
            return Effect(start, tax_code="ND")
        case "STRTNNR" if rate:
            return setting(tax_percent=rate)
        case "RDESTART":
            return setting(notice.stop, student_loan_percent=0)
        case "SDRSTART" if rate is not None:
            return setting(notice.stop, student_loan_percent=rate)
        case "RDREND" | "RDRCNL":
            return setting(student_loan_percent=None)
        case "STRTSLCED" | "SLCEDAMD" if rate:
            return setting(slcir_percent=rate, slcir_total=amount or None)
        case "SLCEDAMD" if amount:
            return setting(slcir_total=amount)
        case "STOPSLCED":
            return setting(slcir_percent=0)
    return None


def names_a_change(notice: Notice) -> bool:
    start = notice.applies_from
    return start is not None and not notice.unreadable and _asked(notice, Employee(), start) is not None


def effect(desk: Desk, employer: Employer, notice: Notice) -> tuple[Employee, Effect]:
    """Raises a `Problem` that says why, when the notice cannot be applied."""
    by_hand = Problem(tr("This notice names no change that can be made for you. Mark it done once it is."))
    if not names_a_change(notice) or notice.applies_from is None:
        raise by_hand
    employee = subject(desk, employer, notice)
    if (asked := _asked(notice, employee, notice.applies_from)) is None:
        raise by_hand
    paid = pay_settings.on(desk, employer, employee.uid, asked.start).frequency
    if asked.settings.get("child_support") and notice.frequency and paid not in ("", notice.frequency):
        raise Problem(
            tr(
                "IR's amount is {theirs}, but their pay is {ours}. Ask IR for the amount for each pay.",
                theirs=FREQUENCY.show(notice.frequency).lower(),
                ours=FREQUENCY.show(paid).lower(),
            )
        )
    return employee, asked


def _recoded(employee: Employee, notice: Notice, asked: Effect) -> Employee:
    """The new code takes the place of the one IR names, or else of the usual one for wages."""
    codes, new = employee.tax_codes, asked.tax_code
    old = notice.current_code if notice.current_code in codes else next((c for c in codes if c != "WT"), "")
    if new in codes and notice.current_code not in codes:
        return employee
    others = (code for code in codes if code not in (old, new) and not MAIN_CODES.issuperset((code, new)))
    earlier = employee.tax_codes_on(asked.start - timedelta(days=1))
    return replace(employee, tax_codes=(new, *others), earlier_tax_codes=earlier, tax_codes_from=asked.start)


def apply(desk: Desk, employer: Employer, notice_id: int) -> None:
    """Make the change from its date. Paydays already drafted are not touched."""
    with desk.store.writing():
        stored = notices.get(desk.store, notice_id)
        if stored.employer_id != employer.id:
            raise Problem(tr("That notice is for another employer."))
        if stored.state == NoticeState.APPLIED:
            return
        employee, asked = effect(desk, employer, stored.notice)
        if asked.tax_code:
            if employee.tax_codes_from and employee.tax_codes_from > asked.start:
                raise Problem(tr("A later notice has already changed this tax code. Mark this one done."))
            current = employees.get(desk, employee.uid)
            kept.put(desk.store, replace(current, employee=_recoded(employee, stored.notice, asked)))
        if asked.settings:
            pay_settings.change(desk, employer, employee.uid, asked.start, asked.stop, **asked.settings)
        notices.set_state(desk.store, notice_id, NoticeState.APPLIED)
