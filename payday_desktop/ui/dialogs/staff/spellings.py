"""Asking for the Latin spellings that a file for myIR needs."""

from collections.abc import Callable

from PySide6.QtWidgets import QFormLayout, QLineEdit

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.workflows.staff import spellings

_AT_A_TIME = 10


def ask_for_spellings(shell: Shell, try_again: Callable[[], object], problem: Problem) -> None:
    """What to do when preparing a file fails. Any other problem is shown as usual."""
    if not isinstance(problem, spellings.SpellingNeeded):
        shell.complain(problem)
        return
    words = tr(
        "myIR's file holds only Latin letters. Type each as IR has it, or as in their passport. "
        "You are asked only once, and payslips keep the name as it is."
    )
    dialog, form = Dialog(shell.window, tr("How is this spelt in Latin letters?"), words), QFormLayout()
    boxes = {text: QLineEdit(maxLength=255) for text in problem.texts[:_AT_A_TIME]}
    for text, box in boxes.items():
        box.setObjectName("spelling")
        box.setAccessibleName(text)
        form.addRow(label(text, wrap=True, selectable=True), box)

    def save() -> None:
        spellings.give(shell.desk, problem.employer_id, {text: box.text() for text, box in boxes.items()})
        dialog.then(try_again)()

    dialog.add(form)
    dialog.add_button(tr("Continue"), save, primary=True, closes=False)
    dialog.add_close()
    dialog.open()
