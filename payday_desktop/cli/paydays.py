"""`payday list`, `file`, `refresh` and `discard`."""

from collections.abc import Sequence

import click

from payday_desktop.cli.common import (
    Console,
    anyway_option,
    back_up_daily,
    emit,
    employer_option,
    json_option,
    open_desk,
)
from payday_desktop.cli.describe import report
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay.filed_early import not_in_myir_yet
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.returns import State, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import answering, repeats, resending, returns


@click.command("list", help=tr("List the stored paydays and other returns."))
@employer_option
@json_option
def list_(wanted: str | None) -> None:
    desk = open_desk()
    chosen = employers.matching(desk, wanted) if wanted else employers.everyone(desk)
    report(desk, [stored for employer in chosen for stored in returns.of_employer(desk, employer)])


def unconfirmed_advice(stored: StoredReturn) -> str:
    return tr(
        "Run “payday file {id}” again soon for a definite answer: nothing goes twice. "
        "If IR never says, look in myIR and use “payday record {id}”.",
        id=stored.id,
    )


def how_to_settle(desk: Desk, stored: StoredReturn) -> str:
    if resending.is_offered(desk, stored):
        return unconfirmed_advice(stored)
    return tr(
        "Do not file it another way. “payday refresh” settles it once IR shows it, or after a day with no "
        "sign of it. To settle it sooner, look in myIR and use “payday record {id}”.",
        id=stored.id,
    )


def file_and_report(
    desk: Desk, ids: Sequence[int], *, anyway: bool = False, also: Sequence[Employer] = ()
) -> None:
    from payday_desktop.workflows.submission import filing

    back_up_daily(desk)
    answered = [each for one in ids if anyway for each in answering.answer_all(desk, one, Console())]
    # A return that was held for its figures has not been looked for at IR, so what IR shows is still asked.
    repeats_allowed = anyway and all(map(repeats.asks_about_a_repeat, answered))
    done = filing.file(desk, ids, Console(), repeats_allowed=repeats_allowed, wait=True, also=also)
    messages = {}
    for result in done.results:
        advice = ""
        if repeats.twin_named_by(result.queries) and not result.stored.filed:
            advice = tr("If it corrects that one, use “payday amend”. To file it all the same, add --anyway.")
        elif result.repeat and not result.stored.filed:
            advice = tr("If it is not in myIR, add --anyway.")
        elif result.held:
            advice = tr("If it is right as it stands, add --anyway.")
        elif result.stored.state == State.UNCONFIRMED:
            advice = how_to_settle(desk, result.stored)
        if result.filed or result.stored.state == State.UNCONFIRMED:
            advice = f"{advice} {not_in_myir_yet(result.stored, desk.clock.today())}".strip()
        messages[result.stored.id] = f"{result.message} {advice}".strip()
    ok = all(result.filed for result in done.results) and not done.remarks
    asked = {result.stored.id: result.queries for result in done.results}
    report(desk, [result.stored for result in done.results], messages, done.remarks, ok=ok, asked=asked)


@click.command(help=tr("Settle anything unconfirmed, send employee changes, and file what has no errors."))
@click.argument("ids", metavar="[ID]...", nargs=-1, type=int)
@click.option("--all", "everything", is_flag=True, help=tr("Every payday that is not filed yet."))
@anyway_option
@employer_option
@json_option
def file(ids: tuple[int, ...], everything: bool, anyway: bool, wanted: str | None) -> None:
    if bool(ids) == everything:
        raise click.UsageError(tr("Give the ids to file, or --all."))
    desk = open_desk()
    chosen = employers.matching(desk, wanted)
    theirs = {employer.id for employer in chosen}
    for return_id in ids:
        employers.require_owner(chosen, returns.get(desk, return_id))
    # A GST or other return that is still being worked on has no errors either, so it goes only when named.
    waiting = [
        stored.id
        for stored in returns.unfiled(desk)
        if stored.employer_id in theirs
        and (stored.form.key == "payday" or stored.latest.queued or stored.state == State.UNCONFIRMED)
    ]
    file_and_report(desk, ids or waiting, anyway=anyway, also=chosen if everything else ())


@click.command(help=tr("Fetch statuses, settle anything unconfirmed, and compare with IR. It never files."))
@employer_option
@json_option
def refresh(wanted: str | None) -> None:
    from payday_desktop.workflows.submission import refreshing, remedies

    desk = open_desk()
    chosen = employers.matching(desk, wanted)
    remarks = refreshing.refresh_all(desk, chosen, Console())
    listed = [stored for employer in chosen for stored in returns.of_employer(desk, employer)]
    found = [each for employer in chosen for each in remedies.waiting(desk, employer)]
    # A return that only IR has may be another system's, and says nothing against ours.
    wrong = any(each.kind != Kind.UNKNOWN for each in found)
    unconfirmed = any(each.state == State.UNCONFIRMED for each in listed)
    report(desk, listed, remarks=remarks, ok=not (remarks or wrong or unconfirmed), discrepancies=found)


@click.command(help=tr("Delete a draft, or the unsent correction of a filed return."))
@click.argument("return_id", metavar="ID", type=int)
@json_option
def discard(return_id: int) -> None:
    desk = open_desk()
    stored = returns.get(desk, return_id)
    returns.discard(desk, return_id)
    if stored.filed_earlier:
        text = tr("Removed {title} from this computer. Nothing changes at IR.", title=stored.title)
    elif stored.filed:
        text = tr("Discarded the correction. {title} stays as filed.", title=stored.title)
    else:
        text = tr("Deleted the draft {title}.", title=stored.title)
    emit({"discarded": return_id}, text)
