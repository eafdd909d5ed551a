"""One gateway's credentials, and the way to IR that all gateways share."""

from itertools import pairwise

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from payday_desktop.domain.admin.employer import GATEWAY, PRACTICE, PRODUCTION, TEST
from payday_desktop.domain.admin.settings import CREDENTIALS, Settings
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, label, row
from payday_desktop.ui.widgets.record_form import ChoiceBox, RecordForm
from payday_desktop.workflows.admin import settings


class CredentialsPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._desk = shell, shell.desk
        self._gateway, self._employers_gateway = PRODUCTION, ""
        self.chooser = ChoiceBox()
        self.chooser.setAccessibleName(tr("Credentials for"))
        self.chooser.activated.connect(lambda _: self._turn_to(self.chooser.currentData()))
        self.form = RecordForm(settings.saved(self._desk, self._gateway))
        self.form.changed.connect(self._save)
        self.secret = QLineEdit(echoMode=QLineEdit.EchoMode.Password)
        self.secret.setAccessibleName(tr("Client secret"))
        self.secret.editingFinished.connect(self._save_secret)
        rows = self.form.layout()
        assert isinstance(rows, QFormLayout)
        rows.insertRow(0, tr("Credentials for"), self.chooser)
        rows.insertRow(2, tr("Client secret"), self.secret)
        self.note, self.verdict = Banner(), Banner()
        self.form.changed.connect(self.verdict.hide)
        shell.employer_chosen.connect(self.verdict.hide)
        self._about = label("", "muted", wrap=True)
        test = row(button(tr("Test the connection"), self._test_connection), None)
        # The verdict goes above its button, where it cannot be below the foot of the window.
        self.setLayout(column(self._about, self.note, self.form, self.verdict, test))
        client_id, *others = self.form.controls.values()
        for before, after in pairwise((self.chooser, client_id, self.secret, *others)):
            self.setTabOrder(before, after)

    def refresh(self) -> None:
        everyone, theirs = self._shell.employers, self._shell.employer.gateway
        self.form.set_hidden(() if any(e.acts_for_clients for e in everyone) else ("intermediation_path",))
        if theirs != self._employers_gateway:
            self._employers_gateway = theirs
            self._turn_to(PRODUCTION if theirs == PRACTICE else theirs)
        elif not any(check_fields(self.form.record)):
            self._show()

    def commit(self) -> None:
        self.form.commit()
        self._save_secret()

    def _turn_to(self, gateway: str) -> None:
        # What is still being typed belongs to the gateway that is being left.
        self.commit()
        self._gateway = gateway
        self.secret.clear()
        self.note.hide()
        self.verdict.hide()
        self.form.show_findings(())
        self._show()

    def _show(self) -> None:
        desk, gateway = self._desk, self._gateway
        used = (each.gateway for each in self._shell.employers if each.gateway != PRACTICE)
        self.chooser.clear()
        for each in dict.fromkeys((PRODUCTION, TEST, *used, gateway)):
            self.chooser.addItem(GATEWAY.show(each), each)
        self.chooser.setCurrentIndex(self.chooser.findData(gateway))

        saved = settings.saved(desk, gateway)
        self.form.set_record(saved)
        built = settings.built_in_for(saved, gateway)
        for name in CREDENTIALS:
            if isinstance(control := self.form.controls[name], QLineEdit):
                control.setPlaceholderText(built.shown(name) if built else "")
        needs_secret = not (saved.token_address or (built and built.token_address))
        self.secret.setEnabled(needs_secret)
        self.secret.setPlaceholderText(
            tr("Never shown again once entered") if needs_secret else tr("Your provider keeps it")
        )
        if built:
            about = tr("Your provider has built in the values shown in grey. Leave them as they are.")
        elif settings.is_shared(desk, gateway):
            about = tr(
                "These credentials were entered for all gateways at once. "
                "A change now applies only to the one chosen here."
            )
        else:
            about = tr(
                "Filing directly needs credentials that IR gives to a software provider at onboarding. "
                "Without them, leave this empty: the app makes a file for you to upload in myIR."
            )
        self._about.setText(about)
        if overridden := settings.overridden():
            names = ", ".join(fields_of(Settings)[name].title for name in overridden)
            self.note.say(tr("The environment overrides these: {names}.", names=names), Tone.WARNING)

    def _save(self, edited: Settings) -> None:
        findings = list(check_fields(edited))
        self.form.show_findings(findings)
        if not findings:
            settings.save(self._desk, edited, self._gateway)
            self._shell.changed.emit()

    def _save_secret(self) -> None:
        if not self.secret.isModified():
            return
        self.secret.setModified(False)
        secret, gateway = self.secret.text(), self._gateway

        def done(kept: bool) -> None:
            if kept:
                self.note.say(tr("The secret is stored in this computer's keyring."), Tone.GOOD)
            else:
                self.note.say(
                    tr("This computer has no safe keyring, so the secret is kept only until the app closes."),
                    Tone.WARNING,
                )

        self._shell.run_unseen(lambda _: settings.save_client_secret(self._desk, secret, gateway), done)

    def _test_connection(self) -> None:
        if mistake := next(iter(check_fields(self.form.commit())), None):
            self.form.focus(mistake.field)
            return
        gateway = self._gateway
        self._shell.run(
            tr("Testing the connection"),
            lambda _: self._desk.sessions.try_reaching(gateway),
            lambda message: self.verdict.say(message, Tone.GOOD),
            lambda problem: self.verdict.say(str(problem), Tone.BAD),
            changes=False,
        )
