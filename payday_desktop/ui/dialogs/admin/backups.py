"""Backing up and restoring, also when the data will not open."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.clock import Clock
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.privacy.unlocking import file_password_dialog, run_with_file
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets import passwords
from payday_desktop.ui.widgets.basics import button, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.admin.backups import Backup, Occasion
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.privacy.unlocking import Key, PasswordNeeded
from payday_desktop.workflows.submission import outbox

_OCCASIONS = {
    Occasion.DAILY: mark("Daily"),
    Occasion.MANUAL: mark("Made by you"),
    Occasion.UPGRADE: mark("Before an upgrade"),
    Occasion.RESTORE: mark("Before a restore"),
}
_KINDS = mark("Payday Desktop backups (*.sqlite3)")


def _table(folder: Path) -> RowsView[Backup]:
    table: RowsView[Backup] = RowsView(
        tr("Backups"),
        [
            Column(tr("Made"), lambda each: show_moment(each.made_at), lambda each: each.made_at),
            Column(tr("Why"), lambda each: tr(_OCCASIONS[each.occasion])),
        ],
    )
    table.set_items(backups.listed(folder))
    return table


def save_copy(shell: Shell, own_password: str = "") -> None:
    name = f"payday-backup-{shell.desk.clock.today()}.sqlite3"
    if target := shell.file_to_save(tr("Save a copy"), name, tr(_KINDS)):
        shell.run(
            tr("Backing up"),
            lambda _: backups.back_up(shell.desk, target, password=own_password),
            lambda path: shell.announce(tr("Backed up to {path}", path=path)),
        )


def _save_copy_with_password(shell: Shell) -> None:
    dialog = Dialog(shell.front, tr("Save a copy"))
    boxes, explained = passwords.for_a_file(password.is_set(shell.desk))
    dialog.add(explained)

    def save() -> None:
        chosen = boxes.chosen(optional=True)
        dialog.accept()
        save_copy(shell, chosen)

    dialog.add_button(tr("Save the file…"), save, primary=True, closes=False)
    dialog.add_close()
    dialog.open()


def show_backups(shell: Shell) -> None:
    desk = shell.desk
    text = tr(
        "A backup is made each day the app is used. "
        "Keep a copy somewhere else too, in case this computer fails."
    )
    dialog = Dialog(shell.window, tr("Back up and restore"), text, width=760)
    table = _table(desk.folder)
    own = button(tr("Save a copy with its own password…"), lambda: _save_copy_with_password(shell), "link")
    dialog.add(table, row(own, None))

    def back_up() -> None:
        def done(path: Path) -> None:
            table.set_items(backups.listed(desk.folder))
            shell.announce(tr("Backed up to {path}", path=path))

        shell.run(tr("Backing up"), lambda _: backups.back_up(desk), done, changes=False)

    def restore(paths: list[Path]) -> None:
        if paths:
            dialog.accept()
            _confirm_restore(shell, paths[0])

    dialog.add_button(tr("Back up now"), back_up, primary=True, closes=False)
    dialog.add_button(tr("Save a copy…"), lambda: save_copy(shell), closes=False)
    chosen = dialog.add_button(
        tr("Restore…"), lambda: restore([each.path for each in table.chosen()]), closes=False
    )
    dialog.add_button(
        tr("Restore a file…"), lambda: restore(shell.files_to_open(tr("Restore"), tr(_KINDS))), closes=False
    )
    dialog.add_close(tr("Close"))
    table.chosen_changed.connect(lambda: chosen.setEnabled(bool(table.chosen())))
    chosen.setEnabled(bool(table.chosen()))
    dialog.open()


def _confirm_restore(shell: Shell, path: Path) -> None:
    desk = shell.desk

    def restored(_: object, typed: str) -> None:
        outbox.recover(desk)
        shell.employers_changed()
        if all(desk.sessions.can_use(each) for each in employers.everyone(desk)):
            text = tr(
                "A draft in this backup may have been filed since, so the app will check with IR before it "
                "sends anything. Sign in to bring back what was filed in the meantime."
            )
        else:
            text = tr(
                "Paydays uploaded since this backup was made are in myIR, but not marked as filed here. "
                "Look in myIR before you export one, so that none is uploaded twice."
            )
        if typed and not password.is_set(desk):
            text += "\n\n" + tr("The data here has no password. You can set one in Settings.")
        shell.tell(tr("Restored"), text)

    def restore() -> None:
        shell.go("today")
        run_with_file(
            shell,
            tr("Restoring"),
            lambda progress, typed: backups.restore(
                desk.folder, path, desk.clock, progress, desk.store.close, key=desk.store.key, password=typed
            ),
            restored,
        )

    made = next((each.made_at for each in backups.listed(desk.folder) if each.path == path), None)
    text = tr(
        "Every employer goes back to how they were in {name}. Today's data is backed up first.",
        name=tr("the backup of {when}", when=show_moment(made)) if made else path.name,
    )
    shell.confirm(tr("Restore this backup?"), text, tr("Restore"), restore)


class RescueDialog(Dialog):
    """Shown in place of the window. Accepted means that opening is worth another try."""

    def __init__(self, folder: Path, problem: Problem, key: Key | None = None) -> None:
        super().__init__(None, tr("Your data could not be opened"), str(problem), width=640)
        self._folder, self._key, self.table = folder, key, _table(folder)
        self.add(self.table)
        chosen = self.add_button(tr("Restore this backup"), self._restore_chosen, primary=True)
        chosen.setEnabled(bool(self.table.chosen()))
        self.add_button(tr("Restore a file…"), self._restore_file)
        self.add_close(tr("Quit"))

    def _restore(self, path: Path) -> bool:
        typed = [""]
        while True:
            try:
                backups.restore(self._folder, path, Clock(), key=self._key, password=typed.pop())
                return True
            except PasswordNeeded as needed:
                if not file_password_dialog(self, needed, typed.append).exec():
                    return False

    def _restore_chosen(self) -> bool:
        return self._restore(self.table.chosen()[0].path)

    def _restore_file(self) -> bool:
        name, _ = QFileDialog.getOpenFileName(self, tr("Restore"), "", tr(_KINDS))
        return bool(name) and self._restore(Path(name))
