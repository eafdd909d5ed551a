"""Titles, units and states as a HED2 file must spell them, which is more strictly than the gateway."""

import re

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.values.contact import NEW_ZEALAND, two_letters

_TITLES = {
    "Brigadier": ("brig",),
    "Captain": ("capt", "cpt"),
    "Colonel": ("col",),
    "Doctor": ("dr",),
    "Honourable": ("hon",),
    "Honourable Doctor": ("hon dr",),
    "Major": ("maj",),
    "Master": ("mstr",),
    "Professor": ("prof",),
    "Reverend": ("rev", "revd"),
    "Reverend Father": ("rev fr",),
    "Reverend Mother": ("rev m",),
    "Right Honourable": ("rt hon",),
    "Right Reverend": ("rt rev",),
    "Sister": ("sr",),
    "Wing Commander": ("wg cdr",),
    **dict.fromkeys(("Dame", "Judge", "Lady", "Lord", "Miss", "Mr", "Mrs", "Ms", "Mx", "Sir"), ()),
}
_TITLE_OF = {spelling: title for title, short in _TITLES.items() for spelling in (title.casefold(), *short)}
_EVERYWHERE = ("APARTMENT", "NUMBER", "ROOM", "SUITE", "UNIT")
_NORTH_AMERICAN = """# BASEMENT BUILDING DEPARTMENT FLOOR FRONT HANGAR LOBBY LOT LOWER OFFICE PENTHOUSE PIER
    REAR SIDE SLIP SPACE STOP TRAILER UPPER"""
_UNIT_TYPES = {
    NEW_ZEALAND: {*_EVERYWHERE, "FLAT", "KIOSK", "SHOP", "VILLA"},
    **dict.fromkeys(("CAN", "USA"), frozenset({*_EVERYWHERE, *_NORTH_AMERICAN.split()})),
}
_SHORT_UNITS = {
    "APT": "APARTMENT",
    "APPT": "APARTMENT",
    "FLT": "FLAT",
    "NO": "NUMBER",
    "RM": "ROOM",
    "STE": "SUITE",
}
_LONGEST_UNIT_NUMBER = 10


def title(employee: Employee) -> str:
    """Empty for one that IR does not list, since a title is optional."""
    return _TITLE_OF.get(employee.title.replace(".", "").casefold(), "")


def unit_and_street(employee: Employee) -> dict[str, str]:
    """A unit of a type that IR does not list for the country goes in front of the street."""
    kind, number = employee.unit_parts
    kind = kind.upper().removesuffix(".")
    kind = _SHORT_UNITS.get(kind, kind)
    if kind in _UNIT_TYPES.get(employee.country or NEW_ZEALAND, ()) and len(number) <= _LONGEST_UNIT_NUMBER:
        return {"unit_type": kind, "unit": number, "street": employee.street}
    return {"unit_type": "", "unit": "", "street": f"{employee.unit} {employee.street}".strip()}


def state(employee: Employee) -> str | None:
    """Like AU-NSW, and empty in New Zealand. None if it is not given by its code."""
    if not (employee.abroad and employee.state):
        return ""
    country = two_letters(employee.country)
    code = employee.state.upper().removeprefix(f"{country}-")
    return f"{country}-{code}" if re.fullmatch("[A-Z0-9]{1,3}", code) else None
