"""Setting, changing and removing the data's password, and its recovery key."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QCheckBox

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_day
from payday_desktop.files.reports.document import Document, Fact, Facts, Note, Section
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import column, framed, label
from payday_desktop.ui.widgets.passwords import NewPassword, password_box
from payday_desktop.workflows.privacy import password

_RETRY_MILLISECONDS = 100


def why_have_one() -> str:
    return tr(
        "A password encrypts the data and backups of every employer here. Without one, anyone who copies "
        "them can read each person's name, IRD number, bank account and pay."
    )


def _convert(shell: Shell, title: str, work: Callable[[Progress], None], done: Callable[[], object]) -> None:
    """The data is closed meanwhile, so a refresh in the background is stopped first."""
    if jobs := shell.background.jobs:
        for job in jobs:
            job.cancelled = True
        shell.announce(tr("Waiting for work in the background to finish"))
        QTimer.singleShot(_RETRY_MILLISECONDS, shell, partial(_convert, shell, title, work, done))
    else:
        shell.leaving.emit()
        shell.run(title, work, lambda _: done())


def _print(shell: Shell, recovery_key: str) -> None:
    from payday_desktop.ui.dialogs.reporting.report import print_document

    title = tr("Payday Desktop recovery key")
    how = tr("If the password is forgotten, type this in its place. Anyone who has it can open the data.")
    blocks = (
        Facts("", [Fact(tr("Recovery key"), recovery_key, strong=True)]),
        Note(how),
        Note(password.warning()),
    )
    print_document(
        shell, Document(title, [Section(title, show_day(shell.desk.clock.today()), blocks)], title)
    )


def _show_recovery_key(shell: Shell, action: str, use: Callable[[str], object]) -> None:
    """Before anything changes, so that no crash can leave a key that the clerk has not seen."""
    recovery_key = password.new_recovery_key()
    text = tr(
        "It opens the data if the password is forgotten. Print it or write it down, and keep it away from "
        "this computer. It is not shown again."
    )
    dialog = Dialog(shell.front, tr("Your recovery key"), text, width=620)
    shown = label(recovery_key, "heading", selectable=True)
    shown.setObjectName("recovery_key")
    shown.setAlignment(Qt.AlignmentFlag.AlignCenter)
    kept = QCheckBox(tr("I have kept the recovery key somewhere safe"))
    dialog.add(framed(column(shown, margin=16), "card"), Banner(password.warning(), Tone.WARNING), kept)
    go_on = dialog.add_next_step(action, lambda: use(recovery_key), primary=True)
    go_on.setEnabled(False)
    kept.toggled.connect(go_on.setEnabled)
    dialog.add_button(tr("Print…"), lambda: _print(shell, recovery_key), closes=False)
    dialog.add_close()
    dialog.open()


def protect(shell: Shell, chosen: str, then: Callable[[], object] = lambda: None) -> None:
    def done() -> None:
        then()
        shell.announce(
            tr("The data and its backups are encrypted. Copies saved elsewhere before now are not.")
        )

    def encrypt(recovery_key: str) -> None:
        _convert(shell, tr("Encrypting"), partial(password.set_first, shell.desk, chosen, recovery_key), done)

    _show_recovery_key(shell, tr("Encrypt the data"), encrypt)


def set_password(shell: Shell) -> None:
    dialog, boxes = Dialog(shell.window, tr("Set a password"), why_have_one()), NewPassword(tr("Password"))
    dialog.add(boxes)

    def go_on() -> None:
        chosen = boxes.chosen()
        dialog.accept()
        protect(shell, chosen)

    dialog.add_button(tr("Continue"), go_on, primary=True, closes=False)
    dialog.add_close()
    dialog.open()


def _guarded(shell: Shell, title: str, text: str, action: str, act: Callable[[Dialog], object]) -> Dialog:
    """Whoever finds the window open must still know the password. `act` closes the dialog."""
    dialog = Dialog(shell.window, title, text)
    current, captioned = password_box("password", tr("Current password, or recovery key"))
    dialog.add(captioned)

    def go_on() -> None:
        password.confirm(shell.desk, current.text())
        act(dialog)

    dialog.add_button(action, go_on, primary=True, closes=False)
    dialog.add_close()
    return dialog


def _change(shell: Shell, boxes: NewPassword, dialog: Dialog) -> None:
    work = partial(password.change, shell.desk, boxes.chosen())
    dialog.accept()
    shell.run(tr("Changing the password"), work, lambda _: shell.announce(tr("The password is changed.")))


def change_password(shell: Shell) -> None:
    text = tr("The recovery key stays the same. Copies saved elsewhere keep the password they had.")
    boxes = NewPassword(tr("New password"))
    dialog = _guarded(shell, tr("Change the password"), text, tr("Change it"), partial(_change, shell, boxes))
    dialog.add(boxes)
    dialog.open()


def replace_forgotten(shell: Shell) -> None:
    dialog = Dialog(shell.window, tr("Choose a new password"), tr("The recovery key opened your data."))
    dialog.add(boxes := NewPassword(tr("New password")))
    dialog.add_button(tr("Change it"), partial(_change, shell, boxes, dialog), primary=True, closes=False)
    dialog.add_close(tr("Later"))
    dialog.open()


def replace_recovery_key(shell: Shell) -> None:
    title = tr("New recovery key")

    def use(recovery_key: str) -> None:
        work = partial(password.replace_recovery_key, shell.desk, recovery_key)
        shell.run(title, work, lambda _: shell.announce(tr("The new recovery key is in use.")))

    def show(dialog: Dialog) -> None:
        dialog.accept()
        _show_recovery_key(shell, tr("Use this key"), use)

    _guarded(shell, title, tr("The old one will no longer open this data."), tr("Continue"), show).open()


def remove_password(shell: Shell) -> None:
    def remove(dialog: Dialog) -> None:
        dialog.accept()
        said = tr("The password is removed. The data and its backups are not encrypted.")
        _convert(shell, tr("Decrypting"), partial(password.remove, shell.desk), lambda: shell.announce(said))

    text = tr("Anyone who copies the data or a backup will then be able to read it.")
    _guarded(shell, tr("Remove the password?"), text, tr("Remove it"), remove).open()
