"""A spreadsheet of pay as paydays. What its columns lack comes from the clerk, or from its title rows."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import Any

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.findings import Finding, warning
from payday_desktop.domain.pay.payday import FREQUENCY, PaydayHeader, PayLine
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.field_kinds import DAY, tidy
from payday_desktop.domain.values.records import Record, cell, fields_of
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.headings import Columns, words
from payday_desktop.files.notation import month_first
from payday_desktop.files.pay_headings import PAY_RUN, sounds_like_earnings, sounds_reportable
from payday_desktop.files.sheets import Entry, left_out, read_sheet
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import mark, tr

_WHO = frozenset(["name", "first_name", "last_name", "ird_number"])
_RANGE = re.compile(r"(?:from )?(.{6,30}?)(?: to | - | ?[–—] ?|(?<=[/ ]\d{4})-)(.{6,30})", re.IGNORECASE)
_LABELLED = re.compile(r"([^\d:]{3,40}?)(?:: ?| (?=\d))(.+)")
# These say too little outside a row of headings: "Date" above a report is usually when it was printed.
_VAGUE = frozenset(["date", "from", "to", "start", "end"])
_TITLE_PARTS = re.compile(r" [-–|] (?=\D)")
_ROWS_JUDGED = 50
_PART_OF = {
    "withholding_tax": "paye",
    "levy_to_add": "paye",
    "kiwisaver_employer_gross": "kiwisaver_employer_net",
}
_NONZERO = re.compile(r"[1-9]")


@dataclass(frozen=True, slots=True, kw_only=True)
class Given(Record):
    """What the clerk supplies. Each is used only for rows that do not have their own."""

    pay_date: date | None = cell(mark("Payday"), DAY)
    period_start: date | None = cell(mark("Period start"), DAY)
    period_end: date | None = cell(mark("Period end"), DAY)
    frequency: str = cell(mark("Frequency"), FREQUENCY)


ASKED = tuple(fields_of(Given))
NOTHING_GIVEN = Given()


def holds_pay(columns: Columns) -> bool:
    """Whether the columns say who was paid, and how much or for how long."""
    return not _WHO.isdisjoint(columns.names) and ("gross" in columns.names or "hours" in columns.names)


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
    titles = table.rows[: max(0, columns.start - 1)]
    for row in titles:
        cells = [text for each in row.cells if (text := tidy(each))]
        phrases = [*cells, *(part for each in cells for part in _TITLE_PARTS.split(each) if part != each)]
        inside = (found.groups() for each in phrases if (found := _LABELLED.fullmatch(each)))
        alone = (("frequency", each) for each in phrases if each.casefold().endswith("ly"))
        for label, text in (*alone, *pairwise(cells), *inside):
            said = " ".join(words(label))
            name = "" if said in _VAGUE else PAY_RUN.vague.get(said) or PAY_RUN.meaning(label)[1]
            if name == "period":
                stated |= _period(text)
            elif name in (*ASKED, "employer"):
                with suppress(Unreadable):
                    stated[name] = PAY_RUN.fields[name].kind.parse(text)
    if month_first(text for row in titles for text in row.cells):
        return {name: value for name, value in stated.items() if not isinstance(value, date)}
    return stated


def read_paydays(table: SourceTable, columns: Columns, given: Given, progress: Progress = QUIET) -> Reading:
    """One payday for each pay date, and each employer, in the sheet."""
    if not holds_pay(columns):
        raise Problem(
            tr(
                "No pay was found in it. It needs a row of headings with Name or IRD number, and Gross. "
                "Rename the headings, or choose the columns yourself."
            )
        )
    sheet = read_sheet(table, columns, PAY_RUN, progress)
    if not sheet.entries:
        raise Problem(tr("It has headings, but nobody's pay under them."))
    above = stated_above(table, columns)
    supplied = {name: value for name in ASKED if (value := getattr(given, name))}
    defaults, notes = above | supplied, [*sheet.notes, *_doubts(table, columns, sheet.entries)]
    if "pay_date" in above and "pay_date" not in columns.names and above["pay_date"] != defaults["pay_date"]:
        message = tr(
            "The title rows give the payday as {stated}, but {used} is used. Check which is right.",
            stated=DAY.show(above["pay_date"]),
            used=DAY.show(defaults["pay_date"]),
        )
        notes.append(warning("", message))
    in_parts = not _PART_OF.keys().isdisjoint(columns.names)
    dates = {values.get("pay_date") for _, values in sheet.entries}
    # A payday is often written once, or in a merged cell, for all the rows.
    if "pay_date" not in defaults and len(dates) == 2 and None in dates:
        defaults["pay_date"] = day = next(filter(None, dates))
        message = tr("Some rows have no payday. They were put with the rest, on {date}.", date=DAY.show(day))
        notes.append(warning("", message))
    groups: dict[tuple[str, PaydayHeader], list[PayLine]] = {}
    headers: dict[object, PaydayHeader] = {}
    for row, own in progress.over(sheet.entries, tr("Reading the lines"), len(sheet.entries)):
        values = _with_defaults(own, defaults)
        pay_date, account = values.pop("pay_date", None), values.pop("employer", "")
        bad_date = _take_unreadable(row, values)
        if (pay_date, bad_date) not in headers:
            headers[pay_date, bad_date] = PaydayHeader(pay_date=pay_date, unreadable=bad_date)
        _join_name(values)
        if in_parts:
            _join_amounts(values)
        groups.setdefault((account, headers[pay_date, bad_date]), []).append(
            PayLine(source_row=row, **values)
        )
    paydays = [
        FoundPayday(
            table.title, Contents(header, lines), account, () if n else tuple(notes), lines[0].source_row
        )
        for n, ((account, header), lines) in enumerate(groups.items())
    ]
    used = [name for name in ASKED if name in above and name not in supplied and name not in columns.names]
    remarks = [
        tr(
            "{field} is taken from the title rows: {value}.",
            field=PAY_RUN.fields[name].title,
            value=PAY_RUN.fields[name].kind.show(above[name]),
        )
        for name in used
    ]
    return Reading(paydays, (*sheet.remarks, *remarks))


def _with_defaults(own: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    values = defaults | _period(own.pop("period")) | own if "period" in own else defaults | own
    for name, _, _ in own.get("unreadable", ()):
        values.pop(name, None)
    return values


def _take_unreadable(row: int, values: dict[str, Any]) -> tuple[tuple[str, str, str], ...]:
    """Take out an unreadable pay date, which belongs to the payday rather than the line."""
    if not (unreadable := values.get("unreadable")):
        return ()
    for name, _, why in unreadable:
        if name == "employer":
            raise Problem(tr("Row {row} does not say which employer it is for. {why}", row=row, why=why))
    values["unreadable"] = tuple(entry for entry in unreadable if entry[0] != "pay_date")
    return tuple(entry for entry in unreadable if entry[0] == "pay_date")


def _join_name(values: dict[str, Any]) -> None:
    first, last = values.pop("first_name", ""), values.pop("last_name", "")
    if first or last:
        name = values.get("name", "")
        # Beside a surname, "Name" is the first name, and beside both, "Employee" may be a staff number.
        if not any(map(str.isalpha, name)):
            values["name"] = f"{first} {last}".strip()
        elif not first and last.casefold() not in name.casefold():
            values["name"] = f"{name} {last}"


def _join_amounts(values: dict[str, Any]) -> None:
    """IR takes one figure for all the tax, and the employer's contribution after ESCT."""
    paye, withheld = values.get("paye", 0), values.pop("withholding_tax", 0)
    # A contractor's tax may be shown under both headings.
    values["paye"] = (paye if withheld == paye else paye + withheld) + values.pop("levy_to_add", 0)
    if before_esct := values.pop("kiwisaver_employer_gross", 0):
        values.setdefault("kiwisaver_employer_net", before_esct - values.get("esct", 0))
    unreadable = {_PART_OF.get(name, name): rest for name, *rest in values.get("unreadable", ())}
    values["unreadable"] = tuple((name, *rest) for name, rest in unreadable.items())
    for name in unreadable:
        values.pop(name, None)


def _doubts(table: SourceTable, columns: Columns, entries: Sequence[Entry]) -> Iterator[Finding]:
    """Where the headings may have been misunderstood. The clerk's own choices are not questioned."""
    if columns.chosen:
        return
    rows, said = table.rows[columns.start :], dict(zip(columns.names, columns.headings, strict=True))
    # "Wages" beside "Bonus" may be only a part of the gross.
    partial = "gross" in said and {"gross", "total", "taxable"}.isdisjoint(words(said["gross"]))
    for index in left_out(table, columns):
        heading = columns.headings[index]
        if sounds_reportable(heading):
            message = tr(
                "The column “{heading}” is left out. If IR needs it, import again and choose its field.",
                heading=heading,
            )
        elif partial and sounds_like_earnings(heading):
            message = tr(
                "“{gross}” is taken as the whole gross, and “{heading}” is left out. Check the gross.",
                gross=said["gross"],
                heading=heading,
            )
        else:
            continue
        if any(_NONZERO.search(row.cell(index + 1)) for row in rows):
            yield warning("", message)
    if (heading := said.get("kiwisaver_employer_net", "")) and _seems_before_esct(heading, entries):
        message = tr(
            "“{heading}” seems to be before ESCT, but IR wants what is left after it. "
            "If so, import that column as “{field}”.",
            heading=heading,
            field=PAY_RUN.fields["kiwisaver_employer_gross"].title,
        )
        yield warning("", message)


def _seems_before_esct(heading: str, entries: Sequence[Entry]) -> bool:
    """Most employers match the employee's deduction, and then take ESCT out of that."""
    matched = [
        values.get("kiwisaver_employer_net", 0) == values.get("kiwisaver_employee")
        for _, values in entries[:_ROWS_JUDGED]
        if values.get("esct")
    ]
    return "net" not in words(heading) and sum(matched) * 2 > len(matched)
