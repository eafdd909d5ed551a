"""`payday read` and `payday import`."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    F,
    Typed,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
    wants_json,
)
from payday_desktop.cli.describe import finding_json, finding_lines, record_json, report
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import FREQUENCY
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values import money
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.files.found import FoundPayday
from payday_desktop.files.pay_sheet import Given
from payday_desktop.files.tables import read_tables
from payday_desktop.i18n import tr, trn
from payday_desktop.store.database import FILE_NAME
from payday_desktop.store.location import data_folder
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import corrected_files, importing, pay_files
from payday_desktop.workflows.joining import already_filed
from payday_desktop.workflows.joining.earlier_system import InDoubt
from payday_desktop.workflows.submission import returns

_DATE = Typed(DAY, "DATE")


def file_options(command: F) -> F:
    options = (
        click.option("--pay-date", type=_DATE, help=tr("The payday, if the file does not give it.")),
        click.option("--period-start", type=_DATE, help=tr("The pay period's first day, likewise.")),
        click.option("--period-end", type=_DATE, help=tr("The pay period's last day, likewise.")),
        click.option(
            "--frequency",
            type=Typed(FREQUENCY, "TEXT"),
            callback=lambda _, __, value: value or "",
            help=tr("Such as weekly, likewise."),
        ),
        click.option("--sheet", default="", help=tr("Which sheet to read, if several hold pay.")),
        click.option(
            "--column",
            "choices",
            multiple=True,
            metavar="HEADING=FIELD",
            help=tr("Say what a column holds. With no field, leave it out."),
        ),
    )
    for option in reversed(options):
        command = option(command)
    return employer_option(json_option(command))


def _usual(desk: Desk, wanted: str | None) -> Employer | None:
    """The employer named, or the only one."""
    if wanted:
        return employers.choose(desk, wanted)
    everyone = employers.everyone(desk)
    return everyone[0] if len(everyone) == 1 else None


@click.command(help=tr("Read and check a pay file. Nothing is stored."))
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path, readable=False))
@file_options
def read(path: Path, wanted: str | None, sheet: str, choices: Sequence[str], **given: Any) -> None:
    progress = Console()
    desk = open_desk() if wanted or (data_folder() / FILE_NAME).exists() else None
    employer = _usual(desk, wanted) if desk else None
    reading = pay_files.read_any(
        desk, read_tables(path, progress), employer, Given(**given), progress, sheet=sheet, choices=choices
    )
    if desk and employer and wanted:
        importing.require_own(desk, employer, reading.paydays)
    checked = [(found, importing.findings(desk, found, progress)) for found in reading.paydays]
    for remark in reading.remarks:
        say(remark)
    paydays = [_json(*each) for each in checked] if wants_json() else []
    emit({"paydays": paydays, "remarks": list(reading.remarks)}, _text(checked))


def _json(found: FoundPayday, findings: Sequence[Finding]) -> dict[str, Any]:
    lines = found.contents.lines
    return {
        "employer": found.account or None,
        **record_json(found.contents.header),
        "shape": found.shape,
        "line_count": len(lines),
        "gross": money.plain(sum(line.gross for line in lines)),
        "lines": [record_json(line) for line in lines],
        "findings": [finding_json(finding) for finding in findings],
    }


def _text(checked: Sequence[tuple[FoundPayday, Sequence[Finding]]]) -> Iterator[str]:
    for found, findings in checked:
        totals = PAYDAY.totals(found.contents.lines)
        yield trn(
            "{title}: {n} line, gross {gross}, PAYE {paye}",
            "{title}: {n} lines, gross {gross}, PAYE {paye}",
            len(found.contents.lines),
            title=PAYDAY.title(found.contents.header),
            gross=money.dollars(totals["gross"]),
            paye=money.dollars(totals["paye"]),
        )
        yield from finding_lines(findings)


def _draft_to_replace(desk: Desk, employer: Employer, found: FoundPayday) -> StoredReturn | None:
    earlier = corrected_files.earlier(desk, employer, found.contents)
    if earlier is None or returns.already_stored(desk, employer, PAYDAY, found.contents):
        return None
    if earlier.stored.filed:
        raise Problem(
            tr(
                "{title} is filed, so nothing was imported. Correct it with “payday amend {id} FILE”.",
                title=earlier.stored.title,
                id=earlier.stored.id,
            )
        )
    return earlier.stored


def _store_as_filed(
    desk: Desk, routed: importing.Routed, remarks: Sequence[str], *, replace: bool, anyway: bool
) -> None:
    try:
        imported = already_filed.store(desk, routed, Console(), replace=replace, anyway=anyway)
    except InDoubt as doubt:
        advice = [tr("Nothing was stored. Mend that, or add --anyway if it is right as it stands.")]
        if doubt.replaceable:
            advice.append(tr("--replace puts it in the place of what is here."))
        raise Problem(f"{doubt}\n{' '.join(advice)}") from doubt
    listed = {each.stored.id: each.stored for each in imported}
    report(desk, list(listed.values()), remarks=[*remarks, already_filed.summary(imported)])


@click.command("import", help=tr("Store the paydays of one or more pay files as drafts."))
@click.argument(
    "paths", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False)
)
@click.option("--replace", is_flag=True, help=tr("Put a corrected file in the place of its date's draft."))
@click.option(
    "--already-filed",
    "filed",
    is_flag=True,
    help=tr("An earlier system filed them. They are kept only for the totals."),
)
@click.option("--anyway", is_flag=True, help=tr("With --already-filed, answer every query."))
@file_options
def import_(
    paths: Sequence[Path],
    replace: bool,
    filed: bool,
    anyway: bool,
    wanted: str | None,
    sheet: str,
    choices: Sequence[str],
    **given: Any,
) -> None:
    if anyway and not filed:
        raise click.UsageError(
            tr("--anyway goes with --already-filed. A draft's queries are answered on filing.")
        )
    desk, progress = open_desk(), Console()
    employer = _usual(desk, wanted)
    readings = [
        pay_files.read_any(
            desk,
            read_tables(path, progress),
            employer,
            Given(**given),
            progress,
            sheet=sheet,
            choices=choices,
            remember=True,
        )
        for path in paths
    ]
    paydays = [found for reading in readings for found in reading.paydays]
    if employer and wanted:
        importing.require_own(desk, employer, paydays)
        routed: importing.Routed = [(employer, found) for found in paydays]
    else:
        routed = importing.route(desk, paydays, employer)
    remarks = dict.fromkeys(remark for reading in readings for remark in reading.remarks)
    if filed:
        _store_as_filed(desk, routed, list(remarks), replace=replace, anyway=anyway)
        return
    drafts = [_draft_to_replace(desk, *each) for each in routed] if replace else []
    imported = importing.store(desk, routed, progress, drafts)
    again = {
        each.stored.id: tr("Already imported, so nothing was added.") for each in imported if not each.added
    }
    listed = {each.stored.id: each.stored for each in imported}
    report(desk, list(listed.values()), again, [*remarks, importing.summary(imported)])
