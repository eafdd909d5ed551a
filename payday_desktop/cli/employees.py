"""`payday employees` and `payday notices`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    back_up_daily,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
    table,
    wants_json,
)
from payday_desktop.cli.describe import finding_json, finding_lines, record_json
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.staff.notices import NoticeState, StoredNotice
from payday_desktop.domain.staff.told_to_ir import StoredEmployee
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff import employees as staff


def _employee_json(stored: StoredEmployee, findings: Sequence[Finding]) -> dict[str, Any]:
    employee = stored.employee
    return record_json(employee) | {
        "id": stored.id,
        "name": employee.name,
        "tax_code": employee.tax_code,
        "tax_codes": list(employee.tax_codes),
        "state": stored.status,
        "waiting": [change.step for change in stored.changes],
        "message": stored.ledger.refusal or staff.caution(stored) or None,
        "findings": [finding_json(finding) for finding in findings],
    }


def _text(listed: Sequence[StoredEmployee], findings: Sequence[Sequence[Finding]]) -> Iterator[str]:
    if not listed:
        yield tr("No employees.")
        return
    headings = [tr("Name"), tr("IRD number"), tr("Tax codes"), tr("Started"), tr("Finished"), tr("Status")]
    names = ("ird_number", "tax_codes", "start_date", "finish_date")
    rows = [(each.employee.name, *map(each.employee.shown, names), each.status.words) for each in listed]
    heading, *lines = table(headings, rows)
    yield heading
    for line, found in zip(lines, findings, strict=True):
        yield line
        yield from finding_lines(found)


def _report(desk: Desk, employer: Employer, remarks: Sequence[str] = ()) -> None:
    listed = staff.listed(desk, employer)
    findings = [staff.findings(desk, stored) for stored in listed]
    described = list(map(_employee_json, listed, findings)) if wants_json() else []
    for remark in remarks:
        say(remark)
    emit({"employees": described, "remarks": list(remarks)}, _text(listed, findings), ok=not remarks)


@click.group(help=tr("Keep the list of employees, and tell IR about starters, changes and leavers."))
def employees() -> None:
    pass


@employees.command("list", help=tr("List the employees, and what IR has yet to be told."))
@employer_option
@json_option
def list_(wanted: str | None) -> None:
    desk = open_desk()
    _report(desk, employers.choose(desk, wanted))


@employees.command("import", help=tr("Add or update employees from a HED2 file or a spreadsheet."))
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--known", is_flag=True, help=tr("IR already knows these people, so they are not starters."))
@click.option(
    "--column", "choices", multiple=True, metavar="HEADING=FIELD", help=tr("Say what a column holds.")
)
@employer_option
@json_option
def import_(file: Path, known: bool, choices: tuple[str, ...], wanted: str | None) -> None:
    from payday_desktop.workflows.imports import employee_import
    from payday_desktop.workflows.imports.employee_import import RowOutcome

    desk, console = open_desk(), Console()
    found = employee_import.read(desk, file, console, choices)
    named = [each for each in employers.everyone(desk) if found.account == (each.account_id or each.ird)]
    employer = named[0] if len(named) == 1 and not wanted else employers.choose(desk, wanted)
    results = employee_import.store(desk, employer, found, console, starters=not known)
    taken = [(each, each.stored) for each in results if each.stored]
    notes = [*found.notes, *(why for each in results if not each.stored for why in each.findings)]
    data = {
        "employees": [
            _employee_json(stored, each.findings) | {"row": each.row, "imported": each.fate}
            for each, stored in (taken if wants_json() else ())
        ],
        "left_out": [{"row": each.row, "name": each.name} for each in results if not each.stored],
        "findings": [finding_json(note) for note in notes],
        "remarks": list(found.remarks),
    }
    listing = _text([stored for _, stored in taken], [each.findings for each, _ in taken])
    tally = Counter(each.fate for each in results)
    text = [*listing, *finding_lines(notes), *found.remarks, employee_import.summary(tally)]
    emit(data, text, ok=not tally[RowOutcome.LEFT_OUT])


@employees.command(help=tr("Send IR the starters, changes and leavers that are ready."))
@click.option(
    "--overwrite", is_flag=True, help=tr("Send our records even where IR may hold more than we do.")
)
@employer_option
@json_option
def sync(overwrite: bool, wanted: str | None) -> None:
    from payday_desktop.workflows.staff import employee_sync

    desk = open_desk()
    employer = employers.choose(desk, wanted)
    back_up_daily(desk)
    try:
        remarks = employee_sync.sync(desk, employer, Console())
        if overwrite and (held := staff.held_back(desk, employer)):
            staff.agree(desk, (each.employee.uid for each in held))
            remarks = employee_sync.sync(desk, employer, Console())
    except Problem as problem:
        remarks = [str(problem)]
    else:
        if staff.held_back(desk, employer):
            remarks.append(tr("To agree, add --overwrite."))
    _report(desk, employer, remarks)


@employees.command(help=tr("Save the waiting changes as a HED2 file to upload in myIR."))
@click.option("--output", required=True, type=click.Path(path_type=Path), help=tr("Where to save it."))
@employer_option
@json_option
def export(output: Path, wanted: str | None) -> None:
    from payday_desktop.workflows.staff import employee_myir

    desk = open_desk()
    employer = employers.choose(desk, wanted)
    saved = employee_myir.export(desk, employer, output, Console())
    for ours, written in saved.upload.folded:
        say(tr("“{ours}” is written as “{written}”.", ours=ours, written=written))
    say(tr("Upload {path} in myIR, then run “payday employees uploaded”.", path=output))
    _report(desk, employer, saved.left_out)


@employees.command(help=tr("Record that myIR accepted the saved file."))
@click.option("--no", "refused", is_flag=True, help=tr("It was not uploaded, so the changes wait again."))
@employer_option
@json_option
def uploaded(refused: bool, wanted: str | None) -> None:
    from payday_desktop.workflows.staff import employee_myir

    desk = open_desk()
    employer = employers.choose(desk, wanted)
    employee_myir.record(desk, employer, uploaded=not refused)
    _report(desk, employer)


def _said(stored: StoredNotice) -> str:
    misreading = stored.notice.misreading if stored.state == NoticeState.NEW else ""
    return f"{stored.notice.sentence} {misreading}".strip()


def _preview(desk: Desk, employer: Employer, notice_id: int) -> None:
    from payday_desktop.workflows.staff import notice_preview
    from payday_desktop.workflows.staff import notices as inbox

    pay = notice_preview.next_pay(desk, employer, inbox.get(desk, employer, notice_id).notice)
    described = {
        "pay_date": pay.pay_date.isoformat(),
        "example": pay.example,
        "without": record_json(pay.without),
        "with": record_json(pay.with_it),
    }
    emit(
        {"next_pay": described}, table([pay.heading, tr("Without it"), tr("With it")], pay.rows, right=(1, 2))
    )


@click.command(help=tr("Fetch and list IR's notices about employees."))
@click.option("--since", type=Typed(DAY, "date"), help=tr("Notices issued from this day."))
@click.option(
    "--apply", "applied", type=int, multiple=True, metavar="ID", help=tr("Apply a notice, without fetching.")
)
@click.option(
    "--preview", "previewed", type=int, metavar="ID", help=tr("Show the next pay with and without a notice.")
)
@employer_option
@json_option
def notices(
    since: date | None, applied: tuple[int, ...], wanted: str | None, previewed: int | None = None
) -> None:
    from payday_desktop.workflows.staff import notices as inbox

    desk = open_desk()
    employer = employers.choose(desk, wanted)
    if previewed is not None:
        if applied:
            raise click.UsageError(tr("Give --preview or --apply, not both."))
        _preview(desk, employer, previewed)
        return
    for notice_id in applied:
        inbox.apply(desk, employer, notice_id)
    if not applied:
        inbox.fetch(desk, employer, Console(), since)
    listed = inbox.listed(desk, employer, since)
    described = [
        record_json(each.notice) | {"id": each.id, "state": each.state, "message": _said(each)}
        for each in listed
    ]
    rows = [
        (each.id, each.notice.shown("issued"), each.notice.name, each.state.words, _said(each))
        for each in listed
    ]
    headings = [tr("Id"), tr("Issued"), tr("Employee"), tr("Status"), tr("Notice")]
    emit({"notices": described}, table(headings, rows, right=(0,)) if rows else tr("No notices."))
