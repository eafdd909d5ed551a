"""First launch."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon

from payday_desktop.i18n import tr
from payday_desktop.ui import theme
from payday_desktop.ui.dialogs.admin.employer import try_sample
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, label, row


class WelcomeScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, "")
        logo = label()
        logo.setPixmap(QIcon(str(theme.ICONS / "app.svg")).pixmap(88, 88))
        texts = (
            logo,
            label(tr("Welcome to Payday Desktop"), "title"),
            label(
                tr("Keep your employees and paydays on this computer, and file them with Inland Revenue."),
                wrap=True,
            ),
        )
        note = label(
            tr("The sample employer files at a practice gateway on this computer, not at IR."),
            "muted",
            wrap=True,
        )
        for text in (*texts, note):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        buttons = row(
            None,
            button(tr("Try it with a sample employer"), lambda: try_sample(shell)),
            button(tr("Set up my employer"), self._set_up, "primary"),
            None,
        )
        self.body.addLayout(column(None, *texts, buttons, note, None, None, spacing=16), 1)

    def _set_up(self) -> None:
        # It brings the file readers with it, which the first launch should not wait for.
        from payday_desktop.ui.dialogs.joining.set_up import set_up_employer

        set_up_employer(self.shell)

    def refresh(self) -> None:
        """Nothing here is read from the data."""
