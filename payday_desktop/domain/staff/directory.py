"""Which employee a row of a pay file means. Doubt means nobody, and says why."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from payday_desktop.domain.staff.matching import number_key
from payday_desktop.domain.values.ird import NOT_SUPPLIED, is_supplied, show_ird
from payday_desktop.domain.values.names import could_be_one_person, name_key
from payday_desktop.i18n import tr

_NUMBER_BESIDE_NAME = re.compile(r"[(\[#]?\b([^\W_]*\d[^\W_]*)\b[)\]]?")


class Listed(NamedTuple):
    uid: str
    ird_number: str
    employee_number: str
    name: str
    """As on paydays."""
    full_name: str

    def answers_to(self, name: str) -> bool:
        return could_be_one_person(name, self.name) or could_be_one_person(name, self.full_name)


class Match(NamedTuple):
    person: Listed | None = None
    doubt: str = ""


_NOBODY = Match()


def _distinct(people: Sequence[Listed]) -> list[Listed]:
    """Somebody who left and came back is one person, and their latest record stands."""
    return list(
        {(each.ird_number if is_supplied(each.ird_number) else each.uid): each for each in people}.values()
    )


class Directory:
    def __init__(self, people: Iterable[Listed] = ()) -> None:
        """Leavers come before the others."""
        self._people = list(people)

    def __bool__(self) -> bool:
        return bool(self._people)

    def __iter__(self) -> Iterator[Listed]:
        return iter(self._people)

    @cached_property
    def by_uid(self) -> dict[str, Listed]:
        return {each.uid: each for each in self._people}

    @cached_property
    def _by_ird(self) -> dict[str, Listed]:
        return {each.ird_number: each for each in self._people}

    @cached_property
    def _by_number(self) -> dict[str, list[Listed]]:
        found: dict[str, list[Listed]] = {}
        for each in (each for each in self._people if each.employee_number):
            found.setdefault(number_key(each.employee_number), []).append(each)
        return found

    @cached_property
    def _by_name(self) -> dict[str, list[Listed]]:
        found: dict[str, list[Listed]] = {}
        for each in self._people:
            for key in {name_key(each.name), name_key(each.full_name)} - {""}:
                found.setdefault(key, []).append(each)
        return found

    def find(self, ird_number: str, employee_number: str, name: str) -> Match:
        """By IRD number, or else employee number, or else name."""
        if is_supplied(ird_number):
            return self._find_by_ird(ird_number, employee_number, name)
        if not employee_number and name_key(name) not in self._by_name:
            employee_number, name = self._split(name)
        match = self._find_by_number(employee_number, name) if employee_number else self._find_by_name(name)
        if match.person and ird_number == NOT_SUPPLIED and is_supplied(match.person.ird_number):
            # The file says that this person gave no number, so they are not known to be the one who did.
            return _NOBODY
        return match

    def _split(self, name: str) -> tuple[str, str]:
        """A report may write "E001 - Tamsin Oakhurst", or only "E001", where the name goes."""
        found = _NUMBER_BESIDE_NAME.search(name)
        if found and number_key(found[1]) in self._by_number:
            return found[1], name.replace(found[0], "").strip(" -–:,")
        return "", name

    def _numbered(self, employee_number: str) -> list[Listed]:
        return _distinct(self._by_number.get(number_key(employee_number), ()))

    def _find_by_ird(self, ird_number: str, employee_number: str, name: str) -> Match:
        person = self._by_ird.get(ird_number)
        if person and name and not person.answers_to(name) and self._split(name)[0] == "":
            doubt = tr(
                "Employees has {number} as the IRD number of {listed}, not of {name}. Check whose it is.",
                number=show_ird(ird_number),
                listed=person.name,
                name=name,
            )
            return Match(None, doubt)
        numbered = self._numbered(employee_number) if employee_number else []
        if numbered and all(
            is_supplied(each.ird_number) and each.ird_number != ird_number for each in numbered
        ):
            return Match(person, _someone_elses(employee_number, numbered[0], show_ird(ird_number)))
        return Match(person)

    def _find_by_number(self, employee_number: str, name: str) -> Match:
        numbered = self._numbered(employee_number)
        fitting = [each for each in numbered if not name or each.answers_to(name)]
        if len(fitting) == 1:
            return Match(fitting[0])
        if fitting:
            return Match(None, _several(employee_number))
        if not name:
            doubt = tr(
                "Nobody under Employees has the employee number {number}. Add it to their record and import "
                "again, or type who this is.",
                number=employee_number,
            )
            return Match(None, doubt)
        named = self._find_by_name(name)
        if numbered:
            return Match(named.person, _someone_elses(employee_number, numbered[0], name))
        if named.person and named.person.employee_number:
            doubt = tr(
                "Employees has {name} as number {listed}, not {number}. Check that it is the same person.",
                name=named.person.name,
                listed=named.person.employee_number,
                number=employee_number,
            )
            return Match(named.person, doubt)
        return named

    def _find_by_name(self, name: str) -> Match:
        named = _distinct(self._by_name.get(name_key(name), ()))
        if len(named) > 1:
            return Match(None, _several(name))
        return Match(named[0]) if named else _NOBODY


def _several(text: str) -> str:
    return tr("More than one employee answers to “{text}”. Type the IRD number of the one meant.", text=text)


def _someone_elses(employee_number: str, listed: Listed, other: str) -> str:
    return tr(
        "Employees has {number} as the employee number of {listed}, not of {other}. Check whose pay this is.",
        number=employee_number,
        listed=listed.name,
        other=other,
    )
