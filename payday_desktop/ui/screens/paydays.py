"""All of an employer's paydays."""

from payday_desktop.domain.returns import StoredReturn
from payday_desktop.i18n import tr, trn
from payday_desktop.ui import return_commands
from payday_desktop.ui.dialogs.importing import import_files, save_template
from payday_desktop.ui.dialogs.new_payday import new_payday
from payday_desktop.ui.models import return_columns as columns
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, empty_state, menu_button
from payday_desktop.ui.widgets.table import Table
from payday_desktop.workflows import returns


class PaydaysScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Paydays"))
        self.table: Table[StoredReturn] = Table(
            tr("Paydays"),
            [
                columns.payday(),
                columns.status(),
                columns.due(),
                columns.lines(),
                columns.amount(tr("Gross")),
                columns.to_pay(),
            ],
            identity=lambda each: each.id,
            commands=lambda each: return_commands.all_commands(shell, each),
            several=True,
        )
        self.table.opened.connect(lambda stored: shell.open_return(stored.id))
        self.table.chosen_changed.connect(self._offer_filing)
        self._file = button("", lambda: shell.file([each.id for each in self._fileable()]))
        self._more = menu_button(
            tr("This payday"),
            lambda: return_commands.all_commands(shell, each) if (each := self.table.current()) else [],
        )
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
