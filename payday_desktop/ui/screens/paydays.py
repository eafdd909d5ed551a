"""All of an employer's paydays."""

from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.imports.importing import import_files
from payday_desktop.ui.dialogs.imports.pay_template import save_template
from payday_desktop.ui.dialogs.pay.new_payday import new_payday
from payday_desktop.ui.models import return_columns as columns
from payday_desktop.ui.screens.return_table import ReturnTable
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, empty_state
from payday_desktop.workflows.submission import returns


class PaydaysScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Paydays"))
        self.table = ReturnTable(
            shell,
            tr("Paydays"),
            [
                columns.payday(),
                columns.status(),
                columns.due(self.desk.clock),
                columns.lines(),
                columns.amount(tr("Gross")),
                columns.to_pay(),
            ],
            several=True,
        )
        self.table.chosen_changed.connect(self._offer_filing)
        self._file = button("", lambda: shell.file([each.id for each in self._fileable()]))
        self._more = self.table.commands_button(tr("This payday"))
        self._empty = empty_state(
            tr("No paydays yet"),
            tr(
                "Start a new payday, or import one from a spreadsheet or your payroll system. "
                "You can also drop the file here."
            ),
            button(tr("Save a blank spreadsheet to fill in…"), lambda: save_template(shell), "link"),
        )
        for each in (
            self._file,
            self._more,
            button(tr("Import…"), lambda: import_files(shell)),
            button(tr("New payday…"), lambda: new_payday(shell), "primary"),
        ):
            self.actions_row.addWidget(each)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self._empty, 1)

    def _fileable(self) -> list[StoredReturn]:
        return [each for each in self.table.chosen() if each.latest.state.editable]

    def _offer_filing(self) -> None:
        count = len(self._fileable())
        self._file.setText(trn("Review and file {n} payday", "Review and file {n} paydays", count))
        self._file.setVisible(count > 1)

    def refresh(self) -> None:
        paydays = returns.of_employer(self.desk, self.shell.employer, "payday")
        self.table.set_items(paydays)
        self.table.setVisible(bool(paydays))
        self._more.setVisible(bool(paydays))
        self._empty.setVisible(not paydays)
