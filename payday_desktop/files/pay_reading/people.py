"""Whose each row is, and so which rows are parts of one pay. Two people are never made one."""

from collections.abc import Callable, Sequence
from typing import Any

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.staff.directory import Directory
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_supplied
from payday_desktop.domain.values.names import could_be_one_person, folded, name_key
from payday_desktop.files.sheets import Entry

Staff = Callable[[str], Directory]
"""The employees of the employer that a row names, or with "" of the one that it is being read for."""


def identify(entries: Sequence[Entry], staff: Staff) -> list[Finding]:
    """Note in each row the employee that it means. Their record supplies what it leaves out."""
    asked: dict[str, Finding] = {}
    for row, values in entries:
        directory = staff(values.get("employer", ""))
        if not directory and "ird_number" in values:
            continue
        ird_number, name = values.get("ird_number", ""), values.get("name", "")
        person, doubt = directory.find(ird_number, values.get("employee_number", ""), name)
        if doubt:
            asked.setdefault(doubt, query("ird_number", doubt, row=row))
        if person:
            if not is_supplied(ird_number):
                values["employee"] = person.uid
            values["listed"] = person.uid
            if name != person.name and not (ird_number and folded(name) == folded(person.name)):
                values.pop("name", None)
    return list(asked.values())


def pays(entries: Sequence[Entry], *, broken_down: bool) -> list[list[Entry]]:
    """The rows of each pay: one person, payday, tax code and period.

    Unless the file is `broken_down` into items or shifts, a name alone does not make two rows one person's.
    """
    numbers = {values.get("ird_number", NOT_SUPPLIED) for _, values in entries}
    if len(numbers) == len(entries) and NOT_SUPPLIED not in numbers:
        return [[entry] for entry in entries]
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
