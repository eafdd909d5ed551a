"""Editing and filing in processor time, with and without a password."""

import time

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks import sample
from benchmarks.driving import drive, wait
from benchmarks.processes import PASSWORD
from payday_desktop.domain.progress import Progress
from payday_desktop.store import kept_findings
from payday_desktop.ui.window import Window
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.admin.sessions import visit
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.submission import filing

_EDITS = 60


class _Clerk(Progress):
    attended = True

    def browse(self, address: str) -> None:
        visit(address)


def prepare(lines: int, encrypted: bool) -> None:
    with Desk() as desk:
        (employer,) = employers.everyone(desk)
        sample.add_draft(desk, employer, lines)
        # Setting the password would leave only the other side with its findings kept.
        kept_findings.forget(desk.store)
        if encrypted:
            password.set_first(desk, PASSWORD, password.new_recovery_key())


def file() -> float:
    with Desk() as desk:
        started = time.process_time()
        (result,) = filing.file(desk, [1], _Clerk()).results
        assert result.filed, result.message
        return time.process_time() - started


def edit(lines: int) -> None:
    def script(window: Window) -> float:
        window.shell.open_return(1)
        wait(window)
        view, spent = window.shown.grid.view, 0.0
        for turn in range(_EDITS):
            view.go_to(turn * lines // _EDITS, "gross")
            view.edit(view.currentIndex())
            view.editor.setText(str(1001 + turn))
            QApplication.processEvents()
            started = time.process_time()
            QTest.keyClick(view.editor, Qt.Key.Key_Return)
            QApplication.processEvents()
            spent += time.process_time() - started
        assert window.shown.draft.stored.latest.edits == _EDITS
        return spent / _EDITS

    drive(script)
