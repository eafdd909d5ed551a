"""Reading the rows under a spreadsheet's headings. Every row becomes an entry, or is accounted for."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.field_kinds import Choice, IrdNumber, Money, Number, Text, tidy
from payday_desktop.domain.values.records import Field
from payday_desktop.files import notation
from payday_desktop.files.cells import RowReader
from payday_desktop.files.headings import Columns, Vocabulary, letter
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr

_TOTAL = re.compile(
    r"(?:.{0,60}\W)?(?:sub)?totals?(?: (?:for|of|all) .*| ?[-(:].*| \d.*)?\W*|sum\W*", re.IGNORECASE
)
_GROUP_TOTAL = re.compile(r"(?:sub-?)?totals? ", re.IGNORECASE)
_PAGE_NUMBER = re.compile(r"page:? \d+(?: ?(?:of|/) ?\d+)?", re.IGNORECASE)
_RULE = re.compile(r"[-=_*\s]*")
_LOST_LETTER = re.compile(r"\w\?|\?\w|\ufffd|[ÃÄÅ][\x80-\xbfŒ“”’€]")
_MOST_NOTES = 100


class Entry(NamedTuple):
    row: int
    values: dict[str, Any]
    """Arguments for the record, as `RowReader` gives them, with any of the vocabulary's extra columns."""


@dataclass(frozen=True, slots=True)
class Sheet:
    entries: Sequence[Entry]
    notes: tuple[Finding, ...]
    """Warnings of rows left out, and of totals that do not add up."""
    remarks: tuple[str, ...]
    """What is worth telling but needs no mending."""


def read_sheet(
    table: SourceTable, columns: Columns, vocabulary: Vocabulary, progress: Progress = QUIET
) -> Sheet:
    rows = table.rows[columns.start :]
    indexes = _indexes(rows, columns, vocabulary)
    fields = {name: vocabulary.fields[name] for name in indexes}
    kinds = {indexes[name]: field.kind for name, field in fields.items()}
    parsers = notation.parsers(table, rows, kinds, columns.headings)
    read = RowReader((name, index, parsers[index]) for name, index in indexes.items())
    heading = table.rows[columns.start - 1] if columns.start else None
    sorter = _Sorter(fields, heading, table.rows[-1])
    if table.separator and heading:
        sorter.notes += _check_widths(rows, len(heading.cells))
    for row in progress.over(rows, tr("Reading the lines"), len(rows)):
        sorter.take(row, read(row.cells))
    notes = sorter.notes
    for name in (name for name, field in fields.items() if isinstance(field.kind, Text) and "name" in name):
        notes += lost_letters((row, values.get(name, "")) for row, values in sorter.entries)
    if len(notes) > _MOST_NOTES:
        more = tr("There are {n:,} more warnings like these.", n=len(notes) - _MOST_NOTES)
        notes[_MOST_NOTES:] = [warning("", more)]
    remarks = list(table.remarks)
    if unused := [columns.title(index) for index in left_out(table, columns)]:
        remarks.append(tr("These columns are left out: {columns}.", columns=", ".join(unused)))
    return Sheet(sorter.entries, tuple(notes), tuple(remarks))


def left_out(table: SourceTable, columns: Columns) -> list[int]:
    """The columns that hold something but have no field."""
    rows = table.rows[columns.start :]
    return [n for n, name in enumerate(columns.names) if not name and any(row.cell(n + 1) for row in rows)]


def _indexes(rows: Sequence[Row], columns: Columns, vocabulary: Vocabulary) -> dict[str, int]:
    indexes: dict[str, int] = {}
    for index, name in enumerate(columns.names):
        first = indexes.setdefault(name, index) if name else index
        if first != index and any(row.cell(first + 1) != row.cell(index + 1) for row in rows):
            raise Problem(
                tr(
                    "Columns {one} and {other} could both be {field}. Choose one, or rename the other.",
                    one=letter(first),
                    other=letter(index),
                    field=vocabulary.fields[name].title,
                )
            )
    return indexes


def _check_widths(rows: Sequence[Row], width: int) -> Iterator[Finding]:
    """In a text file, a stray or missing separator moves every later value into the wrong column."""
    widths = Counter(len(row.cells) for row in rows)
    usual = width if widths[width] * 2 >= len(rows) else max(widths, key=widths.__getitem__)
    for row in rows:
        if len(row.cells) > width and "".join(row.cells[width:]).strip():
            raise Problem(
                tr(
                    "Row {row} has more values than there are headings. Look for a comma inside a name or "
                    "an amount, and put quotation marks around that value.",
                    row=row.number,
                )
            )
        if len(row.cells) != usual and len(row.cells) > 2:
            message = tr(
                "This row has {count} values where others have {usual}. Check that each is in its column.",
                count=len(row.cells),
                usual=usual,
            )
            yield warning("", message, row=row.number)


def is_totals_label(text: str) -> bool:
    return len(text) < 100 and bool(_TOTAL.fullmatch(text))


def compare_totals(
    row: int, fields: Mapping[str, Field], stated: Mapping[str, int], actual: Mapping[str, int]
) -> Iterator[Finding]:
    for name, total in stated.items():
        if total != actual[name]:
            message = tr(
                "{title}: the totals row says {stated}, but the rows come to {actual}. Check both.",
                title=fields[name].title,
                stated=fields[name].kind.show(total),
                actual=fields[name].kind.show(actual[name]),
            )
            yield warning(name, message, row=row)


def lost_letters(names: Iterable[tuple[int, str]]) -> Iterator[Finding]:
    """Of each row and name. Excel's plain CSV has no macrons, and writes Tāne as T?ne."""
    for row, name in islice(((row, name) for row, name in names if _LOST_LETTER.search(name)), _MOST_NOTES):
        message = tr(
            "“{text}” seems to have lost a macron or accent. Type it again, or save the file as “CSV UTF-8”.",
            text=name,
        )
        yield warning("", message, row=row)


class _Sorter:
    """Tells entries from totals, repeated headings and remarks."""

    def __init__(self, fields: Mapping[str, Field], heading: Row | None, last: Row) -> None:
        self.entries: list[Entry] = []
        self.notes: list[Finding] = []
        self._heading = heading.cells if heading else ()
        self._fields, self._last = fields, last
        self._marks = frozenset(
            name
            for name, field in fields.items()
            if isinstance(field.kind, IrdNumber) or (isinstance(field.kind, Choice) and field.required)
        ) - {"frequency"}
        self._summed = [
            name
            for name, field in fields.items()
            if isinstance(field.kind, Number) and (field.totalled or isinstance(field.kind, Money))
        ]
        self._overall: Counter[str] = Counter()
        self._section: Counter[str] = Counter()
        self._counted = 0

    def take(self, row: Row, values: dict[str, Any]) -> None:
        # An IRD number or a tax code makes it somebody's row, even if they are called Total Cleaning.
        if not self._marks.isdisjoint(values):
            self.entries.append(Entry(row.number, values))
            return
        filled = [text for cell in row.cells if not _RULE.fullmatch(text := tidy(cell))]
        amounts = {name: values[name] for name in self._summed if name in values}
        if not filled or row.cells == self._heading:
            return
        labelled = any(map(is_totals_label, filled))
        only_amounts = any(amounts.values()) and len(amounts) == len(values)
        # "Total Kitchen" is a department's total if it adds up, and otherwise may be a contractor.
        may_be_total = only_amounts or (any(amounts.values()) and _GROUP_TOTAL.match(filled[0]))
        closing = only_amounts and row is self._last and self.entries
        remark = (len(filled) == 1 and len(self._fields) > 1) or any(map(_PAGE_NUMBER.fullmatch, filled))
        if labelled or closing or (may_be_total and self._adds_up(amounts)):
            self._check_totals(row, amounts)
        elif not values or (remark and not amounts):
            message = tr("This row is left out, as it holds only “{text}”.", text=", ".join(filled)[:80])
            self.notes.append(warning("", message, row=row.number))
        else:
            self.entries.append(Entry(row.number, values))

    def _catch_up(self) -> None:
        fresh, self._counted = self.entries[self._counted :], len(self.entries)
        sums = {name: sum(entry.values.get(name, 0) for entry in fresh) for name in self._summed}
        self._overall.update(sums)
        self._section.update(sums)

    def _adds_up(self, amounts: Mapping[str, int]) -> bool:
        self._catch_up()
        return any(all(sums[n] == amounts[n] for n in amounts) for sums in (self._section, self._overall))

    def _check_totals(self, row: Row, amounts: Mapping[str, int]) -> None:
        self._catch_up()
        # It is a subtotal or the grand total, whichever it agrees with more.
        sums = max(self._overall, self._section, key=lambda each: sum(each[n] == amounts[n] for n in amounts))
        self.notes += compare_totals(row.number, self._fields, amounts, sums)
        self._section = Counter()
