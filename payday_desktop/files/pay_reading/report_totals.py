"""A pay report's totals. Each is checked, and a person's own may give figures that their rows do not."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.item_kinds import Total
from payday_desktop.files import sheets, totals
from payday_desktop.files.pay_headings import DEDUCTIONS, FROM_THE_EMPLOYEE, FROM_THE_EMPLOYER, TAXES
from payday_desktop.files.pay_reading.item_names import GROSS, NET
from payday_desktop.files.pay_reading.items import ITEM, WRITTEN
from payday_desktop.files.pay_reading.rows import CARRIED, Values, names_somebody, only, whose
from payday_desktop.files.sheets import Entry, SortedRows
from payday_desktop.files.totals import Amounts, RunningSums, Section

_OF_ITEMS = (WRITTEN, GROSS, "earned", "paid", "net", "taken", "taken_after_tax", "employers", *DEDUCTIONS)
"""What a total in a column of items' amounts may be the total of."""
_ITEM_COLUMNS = ("amount", "deducted")


class ReportTotals:
    def __init__(
        self, rows: SortedRows, pay: list[Entry], breaks: Sequence[tuple[int, Entry | None]]
    ) -> None:
        """Each break is how many rows of `pay` come before it, and its total, or None for a subheading."""
        self.entries = pay
        self.notes: list[Finding] = []
        self.for_each_person = False
        if not any(total for _, total in breaks):
            return
        self._fields = rows.fields
        self._amounts, self._itemised = sheets.summed(rows.fields), "item" in rows.fields
        self._gross_is_an_items = self._itemised and "amount" not in rows.fields
        self._may_total = _OF_ITEMS if self._itemised else (GROSS,)
        self._sums = RunningSums({*self._amounts, *self._may_total}, rounded=rows.rounded)
        self._theirs: dict[str, list[Entry]] = defaultdict(list)
        for entry in pay:
            self._theirs[whose(entry.values)].append(entry)
        self.entries, counted, section_start = [], 0, 0
        for place, total in breaks:
            self._count(pay[counted:place])
            if total:
                self._take(total, pay[section_start:place])
            if total or not self._itemised:
                section_start = place
            self._sums.start_section()
            counted = place
        self._count(pay[counted:])

    def _count(self, entries: Sequence[Entry]) -> None:
        self.entries += entries
        self._sums.rows += (_measured(values) for _, values in entries)

    def _take(self, total: Entry, section: list[Entry]) -> None:
        candidates = list(self._rows_of(total, section))
        if candidates and (lent := self._lent(total, candidates[0])):
            self._count([lent])
            self._theirs[whose(lent.values)].append(lent)
            candidates = [[*rows, lent] for rows in candidates]
        self._check(total, [self._sums.of([_measured(values) for _, values in rows]) for rows in candidates])
        if candidates and (len(self._theirs) > 1 or names_somebody(total.values)):
            self.for_each_person = True

    def _rows_of(self, total: Entry, section: list[Entry]) -> Iterator[list[Entry]]:
        """The rows of one person that a total could be the total of, the likeliest first."""
        people = {whose(values) for _, values in ([total] if names_somebody(total.values) else section)}
        if len(people) != 1:
            return
        (person,) = people
        if nearby := [entry for entry in section if whose(entry.values) == person]:
            yield nearby
        day, theirs = total.values.get("pay_date"), self._theirs[person]
        if day and (that_day := [entry for entry in theirs if entry.values.get("pay_date") == day]):
            yield that_day
        yield list(theirs)

    def _lent(self, total: Entry, rows: Sequence[Entry]) -> Entry | None:
        """A row for what only the total says, such as the tax on all of somebody's items."""
        given = {name for _, values in rows for name, value in values.items() if value}
        pays = {tuple(map(values.get, ("pay_date", "tax_code", "period_end"))) for _, values in rows}
        if not given.isdisjoint(TAXES) or len(pays) > 1:
            return None
        given.update(_ITEM_COLUMNS)
        if self._itemised and rows:
            given.add("hours")
        if GROSS in given or (self._gross_is_an_items and WRITTEN in given):
            given.add("gross")
        lent = {
            name: total.values[name] for name in self._amounts if name not in given and total.values.get(name)
        }
        if "gross" in lent:
            lent[GROSS] = lent.pop("gross")
        if faults := tuple(each for each in total.values["unreadable"] if each[0] not in given):
            lent["unreadable"] = faults
        if not lent:
            return None
        said = only(total.values, CARRIED)
        for _, values in rows:
            values |= said | values
        return Entry(total.row, lent | (only(rows[0].values, CARRIED) if rows else said))

    def _check(self, total: Entry, own: Sequence[Section]) -> None:
        if len(self.notes) > sheets.MOST_NOTES:
            return
        stated = only(total.values, self._amounts)
        wider = () if names_somebody(total.values) else self._sums.sections()
        if all(self._differing(section, stated) for section in chain(own, wider)):
            nearest = min(
                own or [*self._sums.sections(1)][::-1], key=lambda each: len(self._differing(each, stated))
            )
            actual = dict(nearest.sums)
            if self._itemised:
                actual |= {"gross": actual["earned"], "amount": actual["earned"], "deducted": actual["taken"]}
            self.notes += totals.compare_totals(
                total.row, self._fields, self._differing(nearest, stated), actual
            )

    def _differing(self, section: Section, stated: Amounts) -> dict[str, int]:
        def totals_something(name: str, total: int) -> bool:
            is_mixed = name in ("gross", *_ITEM_COLUMNS) and total != 0
            return is_mixed and any(section.agrees(each, total) for each in self._may_total)

        return {name: n for name, n in section.differing(stated).items() if not totals_something(name, n)}


def _measured(values: Values) -> Amounts:
    """A row's amounts, and for an item's row what it adds to each sum that a report might show."""
    if WRITTEN not in values:
        return values
    item = values.get(ITEM)
    cents = item.cents if item else 0
    after_tax = abs(cents) if item and item.counts.total == Total.DEDUCTED else 0
    paid = 0 if after_tax else cents
    taken = after_tax + sum(abs(values.get(name, 0)) for name in FROM_THE_EMPLOYEE)
    return values | {
        WRITTEN: 0 if NET in values or (GROSS in values and not item) else values[WRITTEN],
        "hours": item.hours if item else 0,
        "earned": cents if item and item.counts.taxed else 0,
        "paid": paid,
        "net": paid - taken,
        "taken": taken,
        "taken_after_tax": taken - sum(abs(values.get(name, 0)) for name in TAXES),
        "employers": sum(abs(values.get(name, 0)) for name in FROM_THE_EMPLOYER),
    }
