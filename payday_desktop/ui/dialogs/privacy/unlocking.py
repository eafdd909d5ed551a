"""Asking for the password of the data, or of a file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.passwords import password_box
from payday_desktop.workflows.privacy import unlocking
from payday_desktop.workflows.privacy.unlocking import Key, PasswordNeeded, WrongPassword

T = TypeVar("T")


class UnlockDialog(Dialog):
    """Shown before the window. It offers no restore: nothing is known to be wrong with the data."""

    def __init__(self, folder: Path, problem: Problem) -> None:
        super().__init__(None, tr("Unlock Payday Desktop"), width=460)
        self._folder = folder
        self.key: Key | None = None
        self._box, captioned = password_box("password", tr("Password"))
        advice = tr("Forgotten it? Type your recovery key instead, then choose a new password.")
        self.add(captioned, label(advice, "muted", wrap=True))
        self.add_button(tr("Unlock"), self._unlock, primary=True)
        self.add_close(tr("Quit"))
        if not isinstance(problem, PasswordNeeded):
            self.trouble.say(str(problem), Tone.BAD)
        self._box.setFocus()

    def _unlock(self) -> None:
        self._box.selectAll()
        self._box.setFocus()
        self.key = unlocking.unlock(self._folder, self._box.text())


def file_password_dialog(parent: QWidget, needed: PasswordNeeded, use: Callable[[str], object]) -> Dialog:
    wrong = isinstance(needed, WrongPassword)
    dialog = Dialog(parent, tr("The file's password"), "" if wrong else str(needed))
    box, captioned = password_box("password", tr("Password"))
    dialog.add(captioned)
    if wrong:
        dialog.trouble.say(str(needed), Tone.BAD)
    dialog.add_next_step(tr("Continue"), lambda: use(box.text()), primary=True)
    dialog.add_close()
    return dialog


def run_with_file(
    shell: Shell,
    title: str,
    work: Callable[[Progress, str], T],
    done: Callable[[T, str], object],
    typed: str = "",
) -> None:
    """Slow work on a file, asking for its password if it turns out to have one. Both are given that."""

    def failed(problem: Problem) -> None:
        if isinstance(problem, PasswordNeeded):
            file_password_dialog(
                shell.front, problem, partial(run_with_file, shell, title, work, done)
            ).open()
        else:
            shell.complain(problem)

    shell.run(
        title, lambda progress: work(progress, typed), lambda got: done(got, typed), failed, changes=False
    )
