"""Loading what the clerk will want next, once the window is up, so that the first click is quick too."""

from collections.abc import Sequence
from importlib import import_module

from PySide6.QtCore import QTimer

from payday_desktop.ui.shell import Shell

_AFTER_MILLISECONDS = 50
_WORKFLOWS = (
    "submission.drafts",
    "pay.new_paydays",
    "submission.myir_upload",
    "submission.corrections",
    "pay.payslips",
    "reporting.return_reports",
    "imports.import_preview",
)
_PARTS = (
    "widgets.cover",
    "dialogs.dialog",
    "widgets.grid",
    "screens.editor",
    "dialogs.reporting.report",
    "dialogs.submission.review",
    "dialogs.imports.import_steps",
)


def preload(shell: Shell) -> None:
    def load_workflows() -> None:
        for name in ("sqlite_utils", *(f"payday_desktop.workflows.{each}" for each in _WORKFLOWS)):
            import_module(name)

    def load_parts(names: Sequence[str]) -> None:
        """Qt classes are made on the GUI thread, a few at a time."""
        if names:
            import_module(f"payday_desktop.ui.{names[0]}")
            QTimer.singleShot(0, shell, lambda: load_parts(names[1:]))

    def start() -> None:
        shell.run_unseen(lambda _: load_workflows(), lambda _: load_parts(_PARTS))

    QTimer.singleShot(_AFTER_MILLISECONDS, shell, start)


warm_up = preload  # released name
