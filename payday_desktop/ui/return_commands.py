"""What can be done with a return as it stands, for the editor and for the lists' menus."""

from collections.abc import Callable, Iterator
from functools import partial

from payday_desktop.domain.submission.returns import Purpose, State, StoredReturn
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.other_forms import investment, myir_figures, new_return
from payday_desktop.ui.dialogs.pay import paying_staff
from payday_desktop.ui.dialogs.reporting import report
from payday_desktop.ui.dialogs.submission import comparison, corrections, history, myir_upload
from payday_desktop.ui.dialogs.submission.myir_upload import uses_gateway
from payday_desktop.ui.dialogs.submission.results import check_with_ir, file_now
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import Command
from payday_desktop.workflows.other_forms.investment import needs_split
from payday_desktop.workflows.submission import resending, returns, review


def main_command(shell: Shell, stored: StoredReturn) -> Command:
    """The next step in the return's life."""

    match stored.latest.state:
        case State.FILED:
            return tr("Receipt"), partial(report.show_receipt, shell, stored.id)
        case State.EXPORTED if stored.form.one_per_period:
            return tr("I have filed it"), partial(myir_figures.record_entry, shell, stored, filed=True)
        case State.EXPORTED:
            return tr("I have uploaded it"), partial(myir_upload.record_upload, shell, stored, uploaded=True)
        case State.UNCONFIRMED if resending.is_offered(shell.desk, stored):
            return tr("Send it again"), partial(file_now, shell, [stored.id])
        case State.UNCONFIRMED | State.SENDING:
            return tr("Check with IR"), partial(check_with_ir, shell, stored)
    exports = not (stored.form.one_per_period or uses_gateway(shell, stored))
    return tr("Review and export") if exports else tr("Review and file"), partial(shell.file, [stored.id])


def other_commands(shell: Shell, stored: StoredReturn) -> list[Command | None]:

    if stored.filed_earlier:
        return [
            (tr("Summary"), partial(report.show_summary, shell, stored.id)),
            None,
            (tr("Remove this payday…"), partial(_confirm_removal, shell, stored)),
        ]
    latest, payday, gateway = stored.latest, stored.form.key == "payday", uses_gateway(shell, stored)
    editable, filed = latest.state.editable, latest.state == State.FILED and not stored.reversed
    reversible = filed and latest.line_count and stored.form.reversal(latest.header) is not None

    def offer(when: object, text: str, act: Callable[..., object], **options: object) -> None:
        if when:
            commands.append((text, partial(act, shell, stored, **options)))

    commands: list[Command | None] = []
    offer(filed, tr("Amend"), corrections.amend)
    offer(reversible, tr("Wrong payday…"), corrections.wrong_payday)
    offer(reversible, tr("Reverse…"), corrections.reverse)
    offer(stored.filed and gateway, tr("Compare with IR"), comparison.compare)
    if editable and gateway:
        commands.append(myir_figures.route_command(shell, stored))
    offer(editable and latest.queued, tr("Take out of the queue"), _unqueue)
    entering = latest.state == State.EXPORTED and stored.form.one_per_period
    uploading = latest.state == State.EXPORTED and not entering
    offer(entering, tr("Show the figures…"), myir_figures.show_figures)
    offer(entering, tr("It was not filed…"), myir_figures.record_entry, filed=False)
    offer(uploading, tr("Refused or not uploaded…"), myir_upload.record_upload, uploaded=False)
    offer(uploading, tr("Save the file again…"), myir_upload.export)
    offer(stored.uploaded, tr("myIR refused it…"), myir_upload.record_refusal)
    offer(
        latest.state == State.UNCONFIRMED and resending.is_offered(shell.desk, stored),
        tr("Check with IR"),
        check_with_ir,
    )
    in_doubt = latest.state == State.UNCONFIRMED or (stored.doubtful and editable)
    offer(in_doubt, tr("Record what myIR shows…"), myir_upload.record_what_myir_shows)
    if editable and not payday:
        commands += _other_form_commands(shell, stored, gateway)
    commands.append(None)
    commands.append((tr("Summary"), partial(report.show_summary, shell, stored.id)))
    if payday and stored.standing.line_count:
        commands.append((tr("Payslips"), partial(report.show_payslips, shell, stored.id)))
        if latest.state != State.FILED:
            commands.append((tr("Save wages file…"), partial(paying_staff.save_wages, shell, stored.id)))
    offer(True, tr("History"), history.show_history)
    commands.append(None)
    offer(
        editable,
        tr("Discard this correction…") if stored.filed else tr("Delete this draft…"),
        _confirm_discard,
    )
    return commands


def _other_form_commands(shell: Shell, stored: StoredReturn, gateway: bool) -> Iterator[Command]:

    if gateway and stored.form.one_per_period:
        yield tr("Ask IR about this period"), partial(new_return.ask_ir, shell, stored)
    if needs_split(stored):
        yield tr("Split…"), partial(investment.split_return, shell, stored.id)


def all_commands(shell: Shell, stored: StoredReturn) -> list[Command | None]:
    opening = (tr("Open"), partial(shell.open_return, stored.id))
    return [opening, main_command(shell, stored), *other_commands(shell, stored)]


def _unqueue(shell: Shell, stored: StoredReturn) -> None:
    review.queue(shell.desk, returns.get(shell.desk, stored.id), False)
    shell.changed.emit()


def _confirm_removal(shell: Shell, stored: StoredReturn) -> None:
    text = tr("{title} will no longer count in any total here. Nothing changes at IR.", title=stored.title)
    remove = partial(shell.run, tr("Deleting"), lambda _: returns.discard(shell.desk, stored.id))
    shell.confirm(tr("Remove this payday?"), text, tr("Remove"), remove)


def _confirm_discard(shell: Shell, stored: StoredReturn) -> None:
    def discard() -> None:
        shell.run(tr("Deleting"), lambda _: returns.discard(shell.desk, stored.id))

    if stored.latest.purpose != Purpose.ORIGINAL:
        text = tr("The return stays as IR has it.")
        shell.confirm(tr("Discard this correction?"), text, tr("Discard"), discard)
        return
    if stored.doubtful:
        text = tr("IR may already have {title}. Check with IR before entering it again.", title=stored.title)
    else:
        text = tr("{title} has not been filed. Deleting it cannot be undone.", title=stored.title)
    if stored.replaces:
        text += " " + tr("If the wrong payday has not been reversed yet, it stays as IR has it.")
    shell.confirm(tr("Delete this draft?"), text, tr("Delete"), discard)
