"""`payday amend`, `reverse` and `record`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    anyway_option,
    employer_option,
    json_option,
    open_desk,
    say,
)
from payday_desktop.cli.describe import report
from payday_desktop.cli.importing import file_options
from payday_desktop.cli.paydays import file_and_report, how_to_settle
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import query
from payday_desktop.domain.submission.returns import AMEND_REASON, Reason, State, StoredReturn
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.files.found import FoundPayday, Reading
from payday_desktop.files.pay_sheet import Given
from payday_desktop.i18n import tr
from payday_desktop.store import revisions
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.imports.importing import read_payday_file
from payday_desktop.workflows.pay import pay_calculation
from payday_desktop.workflows.submission import (
    answering,
    corrections,
    outbox,
    own_corrections,
    reconcile,
    refreshing,
    remedies,
    returns,
    review,
)

_FEW_PEOPLE = 2

details_option = click.option("--details", required=True, help=tr("What changed, in words for IR."))
draft_option = click.option(
    "--draft", is_flag=True, help=tr("Only prepare the correction, to export it for myIR.")
)


def settled(desk: Desk, return_id: int, wanted: str | None) -> StoredReturn:
    """The return, once IR has said what it holds. Ends the command if IR will not say."""
    stored = returns.get(desk, return_id)
    employer = employers.get(desk, stored.employer_id)
    employers.require_owner(employers.matching(desk, wanted), stored)
    if stored.state == State.UNCONFIRMED:
        outbox.settle(desk, employer, Console(), subject=stored.uid)
        stored = returns.get(desk, return_id)
        if stored.state == State.UNCONFIRMED:
            message = f"{stored.latest.message} {how_to_settle(desk, stored)}"
            report(desk, [stored], {stored.id: message}, ok=False)
        if stored.filed:
            refreshing.try_status(desk, employer, stored)
    if desk.sessions.can_use(employer):
        # After a restore, our record of what was filed may be out of date.
        with outbox.exclusive(desk, Console()):
            reconcile.check_possible_filings(desk, employer, Console())
            remedies.bring_up_to_date(desk, returns.get(desk, return_id), Console())
    return returns.get(desk, return_id)


def send(desk: Desk, stored: StoredReturn, draft: bool, anyway: bool = False) -> None:
    if stored.latest.state == State.FILED:
        say(tr("That is exactly what was filed, so nothing was sent."))
        report(desk, [stored])
    elif stored.latest.errors and not draft:
        try:
            report(desk, [stored], {stored.id: tr("Not sent: mend the errors and try again.")}, ok=False)
        finally:
            returns.discard(desk, stored.id)
    elif draft:
        if anyway:
            answering.answer_all(desk, stored.id)
        report(desk, [stored])
    elif own_corrections.is_one(desk, stored):
        if anyway:
            answering.answer_all(desk, stored.id)
        kept = own_corrections.keep(desk, stored)
        say(tr("Only untaxed items have changed, so the correction is saved and nothing was sent."))
        report(desk, [kept])
    elif desk.sessions.can_use(employers.get(desk, stored.employer_id)):
        file_and_report(desk, [stored.id], anyway=anyway)
    else:
        advice = tr(
            "The correction is ready. Export it with “payday export {id} --format myir”.", id=stored.id
        )
        report(desk, [stored], {stored.id: advice}, ok=False)


def _payday_in(
    desk: Desk, path: Path, stored: StoredReturn, given: Given, sheet: str, choices: Sequence[str]
) -> FoundPayday:
    employer = employers.get(desk, stored.employer_id)

    def read(given: Given) -> Reading:
        return read_payday_file(desk, path, employer, given, Console(), sheet=sheet, choices=choices)

    # The return's date is lent only to a file without one, or another payday's file would pass for it.
    reading = read(given)
    if any(each.contents.header.pay_date is None for each in reading.paydays):
        reading = read(replace(given, pay_date=stored.day))
    found = reading.paydays
    chosen = [each for each in found if each.contents.header.pay_date == stored.day] or found[:1]
    if stored.form.key != "payday" or len(chosen) != 1:
        raise Problem(
            tr("{path} must hold exactly one payday for {title}.", path=path.name, title=stored.title)
        )
    for remark in reading.remarks:
        say(remark)
    for note in chosen[0].notes:
        if note.is_error:
            raise Problem(note.message)
        if not note.holds:
            say(note.message)
    return replace(chosen[0], contents=pay_calculation.in_place_of(desk, stored, chosen[0].contents))


def _draft_amendment(desk: Desk, stored: StoredReturn, found: FoundPayday, reason: Reason) -> None:
    payday, queries = found.contents, [note for note in found.notes if note.holds]
    paid = replace(payday, lines=stored.form.divided(payday.lines)[0])
    removed = review.people_removed(returns.contents(desk, stored, stored.standing), paid)
    # There is no review here, and a spreadsheet does not count its lines.
    if paid.lines and len(removed) > max(len(paid.lines), _FEW_PEOPLE):
        message = tr(
            "The file leaves out {n} of the people who were filed, which takes them off the return. "
            "It must list everyone who was paid, changed or not.",
            n=len(removed),
        )
        queries.append(query("", message, about=repr(removed)))
    amended = corrections.amend_to(desk, stored.id, payday, reason, queries)
    if removed:
        say(tr("This takes off the return: {names}.", names=in_a_row(removed)))
    if not amended.latest.errors:
        new_employees.add_new_employees(desk, employers.get(desk, stored.employer_id), payday.lines)


@click.command(help=tr("Make a filed payday equal to FILE."))
@click.argument("return_id", metavar="ID", type=int)
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@click.option(
    "--reason", required=True, type=Typed(AMEND_REASON, "KEY|MATH|TRNSPO|OTHER"), help=tr("IR's reason code.")
)
@details_option
@draft_option
@anyway_option
@file_options
def amend(
    return_id: int,
    path: Path,
    reason: str,
    details: str,
    draft: bool,
    wanted: str | None,
    sheet: str,
    choices: Sequence[str],
    anyway: bool = False,
    **given: Any,
) -> None:
    desk = open_desk()
    stored = settled(desk, return_id, wanted)
    with revisions.reading_filed_once():
        why = Reason(key=reason).typed("details", details)
        _draft_amendment(desk, stored, _payday_in(desk, path, stored, Given(**given), sheet, choices), why)
        send(desk, returns.get(desk, return_id), draft, anyway)


@click.command(help=tr("Withdraw a filed payday."))
@click.argument("return_id", metavar="ID", type=int)
@details_option
@draft_option
@employer_option
@json_option
def reverse(return_id: int, details: str, draft: bool, wanted: str | None) -> None:
    desk = open_desk()
    stored = settled(desk, return_id, wanted)
    send(desk, stored if stored.reversed else corrections.start_reversal(desk, return_id, details), draft)


@click.command(help=tr("Record what myIR shows of an exported, uploaded or unconfirmed return."))
@click.argument("return_id", metavar="ID", type=int)
@click.argument("shown", metavar="filed|not-filed", type=click.Choice(["filed", "not-filed"]))
@click.option("--note", default="", help=tr("What you saw. It is kept in the history."))
@json_option
def record(return_id: int, shown: str, note: str) -> None:
    from payday_desktop.workflows.submission import myir_upload

    desk = open_desk()
    report(desk, [myir_upload.record(desk, return_id, at_ir=shown == "filed", note=note)])
