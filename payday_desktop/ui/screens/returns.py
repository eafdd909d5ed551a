"""What has been sent to IR, and how it stands there."""

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import Route
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.submission import comparison
from payday_desktop.ui.models import return_columns as columns
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.screens.return_table import ReturnTable
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, empty_state
from payday_desktop.workflows.submission import refreshing, returns

_ROUTES = {
    Route.GATEWAY: mark("Gateway"),
    Route.MYIR: mark("myIR upload"),
    Route.EARLIER: mark("Earlier system"),
    Route.HERE: mark("Corrected here"),
    Route.ADOPTED: mark("Copied from IR"),
}


class ReturnsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Returns"))
        self.table = ReturnTable(
            shell,
            tr("Returns"),
            [
                columns.title(),
                columns.status(),
                columns.amount(tr("Amount")),
                Column(
                    tr("Filed"),
                    lambda each: show_moment(each.standing.filed_at),
                    lambda each: str(each.standing.filed_at),
                ),
                Column(tr("How"), lambda each: tr(_ROUTES[route]) if (route := each.standing.route) else ""),
                Column(tr("Submission key"), lambda each: each.submission_key or ""),
            ],
        )
        self._more = self.table.commands_button(tr("This return"))
        self._asking = (
            button(tr("Find a return filed elsewhere…"), lambda: comparison.find_elsewhere(shell)),
            button(tr("Refresh statuses"), self._fetch, "primary"),
        )
        self._empty = empty_state(
            tr("Nothing has been filed yet"),
            tr("A payday appears here, with IR's status, once it is filed or exported."),
            button(tr("Go to Paydays"), lambda: shell.go("paydays")),
        )
        for each in (self._more, *self._asking):
            self.actions_row.addWidget(each)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self._empty, 1)

    def refresh(self) -> None:
        employer = self.shell.employer
        sent = [
            each
            for each in returns.of_employer(self.desk, employer)
            if not each.state.editable or each.latest.why
        ]
        self.table.set_items(sent)
        self.table.setVisible(bool(sent))
        self._more.setVisible(bool(sent))
        self._empty.setVisible(not sent)
        for each in self._asking:
            each.setVisible(self.desk.sessions.can_use(employer))

    def _fetch(self) -> None:
        employer = self.shell.employer

        def work(progress: Progress) -> list[str]:

            return refreshing.refresh(self.desk, employer, progress)

        def done(remarks: list[str]) -> None:
            if remarks:
                self.shell.tell(tr("Some statuses could not be fetched"), "\n\n".join(remarks[:5]))
            else:
                self.shell.announce(tr("Statuses are up to date."))

        self.shell.run(tr("Checking with IR"), work, done)
