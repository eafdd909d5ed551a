"""The password and erasing, in Settings."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QWidget

from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.privacy import password as dialogs
from payday_desktop.ui.dialogs.privacy.erasing import show_old_records
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, label, row
from payday_desktop.workflows.privacy import password


class PrivacyPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._state = shell, label(wrap=True)
        self._set = button(tr("Set a password…"), partial(dialogs.set_password, shell))
        self._remember = QCheckBox(tr("Remember the password on this computer"))
        self._remember.clicked.connect(self._remember_or_forget)
        buttons = (
            button(tr("Change the password…"), partial(dialogs.change_password, shell)),
            button(tr("New recovery key…"), partial(dialogs.replace_recovery_key, shell)),
            button(tr("Remove the password…"), partial(dialogs.remove_password, shell)),
        )
        self._with_password = (*buttons, self._remember)
        erase = button(tr("Erase old records…"), partial(show_old_records, shell))
        self.setLayout(column(self._state, self._remember, row(self._set, *buttons, erase, None)))

    def refresh(self) -> None:
        desk = self._shell.desk
        protected = password.is_set(desk)
        if password.is_unfinished(desk):
            text = tr("The password is set, but some backups are not encrypted yet. Each start tries again.")
        elif protected:
            text = tr("The data and its backups are encrypted with your password.")
        else:
            text = tr("There is no password, so anyone who copies the data or a backup can read it.")
        self._state.setText(text)
        self._set.setVisible(not protected)
        for each in self._with_password:
            each.setVisible(protected)
        self._remember.setChecked(protected and password.is_remembered(desk))

    def _remember_or_forget(self, wanted: bool) -> None:
        # The keyring may put a prompt of its own on the screen, and wait for it.
        self._shell.run(tr("Asking the keyring"), lambda _: password.remember(self._shell.desk, wanted))
