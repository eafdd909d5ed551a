"""`payday resolve`."""

import click

from payday_desktop.cli.common import Console, json_option, open_desk
from payday_desktop.cli.describe import report
from payday_desktop.cli.paydays import file_and_report
from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr
from payday_desktop.workflows.submission import remedies, returns


@click.command(help=tr("Put right a difference with IR, by the number that “payday refresh” gave it."))
@click.argument("number", type=int)
@click.argument("remedy", type=click.Choice(["reverse", "take", "draft", "leave"]))
@click.option("--key", help=tr("Which of a double to reverse. Needed if their figures differ."))
@click.option("--note", default="", help=tr("What you saw. It is kept in the history."))
@json_option
def resolve(number: int, remedy: str, key: str | None, note: str) -> None:
    desk, progress = open_desk(), Console()
    evidence = remedies.examine(desk, number, progress)
    if remedy == "reverse":
        if key is None and evidence.discrepancy.earlier_key and evidence.differences:
            advice = tr("Their figures differ, so give the wrong one's key with --key.")
            raise Problem(f"{evidence.discrepancy.message} {advice}")
        file_and_report(desk, [remedies.reverse_double(desk, evidence, key).id])
    elif remedy == "take":
        report(desk, [remedies.take_irs_copy(desk, evidence)])
    elif remedy == "draft":
        report(desk, [remedies.file_again(desk, evidence, note, progress)])
    else:
        remedies.leave(desk, evidence)
        found = evidence.discrepancy
        ours = returns.of_employer(desk, evidence.employer, found.form)
        report(desk, [each for each in ours if each.day == found.day])
