"""Importing pay files from the window: open them, settle each spreadsheet's columns, preview, store."""

from collections.abc import Sequence
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.files.tables import SUFFIXES
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.imports import pay_template
from payday_desktop.ui.dialogs.imports.import_steps import ImportSteps
from payday_desktop.ui.shell import Shell


def import_files(shell: Shell, paths: Sequence[Path] | None = None) -> None:
    """With no `paths`, ask for them."""
    # The readers are loaded only now, so that the window starts without them.

    if not shell.employers:
        shell.complain(Problem(tr("Set up an employer before importing a pay file.")))
        return
    if not paths:
        kinds = tr(
            "Pay files ({patterns});;All files (*)", patterns=" ".join(f"*{each}" for each in SUFFIXES)
        )
        paths = shell.files_to_open(tr("Import pay files"), kinds, several=True)
    if paths:
        shell.leaving.emit()
        ImportSteps(shell, paths).start()


save_template = pay_template.save_template  # released name
