"""Sending employee changes, by the gateway or in a file for myIR."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import Employer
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


def ask_consent(
    shell: Shell, held: Sequence[StoredEmployee], then: Callable[[], object] = lambda: None
) -> None:
    def agree() -> None:
        uids = [each.employee.uid for each in held]
        shell.run(tr("Saving"), lambda _: employees.agree(shell.desk, uids), lambda _: then())

    if len(held) == 1:
        title = tr("Replace what IR holds for {name}?", name=held[0].employee.name)
        steps = ", ".join(change.step.words for change in held[0].changes)
        text = f"{tr('To send: {changes}.', changes=steps)}\n\n{employees.caution(held[0])}"
        dialog = Dialog(shell.window, title, text, width=620)
    else:
        title = tr("Replace what IR holds for these {n} people?", n=f"{len(held):,}")
        dialog = Dialog(shell.window, title, width=620)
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
    again = partial(export_for_myir, shell)

    def save() -> None:
        if path := myir_upload.where_to_save(shell, employee_myir.suggested_name(desk, employer)):
            work = partial(employee_myir.export, desk, employer, path)
            shell.run(tr("Saving the file"), work, partial(saved, path))

    def saved(path: Path, export: "Export") -> None:
        where = trn(
            "Open your payroll account, and choose to upload employee details. This file has {n} person.",
            "Open your payroll account, and choose to upload employee details. This file has {n} people.",
            len(export.people),
        )
        myir_upload.next_steps(
            shell,
            str(path),
            partial(_record, shell, employer, True),
            where,
            export.upload,
            partial(_record, shell, employer, False),
        )

    def prepared(export: "Export") -> None:
        if not export.left_out:
            save()
            return
        dialog = Dialog(shell.window, tr("These people are left out of the file"), width=680)
        dialog.add(paragraph_box(tr("Left out"), export.left_out))
        dialog.add_next_step(tr("Save the file…"), save, primary=True)
        if held := employees.held_back(desk, employer):
            dialog.add_next_step(
                tr("Review those that need your OK…"), partial(ask_consent, shell, held, again)
            )
        dialog.add_close()
        dialog.open()

    def failed(problem: Problem) -> None:
        if not isinstance(problem, employee_myir.NoneReady):
            ask_for_spellings(shell, again, problem)
        elif held := [each for each in problem.waiting if employees.caution(each)]:
            ask_consent(shell, held, again)
        else:
            shell.tell(tr("There is no file to save yet"), str(problem))

    shell.run(tr("Preparing the file"), partial(employee_myir.prepare, desk, employer), prepared, failed)


def _record(shell: Shell, employer: Employer, uploaded: bool) -> None:
    shell.run(tr("Saving"), lambda _: employee_myir.record(shell.desk, employer, uploaded=uploaded))


def record_upload(shell: Shell, *, uploaded: bool) -> None:
    record = partial(_record, shell, shell.employer, uploaded)
    if uploaded:
        text = tr("Say so only if myIR accepted the file. These changes are then never sent again.")
        shell.confirm(tr("Did myIR accept the file?"), text, tr("Yes, IR has it"), record)
    else:
        text = tr("The changes wait to be sent again. Delete the file, so that nobody uploads it as well.")
        shell.confirm(tr("The file was not uploaded?"), text, tr("Take it back"), record)
