"""`payday export` and `payday report`."""

from datetime import date
from pathlib import Path

import click

from payday_desktop.cli import paying
from payday_desktop.cli.common import (
    Console,
    anyway_option,
    back_up_daily,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
)
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.banks import BANK
from payday_desktop.files.reports.document import Document
from payday_desktop.files.saving import writing_to
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.pay import payslips, statements
from payday_desktop.workflows.reporting import reports, return_reports
from payday_desktop.workflows.submission import answering, returns

_FORMATS = [each.value for each in reports.Format]
_YEAR_REPORTS = {"to-pay": reports.to_pay, "year-to-date": reports.year_to_date, "by-month": reports.by_month}

_output = click.option(
    "--output", required=True, type=click.Path(path_type=Path), help=tr("The file to write.")
)


def _saved(path: Path, file_format: str, text: str = "") -> None:
    emit({"output": str(path), "format": file_format}, text or tr("Saved {path}.", path=path))


def _save(document: Document, file_format: str, path: Path) -> None:
    if caution := reports.save(document, reports.Format(file_format), path, Console()):
        say(caution)
    _saved(path, file_format)


def _save_each(document: Document, folder: Path) -> None:
    with writing_to(folder):
        folder.mkdir(exist_ok=True)
    if caution := payslips.save_each(document, folder, Console()):
        say(caution)
    _saved(folder, reports.Format.PDF)


@click.command(
    help=tr("Save a return as a spreadsheet or a PDF, or a payday's file for myIR, the bank or Xero.")
)
@click.argument("return_id", metavar="ID", type=int)
@click.option(
    "--format", "file_format", required=True, type=click.Choice(["myir", *_FORMATS, "bank", "journal"], False)
)
@_output
@click.option(
    "--report",
    type=click.Choice(["summary", "receipt", "payslips"], False),
    default="summary",
    show_default=True,
    help=tr("A receipt and payslips come only as PDF."),
)
@click.option("--each", is_flag=True, help=tr("Save one payslip each, in the folder that --output names."))
@click.option(
    "--bank",
    type=click.Choice(list(BANK.options), False),
    help=tr("Whose wages file, if not the employer's bank."),
)
@click.option("--checked", is_flag=True, help=tr("You have looked in myIR, and this return is not there."))
@anyway_option
@employer_option
@json_option
def export(
    return_id: int,
    file_format: str,
    output: Path,
    report: str,
    checked: bool,
    wanted: str | None,
    anyway: bool = False,
    each: bool = False,
    bank: str | None = None,
) -> None:
    if (each and report != "payslips") or (bank and file_format != "bank"):
        raise click.UsageError(tr("--each goes with --report payslips, and --bank with --format bank."))
    if report != "summary" and file_format != reports.Format.PDF:
        raise click.UsageError(tr("A receipt and payslips come only as PDF."))
    desk = open_desk()
    stored = returns.get(desk, return_id)
    employers.require_owner(employers.matching(desk, wanted or None), stored)
    if file_format == "myir":
        from payday_desktop.workflows.submission import myir_upload

        back_up_daily(desk)
        if anyway:
            answering.answer_all(desk, return_id, Console())
        checked = checked or anyway
        if not checked and (doubt := myir_upload.doubt(desk, stored)):
            raise Problem(tr("{doubt} To export it anyway, add --checked.", doubt=doubt))
        for ours, written in myir_upload.export(desk, return_id, output, Console(), checked=checked).folded:
            say(tr("“{ours}” is written as “{written}”.", ours=ours, written=written))
        text = tr(
            "Saved {path}. Upload it in myIR, then say so with “payday record {id} filed”.",
            path=output,
            id=return_id,
        )
        if stored.form.one_per_period:
            text = tr(
                "Saved {path}. Enter its figures in myIR, then say so with “payday record {id} filed”.",
                path=output,
                id=return_id,
            )
        _saved(output, file_format, text)
    elif file_format == "bank":
        paying.export_wages(desk, return_id, bank or "", output, anyway)
    elif file_format == "journal":
        paying.export_journal(desk, return_id, output, anyway)
    elif report == "receipt":
        _save(return_reports.receipt(desk, return_id), file_format, output)
    elif report == "payslips":
        document = payslips.payslips(desk, return_id, Console())
        if each:
            _save_each(document, output)
        else:
            _save(document, file_format, output)
        payslips.note_saved(desk, stored)
    else:
        _save(return_reports.summary(desk, return_id, Console()), file_format, output)


@click.command(help=tr("Save a report of a tax year."))
@click.argument("name", type=click.Choice([*_YEAR_REPORTS, "statement"], False))
@click.option("--format", "file_format", required=True, type=click.Choice(_FORMATS, False))
@_output
@click.option(
    "--year",
    type=click.IntRange(2000, 2999),
    metavar="YEAR",
    help=tr("The year in which the tax year ends. Leave it out for this tax year."),
)
@click.option("--person", metavar="IRD|NAME", help=tr("Whose statement."))
@employer_option
@json_option
def report(
    name: str, file_format: str, output: Path, year: int | None, wanted: str | None, person: str | None = None
) -> None:
    if (name == "statement") != bool(person):
        raise click.UsageError(tr("A statement needs --person, and no other report takes it."))
    desk = open_desk()
    tax_year = reports.TaxYear.of(date(year, 3, 31) if year else desk.clock.today())
    employer = employers.choose(desk, wanted)
    if person:
        whose = statements.find(desk, employer, tax_year, person)
        document = statements.statement(desk, employer, tax_year, whose)
    else:
        document = _YEAR_REPORTS[name](desk, employer, tax_year)
    _save(document, file_format, output)
