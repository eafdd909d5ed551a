"""Putting an employee together from a file's columns, which divide phones, addresses and accounts finely."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.staff.employee import EXEMPT_INCOME, JOINS_LATER, LATE_REASON, Employee
from payday_desktop.domain.staff.full_names import divided, surname_first
from payday_desktop.domain.values.contact import COUNTRY, NEW_ZEALAND, PHONE, two_letters
from payday_desktop.domain.values.field_kinds import YES_NO, Choice, Kind, Text
from payday_desktop.domain.values.records import Field, fields_of, from_texts
from payday_desktop.i18n import mark


@dataclass(frozen=True, slots=True)
class Incoming:
    row: int
    employee: Employee
    in_kiwisaver: bool = False
    """The file says so, without saying how they joined."""
    out_of_kiwisaver: bool = False
    settings: Mapping[str, Any] = field(default_factory=dict)
    """The values of `PaySettings` that the row gives."""
    refused_settings: tuple[tuple[str, str], ...] = ()
    """The title of each that could not be read, and why."""


@dataclass(frozen=True, slots=True)
class EmployeeFile:
    title: str
    people: tuple[Incoming, ...]
    notes: tuple[Finding, ...] = ()
    remarks: tuple[str, ...] = ()
    account: str = ""
    """The employer's IRD number or account id, if the file gives one."""


class _Described(Kind):
    """A code, which IR's template writes as a long sentence. A telling phrase picks it out."""

    def __init__(self, choice: Choice, **phrases: str) -> None:
        self.choice, self.phrases = choice, phrases

    def parse(self, text: str) -> str:
        fitting = [code for code, phrase in self.phrases.items() if phrase in text.casefold()]
        return fitting[0] if len(fitting) == 1 else self.choice.parse(text)


_EXEMPT = _Described(
    EXEMPT_INCOME,
    BLH="lodging",
    HPT="honoraria",
    OES="overpayment",
    RTA="retiring",
    TAO="accommodation",
    VBS="bonding",
)
_LATE = _Described(
    LATE_REASON,
    INFO="seven days",
    IRIS="default scheme",
    ERIS="employer chosen",
    EVNT="outside",
    CRIT="criteria",
    INER="age of 18",
    OTHR="other reason",
)
_ELIGIBILITY = Choice(
    {"NE": "New employee", "EE": "Existing employee", "EA": "Existing employee auto-enrolled"}
)
_TEXT = Text(255)
_STREET = re.compile(r"\d|p\.? ?o\.? box|private bag", re.IGNORECASE)
_UNIT = re.compile(r"(?:flat|unit|apt|apartment|suite) \w+", re.IGNORECASE)
_WHOLE_ADDRESS = re.compile(r"(.+), ([^,\d]+?),? (\d{4})(?:,? (?:nz|new zealand))?", re.IGNORECASE)

PARTS = (
    Field("tax_code_2", mark("Second tax code"), _TEXT),
    Field("tax_code_3", mark("Third tax code"), _TEXT),
    Field("eligibility", mark("KiwiSaver eligibility"), _ELIGIBILITY, column=11),
    Field("enrolled", mark("Enrolled in KiwiSaver automatically"), YES_NO),
    Field("exempt_income", mark("Pay that is exempt"), _EXEMPT, column=13),
    Field("mobile_country", mark("Mobile's country"), COUNTRY, column=15),
    Field("mobile", mark("Mobile"), _TEXT, column=16),
    Field("mobile_extension", mark("Mobile's extension"), _TEXT, column=17),
    Field("day_phone_country", mark("Daytime phone's country"), COUNTRY, column=18),
    Field("day_phone", mark("Daytime phone"), _TEXT, column=19),
    Field("day_phone_extension", mark("Daytime phone's extension"), _TEXT, column=20),
    Field("address_2", mark("Second line of address"), _TEXT),
    Field("unit_type", mark("Unit type"), _TEXT, column=22),
    Field("unit", mark("Flat or unit"), _TEXT, column=23),
    Field("floor_type", mark("Floor type"), _TEXT, column=24),
    Field("floor_number", mark("Floor number"), _TEXT, column=25),
    Field("bank_number", mark("Bank account: bank"), _TEXT, column=33),
    Field("bank_branch", mark("Bank account: branch"), _TEXT, column=34),
    Field("bank_base", mark("Bank account: account"), _TEXT, column=35),
    Field("bank_suffix", mark("Bank account: suffix"), _TEXT, column=36),
    Field("late_reason", mark("Why it is late"), _LATE, column=40),
)
"""Columns that are no field of an employee, or that a file writes differently. `column` is HED2's."""
BANK_PARTS = ("bank_number", "bank_branch", "bank_base", "bank_suffix")
_FIELD_OF = {
    "eligibility": "kiwisaver",
    "enrolled": "kiwisaver",
    "mobile_country": "mobile",
    "day_phone_country": "day_phone",
}


def _joined(values: dict[str, Any], separator: str, *names: str) -> str:
    return separator.join(filter(None, [values.pop(name, "") for name in names]))


def _phone(values: dict[str, Any], name: str) -> str:
    number, country = _joined(values, " ext. ", name, f"{name}_extension"), values.pop(f"{name}_country", "")
    try:
        return number and PHONE.parse(number, country or NEW_ZEALAND)
    except Unreadable as why:
        values["unreadable"] = (*values.get("unreadable", ()), (name, number, str(why)))
        return ""


def _divide_address(values: dict[str, Any]) -> None:
    """From "line 1" and "line 2", or from a whole address in one cell."""
    first, second = values.get("street", ""), values.pop("address_2", "")
    undivided = not second and "city" not in values and "post_code" not in values
    if undivided and (whole := _WHOLE_ADDRESS.fullmatch(first)):
        first, values["city"], values["post_code"] = whole.groups()
        if ", " in first:
            first, _, second = first.rpartition(", ")
    if not second:
        values["street"] = first
    elif _STREET.match(second) and _UNIT.fullmatch(first) and "unit" not in values:
        values["unit"], values["street"] = first, second
    elif first and "suburb" not in values and not _STREET.match(second):
        values["street"], values["suburb"] = first, second
    else:
        values["street"] = ", ".join(filter(None, (first, second)))


def assemble(values: dict[str, Any]) -> Employee:
    """From one row's values, which it takes over."""
    _divide_address(values)
    floor = _joined(values, " ", "floor_type", "floor_number")
    texts = {
        "mobile": _phone(values, "mobile"),
        "day_phone": _phone(values, "day_phone"),
        "unit": _joined(values, " ", "unit_type", "unit"),
        "building": " ".join(filter(None, (floor, values.pop("building", "")))),
        "bank_account": _joined(values, "-", *BANK_PARTS),
        "tax_codes": ", ".join(
            [*values.pop("tax_codes", ()), _joined(values, ", ", "tax_code_2", "tax_code_3")]
        ).strip(", "),
    }
    if (eligibility := values.pop("eligibility", "")) in JOINS_LATER:
        values["kiwisaver"] = eligibility
    if values.pop("enrolled", False):
        values.setdefault("kiwisaver", "AE")
    # A spreadsheet drops the zero from a Northland post code.
    if values.get("country", NEW_ZEALAND) == NEW_ZEALAND and len(code := values.get("post_code", "")) == 3:
        values["post_code"] = code.zfill(4) if code.isdecimal() else code
    if (country := values.get("country")) and "state" in values:
        values["state"] = values["state"].removeprefix(f"{two_letters(country)}-")
    given = [name for name in ("first_name", "last_name") if name in values]
    if not given:
        values = divided(values.get("ei_name", ""))._asdict() | values
    elif len(given) == 1 and (parts := surname_first(values[given[0]])):
        values |= {"first_name": parts.first_name, "last_name": parts.last_name}
    unreadable = ((_FIELD_OF.get(name, name), *rest) for name, *rest in values.pop("unreadable", ()))
    values["unreadable"] = tuple(entry for entry in unreadable if entry[0] in fields_of(Employee))
    return from_texts(Employee, texts, **values)
