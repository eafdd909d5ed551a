"""Giving, replacing and removing a bureau's client certificate."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFormLayout, QLineEdit

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, label, row
from payday_desktop.workflows.bureau import certificate

if TYPE_CHECKING:
    from payday_desktop.gateway.certificates import Description


def show_certificate(shell: Shell, bureau: Employer) -> None:
    def work(_: Progress) -> "Description | Problem | None":
        try:
            return certificate.described(shell.desk, bureau.gateway)
        except Problem as problem:
            return problem

    shell.run(
        tr("Reading the keyring"), work, lambda found: _Dialog(shell, bureau, found).open(), changes=False
    )


class _Dialog(Dialog):
    def __init__(self, shell: Shell, bureau: Employer, found: "Description | Problem | None") -> None:
        about = tr(
            "IR lists its service for client lists only at an address that asks for a certificate. "
            "Give the one that IR has enrolled for you: a .pfx or .p12 file, or the certificate and key "
            "in PEM. It is kept in this computer's keyring, and used for nothing else."
        )
        super().__init__(shell.window, tr("Client certificate"), about, width=600)
        self._shell, self._gateway = shell, bureau.gateway
        self._paths: list[Path] = []
        if isinstance(found, Problem):
            standing = Banner(str(found), Tone.BAD)
        else:
            expired = found is not None and found.expires < shell.desk.clock.now()
            standing = Banner(certificate.in_words(found), Tone.BAD if expired else Tone.NEUTRAL)
        self._chosen = label(tr("None chosen"), "muted")
        self._password = QLineEdit(echoMode=QLineEdit.EchoMode.Password, placeholderText=tr("If it has one"))
        self._password.setObjectName("password")
        self._password.setAccessibleName(tr("The file's password"))
        form = QFormLayout(horizontalSpacing=14, verticalSpacing=8)
        form.setFieldGrowthPolicy(form.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("File"), row(button(tr("Choose…"), self._choose), self._chosen, None))
        form.addRow(tr("Password"), self._password)
        self.add(standing, form)
        self._keep = self.add_button(tr("Use this certificate"), self._store, primary=True, closes=False)
        self._keep.setEnabled(False)
        if found:
            self.add_next_step(tr("Remove it"), self._remove)
        self.add_close()

    def _choose(self) -> None:
        kinds = tr("Certificates (*.pfx *.p12 *.pem *.crt *.cer *.key)")
        if paths := self._shell.files_to_open(tr("Choose the certificate"), kinds, several=True):
            self._paths = paths
            self._chosen.setText(", ".join(path.name for path in paths))
            self._keep.setEnabled(True)
            self._password.setFocus()

    def _store(self) -> None:
        shell, gateway, paths, password = self._shell, self._gateway, self._paths, self._password.text()

        def done(kept: bool) -> None:
            self.accept()
            if kept:
                shell.announce(tr("The certificate is stored in this computer's keyring."))
            else:
                text = tr("This computer has no safe keyring, so it is kept only until the app closes.")
                shell.tell(tr("Client certificate"), text)

        shell.run(
            tr("Storing the certificate"),
            lambda _: certificate.keep(shell.desk, gateway, paths, password),
            done,
            lambda problem: self.trouble.say(str(problem), Tone.BAD),
            changes=False,
        )

    def _remove(self) -> None:
        shell, gateway = self._shell, self._gateway
        shell.run(
            tr("Removing the certificate"),
            lambda _: certificate.forget(shell.desk, gateway),
            lambda _: shell.announce(tr("The certificate is removed.")),
            changes=False,
        )
