"""Sending employee changes, by the gateway or in a file for myIR."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.told_to_ir import StoredEmployee
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.staff.spellings import ask_for_spellings
from payday_desktop.ui.dialogs.submission import myir_upload
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.paragraphs import paragraph_box
from payday_desktop.workflows.staff import employee_myir, employee_sync, employees

if TYPE_CHECKING:
    from payday_desktop.workflows.staff.employee_myir import Export


def send_changes(shell: Shell) -> None:
    desk, employer = shell.desk, shell.employer

    def work(progress: Progress) -> tuple[list[str], list[StoredEmployee]]:

        return employee_sync.sync(desk, employer, progress), employees.held_back(desk, employer)

    def done(remarks: list[str], held: list[StoredEmployee]) -> None:
        if not remarks:
            shell.announce(
                tr("Sent. Finish dates go once the last day has come and the last payday is filed.")
                if employees.counts(desk, employer).waiting
                else tr("IR is up to date with your employees.")
            )
            return
        dialog = Dialog(
            shell.window,
            tr("Some changes have not reached IR"),
            tr("Everything else that was ready has been sent."),
            width=680,
        )
        dialog.add(paragraph_box(tr("What was not sent"), remarks))
        if held:
            dialog.add_next_step(tr("Review those that need your OK…"), lambda: ask_consent(shell, held))
        dialog.add_close(tr("Close"), primary=True)
        dialog.open()

    def failed(problem: Problem) -> None:
        text = (
            f"{problem}\n\n{tr('What was not sent is kept. Send it later, or save it as a file for myIR.')}"
        )
        dialog = Dialog(shell.window, tr("That could not be done"), text)
        dialog.add_next_step(tr("Save changes for myIR…"), lambda: export_for_myir(shell))
        dialog.add_close(tr("Close"), primary=True)
        dialog.open()

    shell.run(tr("Telling IR about employees"), work, lambda result: done(*result), failed)


def ask_consent(shell: Shell, held: Sequence[StoredEmployee]) -> None:
    def agree() -> None:
        uids = [each.employee.uid for each in held]
        shell.run(tr("Saving"), lambda _: employees.agree(shell.desk, uids))

    dialog = Dialog(shell.window, tr("Replace what IR holds?"), width=620)
    if len(held) == 1:
        dialog.add(label(employees.caution(held[0]), wrap=True, selectable=True))
    else:
        cautions = [
            tr("{place}: {message}", place=e.employee.name, message=employees.caution(e)) for e in held
        ]
        dialog.add(paragraph_box(tr("What could be lost"), cautions))
    dialog.add(label(tr("Until you agree, the change is kept here and not sent."), "muted", wrap=True))
    dialog.add_next_step(tr("Replace IR's record"), agree)
    dialog.add_close(tr("Not yet"), primary=True)
    dialog.open()


def export_for_myir(shell: Shell) -> None:

    desk, employer = shell.desk, shell.employer

    def preview(export: "Export") -> None:
        def save() -> None:
            name = employee_myir.suggested_name(desk, employer)
            if path := myir_upload.where_to_save(shell, name):
                dialog.accept()
                shell.run(
                    tr("Saving the file"),
                    lambda progress: employee_myir.export(desk, employer, path, progress),
                    lambda _: saved(path),
                )

        text = trn(
            "The file holds {n} employee. Once it is saved, their changes go to IR only by its upload.",
            "The file holds {n} employees. Once it is saved, their changes go to IR only by its upload.",
            len(export.people),
        )
        dialog = Dialog(shell.window, tr("Employee details for myIR"), text, width=760)
        dialog.add(*myir_upload.file_preview(export.upload))
        if export.left_out:
            dialog.add(
                label(tr("These are left out"), "strong"), paragraph_box(tr("Left out"), export.left_out)
            )
        dialog.add_button(tr("Save the file…"), save, primary=True, closes=False)
        dialog.add_close()
        dialog.open()

    def saved(path: Path) -> None:
        myir_upload.next_steps(shell, str(path), lambda: record_upload(shell, uploaded=True))

    shell.run(
        tr("Preparing the file"),
        lambda progress: employee_myir.prepare(desk, employer, progress),
        preview,
        lambda problem: ask_for_spellings(shell, lambda: export_for_myir(shell), problem),
    )


def record_upload(shell: Shell, *, uploaded: bool) -> None:

    employer = shell.employer

    def record() -> None:
        shell.run(tr("Saving"), lambda _: employee_myir.record(shell.desk, employer, uploaded=uploaded))

    if uploaded:
        text = tr("Say so only if myIR accepted the file. These changes are then never sent again.")
        shell.confirm(tr("Did myIR accept the file?"), text, tr("Yes, IR has it"), record)
    else:
        text = tr("The changes wait to be sent again. Delete the file, so that nobody uploads it as well.")
        shell.confirm(tr("The file was not uploaded?"), text, tr("Take it back"), record)
