"""Reading the paydays out of a myIR file or a spreadsheet. No payday is stored."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from functools import cache

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.joining.year_totals import look_like_totals
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.staff.directory import Directory
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.ird import is_supplied
from payday_desktop.files import hei2, myir, pay_sheet
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.headings import Columns
from payday_desktop.files.opening_sheet import says_year_to_date
from payday_desktop.files.pay_headings import PAY_RUN, WHO
from payday_desktop.files.pay_reading import people, unread
from payday_desktop.files.pay_sheet import Given
from payday_desktop.files.sheets import shortened
from payday_desktop.files.tables import SourceTable, naming
from payday_desktop.i18n import tr
from payday_desktop.store import staff_directory
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns
from payday_desktop.workflows.imports.missing_details import fill_in
from payday_desktop.workflows.pay.pay_calculation import StoredRecords

EMPLOYEES, INVESTMENT = "employees", "investment"
_LINES_COMPARED = 20
_NEARBY = timedelta(6)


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
        reading = read_myir(tables, progress, desk, employer)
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


def _staff(desk: Desk | None, usual: Employer | None) -> people.Staff:
    """One employer's records must never be matched with another's lines."""

    @cache
    def of(account: str) -> Directory:
        if desk is None:
            return Directory()
        candidates = filter(None, [usual, *(employers.everyone(desk) if account else ())])
        owner = next((each for each in candidates if each.answers_to(account)), None)
        return staff_directory.of_employer(desk.store, owner.id) if owner else Directory()

    return of


def _with_owners_checked(found: FoundPayday, staff: Directory) -> FoundPayday:
    """IR's own layout is taken as it is, but a number in it may still be somebody else's."""
    doubts = [
        query("ird_number", doubt, row=line.source_row)
        for line in (found.contents.lines if staff else ())
        if is_supplied(line.ird_number) and (doubt := staff.find(line.ird_number, "", line.name).doubt)
    ]
    return replace(found, notes=(*found.notes, *shortened(doubts)))


def read_myir(
    tables: Sequence[SourceTable],
    progress: Progress = QUIET,
    desk: Desk | None = None,
    employer: Employer | None = None,
) -> Reading:
    """The HEI2 files among a zip's files or a workbook's sheets."""
    staff = _staff(desk, employer)
    ours = [table for table in tables if myir.first_record(table, "HEI2", "DEI") is not None]
    paydays: list[FoundPayday] = []
    # With none of ours, reading one of IR's other files says what it is.
    for table in ours or filter(hei2.is_myir, tables):
        with naming(table.title):
            read = hei2.read_paydays(table, progress)
        paydays += (_with_owners_checked(found, staff(found.account)) for found in read)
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
        reading = pay_sheet.read_paydays(table, chosen, given, progress, _staff(desk, employer))
    paydays, remarks = [], list(reading.remarks)
    for found in reading.paydays:
        # One employer's records must never fill in another's lines.
        own = employer if employer and employer.answers_to(found.account) else None
        filled, said = fill_in(desk, own, found, reading.fields, progress)
        books = StoredRecords(desk.store, own.id) if desk and own else EmployerRecords()
        lines = filled.contents.lines
        doubts = [
            *_as_totals(books, filled, _titled_as_totals(table, chosen)),
            *_as_another_payday(books, filled),
        ]
        if lines and lines[0].calculated:
            doubts += unread.in_rates(table, chosen, lines)
        paydays.append(replace(filled, notes=(*filled.notes, *doubts)))
        remarks += said
    return Reading(paydays, list(dict.fromkeys(remarks)), reading.fields)


def _titled_as_totals(table: SourceTable, chosen: Columns) -> bool:
    titles = table.rows[: max(0, chosen.start - 1)]
    return any(says_year_to_date(row.cell(1)) for row in titles)


def _as_totals(books: EmployerRecords, found: FoundPayday, titled: bool) -> Iterator[Finding]:
    pay_date = found.contents.header.pay_date
    if not (titled or (pay_date and look_like_totals(found.contents.lines, pay_date, books))):
        return
    message = tr(
        "These look like year-to-date totals, not one pay. Filing them would count the year twice. "
        "If they are, delete this draft and enter them as opening balances."
    )
    yield query("", message)


def _as_another_payday(books: EmployerRecords, found: FoundPayday) -> Iterator[Finding]:
    """The same pay for the same period is one pay run, though its payday has been changed."""
    if not (pay_date := found.contents.header.pay_date):
        return
    lines = found.contents.lines[:_LINES_COMPARED]
    matches = Counter(
        payday.pay_date
        for payday in books.paydays(pay_date - _NEARBY, pay_date + _NEARBY)
        if payday.pay_date != pay_date
        for line in lines
        for pay in books.pays(payday).get(line.person, ())
        if (pay.period_start, pay.period_end) == (line.period_start, line.period_end)
        and pay.regular_pay == line.gross - line.lump_sums > 0
    )
    for day in (day for day, count in matches.items() if count * 2 > len(lines)):
        message = tr(
            "The payday of {date} has the same pay for the same period. Filing both counts it twice. "
            "Check the period's dates, and which payday is right.",
            date=show_date(day),
        )
        yield query("", message)


def pay_sheets(desk: Desk | None, tables: Sequence[SourceTable]) -> list[SourceTable]:
    """The sheets that look like a pay run. One with only hours or items counts if none has a gross."""
    recognised = [(table, columns.recognise(desk, table, PAY_RUN)) for table in tables]
    with_pay = [(table, found) for table, found in recognised if pay_sheet.holds_pay(found, table)]
    with_people = [(table, found) for table, found in with_pay if not set(WHO).isdisjoint(found.names)]
    with_gross = [(table, found) for table, found in with_people if "gross" in found.names]
    return [table for table, _ in with_gross or with_people or with_pay]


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
