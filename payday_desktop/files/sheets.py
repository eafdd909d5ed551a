"""Reading the rows under a spreadsheet's headings. Every row becomes an entry, or is accounted for."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from operator import itemgetter
from typing import Any, NamedTuple

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.field_kinds import Choice, IrdNumber, Money, Number, Text, tidy
from payday_desktop.domain.values.ird import is_valid_ird
from payday_desktop.domain.values.names import name_key
from payday_desktop.domain.values.records import Field
from payday_desktop.files import notation, totals
from payday_desktop.files.cells import RowReader
from payday_desktop.files.headings import Columns, Vocabulary, letter
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.files.totals import RunningSums
from payday_desktop.i18n import tr

_NAME_PARTS = ("name", "ei_name", "full_name", "first_name", "last_name")
_FIGURE = re.compile(r"[-+$(). ,\d:]*")
_PAGE_NUMBER = re.compile(r"page:? \d+(?: ?(?:of|/) ?\d+)?", re.IGNORECASE)
_RULE = re.compile(r"[-=_*\s]*")
_LOST_LETTER = re.compile(r"\w\?|\?\w|\ufffd|[ÃÄÅ][\x80-\xbfŒ“”’€]")
MOST_NOTES = 100


class Entry(NamedTuple):
    row: int
    values: dict[str, Any]
    """Arguments for the record, as `RowReader` gives them, with any of the vocabulary's extra columns."""


@dataclass(frozen=True, slots=True)
class Sheet:
    entries: Sequence[Entry]
    notes: tuple[Finding, ...]
    """Of rows left out or hidden, and of totals that do not add up."""
    remarks: tuple[str, ...]
    """What is worth telling but needs no mending."""


@dataclass(frozen=True, slots=True)
class SortedRows:
    """Every row that says something, in order, and which of them are not anybody's own."""

    entries: Sequence[Entry]
    totals: Mapping[int, str]
    """By row, each total's label."""
    words: Mapping[int, str]
    """By row, the text of a subheading or remark."""
    fields: Mapping[str, Field]
    """Those that have a column."""
    notes: Sequence[Finding]
    remarks: Sequence[str]
    rounded: bool


def read_sheet(
    table: SourceTable, columns: Columns, vocabulary: Vocabulary, progress: Progress = QUIET
) -> Sheet:
    """For a sheet in which each row stands alone."""
    rows = sort_rows(table, columns, vocabulary, progress)
    entries, notes, added = [], list(rows.notes), summed(rows.fields)
    sums = RunningSums(added, rounded=rows.rounded)
    for entry in rows.entries:
        if entry.row in rows.words:
            notes.append(words_left_out(entry.row, rows.words[entry.row]))
        elif entry.row not in rows.totals:
            entries.append(entry)
            sums.rows.append(entry.values)
            continue
        elif len(notes) <= MOST_NOTES:
            stated = {name: entry.values[name] for name in added if name in entry.values}
            if all(section.differing(stated) for section in sums.sections()):
                nearest = min(sums.sections(1), key=lambda section: len(section.differing(stated)))
                notes += totals.compare_totals(
                    entry.row, rows.fields, nearest.differing(stated), nearest.sums
                )
        sums.start_section()
    return Sheet(entries, shortened(notes), tuple(rows.remarks))


def sort_rows(
    table: SourceTable, columns: Columns, vocabulary: Vocabulary, progress: Progress = QUIET
) -> SortedRows:
    rows = table.rows[columns.start :]
    indexes = _indexes(rows, columns, vocabulary)
    fields = {name: vocabulary.fields[name] for name in indexes}
    kinds = {indexes[name]: field.kind for name, field in fields.items()}
    parsers = notation.parsers(table, rows, kinds, columns.headings)
    read = RowReader((name, index, parsers[index]) for name, index in indexes.items())
    heading = table.rows[columns.start - 1] if columns.start else None
    uneven = list(_check_widths(rows, len(heading.cells))) if table.separator and heading else []
    values = [read(row.cells) for row in progress.over(rows, tr("Reading the lines"), len(rows))]
    _fill_merged(table, rows, values, {indexes[name]: name for name in fields if name not in summed(fields)})
    rounded = _was_rounded(table, rows, [indexes[name] for name in summed(fields)])
    sorter = _Sorter(fields, heading, rows, values, rounded)
    notes = [*uneven, *sorter.notes]
    notes += _hidden(table, sorter, summed(fields))
    for name in (name for name, field in fields.items() if isinstance(field.kind, Text) and "name" in name):
        notes += lost_letters((row, values.get(name, "")) for row, values in sorter.entries)
    remarks = list(table.remarks)
    if rounded:
        remarks.append(tr("Some cells hold fractions of a cent. Each is taken to the cents that it shows."))
    remarks += about_left_out(table, columns)
    return SortedRows(sorter.entries, sorter.totals, sorter.words, fields, notes, remarks, rounded)


def summed(fields: Mapping[str, Field]) -> list[str]:
    """The fields that a totals row can add up."""
    return [
        name
        for name, field in fields.items()
        if isinstance(field.kind, Number) and (field.totalled or isinstance(field.kind, Money))
    ]


def words_left_out(row: int, text: str) -> Finding:
    return warning("", tr("This row is left out, as it holds only “{text}”.", text=text[:80]), row=row)


def shortened(notes: Sequence[Finding]) -> tuple[Finding, ...]:
    """The heaviest hundred. What stands for the rest holds the return if any of them would."""
    if len(notes) <= MOST_NOTES:
        return tuple(notes)
    ranked = sorted(notes, key=lambda note: note.weight)
    weigh = query if ranked[MOST_NOTES].holds else warning
    more = tr("There are {n:,} more warnings like these.", n=len(notes) - MOST_NOTES)
    return (*ranked[:MOST_NOTES], weigh("", more))


def _fill_merged(
    table: SourceTable, rows: Sequence[Row], values: Sequence[dict[str, Any]], names: Mapping[int, str]
) -> None:
    """A name or a date merged down several rows is each row's. An amount is counted once."""
    for span in (span for span in table.layout.merged if span.first in names):
        name = names[span.first]
        top, end = (bisect_left(rows, number, key=itemgetter(0)) for number in (span.row, span.last_row + 1))
        if top < end and rows[top].number == span.row and name in values[top]:
            for below in values[top + 1 : end]:
                below.setdefault(name, values[top][name])


def _was_rounded(table: SourceTable, rows: Sequence[Row], indexes: Sequence[int]) -> bool:
    shown = table.layout.shown
    return bool(shown) and any(row.cell(index + 1) in shown for index in indexes for row in rows)


def _hidden(table: SourceTable, sorter: "_Sorter", amounts: Sequence[str]) -> Iterator[Finding]:
    """A row may be hidden because that person has left, or only to tidy the sheet."""
    for row, values in sorter.entries if table.layout.hidden else ():
        has_pay = "unreadable" in values or any(values.get(name) for name in amounts)
        if row in table.layout.hidden and has_pay and row not in sorter.totals and row not in sorter.words:
            message = tr(
                "Row {row} is hidden, filtered out or crossed out in the workbook, but it has amounts, "
                "so it is included. Remove it if it does not belong.",
                row=row,
            )
            yield query("", message, row=row)


def about_left_out(table: SourceTable, columns: Columns, used: Sequence[int] = ()) -> list[str]:
    """`used` are columns that have no field, but were read in some other way."""
    unused = [columns.title(index) for index in left_out(table, columns) if index not in used]
    return [tr("These columns are left out: {columns}.", columns=", ".join(unused))] if unused else []


def left_out_unasked(table: SourceTable, columns: Columns) -> list[int]:
    """Those that the clerk did not choose to leave out, and so are open to question."""
    return [index for index in left_out(table, columns) if index not in columns.settled]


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
    # Where several rows stop at the same place, their program leaves off the empty cells.
    regular = {count for count, times in widths.items() if times > 1 and times * 10 >= len(rows)}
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
        if len(row.cells) != usual and len(row.cells) > 2 and len(row.cells) not in regular:
            message = tr(
                "This row has {count} values where others have {usual}. Check that each is in its column.",
                count=len(row.cells),
                usual=usual,
            )
            yield query("", message, row=row.number)


def lost_letters(names: Iterable[tuple[int, str]]) -> Iterator[Finding]:
    """Of each row and name. Excel's plain CSV has no macrons, and writes Tāne as T?ne."""
    for row, name in islice(
        (
            (row, name)
            for row, name in names
            if ("?" in name or not name.isascii()) and _LOST_LETTER.search(name)
        ),
        MOST_NOTES,
    ):
        message = tr(
            "“{text}” seems to have lost a macron or accent. Type it again, or save the file as “CSV UTF-8”.",
            text=name,
        )
        yield warning("", message, row=row)


def _name_in(values: Mapping[str, Any]) -> str:
    return " ".join(values[part] for part in _NAME_PARTS if part in values)


def _whose(values: Mapping[str, Any]) -> set[str]:
    marks = (values.get("ird_number", "").strip("0"), values.get("employee_number"), _name_in(values))
    return {mark for mark in marks if mark}


class _Sorter:
    """Tells people's rows from totals, repeated headings and remarks. No name alone makes a row a total."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        heading: Row | None,
        rows: Sequence[Row],
        values: Sequence[dict[str, Any]],
        rounded: bool,
    ) -> None:
        self.entries: list[Entry] = []
        self.totals: dict[int, str] = {}
        self.words: dict[int, str] = {}
        self.notes: list[Finding] = []
        self._fields, self._rows, self._values = fields, rows, values
        self._heading = heading.cells if heading else ()
        self._marks = frozenset(
            name
            for name, field in fields.items()
            if isinstance(field.kind, IrdNumber) or (isinstance(field.kind, Choice) and field.required)
        ) - {"frequency"}
        self._summed = summed(fields)
        self._sums = RunningSums(self._summed, rounded=rounded)
        self._above: Row | None = None
        self._subheadings: set[str] = set()
        for row, its_values in zip(rows, values, strict=True):
            self._take(row, its_values)

    def _take(self, row: Row, values: dict[str, Any]) -> None:
        marked = not self._marks.isdisjoint(values)
        if not marked or "total" in "".join(row.cells).lower():
            filled = [text for cell in row.cells if not _RULE.fullmatch(text := tidy(cell))]
            if not filled or row.cells == self._heading:
                return
            amounts = {name: values[name] for name in self._summed if name in values}
            remark = (len(filled) == 1 and len(self._fields) > 1) or any(map(_PAGE_NUMBER.fullmatch, filled))
            if label := self._label(values, filled, amounts, marked):
                self.totals[row.number] = label
            elif not marked and self._is_unlabelled_total(row, values, filled, amounts):
                self.totals[row.number] = ""
            elif not marked and (not values or (remark and not amounts)):
                self.words[row.number] = ", ".join(filled)
                self._subheadings.add(name_key(filled[0]))
        self.entries.append(Entry(row.number, values))
        if row.number in self.totals or row.number in self.words:
            self._sums.start_section()
        else:
            self._sums.rows.append(values)
            self._above = row

    @cached_property
    def _times_seen(self) -> Counter[str]:
        return Counter(mark for values in self._values for mark in _whose(values))

    def _label(self, values: dict[str, Any], filled: list[str], amounts: dict[str, int], marked: bool) -> str:
        """The words that make this row a total, if any do."""
        name = _name_in(values)
        # Dragging a sum across a totals row adds up the IRD numbers too.
        if self._marks.intersection(values) == {"ird_number"} and not is_valid_ird(values["ird_number"]):
            marked = not (totals.is_nobodys_name(name) and self._adds_up(amounts))
        alone = marked and all(self._times_seen[mark] == 1 for mark in _whose(values) - {name} or {name})
        if name and totals.may_be_label(name) and not alone:
            # A row with a start date or an address, and no amounts, is somebody's whatever they are called.
            if totals.is_nobodys_name(name) and (amounts or len(values) == 1):
                return name
            return name if self._totals_the_rows_above(name, amounts, marked) else ""
        label = next((text for text in filled if text not in name and totals.is_totals_label(text)), "")
        # Beside somebody's only row, "Total" is the name of a site or a plan.
        whose = {mark for mark in _whose(values) if not totals.may_be_label(mark)}
        if label and (not whose or (amounts and any(self._times_seen[mark] > 1 for mark in whose))):
            return label
        if not whose and not marked and totals.may_be_label(filled[0]):
            return filled[0] if self._totals_the_rows_above(filled[0], amounts, marked) else ""
        return ""

    def _totals_the_rows_above(self, label: str, amounts: dict[str, int], marked: bool) -> bool:
        """Whether "Total Kitchen" is a department's total rather than a contractor."""
        if self._above is None or not any(amounts.values()):
            return False
        above = {name_key(text) for text in (*self._above.cells, _name_in(self._sums.rows[-1]))}
        if name_key(label) in above:
            return False
        subject = name_key(totals.subject_of(label))
        names_them = bool(subject) and (subject in above or subject in self._subheadings)
        return names_them or (not marked and self._adds_up(amounts))

    def _adds_up(self, amounts: dict[str, int]) -> bool:
        return not all(section.differing(amounts) for section in self._sums.sections(3))

    def _is_unlabelled_total(
        self, row: Row, values: dict[str, Any], filled: list[str], amounts: dict[str, int]
    ) -> bool:
        only_amounts = any(amounts.values()) and len(amounts) == len(values)
        if not (only_amounts and self._above and all(map(_FIGURE.fullmatch, filled))):
            return False
        before = self.entries[-1]
        if before.row in self.words or before.values.keys().isdisjoint(self._summed):
            return False
        if before.row in self.totals or not before.values.keys() <= {*self._summed}:
            return row is self._rows[-1] or self._adds_up(amounts)
        if adds_up := self._adds_up(amounts):
            message = tr(
                "Row {row} has no label and equals the rows above it, so it is taken as their total. "
                "Add it if it is more pay.",
                row=row.number,
            )
            self.notes.append(query("", message, row=row.number))
        return adds_up


# Released names.
is_totals_label, compare_totals = totals.is_totals_label, totals.compare_totals
