"""Reading the paydays out of a myIR file or a spreadsheet. No payday is stored."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.values.dates import show_date
from payday_desktop.files import hei2, myir, pay_sheet
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.headings import Columns
from payday_desktop.files.pay_headings import PAY_RUN
from payday_desktop.files.pay_sheet import Given
from payday_desktop.files.tables import SourceTable, naming
from payday_desktop.i18n import tr
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns
from payday_desktop.workflows.imports.missing_details import fill_in

EMPLOYEES, INVESTMENT = "employees", "investment"


def read_any(
    desk: Desk | None,
    tables: Sequence[SourceTable],
    employer: Employer | None,
    given: Given,
    progress: Progress,
    *,
    sheet: str = "",
    choices: Sequence[str] = (),
    remember: bool = False,
) -> Reading:
    if sheet:
        tables = [_named_sheet(tables, sheet)]
    if any(map(hei2.is_myir, tables)):
        reading = read_myir(tables, progress)
    else:
        table = _only_pay_sheet(desk, tables)
        chosen = columns.corrected(columns.recognise(desk, table, PAY_RUN), PAY_RUN, choices)
        reading = read_spreadsheet(desk, table, chosen, employer, given, progress)
        if desk and remember:
            columns.remember(desk, PAY_RUN, chosen)
        reading = replace(reading, remarks=[*reading.remarks, *_not_read(tables, [table])])
    dates = {found.contents.header.pay_date for found in reading.paydays}
    if given.pay_date and given.pay_date not in dates:
        remark = tr("The file has its own payday, so {date} is not used.", date=show_date(given.pay_date))
        reading = replace(reading, remarks=[*reading.remarks, remark])
    return reading


def read_myir(tables: Sequence[SourceTable], progress: Progress = QUIET) -> Reading:
    """The HEI2 files among a zip's files or a workbook's sheets."""
    ours = [table for table in tables if myir.first_record(table, "HEI2", "DEI") is not None]
    paydays: list[FoundPayday] = []
    # With none of ours, reading one of IR's other files says what it is.
    for table in ours or filter(hei2.is_myir, tables):
        with naming(table.title):
            paydays += hei2.read_paydays(table, progress)
    return Reading(
        paydays, [*(remark for table in tables for remark in table.remarks), *_not_read(tables, ours)]
    )


def read_spreadsheet(
    desk: Desk | None,
    table: SourceTable,
    chosen: Columns,
    employer: Employer | None,
    given: Given,
    progress: Progress,
) -> Reading:
    with naming(table.title):
        reading = pay_sheet.read_paydays(table, chosen, given, progress)
    paydays, remarks = [], list(reading.remarks)
    for found in reading.paydays:
        # One employer's records must never fill in another's lines.
        own = employer if employer and employer.answers_to(found.account) else None
        filled, said = fill_in(desk, own, found, chosen.names, progress)
        paydays.append(filled)
        remarks += said
    return Reading(paydays, list(dict.fromkeys(remarks)))


def pay_sheets(desk: Desk | None, tables: Sequence[SourceTable]) -> list[SourceTable]:
    """The sheets that look like a pay run. One with only hours counts only if none has a gross."""
    recognised = [(table, columns.recognise(desk, table, PAY_RUN)) for table in tables]
    with_pay = [(table, found) for table, found in recognised if pay_sheet.holds_pay(found)]
    return [table for table, found in with_pay if "gross" in found.names] or [table for table, _ in with_pay]


def other_kind(desk: Desk, tables: Sequence[SourceTable]) -> str:
    """`EMPLOYEES` or `INVESTMENT` for a file that belongs to one of the other importers."""
    from payday_desktop.workflows.imports.employee_import import lists_employees

    if any(myir.first_record(table, "HEI2") is not None for table in tables):
        return ""
    if myir.record_code(tables[0].rows[0]) in hei2.INVESTMENT_HEADERS:
        return INVESTMENT
    return EMPLOYEES if any(lists_employees(desk, table) for table in tables) else ""


def _only_pay_sheet(desk: Desk | None, tables: Sequence[SourceTable]) -> SourceTable:
    first, *others = pay_sheets(desk, tables) or tables[:1]
    if others:
        raise Problem(
            tr(
                "{file} has pay on several sheets: {sheets}. Choose one with --sheet.",
                file=first.file,
                sheets="; ".join(table.part for table in (first, *others)),
            )
        )
    return first


def _named_sheet(tables: Sequence[SourceTable], name: str) -> SourceTable:
    for table in tables:
        if table.part.casefold() == name.strip().casefold():
            return table
    raise Problem(
        tr("{file} has no sheet called “{name}” with anything in it.", file=tables[0].file, name=name)
    )


def _not_read(tables: Sequence[SourceTable], read: Sequence[SourceTable]) -> Iterator[str]:
    parts = {table.part for table in read}
    if others := [table.part for table in tables if table.part not in parts]:
        yield tr(
            "These parts of {file} were not read: {parts}.", file=tables[0].file, parts="; ".join(others)
        )
