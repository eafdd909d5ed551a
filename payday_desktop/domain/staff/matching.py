"""Telling whether two records are one person. A wrong merge is worse than a duplicate, so doubt means no."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.full_names import surname_first
from payday_desktop.domain.staff.told_to_ir import with_fields
from payday_desktop.domain.values.ird import is_supplied
from payday_desktop.domain.values.names import folded

_ON_A_PAY_LINE = ("uid", "ei_name", "ird_number", "tax_codes", "start_date", "finish_date")


def is_filled_in(employee: Employee) -> bool:
    """Whether the record has a first name, and more than a line of a pay file would have given it."""
    if not (parts := surname_first(employee.ei_name)):
        return bool(employee.first_name)
    named = Employee(first_name=parts.first_name, last_name=parts.last_name)
    return bool(employee.first_name) and employee != with_fields(named, employee, _ON_A_PAY_LINE)


def has_number(employee: Employee) -> bool:
    return is_supplied(employee.ird_number)


def number_key(employee_number: str) -> str:
    """The same whatever its case, and whether or not a spreadsheet dropped its leading zeros."""
    key = employee_number.strip().upper()
    return key.lstrip("0") or key


def names_of(employee: Employee) -> set[str]:
    """Each name they go by, with its words sorted, so that "Smith, Mary" is "Mary Smith"."""
    spelt = (" ".join(sorted(re.findall(r"\w+", folded(n)))) for n in (employee.ei_name, employee.full_name))
    return set(filter(None, spelt))


def _words(employee: Employee) -> set[str]:
    return {word for name in names_of(employee) for word in name.split()}


def _fits_number(one: Employee, other: Employee) -> bool:
    """With one IRD number between them, allowing for a change of name."""
    if names_of(one) & names_of(other) or not (names_of(one) and names_of(other)):
        return True
    if one.birth_date and other.birth_date:
        if one.birth_date != other.birth_date:
            return False
    elif is_filled_in(one) and is_filled_in(other):
        return folded(one.first_name) == folded(other.first_name)
    return bool(_words(one) & _words(other))


def _fits_name(one: Employee, other: Employee) -> bool:
    """With one name between them, and at most one IRD number."""
    if has_number(one) and has_number(other):
        return False
    if one.employee_number and other.employee_number:
        return number_key(one.employee_number) == number_key(other.employee_number)
    if one.birth_date and other.birth_date:
        return one.birth_date == other.birth_date
    if one.start_date and other.start_date:
        return one.start_date == other.start_date
    return has_number(one) == has_number(other) or not (is_filled_in(one) and is_filled_in(other))


class EmployeeIndex:
    """People by uid, and a quick way to find which of them another record describes."""

    def __init__(self, people: Iterable[Employee] = ()) -> None:
        self._people: dict[str, Employee] = {}
        self._uids: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for person in people:
            self.put(person)

    def put(self, person: Employee) -> None:
        self._people[person.uid] = person
        for key in (person.ird_number, *names_of(person)):
            self._uids[key][person.uid] = None

    def _under(self, *keys: str) -> list[Employee]:
        uids = {uid: None for key in keys for uid in self._uids.get(key, ())}
        return [self._people[uid] for uid in uids]

    def find(self, person: Employee, *, by_name_only: bool = False) -> list[Employee]:
        """Everyone it could be. `by_name_only` is for a number that several people are known to share."""
        named = self._under(*names_of(person))
        if has_number(person):
            if exact := [each for each in named if each.ird_number == person.ird_number]:
                return exact
            numbered = [] if by_name_only else self._under(person.ird_number)
            if len(numbered) == 1 and _fits_number(numbered[0], person):
                return numbered
        fitting = [each for each in named if _fits_name(each, person)]
        same_email = [each for each in fitting if each.email and each.email == person.email]
        return same_email or fitting

    def numbered(self, person: Employee) -> list[Employee]:
        """Those with this person's IRD number, whatever their name."""
        return self._under(person.ird_number) if has_number(person) else []

    def __iter__(self) -> Iterator[Employee]:
        return iter(self._people.values())


Roll = EmployeeIndex  # released name
