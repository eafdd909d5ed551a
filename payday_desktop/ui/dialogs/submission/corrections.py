"""Amending, reversing, and moving a return that was filed under the wrong payday."""

from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.submission.returns import Reason, StoredReturn
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.dialogs.submission import myir_upload
from payday_desktop.ui.dialogs.submission.myir_upload import uses_gateway
from payday_desktop.ui.dialogs.submission.results import file_now
from payday_desktop.ui.shell import Shell
from payday_desktop.workflows.submission import corrections


@dataclass(frozen=True, slots=True, kw_only=True)
class _RightDay(Record):
    day: date | None = cell(mark("The right payday"), DAY, required=True)


def amend(shell: Shell, stored: StoredReturn) -> None:
    shell.run(
        tr("Making a copy to edit"),
        lambda progress: corrections.start_amendment(shell.desk, stored.id, progress),
        lambda _: shell.open_return(stored.id),
        changes=False,
    )


def reverse(shell: Shell, stored: StoredReturn) -> None:
    def send(reason: Reason) -> bool:
        reversal = corrections.start_reversal(shell.desk, stored.id, reason.details)
        dialog.accept()
        if uses_gateway(shell, stored):
            file_now(shell, [stored.id])
        else:
            myir_upload.export(shell, reversal)
        return False

    dialog = FormDialog(
        shell.window,
        tr("Reverse {title}?", title=stored.title),
        Reason(key="OTHER"),
        tr("Reverse it"),
        send,
        text=tr("IR will remove all the pay on this return. To change only some figures, amend it instead."),
        names=["details"],
    )
    dialog.open()


def wrong_payday(shell: Shell, stored: StoredReturn) -> None:
    gateway = uses_gateway(shell, stored)

    def go_on(both: tuple[StoredReturn, StoredReturn]) -> None:
        if gateway:
            file_now(shell, [each.id for each in both])
        else:
            myir_upload.export(shell, both[0])

    def move(right: _RightDay) -> bool:
        dialog.accept()
        if day := right.day:
            shell.run(
                tr("Moving the payday"),
                lambda progress: corrections.move_to(shell.desk, stored.id, day, progress, queued=gateway),
                go_on,
            )
        return False

    if gateway:
        text = tr(
            "IR cannot change a return's payday, so the app reverses this one and files the same pay under "
            "the right date. If that is interrupted, it carries on after you next sign in."
        )
    else:
        text = tr(
            "IR cannot change a return's payday, so there are two files to upload: first one that reverses "
            "this return, then the same pay under the right date, which you will find in Paydays."
        )
    dialog = FormDialog(
        shell.window,
        tr("Move {title}", title=stored.title),
        _RightDay(),
        tr("Reverse and refile"),
        move,
        text=text,
    )
    dialog.open()
