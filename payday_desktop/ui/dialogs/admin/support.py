"""Help, and what to do when something unexpected happens."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from payday_desktop import __version__
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.facts import facts
from payday_desktop.workflows.admin import diagnostics


def save_diagnostics(shell: Shell) -> None:
    if path := shell.file_to_save(tr("Save diagnostics"), "payday-diagnostics.zip", tr("Zip files (*.zip)")):
        shell.run(
            tr("Saving diagnostics"),
            lambda _: diagnostics.save_diagnostics(shell.desk, path),
            lambda _: shell.announce(tr("Saved. The file holds no secret and no employee details.")),
            changes=False,
        )


def show_bug(shell: Shell, failure: BaseException) -> None:
    where = diagnostics.log_bug(failure)
    # A fault while painting would otherwise open one of these for every frame.
    if any(each.objectName() == "bug" and each.isVisible() for each in QApplication.topLevelWidgets()):
        return
    if diagnostics.data_is_sound(shell.desk):
        text = tr(
            "The last thing you did may not have finished. Your data has just been checked and is safe. "
            "If a return was being sent, the app will ask IR about it before sending it again."
        )
    else:
        text = tr(
            "Your data did not pass its check. "
            "Close the app and open it again; you may need to restore a backup."
        )
    dialog = Dialog(shell.front, tr("Something unexpected went wrong"), text, width=620)
    dialog.setObjectName("bug")
    details = QPlainTextEdit(where, readOnly=True, tabChangesFocus=True)
    details.setAccessibleName(tr("Technical details"))
    dialog.add(details)
    dialog.add_next_step(tr("Save diagnostics…"), lambda: save_diagnostics(shell))
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()


def show_about(shell: Shell) -> None:
    text = tr(
        "Version {version}, under the MIT licence. It uses Qt under the LGPL.\n\n"
        "Payday Desktop is not made or endorsed by Inland Revenue. "
        "Its te reo Māori is model-translated and has not been reviewed by a speaker.\n\n"
        "Your data is in {folder}",
        version=__version__,
        folder=shell.desk.folder,
    )
    shell.tell(tr("About Payday Desktop"), text)


def _as_on_the_keys(keys: str) -> str:
    """Qt says Return, which a PC's keyboard calls Enter. On a Mac it gives a symbol."""
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText).replace("Return", "Enter")


def show_shortcuts(shell: Shell) -> None:
    shortcuts = (
        (tr("Review and file"), "Ctrl+Return"),
        (tr("New payday"), "Ctrl+N"),
        (tr("Import a pay file"), "Ctrl+O"),
        (tr("Search"), "Ctrl+F"),
        (tr("Switch employer"), "Ctrl+K"),
        (tr("Edit a cell without replacing it"), "F2"),
        (tr("Fill down"), "Ctrl+D"),
        (tr("Remove the chosen lines"), "Ctrl+-"),
        (tr("Open or close a person's items"), "Ctrl+I"),
        (tr("Explain a figure"), "Ctrl+E"),
        (tr("Go to the next error or warning"), "F8"),
        (tr("Leave the grid"), "Esc"),
    )
    dialog = Dialog(shell.front, tr("Keyboard shortcuts"), width=420)
    dialog.add(facts((what, _as_on_the_keys(keys)) for what, keys in shortcuts))
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()
