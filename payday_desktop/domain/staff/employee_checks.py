"""The Employment service's rules, as findings on an employee's fields."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from payday_desktop.domain.findings import Finding, error, warning
from payday_desktop.domain.staff.employee import (
    FIRST_DAY_TO_OPT_OUT,
    JOINS_LATER,
    KIWISAVER,
    NOT_A_MEMBER,
    PAYROLL,
    Employee,
)
from payday_desktop.domain.staff.employee import LAST_DAY_TO_OPT_OUT as LAST_DAY_TO_OPT_OUT  # released name
from payday_desktop.domain.staff.kiwisaver_checks import check_membership
from payday_desktop.domain.staff.told_to_ir import (
    OPTING_OUT,
    EmployeeChange,
    Step,
    StoredEmployee,
    is_rehired_since,
)
from payday_desktop.domain.values.contact import phone_parts
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.i18n import tr

MAIN_CODES = frozenset({"M", "ME", "MSL", "MESL"})
MOST_ADDRESS = 250
OURS_ALONE = tuple(name for name, field in fields_of(Employee).items() if field.group == PAYROLL)


def check_employee(employee: Employee, today: date) -> list[Finding]:
    """What is wrong with the record taken alone. At most one finding of each severity on a field."""
    findings = (
        *_each_field(employee),
        *_person(employee, today),
        *_tax_codes(employee),
        *_address(employee),
        *_kiwisaver(employee, today),
    )
    return list({(each.field, each.severity): each for each in reversed(findings)}.values())[::-1]


def _each_field(employee: Employee) -> Iterator[Finding]:
    """What IR is never told cannot be an error, which would hold back what it is told."""
    for finding in check_fields(employee):
        yield warning(finding.field, finding.message) if finding.field in OURS_ALONE else finding


def _person(employee: Employee, today: date) -> Iterator[Finding]:
    start, finish, born = employee.start_date, employee.finish_date, employee.birth_date
    if employee.first_name and not employee.last_name and "WT" not in employee.tax_codes:
        yield warning("last_name", tr("IR expects a last name for a person. Fill it in if they have one."))
    if born and born > today:
        yield error("birth_date", tr("This is in the future. Check the year."), 140)
    elif born and start and born >= start:
        yield warning("birth_date", tr("This is not before the start date. Check the year."))
    if start and finish and finish < start:
        yield error("finish_date", tr("This is before the start date. Check both dates."), 107)
    if start and employee.earlier_finish and start <= employee.earlier_finish:
        message = tr("They last left on {day}. Enter a later date.", day=show_date(employee.earlier_finish))
        yield error("start_date", message, 124)


def _tax_codes(employee: Employee) -> Iterator[Finding]:
    codes = set(employee.tax_codes)
    if len(codes & MAIN_CODES) > 1:
        yield error("tax_codes", tr("A person has only one main code (M, ME, M SL or ME SL). Keep one."), 109)
    if employee.ird_number != NOT_SUPPLIED:
        return
    if codes == {"NSW"}:
        message = tr(
            "A seasonal worker may be paid on NSW without an IRD number for their first month. "
            "IR takes their details only once they have one."
        )
        yield replace(warning("tax_codes", message), code=141)
    elif codes - {"ND", "WT"}:
        yield error(
            "tax_codes", tr("Without an IRD number the code must be ND, or WT for a contractor."), 141
        )


def _address(employee: Employee) -> Iterator[Finding]:
    if not (address := employee.address):
        return
    if not employee.street:
        yield error("street", tr("An address needs a street or a box number."))
    if not employee.city:
        yield error("city", tr("An address needs a town or city."))
    if not employee.abroad and not re.fullmatch("[0-9]{4}", employee.post_code):
        yield error("post_code", tr("A New Zealand post code has four digits."))
    if len(address) > MOST_ADDRESS:
        yield error("street", tr("Shorten the whole address to {most} characters.", most=MOST_ADDRESS))


def _kiwisaver(employee: Employee, today: date) -> Iterator[Finding]:
    if employee.opted_out:
        yield from _opt_out(employee, today)
    elif any(getattr(employee, name) for name in OPTING_OUT):
        message = tr("Tick this, or clear the opt-out details. IR takes them only with an opt-out.")
        yield error("opted_out", message, 135 if employee.late_reason else 115)
    if (employee.opted_out or employee.kiwisaver in ("AE", "OK", *JOINS_LATER)) and not employee.address:
        yield warning("street", tr("IR asks for a postal address when someone joins or leaves KiwiSaver."))


def is_late(employee: Employee) -> bool:  # released name
    return employee.opted_out_late


def _opt_out(employee: Employee, today: date) -> Iterator[Finding]:
    signed, start = employee.opt_out_signed, employee.start_date
    if not signed:
        yield error("opt_out_signed", tr("Enter the date on the signed opt-out form."), 113)
    elif signed > today:
        yield error("opt_out_signed", tr("This is in the future. Enter the date on the signed form."))
    elif start and (signed - start).days + 1 < FIRST_DAY_TO_OPT_OUT:
        yield warning("opt_out_signed", tr("This is before their 14th day, so IR may decline the opt-out."))
    if signed and employee.opt_out_approved and employee.opt_out_approved < signed:
        yield error("opt_out_approved", tr("This is before it was signed. Check both dates."))
    if employee.opted_out_late and not employee.late_reason:
        yield warning("late_reason", tr("It was signed over eight weeks after they started. Say why."))
    if employee.late_reason == "OTHR" and not employee.other_late_reason:
        yield error("other_late_reason", tr("Say what the other reason is."), 133)
    if employee.account_holder and not employee.bank_account:
        yield error("bank_account", tr("Fill this in, or clear the account holder."), 111)
    elif not employee.bank_account:
        yield warning(
            "bank_account", tr("IR refunds their deductions to this account. Fill it in if you have it.")
        )
    elif " " not in employee.account_holder:
        yield error(
            "account_holder", tr("Enter the account holder's first name or initial, and last name."), 112
        )
    for name in ("mobile", "day_phone"):
        if phone := getattr(employee, name):
            parts = phone_parts(phone)
            if parts.calling_code != 64 or not parts.in_service:
                message = tr("An opt-out takes only a real New Zealand number. Correct this or clear it.")
                yield error(name, message)


def check_stored(stored: StoredEmployee, today: date, shared_with: str | None) -> list[Finding]:
    """Findings in the light of what IR has been told. What is not about to be sent need not be complete."""
    employee, told = stored.employee, stored.ledger.told
    steps = {change.step for change in stored.changes}
    findings = check_employee(employee, today)
    if told and told.opted_out and Step.OPT_OUT not in steps:
        # The opt-out has gone, and its rules went with it.
        bare = replace(employee, opted_out=False)
        kept = {(each.field, each.message) for each in check_employee(bare, today)}
        findings = [f for f in findings if (f.field, f.message) in kept and f.field != "opted_out"]
    if steps <= {Step.LEAVE, Step.WITHDRAW}:
        always = {*employee.unread, *OURS_ALONE}
        findings = [f for f in findings if f.field in always or (f.is_error and getattr(employee, f.field))]
    if told and not is_rehired_since(employee, told):
        findings.extend(_too_late_to_tell(stored, told))
    elif not employee.kiwisaver and employee.tax_codes != ("WT",):
        findings.append(warning("kiwisaver", tr("Choose one, or IR will not know whether to enrol them.")))
    elif employee.kiwisaver == NOT_A_MEMBER and employee.tax_codes != ("WT",):
        message = tr(
            "A starter who is not a member is enrolled automatically, unless casual or not eligible. "
            "Choose which, or IR will not know."
        )
        findings.append(warning("kiwisaver", message))
    findings.extend(check_membership(stored, today))
    if shared_with and not (told and told.ird_number == employee.ird_number):
        message = tr("{name} has this IRD number too. Check both.", name=shared_with)
        findings.append(error("ird_number", message, 106))
    return findings


def _too_late_to_tell(stored: StoredEmployee, told: Employee) -> Iterator[Finding]:
    employee = stored.employee
    if told.opted_out and not employee.opted_out and employee.kiwisaver != "EE":
        message = tr(
            "IR already has the opt-out. If they want to join again, choose “{choice}”.",
            choice=KIWISAVER.show("EE"),
        )
        yield warning("opted_out", message)
    if told.kiwisaver not in ("", NOT_A_MEMBER) and employee.kiwisaver not in (told.kiwisaver, *JOINS_LATER):
        message = tr(
            "IR was told “{before}” and takes no correction. To enrol them now, choose one of the last two.",
            before=KIWISAVER.show(told.kiwisaver),
        )
        yield warning("kiwisaver", message)
    if employee.exempt_income != told.exempt_income:
        yield warning("exempt_income", tr("IR takes this only when someone starts, so it is not sent."))


def blocking(change: EmployeeChange, findings: list[Finding]) -> list[Finding]:
    """What stands in the way of one request: errors, and a warning of something that IR would refuse."""
    errors = [finding for finding in findings if finding.is_error or finding.code]
    if change.step == Step.WITHDRAW:
        return []
    if change.step == Step.LEAVE:
        return [finding for finding in errors if finding.field == "finish_date"]
    if change.step in (Step.OPT_OUT, Step.UPLOAD):
        return errors
    return [finding for finding in errors if finding.field not in (*OPTING_OUT, "finish_date")]
