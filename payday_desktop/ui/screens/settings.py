"""Settings. Like everything else, each is stored as soon as it is changed."""

from PySide6.QtWidgets import QComboBox, QWidget

from payday_desktop.domain.admin.employer import GATEWAY, PRACTICE
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.admin.backups import show_backups
from payday_desktop.ui.dialogs.admin.employer import edit_employer, try_sample
from payday_desktop.ui.dialogs.joining.set_up import change_balances, change_cycle
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import Part, button, column, framed, label, row, scrolling
from payday_desktop.ui.widgets.credentials_panel import CredentialsPanel
from payday_desktop.ui.widgets.privacy_panel import PrivacyPanel
from payday_desktop.ui.widgets.rates_panel import RatesPanel
from payday_desktop.workflows.admin import employers, settings


def _card(heading: str, *parts: Part) -> QWidget:
    return framed(column(label(heading, "heading"), *parts, margin=16), "card")


class SettingsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Settings"))
        self._privacy = PrivacyPanel(shell)
        cards = (
            self._employer_card(),
            self._data_card(),
            _card(tr("Privacy"), self._privacy),
            _card(tr("Tax rates"), RatesPanel(shell)),
        )
        language, self._sending = self._language_card(), self._gateway_card()
        page = framed(column(*cards, language, self._sending, None, spacing=14))
        page.setMaximumWidth(900)
        self.body.addWidget(scrolling(page), 1)
        shell.leaving.connect(self.credentials.commit)

    def _employer_card(self) -> QWidget:
        shell = self.shell
        self._employer = label(wrap=True)
        self._remove = button(tr("Remove…"), self._confirm_removal)
        self._sample = button(tr("Add the sample employer"), lambda: try_sample(shell), "link")
        buttons = row(
            button(tr("Edit details…"), lambda: edit_employer(shell, shell.employer), "primary"),
            button(tr("Pay cycle…"), lambda: change_cycle(shell)),
            button(tr("Opening balances…"), lambda: change_balances(shell)),
            button(tr("Add an employer…"), lambda: edit_employer(shell)),
            self._remove,
            None,
            self._sample,
        )
        return _card(tr("Employer"), self._employer, buttons)

    def _gateway_card(self) -> QWidget:
        self.credentials = panel = CredentialsPanel(self.shell)
        self.form, self.secret, self.note = panel.form, panel.secret, panel.note
        return _card(tr("Sending straight to IR"), panel)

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
            lambda: settings.choose_language(self.desk, self.language.currentData())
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
        self._sending.setVisible(not employer.by_upload)
        self.credentials.refresh()
        self._privacy.refresh()

    def _confirm_removal(self) -> None:
        employer = self.shell.employer

        def remove() -> None:
            employers.remove(self.desk, employer)
            self.shell.employers_changed()

        text = tr("{name} is removed from this computer, with its employees and paydays.", name=employer.name)
        self.shell.confirm(tr("Remove this employer?"), text, tr("Remove"), remove)
