"""A spreadsheet of employees: IR's Excel template, or anybody's own list."""

from dataclasses import replace
from typing import Any

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.employee import KIWISAVER, OPT_OUT, Employee
from payday_desktop.domain.values.field_kinds import Choice
from payday_desktop.domain.values.records import fields_of, from_texts
from payday_desktop.files import staff_pay
from payday_desktop.files.employee_parts import BANK_PARTS, PARTS, EmployeeFile, Incoming, assemble
from payday_desktop.files.headings import Columns, Vocabulary
from payday_desktop.files.sheets import read_sheet
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import mark, tr

_NOTHING = frozenset(["-", "--", "–", "n/a", "n.a."])
_IN, _OUT = "in", "out"


class _Membership(Choice):
    """Most lists say only whether someone is in KiwiSaver, which is less than IR asks about a starter."""

    def parse(self, text: str) -> str:
        return code if (code := self.from_plain(text)) in (_IN, _OUT) else KIWISAVER.parse(text)


_MEMBERSHIP = _Membership(
    KIWISAVER.options,
    synonyms=dict.fromkeys(("y", "yes", "true", "enrolled", "contributing"), _IN)
    | dict.fromkeys(("n", "no", "false", "not a member", "non-member", "not enrolled", "opted out"), _OUT),
)

VOCABULARY = Vocabulary(
    "employees",
    Employee,
    synonyms={
        "ei_name": (
            "Name",
            "Name on paydays",
            "Full name",
            "Employee",
            "Employee name/ID on EI",
            "Name on EI",
            "Payroll name",
        ),
        "first_name": ("Given name", "Forename", "First", "Christian name"),
        "middle_name": ("Middle", "Other names"),
        "last_name": ("Surname", "Family name", "Last"),
        "title": ("Salutation",),
        "birth_date": ("DOB", "Birthday", "Born", "Birthdate"),
        "ird_number": ("IRD", "Tax number", "IR number"),
        "tax_codes": ("Tax code", "Primary tax code", "Main tax code"),
        "tax_code_2": ("Additional tax code 1", "Additional tax code", "Tax code 2", "Secondary tax code"),
        "tax_code_3": ("Additional tax code 2", "Tax code 3"),
        "start_date": (
            "Start",
            "Started",
            "Date started",
            "Commenced",
            "Commencement date",
            "Hire date",
            "Hired",
        ),
        "finish_date": (
            "End date",
            "Employment end date",
            "Finish",
            "Finished",
            "Termination date",
            "Leaving date",
            "Date left",
            "Last day",
        ),
        "email": ("Email address", "E-mail", "E-mail address", "Personal email", "Home email"),
        "mobile": ("Mobile phone number", "Mobile phone", "Mobile number", "Cell", "Cell phone"),
        "mobile_country": ("Mobile phone country",),
        "day_phone": (
            "Daytime phone number",
            "Phone",
            "Phone number",
            "Telephone",
            "Contact number",
            "Home phone",
            "Work phone",
        ),
        "day_phone_country": ("Daytime phone country",),
        "day_phone_extension": ("Daytime phone extension", "Extension"),
        "unit": ("Unit number", "Flat"),
        "street": ("Address", "Address 1", "Address line 1", "Postal address", "Home address", "Street"),
        "address_2": ("Address 2", "Address line 2"),
        "suburb": ("Suburb/rural",),
        "city": ("Town", "Town/city"),
        "post_code": ("Postal code", "Zip", "Zip code"),
        "state": ("Province",),
        "kiwisaver": ("KiwiSaver status", "KS status", "KiwiSaver member", "In KiwiSaver"),
        "enrolled": ("New employee automatically enrolled into KiwiSaver", "Auto-enrolled"),
        "exempt_income": ("Employee's exempt income for KiwiSaver reason",),
        "opted_out": ("Employee opting out from KiwiSaver?", "Opt out", "KiwiSaver opt-out"),
        "opt_out_signed": ("Date opt-out notice signed by the employee", "Opt-out date"),
        "employee_number": (
            "Employee ID",
            "Employee code",
            "Staff number",
            "Staff ID",
            "Staff code",
            "Payroll number",
            "Payroll ID",
        ),
        "bank_account": ("Bank account for pay", "Bank account number", "Account number", "Bank acct"),
        **staff_pay.SYNONYMS,
        "bank_reference": ("Bank account credit union or building society reference",),
        "account_holder": ("Name of account holder",),
        "late_reason": ("Employee's reason for late opt-out", "Late opt-out reason"),
        "other_late_reason": ("Other late opt-out reason (max. 500 characters)", "Other late opt-out reason"),
    },
    extra=(
        *PARTS,
        *staff_pay.COLUMNS,
        replace(fields_of(Employee)["kiwisaver"], kind=_MEMBERSHIP),
        # One column serves for wages and for an opt-out's refund.
        replace(fields_of(Employee)["bank_account"], label=mark("Bank account")),
    ),
    without=("pay_account",),
    vague={"code": "tax_codes"},
)
TEMPLATE = [
    *(field for field in fields_of(Employee).values() if not field.derived and field.group != OPT_OUT),
    *staff_pay.SETTINGS,
]


def is_irs_template(columns: Columns) -> bool:
    return {"enrolled", "floor_type", "bank_suffix", "tax_code_3"} <= set(columns.names)


def can_be_read(columns: Columns) -> bool:
    return len(set(columns.names) - {""}) > 1 and not {"ei_name", "first_name", "last_name"}.isdisjoint(
        columns.names
    )


def require_names(columns: Columns) -> None:
    if not can_be_read(columns):
        raise Problem(tr("No column of names was found. It needs one, and at least one other column."))


def read(table: SourceTable, columns: Columns, progress: Progress = QUIET) -> EmployeeFile:
    require_names(columns)
    sheet = read_sheet(table, columns, VOCABULARY, progress)
    people, remarks = [], list(sheet.remarks)
    for row, values in progress.over(sheet.entries, tr("Reading the lines"), len(sheet.entries)):
        _drop_placeholders(values)
        membership = values.pop("kiwisaver") if values.get("kiwisaver") in (_IN, _OUT) else ""
        if _place_bank_account(values):
            remarks.append(tr("An account's holder and reference are kept only with a KiwiSaver opt-out."))
        settings, refused = staff_pay.take(values)
        people.append(
            Incoming(row, assemble(values), membership == _IN, membership == _OUT, settings, tuple(refused))
        )
    return EmployeeFile(table.title, tuple(people), sheet.notes, tuple(dict.fromkeys(remarks)))


def _drop_placeholders(values: dict[str, Any]) -> None:
    for name in [name for name, value in values.items() if str(value).casefold() in _NOTHING]:
        del values[name]
    unreadable = values.get("unreadable", ())
    values["unreadable"] = tuple(each for each in unreadable if each[1].casefold() not in _NOTHING)


def _place_bank_account(values: dict[str, Any]) -> bool:
    """A list's account is where wages go. IR wants one only with an opt-out. True if something is dropped."""
    if "bank_account" not in values and all(part in values for part in BANK_PARTS) and not _opts_out(values):
        whole = from_texts(Employee, {"bank_account": "-".join(values.pop(part) for part in BANK_PARTS)})
        values["bank_account"] = whole.bank_account
        values["unreadable"] += whole.unreadable
    if "bank_account" in values:
        values["pay_account"] = values["bank_account"]
    garbled = [each for each in values["unreadable"] if each[0] == "bank_account"]
    values["unreadable"] += tuple(("pay_account", text, why) for _, text, why in garbled)
    if _opts_out(values):
        return False
    values.pop("bank_account", None)
    values["unreadable"] = tuple(each for each in values["unreadable"] if each not in garbled)
    names = [name for name in values if name.startswith("bank_") or name == "account_holder"]
    for name in names:
        del values[name]
    return bool(names)


def _opts_out(values: dict[str, Any]) -> bool:
    return bool(values.get("opted_out")) or "opt_out_signed" in values
