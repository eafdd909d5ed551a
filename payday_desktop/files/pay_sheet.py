"""A spreadsheet of pay as paydays. What its columns lack comes from the clerk, or from its title rows."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Any

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.pay.payday import FREQUENCY, PaydayHeader, PayLine
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.field_kinds import DAY, tidy
from payday_desktop.domain.values.records import Record, cell, fields_of
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.headings import ITEM_COLUMN, Columns, words
from payday_desktop.files.notation import month_first
from payday_desktop.files.pay_headings import DEDUCTIONS, PAY_RUN, TAXES, WHO, period_named
from payday_desktop.files.pay_reading import (
    doubts,
    figures,
    pays,
    people,
    row_doubts,
    shape,
    signs,
    take_home,
    unread,
)
from payday_desktop.files.pay_reading.columns import judged
from payday_desktop.files.pay_reading.item_columns import ItemColumns
from payday_desktop.files.pay_reading.rows import Cells
from payday_desktop.files.sheets import Entry, about_left_out, shortened, sort_rows
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import mark, tr

_RANGE = re.compile(r"(?:from )?(.{6,30}?)(?: to | - | ?[–—] ?|(?<=[/ ]\d{4})-)(.{6,30})", re.IGNORECASE)
_LABELLED = re.compile(r"([^\d:]{3,40}?)(?:: ?| (?=\d))(.+)")
# These say too little outside a row of headings: "Date" above a report is usually when it was printed.
_VAGUE = frozenset(["date", "from", "to", "start", "end"])
_ENDS = ("period_start", "period_end")
_PERIOD_LABELS = frozenset(["pay run", "week", "fortnight"])
_TITLE_PARTS = re.compile(r" [-–|] (?=\D)")
_HOW_OFTEN = re.compile(r"(.+?ly)(?: (?:pay|payroll|pay run|wages|salaries))?", re.IGNORECASE)
_ROWS_JUDGED = 50
_PLAIN = mark("The file has a row for each person.")


@dataclass(frozen=True, slots=True, kw_only=True)
class Given(Record):
    """What the clerk supplies. Each is used only for rows that do not have their own."""

    pay_date: date | None = cell(mark("Payday"), DAY)
    period_start: date | None = cell(mark("Period start"), DAY)
    period_end: date | None = cell(mark("Period end"), DAY)
    frequency: str = cell(mark("Frequency"), FREQUENCY)


ASKED = tuple(fields_of(Given))
NOTHING_GIVEN = Given()


def holds_pay(columns: Columns, table: SourceTable | None = None) -> bool:
    """Whether the columns say who was paid, and how much or for how long."""
    names = set(columns.names)
    if "item" in names and "amount" in names:
        return True
    says_who = not names.isdisjoint(WHO) or (table is not None and shape.has_labelled_names(table))
    return says_who and not names.isdisjoint(("gross", "hours", ITEM_COLUMN))


def _period(text: str) -> dict[str, Any]:
    """A "pay period" may be two dates or a frequency. Anything else, such as "38", says nothing."""
    with suppress(Unreadable):
        if found := _RANGE.fullmatch(text):
            return {"period_start": DAY.parse(found[1]), "period_end": DAY.parse(found[2])}
        return {"frequency": FREQUENCY.parse(text)}
    return {}


def lacking(table: SourceTable, columns: Columns) -> list[str]:
    """The fields of `Given` that no column supplies, judging by the first rows."""
    supplied: set[str] = set()
    for row in table.rows[columns.start : columns.start + _ROWS_JUDGED]:
        for number, name in enumerate(columns.names, 1):
            if text := tidy(row.cell(number)):
                supplied.update(_period(text) if name == "period" else [name])
    return [name for name in ASKED if name not in supplied]


def stated_above(table: SourceTable, columns: Columns) -> dict[str, Any]:
    """What the rows above the headings say, such as "Pay date: 18/12/2026"."""
    stated: dict[str, Any] = {}
    implied = ""
    titles = table.rows[: max(0, columns.start - 1)]
    for row in titles:
        cells = [text for each in row.cells if (text := tidy(each))]
        phrases = [*cells, *(part for each in cells for part in _TITLE_PARTS.split(each) if part != each)]
        inside = (found.groups() for each in phrases if (found := _LABELLED.fullmatch(each)))
        alone = (("frequency", found[1]) for each in phrases if (found := _HOW_OFTEN.fullmatch(each)))
        for label, text in (*alone, *pairwise(cells), *inside):
            said = " ".join(words(label))
            name = "" if said in _VAGUE else PAY_RUN.vague.get(said) or PAY_RUN.meaning(label)[1]
            if name == "period" or said in _PERIOD_LABELS:
                stated |= _period(text)
            elif name in (*ASKED, "employer"):
                with suppress(Unreadable):
                    stated[name] = PAY_RUN.fields[name].kind.parse(text)
                    implied = period_named(label) if name in _ENDS else implied
    if implied and not {*_ENDS} <= {*stated, *columns.names}:
        stated.setdefault("frequency", implied)
    if month_first(text for row in titles for text in row.cells):
        return {name: value for name, value in stated.items() if not isinstance(value, date)}
    return stated


def read_paydays(
    table: SourceTable,
    columns: Columns,
    given: Given,
    progress: Progress = QUIET,
    staff: people.Staff | None = None,
) -> Reading:
    """One payday for each pay date, and each employer, in the sheet, with one line for each pay."""
    above = stated_above(table, columns)
    defaults = above | {name: value for name in ASKED if (value := getattr(given, name))}
    columns = _with_payday_told(judged(table, columns), defaults)
    if not holds_pay(columns, table):
        raise Problem(
            tr(
                "No pay was found in it. It needs a row of headings with Name or IRD number, and Gross. "
                "Rename the headings, or choose the columns yourself."
            )
        )
    earnings = ItemColumns(columns)
    rows = sort_rows(table, earnings.columns, earnings.vocabulary, progress)
    cells = dict(table.rows)
    shaped = shape.shaped(rows, cells)
    if not (entries := shaped.entries):
        raise Problem(tr("It has headings, but nobody's pay under them."))
    fields = set(columns.names)
    if "item" in fields:
        fields.update(*(values for _, values in entries))
    turned, against = signs.turn_round(entries, fields)
    notes = [*rows.notes, *shaped.notes, *against, *doubts.of_columns(table, columns)]
    notes += _supply_dates(entries, columns, above, defaults)
    if staff:
        notes += people.identify(entries, staff)
    broken_down = (
        shaped.names_above or not fields.isdisjoint(("item", "worked_on")) or fields.isdisjoint(DEDUCTIONS)
    )
    grouped = people.pays(entries, broken_down=broken_down)
    merged = len(grouped) < len(entries)
    notes += _doubts_of_rows(table, columns, cells, grouped, merged=merged)
    described = _described(columns, shaped, merged=merged)
    paydays = _paydays(cells, earnings.spread(grouped), notes, progress)
    before_esct: list[str] = []
    if "kiwisaver_employer_net" in fields:
        before_esct, unsure = figures.take_esct_off(columns, list(paydays.values()))
        notes += unsure
    notes += figures.misreadings(next(iter(paydays.values())), fields)
    used, of_net_pay = take_home.take_in(table, columns, cells, grouped, list(paydays.values()))
    notes += (*of_net_pay, *unread.in_rows(table, columns, rows.words, list(paydays.values())))
    notes = list(dict.fromkeys(notes))
    found = [
        FoundPayday(table.title, Contents(header, lines), account, own_notes, lines[0].source_row, described)
        for ((account, header), lines), own_notes in zip(
            paydays.items(), _shared_out(notes, list(paydays.values())), strict=True
        )
    ]
    from_titles = (
        name for name in ASKED if name in above and not getattr(given, name) and name not in fields
    )
    remarks = [
        tr(
            "{field} is taken from the title rows: {value}.",
            field=PAY_RUN.fields[name].title,
            value=PAY_RUN.fields[name].kind.show(above[name]),
        )
        for name in from_titles
    ]
    unusual = [described] if described != tr(_PLAIN) else []
    of_rows = list(rows.remarks)
    if used:
        of_rows = [each for each in of_rows if each not in about_left_out(table, columns)]
        of_rows += about_left_out(table, columns, used)
        headings = ", ".join(map(columns.title, used))
        of_rows.append(tr("These columns change net pay, and are not filed: {columns}.", columns=headings))
    return Reading(found, (*unusual, *of_rows, *turned, *before_esct, *remarks), frozenset(fields))


def _doubts_of_rows(
    table: SourceTable, columns: Columns, cells: Cells, grouped: Sequence[Sequence[Entry]], *, merged: bool
) -> Iterator[Finding]:
    names = set(columns.names)
    may_name_items = "item" not in names and (merged or names.isdisjoint(DEDUCTIONS))
    yield from row_doubts.of_remarks(table, columns, may_name_items=may_name_items)
    yield from row_doubts.of_periods(columns, cells, grouped)
    if may_name_items:
        yield from figures.tax_among_earnings(grouped)
        yield from figures.separate_pays(grouped)
    elif not (merged or names.isdisjoint(TAXES) or "item" in names):
        yield from row_doubts.of_empty_tax(columns, cells, [rows[0] for rows in grouped])


def _is_only_dated(columns: Columns) -> bool:
    """Whether the payday's column is headed just "Date", and the clerk has not said what that is."""
    index = columns.names.index("pay_date") if "pay_date" in columns.names else None
    return index is not None and index not in columns.settled and words(columns.headings[index]) == ["date"]


def _with_payday_told(columns: Columns, defaults: dict[str, Any]) -> Columns:
    """When the payday is told apart from a file of hours, its "Date" is the day worked."""
    is_timesheet = "hours" in columns.names and {"item", "worked_on", *DEDUCTIONS}.isdisjoint(columns.names)
    if "pay_date" in defaults and is_timesheet and _is_only_dated(columns):
        return columns.with_field(columns.names.index("pay_date"), "worked_on")
    return columns


def _supply_dates(
    entries: Sequence[Entry], columns: Columns, above: dict[str, Any], defaults: dict[str, Any]
) -> list[Finding]:
    """Give each row what the clerk or the title rows say, where it does not say for itself."""
    notes, told = [], defaults.get("pay_date")
    dates = {values.get("pay_date") for _, values in entries}
    if "pay_date" in above and "pay_date" not in columns.names and above["pay_date"] != told:
        message = tr(
            "The title rows give the payday as {stated}, but {used} is used. Check which is right.",
            stated=DAY.show(above["pay_date"]),
            used=DAY.show(told),
        )
        notes.append(query("", message))
    elif told and told not in dates and _is_only_dated(columns):
        message = tr(
            "The column “Date” is taken as the payday, so {date} is not used. "
            "If it is the day worked, import again and choose that field.",
            date=DAY.show(told),
        )
        notes.append(query("", message))
    # A payday is often written once, or in a merged cell, for all the rows.
    elif not told and len(dates) == 2 and None in dates:
        defaults = defaults | {"pay_date": (day := next(filter(None, dates)))}
        message = tr("Some rows have no payday. They were put with the rest, on {date}.", date=DAY.show(day))
        notes.append(query("", message))
    ends = [heading for heading, name in zip(columns.headings, columns.names, strict=True) if name in _ENDS]
    if len(ends) == 1 and not {*_ENDS} <= {*defaults, *columns.names} and (implied := period_named(ends[0])):
        defaults = {"frequency": implied} | defaults
    for _, values in entries if defaults or "period" in columns.names else ():
        period = _period(values.pop("period")) if "period" in values else {}
        values |= defaults | period | values
        for name, _, _ in values.get("unreadable", ()):
            values.pop(name, None)
    return notes


def _paydays(
    cells: Cells, grouped: Sequence[Sequence[Entry]], notes: list[Finding], progress: Progress
) -> dict[tuple[str, PaydayHeader], list[PayLine]]:
    """The lines, by the employer's account and the payday."""
    found: dict[tuple[Any, ...], list[PayLine]] = {}
    for rows in progress.over(grouped, tr("Reading the lines"), len(grouped)):
        values = rows[0].values
        bad_date = _unreadable_date(rows) if len(rows) > 1 or "unreadable" in values else ()
        key = values.get("employer", ""), values.get("pay_date"), bad_date
        found.setdefault(key, []).append(pays.line_of(rows, cells, notes))
    return {
        (account, PaydayHeader(pay_date=pay_date, unreadable=bad_date)): lines
        for (account, pay_date, bad_date), lines in found.items()
    }


def _unreadable_date(rows: Sequence[Entry]) -> tuple[tuple[str, str, str], ...]:
    """It belongs to the payday rather than the line."""
    faults = [(row, fault) for row, values in rows for fault in values.get("unreadable", ())]
    for row, (name, _, why) in faults:
        if name == "employer":
            raise Problem(tr("Row {row} does not say which employer it is for. {why}", row=row, why=why))
    return tuple(fault for _, fault in faults if fault[0] == "pay_date")[:1]


def _shared_out(
    notes: Sequence[Finding], paydays: Sequence[Sequence[PayLine]]
) -> Iterator[tuple[Finding, ...]]:
    """A note on a line goes with it. Of the rest, a query holds every payday and a warning is said once."""
    if len(paydays) == 1 or not notes:
        yield from (shortened(notes) for _ in paydays)
        return
    places = {line.source_row: place for place, lines in enumerate(paydays) for line in lines}
    own: dict[int | None, list[Finding]] = {}
    for note in notes:
        own.setdefault(places.get(note.row, None if note.holds else 0), []).append(note)
    yield from (shortened([*own.get(None, ()), *own.get(place, ())]) for place in range(len(paydays)))


def _described(columns: Columns, shaped: shape.Shaped, *, merged: bool) -> str:
    if "item" in columns.names:
        sentences = [
            tr("The file has a row for each pay item. Each person's rows are added up into one pay.")
        ]
    elif ITEM_COLUMN in columns.names:
        sentences = [tr("The file has a column for each pay item. They are added up into one pay.")]
    elif "worked_on" in columns.names:
        sentences = [tr("The file has a row for each shift. Each person's rows are added up into one pay.")]
    elif merged:
        sentences = [
            tr("The file has several rows for some people. Each person's are added up into one pay.")
        ]
    else:
        sentences = [tr(_PLAIN)]
    if shaped.names_above:
        sentences.append(tr("A name stands on its own row, above that person's pay."))
    if shaped.own_totals:
        sentences.append(tr("Totals for each person are checked, and not counted twice."))
    return " ".join(sentences)
