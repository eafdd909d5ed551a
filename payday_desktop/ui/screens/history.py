"""Every attempt to tell IR something."""

from payday_desktop.i18n import tr
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import empty_state
from payday_desktop.ui.widgets.journal import Journal
from payday_desktop.workflows.submission import returns


class HistoryScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("History"))
        self.journal = Journal(shell)
        self._empty = empty_state(
            tr("Nothing has been sent yet"),
            tr("Everything you send to IR or export is kept here, with who, when, and IR's exact reply."),
        )
        self.body.addWidget(self.journal, 1)
        self.body.addWidget(self._empty, 1)

    def refresh(self) -> None:
        attempts = returns.attempts(self.desk, self.shell.employer)
        self.journal.show_attempts(attempts)
        self.journal.setVisible(bool(attempts))
        self._empty.setVisible(not attempts)
