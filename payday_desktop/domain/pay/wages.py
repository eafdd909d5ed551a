"""What each person on a payday is still owed: their net pay, less what they have been paid."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.names import name_key


class Paid(NamedTuple):
    """Under the number and name that they had then. Negative for an overpayment that was put right."""

    ird_number: str
    name: str
    cents: int


@dataclass(slots=True)
class Balance:
    ird_number: str
    name: str
    lines: list[PayLine] = field(default_factory=list)
    """Empty for someone who was paid, and is no longer on the payday."""
    paid: int = 0

    @property
    def net_pay(self) -> int:
        return sum(line.net_pay for line in self.lines)

    @property
    def owed(self) -> int:
        """Negative when they have had too much."""
        return self.net_pay - self.paid

    @property
    def overpaid(self) -> bool:
        """Someone whose net pay is negative may have had nothing."""
        return self.owed < 0 < self.paid


class People:
    """Those on one payday, found again after a correction to their IRD number or to their name."""

    def __init__(self, lines: Iterable[PayLine]) -> None:
        self._by_key: dict[str, Balance] = {}
        for line in lines:
            if line.person not in self._by_key:
                self._by_key[line.person] = Balance(line.ird_number, line.name)
            self._by_key[line.person].lines.append(line)
        self._by_name: dict[str, list[Balance]] = {}

    @property
    def everyone(self) -> list[Balance]:
        return list(self._by_key.values())

    def find(self, ird_number: str, name: str) -> Balance | None:
        numbered = self._by_key.get(person_key(ird_number, name))
        if numbered and numbered.name == name:
            return numbered
        if not self._by_name:
            for each in self._by_key.values():
                self._by_name.setdefault(name_key(each.name), []).append(each)
        # The name comes first, because two people's numbers may have been swapped.
        named = self._by_name.get(name_key(name), [])
        return named[0] if len(named) == 1 else numbered


def as_paid(lines: Iterable[PayLine]) -> list[Paid]:
    return [Paid(each.ird_number, each.name, each.net_pay) for each in People(lines).everyone]


def balances(lines: Sequence[PayLine], payments: Iterable[Paid]) -> list[Balance]:
    """In the payday's order, and then anyone who is no longer on it."""
    people = People(lines)
    gone: dict[str, Balance] = {}
    for ird_number, name, cents in payments:
        person = people.find(ird_number, name)
        if person is None:
            person = gone.setdefault(person_key(ird_number, name), Balance(ird_number, name))
        person.paid += cents
    return [*people.everyone, *(each for each in gone.values() if each.paid)]
