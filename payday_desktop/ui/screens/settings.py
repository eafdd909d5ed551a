"""Settings. Like everything else, each is stored as soon as it is changed."""

from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from payday_desktop.domain.admin.employer import GATEWAY, PRACTICE
from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.admin.backups import show_backups
from payday_desktop.ui.dialogs.admin.employer import edit_employer, try_sample
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import Part, button, column, framed, label, row, scrolling
from payday_desktop.ui.widgets.rates_panel import RatesPanel
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.admin import employers, settings


def _card(heading: str, *parts: Part) -> QWidget:
    return framed(column(label(heading, "heading"), *parts, margin=16), "card")


class SettingsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Settings"))
        cards = self._employer_card(), self._gateway_card(), _card(tr("Tax rates"), RatesPanel(shell))
        page = framed(column(*cards, self._data_card(), self._language_card(), None, spacing=14))
        page.setMaximumWidth(900)
        self.body.addWidget(scrolling(page), 1)
        shell.leaving.connect(self._commit)

    def _employer_card(self) -> QWidget:
        shell = self.shell
        self._employer = label(wrap=True)
        self._remove = button(tr("Remove…"), self._confirm_removal)
        self._sample = button(tr("Add the sample employer"), lambda: try_sample(shell), "link")
        buttons = row(
            button(tr("Edit details…"), lambda: edit_employer(shell, shell.employer), "primary"),
            button(tr("Add an employer…"), lambda: edit_employer(shell)),
            self._remove,
            None,
            self._sample,
        )
        return _card(tr("Employer"), self._employer, buttons)

    def _gateway_card(self) -> QWidget:
        self.form = RecordForm(settings.saved(self.desk))
        self.form.changed.connect(self._save)
        self.secret = QLineEdit(echoMode=QLineEdit.EchoMode.Password)
        self.secret.setAccessibleName(tr("Client secret"))
        self.secret.setPlaceholderText(tr("Never shown again once entered"))
        self.secret.editingFinished.connect(self._save_secret)
        rows = self.form.layout()
        assert isinstance(rows, QFormLayout)
        rows.insertRow(1, tr("Client secret"), self.secret)
        self.form.setTabOrder(self.form.controls["client_id"], self.secret)
        self.note = Banner()
        about = tr(
            "Filing directly needs credentials that IR gives to a software provider at onboarding. "
            "Without them, leave this empty: the app makes a file for you to upload in myIR."
        )
        self.verdict = Banner()
        self.form.changed.connect(self.verdict.hide)
        self.shell.employer_chosen.connect(self.verdict.hide)
        test = row(button(tr("Test the connection"), self._test_connection), None)
        parts = label(about, "muted", wrap=True), self.note, self.form, test, self.verdict
        return _card(tr("Gateway credentials"), *parts)

    def _data_card(self) -> QWidget:
        where = label(
            tr("Your data is in {folder}", folder=self.desk.folder), "muted", wrap=True, selectable=True
        )
        return _card(
            tr("Data"), where, row(button(tr("Back up and restore…"), lambda: show_backups(self.shell)), None)
        )

    def _language_card(self) -> QWidget:
        self.language = QComboBox()
        self.language.setAccessibleName(tr("Language"))
        self.language.addItem("English (New Zealand)", "en_NZ")
        self.language.addItem("Te reo Māori", "mi_NZ")
        self.language.setCurrentIndex(max(0, self.language.findData(settings.language(self.desk))))
        self.language.activated.connect(
            lambda: settings.remember(self.desk, "language", self.language.currentData())
        )
        note = tr(
            "A change shows when the app is next opened. "
            "Te reo Māori is model-translated and has not been reviewed by a speaker."
        )
        return _card(tr("Language"), row(self.language, None), label(note, "muted", wrap=True))

    def refresh(self) -> None:
        employer, desk = self.shell.employer, self.desk
        self._employer.setText(
            f"{employer.name} · {show_ird(employer.ird)} · {GATEWAY.show(employer.gateway)}"
        )
        self._remove.setVisible(employer.gateway == PRACTICE or not employers.is_fixed(desk, employer))
        self._sample.setVisible(not any(each.gateway == PRACTICE for each in self.shell.employers))
        bureau = any(each.acts_for_clients for each in self.shell.employers)
        self.form.set_hidden(() if bureau else ("intermediation_path",))
        if not any(check_fields(self.form.record)):
            self.form.set_record(settings.saved(desk))
        if overridden := settings.overridden():
            names = ", ".join(fields_of(Settings)[name].title for name in overridden)
            self.note.say(tr("The environment overrides these: {names}.", names=names), Tone.WARNING)

    def _commit(self) -> None:
        self.form.commit()
        self._save_secret()

    def _save(self, edited: Settings) -> None:
        findings = list(check_fields(edited))
        self.form.show_findings(findings)
        if not findings:
            settings.save(self.desk, edited)
            self.shell.changed.emit()

    def _test_connection(self) -> None:
        if mistake := next(iter(check_fields(self.form.commit())), None):
            self.form.focus(mistake.field)
            return
        gateway = self.shell.employer.gateway
        self.shell.run(
            tr("Testing the connection"),
            lambda _: self.desk.sessions.try_reaching(gateway),
            lambda message: self.verdict.say(message, Tone.GOOD),
            lambda problem: self.verdict.say(str(problem), Tone.BAD),
            changes=False,
        )

    def _save_secret(self) -> None:
        if not self.secret.isModified():
            return
        self.secret.setModified(False)
        secret = self.secret.text()

        def done(kept: bool) -> None:
            if kept:
                self.note.say(tr("The secret is stored in this computer's keyring."), Tone.GOOD)
            else:
                self.note.say(
                    tr("This computer has no safe keyring, so the secret is kept only until the app closes."),
                    Tone.WARNING,
                )

        self.shell.run_unseen(lambda _: settings.save_client_secret(self.desk, secret), done)

    def _confirm_removal(self) -> None:
        employer = self.shell.employer

        def remove() -> None:
            employers.remove(self.desk, employer)
            self.shell.employers_changed()

        text = tr("{name} is removed from this computer, with its employees and paydays.", name=employer.name)
        self.shell.confirm(tr("Remove this employer?"), text, tr("Remove"), remove)
