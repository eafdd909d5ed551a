"""Whether two returns of one date report the same pay, although one of them has been corrected."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any

from payday_desktop.domain.values.ird import person_key
from payday_desktop.domain.values.records import fields_of

# Whichever of these a form's lines have tell one payment to a person from another.
_OCCASION = ("period_start", "period_end", "account", "paid")


def _near(one: int, other: int) -> bool:
    """Within a quarter. A correction is usually that close, and a bonus seldom is."""
    return 4 * abs(one - other) <= max(abs(one), abs(other))


class Payments:
    """What a return says that each person was paid, for each period."""

    def __init__(self, lines: Sequence[Any]) -> None:
        occasion = [name for name in _OCCASION if lines and name in fields_of(type(lines[0]))]
        self._gross: Counter[Hashable] = Counter()
        self._by_name: dict[Hashable, Hashable] = {}
        self._names: dict[Hashable, Hashable] = {}
        for line in lines:
            if line.gross:
                when = tuple([getattr(line, name) for name in occasion])
                payment, name = (person_key(line.ird_number, line.name), when), (line.name.casefold(), when)
                self._gross[payment] += line.gross
                self._by_name[name], self._names[payment] = payment, name

    def resemble(self, other: "Payments") -> bool:
        fewer, more = sorted((self, other), key=lambda each: len(each._gross))
        pairs = []
        for payment, gross in fewer._gross.items():
            # What was corrected may be the IRD number.
            theirs = payment if payment in more._gross else more._by_name.get(fewer._names[payment])
            if theirs is not None:
                pairs.append((gross, more._gross[theirs]))
        near = sum(_near(*pair) for pair in pairs)
        if 2 * near > len(fewer._gross):
            return True
        if 2 * len(pairs) <= len(more._gross):
            return False
        # Mostly the same people. In a small payroll, one large correction is half of the lines.
        ours, others = map(sum, zip(*pairs, strict=True))
        return 2 * near >= len(pairs) or _near(ours, others)
