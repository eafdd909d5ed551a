"""Columns whose headings say too little are judged by what they hold. The clerk's choices stand."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from itertools import pairwise

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.pay.item_kinds import KINDS, ORDINARY
from payday_desktop.domain.values.field_kinds import DAY, tidy
from payday_desktop.files import notation
from payday_desktop.files.headings import PERSON, Columns, is_for_another_time, words
from payday_desktop.files.pay_headings import DEDUCTIONS, TAXES, WHO, may_be_gross
from payday_desktop.files.pay_reading import gross, item_columns, item_names
from payday_desktop.files.tables import SourceTable
from payday_desktop.files.totals import is_totals_label

_ROWS_JUDGED = 200
_TIME = re.compile(
    r"(?:^|[ T])(?!00:00(?::00)?$|12:00(?::00)? ?am)\d\d?(?::\d\d|(?:\.\d\d)? ?[ap]m)", re.IGNORECASE
)
_NUMBER = re.compile(r"[-+$(). ,\d]*\d[-). ]*")
_SMALL_AMOUNT = re.compile(r"[-$( ]*\d{1,4}(?:[.,]\d+)?[-) ]*")
_CLOCKED = frozenset(["start", "end", "finish", "from", "to", "in", "out", "time"])
_TYPES = ("type", "kind", "category", "class", "group")
_AMOUNTS = (
    "amount",
    "amt",
    "value",
    "total",
    "line total",
    "line amount",
    "item amount",
    "amount nzd",
    "this pay",
    "total pay",
    "pay",
)
_PAID = ("payment", "payments")
_DEDUCTED = ("deduction", "deductions", "deducted", "deduction amount", "amount deducted")
_ENDS = ("from", "to", "start", "end", "date from", "date to")
_CLOCK_NUMBER = re.compile(r"\d{1,4}(?:\.\d+)?")
_RATES = ("rate", "pay rate", "unit rate", "rate of pay", "base rate", "base hourly rate")
_UNITS = ("units", "quantity", "qty")
_DAYS = ("date", "start date", "day")


class _Judge:
    def __init__(self, table: SourceTable, columns: Columns) -> None:
        self.table, self.columns = table, columns
        self._rows = table.rows[columns.start : columns.start + _ROWS_JUDGED]
        self._said = [" ".join(words(heading)) for heading in columns.headings]

    def has(self, *names: str) -> bool:
        return any(name in self.columns.names for name in names)

    def texts(self, index: int) -> list[str]:
        return [text for row in self._rows if (text := tidy(row.cell(index + 1)))]

    def open(self, *names: str, headed: Sequence[str] = ()) -> Iterator[int]:
        """The columns that have one of these fields, other than by the clerk's choice."""
        for index, name in enumerate(self.columns.names):
            if (
                name in names
                and index not in self.columns.settled
                and (not headed or self._said[index] in headed)
            ):
                yield index

    def give(self, index: int, name: str) -> None:
        if not (name and self.has(name)):
            self.columns = self.columns.with_field(index, name)

    def mostly(self, index: int, test: Callable[[str], object], share: float = 0.5) -> bool:
        texts = self.texts(index)
        return sum(bool(test(text)) for text in texts) > len(texts) * share

    def people(self) -> list[tuple[str, ...]]:
        """Whose each row is. One that names nobody goes with the row above."""
        indexes = [index for index, name in enumerate(self.columns.names) if name in WHO]
        people: list[tuple[str, ...]] = []
        for row in self._rows:
            who = tuple(row.cell(index + 1).casefold() for index in indexes)
            people.append(who if any(who) or not people else people[-1])
        return people

    def employee_numbers(self) -> None:
        """Beside a name, a bare "No." or "Code" may count the rows or name an item."""
        for index in self.open("employee_number"):
            theirs = not {*PERSON, "payroll", "personnel"}.isdisjoint(self._said[index].split())
            if not theirs and self.has("name", "last_name", "ird_number"):
                self.give(index, "")

    def employer(self) -> None:
        """Beside KiwiSaver, amounts headed "Employer" are their part, and a second "KiwiSaver" may be."""
        twins = list(self.open("kiwisaver_employee"))
        if len(twins) == 2 and self.texts(twins[0]) == self.texts(twins[1]):
            self.columns = self.columns.with_field(twins[0], "kiwisaver_employee")
        for index in self.open("employer", headed=("employer",)):
            if self.has("kiwisaver_employee") and self.mostly(index, _SMALL_AMOUNT.fullmatch):
                self.give(index, "")
                self.give(index, "kiwisaver_employer_net")

    def items(self) -> None:
        for index in self.open("item"):
            if self.mostly(index, _NUMBER.fullmatch) or self._says_how_they_are_paid(index):
                self.give(index, "")
        listing = [
            n for n in self.open("", "description", "item_type", "name", "gross") if self._lists_items(n)
        ]
        if listing:
            self.give(max(listing, key=lambda n: len({*map(item_names.recognised, self.texts(n))})), "item")
        if not self.has("item") and self.has("amount") and not self.has("gross"):
            for index in self.open("description"):
                self.give(index, "item")
        if not self.has("item"):
            for index in self.open("item_type", "description"):
                self.give(index, "")
            return
        for index in self.open("", headed=_TYPES):
            if self.mostly(index, lambda text: item_names.type_of(text) or item_names.recognised(text)):
                self.give(index, "item_type")

    def _is_broken_down(self) -> bool:
        people = self.people()
        return len(set(people)) < len(people) or not self.has("gross")

    def _says_how_they_are_paid(self, index: int) -> bool:
        """With one row each, a "Pay type" of Salary or Casual is no item."""
        kinds = {found.name for text in self.texts(index) if (found := item_names.recognised(text))}
        return kinds <= {ORDINARY} and not self._is_broken_down()

    def _is_all_hours(self, index: int) -> bool:
        if not self.has("hours") or self._said[hours := self.columns.names.index("hours")] == "hours units":
            return False
        rows = (row for row in self._rows if row.cell(index + 1))
        return all(row.cell(hours + 1).strip("0.- ") for row in rows)

    def _lists_items(self, index: int) -> bool:
        texts = [
            text for text in self.texts(index) if not (is_totals_label(text) or is_for_another_time(text))
        ]
        if self.has("item") or not texts or _NUMBER.fullmatch(texts[0]):
            return False
        if item_names.heads_job_titles(self.columns.headings[index]):
            return False
        known = [
            found.name
            for text in texts
            if (found := item_names.recognised(text)) and found.name != item_names.TOTAL
        ]
        if self._is_all_hours(index):
            # On a timesheet, "GST return" and "PAYE filing" are the work that was done.
            known = [name for name in known if name in KINDS and KINDS[name].hours]
        if "paye" in known and not self.has(*TAXES) and self._is_broken_down():
            return True
        known += filter(item_names.is_only_a_type, texts)
        enough = len(known) * 2 >= len(texts) and len(texts) * 2 >= len(self._rows)
        return enough and self._is_broken_down() and self.columns.names[index] != "name"

    def amounts(self) -> None:
        """An amount is an item's. With no items it is the gross, if there are hours or the PAYE fits it."""
        for index in self.open("", headed=("duration", "time worked")):
            self.give(index, "hours")
        numeric = [n for n in self.open("", "amount", headed=_AMOUNTS) if self.mostly(n, _NUMBER.fullmatch)]
        if self.has("item"):
            for index in (*numeric, *(() if self.has("gross") else self.open("", headed=_PAID))):
                if not self.has("gross") or self._said[index] not in (
                    "total",
                    "pay",
                    "this pay",
                    "total pay",
                ):
                    self.give(index, "amount")
            for index in self.open("", headed=_DEDUCTED) if self._has_deduction_rows() else ():
                self.give(index, "deducted")
        else:
            for index in self.open("amount", "deducted"):
                self.give(index, "")
            for index in () if self.has("gross") else numeric:
                untaxed_hours = self.has("hours") and not self.has(*TAXES) and self._said[index] != "total"
                if untaxed_hours or gross.is_taxed_as_gross(self.table, self.columns, index):
                    self.give(index, "gross")
            if self.has(*TAXES) and not self.has("gross"):
                self._gross_by_paye()
        if self.has("item") and not self.has("amount", "gross"):
            for index in self.open("", headed=_UNITS):
                self.give(index, "hours")
        if self.has("item") or not self.has("gross"):
            for index in self.open("", headed=_RATES):
                if self.mostly(index, _NUMBER.fullmatch):
                    self.give(index, "hourly_rate")

    def _gross_by_paye(self) -> None:
        """A column such as "Salary" or "Fee" is the gross if it alone fits the tax."""
        fitting = [
            index
            for index in self.open("")
            if may_be_gross(self.columns.headings[index])
            and gross.is_taxed_as_gross(self.table, self.columns, index)
        ]
        if len({tuple(self.texts(index)) for index in fitting}) == 1:
            self.give(fitting[0], "gross")

    def _has_deduction_rows(self) -> bool:
        found = map(item_names.recognised, self.texts(self.columns.names.index("item")))
        return any(each and each.name in (*DEDUCTIONS, item_names.DEDUCTION) for each in found)

    def shifts(self) -> None:
        """A time is not a period, and a shift's date is not a payday."""
        clocked = [
            index
            for index in self.open("", "period_start", "period_end")
            if not _CLOCKED.isdisjoint(said := self._said[index].split())
            and {"period", "pay", "week"}.isdisjoint(said)
            and self.mostly(index, _TIME.search)
            and not self.mostly(index, lambda text: "23:59" in text)
        ]
        ends = self.open("period_start", "period_end", headed=_ENDS)
        clocked += [index for index in ends if self.mostly(index, _CLOCK_NUMBER.fullmatch)]
        for index in clocked:
            self.give(index, "")
        one_day = self._one_day_periods()
        for index in one_day:
            self.give(index, "")
        dated = [*self.open("", "pay_date", headed=_DAYS), *one_day, *clocked]
        for index in (index for index in dated if any(self._dates(index))):
            another_payday = (
                self.has("pay_date") and self._said[index] == "date" and not self.columns.names[index]
            )
            untaxed = not self.has(*DEDUCTIONS) and self._said[index] != "start date"
            if clocked or one_day or (untaxed and (another_payday or self._runs_by_day(index))):
                self.give(index, "worked_on")

    def _one_day_periods(self) -> list[int]:
        ends = list(self.open("period_start", "period_end", headed=_ENDS))
        same = len(ends) == 2 and self.texts(ends[0]) == self.texts(ends[1]) and not self.has(*DEDUCTIONS)
        return ends if same else []

    def _dates(self, index: int) -> Iterator[date | None]:
        parse = notation.parsers(self.table, (), {index: DAY}, self.columns.headings)[index]
        for text in self.texts(index):
            with suppress(Unreadable):
                yield parse(text)

    def _runs_by_day(self, index: int) -> bool:
        """Paydays come a week or more apart."""
        days = sorted(set(filter(None, self._dates(index))))
        return any((later - earlier).days < 7 for earlier, later in pairwise(days))


def judged(table: SourceTable, columns: Columns) -> Columns:
    """Judging them again changes nothing."""
    judge = _Judge(table, item_columns.released(columns))
    judge.employee_numbers()
    judge.employer()
    judge.items()
    judge.amounts()
    judge.shifts()
    return item_columns.found(table, gross.settled(table, judge.columns))
