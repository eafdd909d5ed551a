"""What each person has been paid towards a payday, through its corrections, moves and reversals."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from typing import NamedTuple

from payday_desktop.domain.pay.payouts import Payout, Step
from payday_desktop.domain.pay.wages import Balance, Paid, People, as_paid, balances
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.store import payouts as kept
from payday_desktop.store import returns
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import payouts

_NEARBY = timedelta(days=31)


class Stray(NamedTuple):
    """Wages paid for a payday that has since been reversed or deleted."""

    payday: str
    day: date
    paid: Paid
    heir: int | None
    """The payday of the same date that now has that person, and so counts it as paid."""


def _payments(desk: Desk, history: Iterable[Payout]) -> list[Paid]:
    found: list[Paid] = []
    for payout in history:
        found += map(Paid._make, kept.amounts(desk.store, payout))
        found += as_paid(kept.lines(desk.store, payout))
    return found


def _is_gone(desk: Desk, uid: str) -> tuple[bool, date | None]:
    stored = returns.with_uid(desk.store, uid)
    while stored and (moved := returns.replacement_of(desk.store, stored)):
        stored = moved
    return (True, None) if stored is None else (stored.withdrawn, stored.day)


def strays(desk: Desk, stored: StoredReturn) -> Iterator[Stray]:
    """Those of about this payday's date."""
    assert stored.day
    by_payday: dict[str, list[Payout]] = {}
    span = stored.day - _NEARBY, stored.day + _NEARBY
    for payout in kept.between(desk.store, stored.employer_id, Step.WAGES, *span):
        by_payday.setdefault(payout.payday, []).append(payout)
    for uid, history in by_payday.items():
        gone, day = _is_gone(desk, uid)
        if not gone:
            continue
        day = day or history[-1].day
        same_day = reversed(returns.between(desk.store, stored.employer_id, "payday", day, day))
        heirs = {each.id: People(payouts.lines_of(desk, each)) for each in same_day}
        for person in balances([], _payments(desk, history)):
            having = (number for number, on in heirs.items() if on.find(person.ird_number, person.name))
            yield Stray(uid, day, Paid(person.ird_number, person.name, person.paid), next(having, None))


def balances_of(
    desk: Desk, stored: StoredReturn, history: Iterable[Payout], progress: Progress = QUIET
) -> list[Balance]:
    """A payday that has been moved has none: they go with it to its new date."""
    if returns.replacement_of(desk.store, stored):
        return []
    payments = _payments(desk, history)
    own = {each.uid for each in payouts.lineage(desk, stored)}
    for stray in strays(desk, stored):
        if stray.heir == stored.id:
            payments.append(stray.paid)
        elif stray.heir and stray.payday in own:
            payments.append(stray.paid._replace(cents=-stray.paid.cents))
    return balances(payouts.lines_of(desk, stored, progress), payments)
