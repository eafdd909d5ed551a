"""Backing up and restoring, also when the data will not open."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.clock import Clock
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.admin.backups import Backup, Occasion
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


def save_copy(shell: Shell) -> None:
    name = f"payday-backup-{shell.desk.clock.today()}.sqlite3"
    if target := shell.file_to_save(tr("Save a copy"), name, tr(_KINDS)):
        shell.run(
            tr("Backing up"),
            lambda _: backups.back_up(shell.desk, target),
            lambda path: shell.announce(tr("Backed up to {path}", path=path)),
        )


def show_backups(shell: Shell) -> None:
    desk = shell.desk
    text = tr(
        "A backup is made each day the app is used. "
        "Keep a copy somewhere else too, in case this computer fails."
    )
    dialog = Dialog(shell.window, tr("Back up and restore"), text, width=760)
    table = _table(desk.folder)
    dialog.add(table)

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

    def restored(_: object) -> None:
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
        shell.tell(tr("Restored"), text)

    def restore() -> None:
        shell.go("today")
        shell.run(
            tr("Restoring"),
            lambda progress: backups.restore(desk.folder, path, desk.clock, progress, desk.store.close),
            restored,
            changes=False,
        )

    made = next((each.made_at for each in backups.listed(desk.folder) if each.path == path), None)
    text = tr(
        "Every employer goes back to how they were in {name}. Today's data is backed up first.",
        name=tr("the backup of {when}", when=show_moment(made)) if made else path.name,
    )
    shell.confirm(tr("Restore this backup?"), text, tr("Restore"), restore)


class RescueDialog(Dialog):
    """Shown in place of the window. Accepted means that opening is worth another try."""

    def __init__(self, folder: Path, problem: Problem) -> None:
        super().__init__(None, tr("Your data could not be opened"), str(problem), width=640)
        self._folder, self.table = folder, _table(folder)
        self.add(self.table)
        chosen = self.add_button(tr("Restore this backup"), self._restore_chosen, primary=True)
        chosen.setEnabled(bool(self.table.chosen()))
        self.add_button(tr("Restore a file…"), self._restore_file)
        self.add_close(tr("Quit"))

    def _restore_chosen(self) -> None:
        backups.restore(self._folder, self.table.chosen()[0].path, Clock())

    def _restore_file(self) -> bool:
        name, _ = QFileDialog.getOpenFileName(self, tr("Restore"), "", tr(_KINDS))
        if name:
            backups.restore(self._folder, Path(name), Clock())
        return bool(name)
