"""Reading HEI2, the payday file that nearly every New Zealand payroll package can write."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay.payday import PaydayHeader, PayLine, total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.field_kinds import MONEY, Number
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import myir
from payday_desktop.files.cells import bare
from payday_desktop.files.found import FoundPayday
from payday_desktop.files.sheets import lost_letters
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.files.totals import compare_totals, is_totals_label
from payday_desktop.i18n import mark, tr

EMPLOYER, LINE_COUNT, TOTAL_DEDUCTED, PACKAGE, VERSION = 2, 10, 23, 27, 28
"""The header's columns that belong to no field."""
LINE_WIDTH = 27
INVESTMENT_HEADERS = ("RWTI", "RWTD", "AILI", "DWTI", "NRWT")

_TEXT_COLUMNS = 9
_PHONE_WITHOUT_ZERO = re.compile(r"[1-9]\d{7,8}|[28]\d{9}")
_OLD = mark("It is in the layout that IR has retired. Export it again as HEI2.")
_INVESTMENT = mark("It reports investment income, not a payday. Import it under Other returns.")
_OTHER_FILES = {
    "EIA2": mark("It is an amendment file (EIA2). To correct a filed payday, open it and choose Amend."),
    "HED2": mark("It lists employees (HED2), not a payday. Import it under Employees."),
    **dict.fromkeys(("HEI", "EIA", "HED", "HDR"), _OLD),
    **dict.fromkeys(INVESTMENT_HEADERS, _INVESTMENT),
}


def is_myir(table: SourceTable) -> bool:
    """Whether it is one of IR's upload files, of whatever kind, rather than a spreadsheet with headings."""
    return myir.first_record(table, "HEI2") is not None or myir.record_code(table.rows[0]) in (
        "DEI",
        *_OTHER_FILES,
    )


def read_paydays(table: SourceTable, progress: Progress = QUIET) -> list[FoundPayday]:
    """A file may hold several paydays, each under its own header."""
    if other := _OTHER_FILES.get(myir.record_code(table.rows[0])):
        raise Problem(tr(other))
    start = myir.first_record(table, "HEI2", "DEI") or 0
    read_line = myir.line_reader(PayLine)
    groups: list[tuple[Row, list[PayLine]]] = []
    sums: dict[int, Row] = {}
    for row in progress.over(table.rows[start:], tr("Reading the lines"), len(table.rows)):
        code = myir.record_code(row)
        if code == "HEI2":
            myir.check_width(row, VERSION)
            groups.append((row, []))
        elif groups and code != "DEI" and _is_totals_row(row):
            sums.setdefault(groups[-1][0].number, row)
        elif code != "DEI":
            raise Problem(
                tr(
                    "Row {row} starts with “{text}”, but each row of a payday file starts with HEI2 or DEI. "
                    "Mend or remove that row.",
                    row=row.number,
                    text=bare(row.cells[0])[:40],
                )
            )
        elif not groups:
            raise Problem(
                tr("Row {row} is a pay line with no HEI2 header above it. Export it again.", row=row.number)
            )
        else:
            myir.check_width(row, LINE_WIDTH)
            values = read_line(row.cells)
            values["source_row"] = row.number
            groups[-1][1].append(PayLine.of(values))
    return [
        FoundPayday(
            table.title,
            Contents(_header(row), lines),
            myir.account_in(row, EMPLOYER),
            (*_notes(row, lines, sums.get(row.number)),),
            row.number,
            tr("The file is in IR's own layout (HEI2), with a line for each pay."),
        )
        for row, lines in groups
    ]


def _is_totals_row(row: Row) -> bool:
    """One that somebody added in Excel: it is labelled as one, or has nothing but amounts."""
    words = [text for cell in row.cells[:_TEXT_COLUMNS] if (text := bare(cell))]
    return any(map(is_totals_label, words[:1])) or not words


def _header(row: Row) -> PaydayHeader:
    header = PaydayHeader(**myir.reader(PaydayHeader)(row.cells))
    if header.intermediary == NOT_SUPPLIED:
        header = replace(header, intermediary="")
    # Excel turns the version 0001 into 1, and takes the phone number's zero with it.
    if row.cell(VERSION) == "1" and _PHONE_WITHOUT_ZERO.fullmatch(header.contact_phone):
        header = replace(header, contact_phone=f"0{header.contact_phone}")
    return header


def _notes(header: Row, lines: Sequence[PayLine], sums: Row | None) -> Iterator[Finding]:
    totals = PAYDAY.totals(lines)
    counted = bare(header.cell(LINE_COUNT))
    if counted.isdecimal() and len(counted) < 10 and int(counted) > len(lines):
        message = tr(
            "The file's header counts {counted} lines, but it has only {n}, so it seems to be cut short. "
            "Discard this, and import the whole file.",
            counted=int(counted),
            n=len(lines),
        )
        yield replace(error("", message), row=header.number, lasting=True)
    else:
        disagreements = (
            *myir.check_total(header, LINE_COUNT, tr("Number of lines"), Number(0), len(lines)),
            *myir.check_totals(header, PayLine, totals),
            *myir.check_total(header, TOTAL_DEDUCTED, tr("Total deducted"), MONEY, total_deducted(totals)),
        )
        yield from (replace(each, holds=True) for each in disagreements)
    yield from lost_letters((line.source_row or 0, line.name) for line in lines)
    if sums:
        stated = myir.reader(PayLine)(sums.cells)
        yield from compare_totals(
            sums.number, fields_of(PayLine), {n: stated[n] for n in totals if n in stated}, totals
        )
