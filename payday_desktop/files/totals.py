"""A spreadsheet's totals: telling them from the rows that they add up, and checking them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, islice

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.values.records import Field
from payday_desktop.i18n import tr

_AFTER = r"(?: (?:for|of|all) .*| ?[-(:].*| \d.*)?\W*"
_OTHER_WORDS = (
    r"(?:(?:carried|brought) (?:forward|fwd)|[bc]/f(?:wd)?|overall|combined"
    r"|(?:all|\d+) (?:employees?|staff|people|sites|departments|locations|branches|jobs))\W*"
)
_TOTAL = re.compile(rf"(?:.{{0,60}}\W)?(?:sub)?totals?{_AFTER}|sum\W*|{_OTHER_WORDS}", re.IGNORECASE)
_PLAIN_TOTAL = re.compile(
    r"\W*(?:(?:grand|report|company|overall|page|pay|pay ?run|period|employee|sub)[- ]?)?total"
    rf"{_AFTER}|(?:.{{0,60}}\W)?(?:totals|sub-?totals?){_AFTER}|{_OTHER_WORDS}",
    re.IGNORECASE,
)
_GROUP_TOTAL = re.compile(r"(?:sub-?)?totals? ", re.IGNORECASE)
_WORD = re.compile(r"\b(?:sub-?)?totals?\b(?: for\b)?", re.IGNORECASE)

Amounts = Mapping[str, int]


def is_totals_label(text: str) -> bool:
    return len(text) < 100 and bool(_TOTAL.fullmatch(text))


def is_nobodys_name(text: str) -> bool:
    """A label such as "Grand total". "Jo Total", "Sum" and "Total Cleaning" could all be paid."""
    return len(text) < 100 and bool(_PLAIN_TOTAL.fullmatch(text))


def may_be_label(text: str) -> bool:
    return is_totals_label(text) or bool(_GROUP_TOTAL.match(text))


def subject_of(label: str) -> str:
    """What "Total for Kitchen" is the total of."""
    return _WORD.sub(" ", label).strip(" -–:")


def compare_totals(
    row: int, fields: Mapping[str, Field], stated: Amounts, actual: Amounts
) -> Iterator[Finding]:
    for name, total in stated.items():
        if total != actual[name]:
            message = tr(
                "{title}: the totals row says {stated}, but the rows come to {actual}. "
                "Check that no row is missing, doubled or misread.",
                title=fields[name].title,
                stated=fields[name].kind.show(total),
                actual=fields[name].kind.show(actual[name]),
            )
            yield query(name, message, row=row)


class Section:
    """What some rows come to. A name that they lack comes to nothing."""

    def __init__(self, sums: Amounts, slack: int = 0) -> None:
        self.sums, self._slack = sums, slack

    def agrees(self, name: str, total: int) -> bool:
        """A report may show a deduction as a negative, and its total as a positive."""
        return abs(abs(total) - abs(self.sums.get(name, 0))) <= self._slack

    def differing(self, stated: Amounts) -> dict[str, int]:
        return {name: total for name, total in stated.items() if not self.agrees(name, total)}


class RunningSums:
    """The sums of the rows so far. A total reaches back to the top, an earlier total or a subheading."""

    def __init__(self, names: Iterable[str], *, rounded: bool = False) -> None:
        """Where cells were `rounded` to cents, each row may be half a cent from what its total counted."""
        self.rows: list[Amounts] = []
        self._running = {name: [0] for name in names}
        self._starts, self._rounded = [0], rounded

    def start_section(self) -> None:
        if self._starts[-1] != len(self.rows):
            self._starts.append(len(self.rows))

    def of(self, rows: Sequence[Amounts]) -> Section:
        sums = {name: sum(row.get(name, 0) for row in rows) for name in self._running}
        return Section(sums, self._slack(len(rows)))

    def sections(self, most: int | None = None) -> Iterator[Section]:
        """The shortest first, and after `most` of them the whole."""
        for name, running in self._running.items():
            fresh = (row.get(name, 0) for row in self.rows[len(running) - 1 :])
            running[-1:] = accumulate(fresh, initial=running[-1])
        for start in islice(reversed(self._starts), most):
            yield self._since(start)
        yield self._since(0)

    def _since(self, start: int) -> Section:
        sums = {name: running[-1] - running[start] for name, running in self._running.items()}
        return Section(sums, self._slack(len(self.rows) - start))

    def _slack(self, rows: int) -> int:
        return (rows + 1) // 2 if self._rounded else 0
