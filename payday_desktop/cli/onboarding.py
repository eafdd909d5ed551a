"""`payday onboarding`."""

from collections import Counter
from dataclasses import asdict
from pathlib import Path

import click

from payday_desktop.cli.common import Console, emit, employer_option, json_option, open_desk
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers


@click.command(
    help=tr("Run IR's onboarding test plans at the employer's gateway, and write the report for IR.")
)
@click.option(
    "--output",
    metavar="DIR",
    required=True,
    type=click.Path(path_type=Path, file_okay=False),
    help=tr("Save the report and each request and reply in this folder."),
)
@click.option(
    "--data",
    metavar="FILE",
    type=click.Path(path_type=Path, dir_okay=False),
    help=tr("The test numbers and logons that IR supplied. By default, the practice gateway's."),
)
@click.option("--only", metavar="IDS", multiple=True, help=tr("Run just these, such as EI015,EI017 or ES."))
@click.option("--resume", is_flag=True, help=tr("Leave out those that have already passed in this folder."))
@employer_option
@json_option
def onboarding(
    output: Path, data: Path | None, only: tuple[str, ...], resume: bool, wanted: str | None
) -> None:
    from payday_desktop.workflows.admin.onboarding import REPORT, run

    desk = open_desk()
    gateway = employers.choose(desk, wanted).gateway
    ids = " ".join(only).replace(",", " ").split()
    outcomes = run(desk, gateway, output, Console(), data=data, only=ids, resume=resume)
    counts = Counter(str(each.result) for each in outcomes)
    words = {"passed": tr("Passed"), "failed": tr("FAILED"), "skipped": tr("Skipped")}
    summary = tr(
        "{passed} passed, {failed} failed, {skipped} skipped. The report is {path}.",
        path=output / REPORT,
        **{result: counts[result] for result in words},
    )
    emit(
        {"scenarios": list(map(asdict, outcomes)), "report": str(output / REPORT)},
        [*(f"{each.id}  {words[each.result]}  {each.reason}".rstrip() for each in outcomes), "", summary],
        ok=not counts["failed"],
    )
