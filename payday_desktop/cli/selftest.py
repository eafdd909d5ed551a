"""`payday selftest`."""

from dataclasses import asdict
from pathlib import Path

import click

from payday_desktop.cli.common import Console, emit, json_option, table
from payday_desktop.i18n import tr, trn


@click.command(help=tr("Run every operation and form at the practice gateway. Your own data is not touched."))
@click.option(
    "--messages",
    metavar="DIR",
    type=click.Path(path_type=Path, file_okay=False),
    help=tr("Save each SOAP request in this folder."),
)
@json_option
def selftest(messages: Path | None) -> None:
    from payday_desktop.workflows.admin.selftest import run

    report = run(Console(), messages)
    rows = [
        (each.title, tr("Passed") if each.passed else tr("FAILED"), each.detail) for each in report.checks
    ]
    sent = trn(
        "{n} request went to the practice gateway. Nothing went to Inland Revenue.",
        "{n} requests went to the practice gateway. Nothing went to Inland Revenue.",
        report.requests,
    )
    emit(
        {"passed": report.passed, "requests": report.requests, "checks": list(map(asdict, report.checks))},
        [*table([tr("Check"), tr("Result"), tr("Found")], rows), "", sent],
        ok=report.passed,
    )
