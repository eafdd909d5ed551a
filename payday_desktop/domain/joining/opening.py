"""An opening balance: what an earlier system paid one person, from 1 April up to a date.

It holds all of their pay up to that date, so no payday on or before it is added to it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.cycles import CYCLE_DAYS, moved_on
from payday_desktop.domain.pay.deadlines import tax_year_start
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.field_kinds import HOURS, IRD_OR_ZEROS, MONEY, Text
from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.records import Line, cell, check_fields, fields_of
from payday_desktop.i18n import mark, tr


def _amount(name: str, *, rare: bool = False, hint: str = "") -> int:
    field: int = cell(fields_of(PayLine)[name].label, MONEY, totalled=True, rare=rare, hint=hint)
    return field


@dataclass(frozen=True, slots=True, kw_only=True)
class OpeningBalance(Line):
    """Each amount has the name that it has on a pay line."""

    name: str = cell(mark("Name"), Text(255), required=True)
    ird_number: str = cell(mark("IRD number"), IRD_OR_ZEROS, required=True)
    gross: int = _amount("gross")
    paye: int = _amount("paye", hint=mark("With the ACC earners' levy."))
    student_loan: int = _amount("student_loan")
    kiwisaver_employee: int = _amount("kiwisaver_employee")
    kiwisaver_employer_net: int = _amount("kiwisaver_employer_net", hint=mark("After ESCT."))
    esct: int = _amount("esct")
    child_support: int = _amount("child_support")
    hours: int = cell(mark("Hours"), HOURS, totalled=True, rare=True)
    slcir: int = _amount("slcir", rare=True)
    slbor: int = _amount("slbor", rare=True)
    donation: int = _amount("donation", rare=True)
    donation_credit: int = _amount("donation_credit", rare=True)

    @property
    def person(self) -> str:
        return person_key(self.ird_number, self.name)

    @property
    def amounts(self) -> dict[str, int]:
        return {name: getattr(self, name) for name in AMOUNTS}

    @property
    def totals(self) -> dict[str, int]:
        """With the net pay that they leave."""
        return self.amounts | {"net_pay": PayLine.of(self.amounts).net_pay}

    @property
    def is_empty(self) -> bool:
        return not any(self.amounts.values()) and self.unread.isdisjoint(AMOUNTS)

    @property
    def contribution(self) -> int:
        """The employer's, before ESCT."""
        return self.kiwisaver_employer_net + self.esct


AMOUNTS = tuple(name for name, field in fields_of(OpeningBalance).items() if field.totalled)


class Opening(NamedTuple):
    as_at: date
    balance: OpeningBalance

    def average_pay(self, frequency: str, started: date | None, a_payday: date) -> int:
        """The gross for each of their paydays, which keep step with `a_payday`. 0 if there is no cycle."""
        if frequency not in CYCLE_DAYS or frequency == "DA":
            return 0
        first = max(tax_year_start(self.as_at), started or date.min)
        cycle = CYCLE_DAYS[frequency]
        steps = range((a_payday - self.as_at).days // cycle - 2, (a_payday - first).days // cycle + 2)
        pays = sum(first <= moved_on(a_payday, frequency, -step) <= self.as_at for step in steps)
        return self.balance.gross // pays if pays else 0


def check_balance(balance: OpeningBalance) -> Iterator[Finding]:
    yield from (found := list(check_fields(balance)))
    if not found and balance.totals["net_pay"] < 0:
        yield error("gross", tr("The deductions come to more than this gross. Check each amount's column."))


def check_balances(balances: Sequence[OpeningBalance]) -> dict[int, list[Finding]]:
    """By place in the list. A person with no amounts has no balance, and is not checked."""
    found, seen = {}, set()
    for place, balance in enumerate(balances):
        if balance.is_empty:
            continue
        errors = list(check_balance(balance))
        if balance.person in seen:
            errors.append(error("name", tr("They are on the list twice. Give each person one row.")))
        seen.add(balance.person)
        if errors:
            found[place] = errors
    return found
