"""`payday amend`, `reverse` and `record`."""

from pathlib import Path

import click

from payday_desktop.cli.common import Console, Typed, employer_option, json_option, open_desk, say
from payday_desktop.cli.describe import report
from payday_desktop.cli.paydays import file_and_report
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.returns import AMEND_REASON, Reason, State, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.workflows import corrections, employers, outbox, returns
from payday_desktop.workflows.desk import Desk

_details = click.option("--details", required=True, help=tr("What changed, in words for IR."))
_draft = click.option("--draft", is_flag=True, help=tr("Only prepare the correction, to export it for myIR."))


def _settled(desk: Desk, return_id: int, wanted: str | None) -> StoredReturn:
    stored = returns.get(desk, return_id)
    employer = employers.get(desk, stored.employer_id)
    if employer not in employers.matching(desk, wanted):
        raise Problem(tr("Number {id} belongs to another employer.", id=return_id))
    if stored.state == State.UNCONFIRMED:
        outbox.settle(desk, employer, Console(), subject=stored.uid)
    return returns.get(desk, return_id)


def _send(desk: Desk, stored: StoredReturn, draft: bool) -> None:
    if stored.latest.state == State.FILED:
        say(tr("IR already has exactly this, so nothing was sent."))
        report(desk, [stored])
    elif draft:
        report(desk, [stored])
    elif desk.sessions.can_use(employers.get(desk, stored.employer_id).gateway):
        file_and_report(desk, [stored.id])
    else:
        advice = tr(
            "The correction is ready. Export it with “payday export {id} --format myir”.", id=stored.id
        )
        report(desk, [stored], {stored.id: advice}, ok=False)


@click.command(help=tr("Make a filed payday equal to FILE."))
@click.argument("return_id", metavar="ID", type=int)
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@click.option(
    "--reason", required=True, type=Typed(AMEND_REASON, "KEY|MATH|TRNSPO|OTHER"), help=tr("IR's reason code.")
)
@_details
@_draft
@employer_option
@json_option
def amend(return_id: int, path: Path, reason: str, details: str, draft: bool, wanted: str | None) -> None:
    from payday_desktop.workflows import amending_from_file

    desk = open_desk()
    stored = _settled(desk, return_id, wanted)
    payday = amending_from_file.read(desk, stored, path)
    _send(
        desk,
        corrections.amend_to(desk, return_id, payday, Reason(key=reason).typed("details", details)),
        draft,
    )


@click.command(help=tr("Withdraw a filed payday."))
@click.argument("return_id", metavar="ID", type=int)
@_details
@_draft
@employer_option
@json_option
def reverse(return_id: int, details: str, draft: bool, wanted: str | None) -> None:
    desk = open_desk()
    stored = _settled(desk, return_id, wanted)
    _send(desk, stored if stored.reversed else corrections.start_reversal(desk, return_id, details), draft)


@click.command(help=tr("Record what myIR shows of an exported or unconfirmed return."))
@click.argument("return_id", metavar="ID", type=int)
@click.argument("shown", metavar="filed|not-filed", type=click.Choice(["filed", "not-filed"]))
@click.option("--note", default="", help=tr("What you saw. It is kept in the history."))
@json_option
def record(return_id: int, shown: str, note: str) -> None:
    from payday_desktop.workflows import myir

    desk = open_desk()
    report(desk, [myir.record(desk, return_id, at_ir=shown == "filed", note=note)])
