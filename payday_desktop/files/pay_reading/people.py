"""Whose each row is, and so which rows are parts of one pay. Two people are never made one."""

from collections.abc import Callable, Sequence
from typing import Any

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.staff.directory import Directory, Match
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.names import could_be_one_person, folded, name_key
from payday_desktop.files.sheets import Entry

Staff = Callable[[str], Directory]
"""The employees of the employer that a row names, or with "" of the one that it is being read for."""


def identify(entries: Sequence[Entry], staff: Staff) -> list[Finding]:
    """Note in each row the employee that it means. Their record supplies what it leaves out."""
    matches: dict[tuple[str, ...], Match] = {}
    notes = []
    for row, values in entries:
        ird_number, name = values.get("ird_number", ""), values.get("name", "")
        said = (values.get("employer", ""), ird_number, values.get("employee_number", ""), name)
        if (match := matches.get(said)) is None:
            match = matches[said] = staff(said[0]).find(*said[1:])
            if match.doubt:
                notes.append(query("ird_number", match.doubt, row=row))
        if person := match.person:
            if not ird_number.strip("0"):
                values["employee"] = person.uid
            values["listed"] = person.uid
            if name != person.name and not (ird_number and folded(name) == folded(person.name)):
                values.pop("name", None)
    return notes


def pays(entries: Sequence[Entry], *, broken_down: bool) -> list[list[Entry]]:
    """The rows of each pay: one person, payday, tax code and period.

    Unless the file is `broken_down` into items or shifts, a name alone does not make two rows one person's.
    """
    found: dict[tuple[Any, ...], list[Entry]] = {}
    names: dict[str, list[str]] = {}
    for entry in entries:
        get = entry.values.get
        who: object = get("listed")
        if who is None:
            number, name = get("ird_number", NOT_SUPPLIED), get("name", "")
            if number != NOT_SUPPLIED:
                who = number, _first_spelling(names.setdefault(number, []), name)
            elif get("employee_number") or (name and broken_down):
                who = get("employee_number"), name_key(name)
            else:
                who = entry.row
        key = who, get("employer"), get("pay_date"), get("tax_code"), get("period_start"), get("period_end")
        found.setdefault(key, []).append(entry)
    return list(found.values())


def _first_spelling(seen: list[str], name: str) -> int:
    for place, other in enumerate(seen[:10]):
        if not name or could_be_one_person(name, other):
            return place
    seen.append(name)
    return len(seen) - 1
