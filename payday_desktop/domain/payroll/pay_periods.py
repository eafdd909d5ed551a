"""Pay that is not simply one period's: several periods paid at once, or more for a period already paid."""

from dataclasses import dataclass
from datetime import date, timedelta

from payday_desktop.domain.pay import cycles
from payday_desktop.domain.pay.item_kinds import IN_ADVANCE
from payday_desktop.domain.pay.payday import PayLine


@dataclass(frozen=True, slots=True)
class PaidEarlier:
    """What earlier paydays gave a person for one period, under one tax code."""

    pay_date: date
    """The latest of them."""
    regular_pay: int
    extra_pay: int
    child_support: int
    in_advance: bool = False
    """Whether the period was among several that were paid at once."""


def first_period_end(line: PayLine) -> date | None:
    if line.periods == 1 or line.period_start is None:
        return line.period_end
    return cycles.moved_on(line.period_start - timedelta(1), line.frequency)


def paid_ahead(line: PayLine) -> int:
    return sum(item.cents for item in line.items if item.kind == IN_ADVANCE)


def _evenly(amount: int, parts: int) -> list[int]:
    each, left = divmod(amount, parts)
    return [each + 1] * left + [each] * (parts - left)


def shares(line: PayLine) -> tuple[int, ...]:
    """The regular pay of each period that the line covers."""
    regular, periods = max(0, line.gross - line.lump_sums), line.periods
    if periods == 1:
        return (regular,)
    ahead = paid_ahead(line)
    spread = 0 if line.advance_as_extra_pay else ahead
    # With no pay that belongs to the first period alone, all of it is for all of them.
    if ahead <= 0 or spread >= regular:
        return tuple(_evenly(regular, periods))
    return (regular - spread, *_evenly(spread, periods - 1))


def paid_towards(line: PayLine, earlier: list[tuple[date, PayLine]]) -> PaidEarlier | None:
    """What those earlier lines, each of which covers the line's first period, paid for it."""
    if not earlier:
        return None
    regular = extra = support = 0
    for _, other in earlier:
        number = _period_number(line, other)
        regular += shares(other)[number]
        extra += 0 if number else other.lump_sums
        support += _evenly(other.child_support, other.periods)[number]
    in_advance = any(other.periods > 1 for _, other in earlier)
    return PaidEarlier(max(day for day, _ in earlier), regular, extra, support, in_advance)


def _period_number(line: PayLine, other: PayLine) -> int:
    if other.periods == 1 or line.period_start is None or other.period_start is None:
        return 0
    days_in = (line.period_start - other.period_start).days
    return min(round(days_in / cycles.CYCLE_DAYS[other.frequency]), other.periods - 1)
