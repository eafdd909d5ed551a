"""Who may be enrolled in KiwiSaver or opt out of it, and what follows for the employer."""

from collections.abc import Iterator
from datetime import date

from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.staff.employee import KIWISAVER, Employee
from payday_desktop.domain.staff.told_to_ir import Step, StoredEmployee
from payday_desktop.domain.values.dates import show_date
from payday_desktop.i18n import tr

_ENROLLED_AGES = range(18, 65)
_CASUAL_DAYS = 28


def wrong_age_to_enrol(employee: Employee) -> str:
    age = employee.age_on(employee.start_date) if employee.start_date else None
    if employee.kiwisaver != "AE" or employee.opted_out or age is None or age in _ENROLLED_AGES:
        return ""
    return tr(
        "They were {age} when they started, and only those aged 18 to 64 are enrolled automatically. "
        "Check their date of birth and how they stand with KiwiSaver.",
        age=age,
    )


def casual_for_too_long(employee: Employee, day: date) -> str:
    if employee.kiwisaver != "CT" or employee.start_date is None:
        return ""
    days, age = (min(day, employee.finish_date or day) - employee.start_date).days + 1, employee.age_on(day)
    if days <= _CASUAL_DAYS or (age is not None and age not in _ENROLLED_AGES):
        return ""
    return tr(
        "They are past their first 28 days. "
        "If the work has been continuous, choose “{choice}” on their record.",
        choice=KIWISAVER.show("EA"),
    )


def check_membership(stored: StoredEmployee, today: date) -> Iterator[Finding]:
    employee, told = stored.employee, stored.ledger.told
    for message in (wrong_age_to_enrol(employee), casual_for_too_long(employee, today)):
        if message:
            yield warning("kiwisaver", message)
    if not employee.opted_out or not any(change.step == Step.OPT_OUT for change in stored.changes):
        return
    # "EE" can also be someone who has joined again since an opt-out that has yet to be sent.
    joined_by_choice = employee.kiwisaver in ("AK", "OK") or (told is not None and told.kiwisaver == "EE")
    if joined_by_choice and not employee.opt_out_approved:
        message = tr(
            "Only someone enrolled automatically can opt out, so their deductions go on. "
            "A member can ask IR for a savings suspension instead."
        )
        yield error("opted_out", message)


def after_opting_out(employee: Employee) -> str:
    """What the clerk must know and do. Empty until there is a signed opt-out."""
    if not (employee.opted_out and employee.opt_out_signed) or employee.kiwisaver == "EE":
        return ""
    if stop := employee.deductions_stop:
        first = tr("Deductions stop for paydays from {day}.", day=show_date(stop))
    else:
        first = tr("Deductions go on until IR approves this opt-out.")
    refunds = tr(
        "Once IR accepts it, IR refunds the deductions it holds to them, "
        "and the employer contributions to you. "
        "The ESCT is refunded only if you ask: send IR an IR344, or call it."
    )
    return f"{first} {refunds}"
