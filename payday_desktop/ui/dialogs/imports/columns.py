"""Checking which field each column of a spreadsheet holds, before it is read."""

from collections.abc import Callable, Sequence

from payday_desktop.files.headings import Columns, Vocabulary
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.column_mapper import ColumnMapper
from payday_desktop.workflows.imports import columns


class ColumnsDialog(Dialog):
    """Continue remembers any correction, closes the dialog, and calls `carry_on`."""

    def __init__(
        self,
        shell: Shell,
        tables: Sequence[SourceTable],
        vocabulary: Vocabulary,
        carry_on: Callable[[SourceTable, Columns], object],
    ) -> None:
        super().__init__(
            shell.front,
            tr("Check the columns of {file}, for {name}", file=tables[0].file, name=shell.employer.name),
            tr("Change any that are wrong. Changes are remembered for the next file with these headings."),
            width=940,
        )
        self._desk, self._vocabulary, self._carry_on = shell.desk, vocabulary, carry_on
        self.setMinimumHeight(640)
        self.mapper = ColumnMapper(shell.desk, vocabulary)
        self.body.addWidget(self.mapper, 1)
        self.mapper.changed.connect(lambda: self.trouble.say(""))
        self.add_button(tr("Continue"), self._continue, primary=True, closes=False)
        self.add_close()
        self.mapper.show_tables(tables)

    def ready(self) -> bool:
        """Whether to go on. It may raise a `Problem` to say why not."""
        return True

    def _continue(self) -> None:
        if self.ready():
            columns.remember(self._desk, self._vocabulary, self.mapper.columns)
            self.accept()
            self._carry_on(self.mapper.table, self.mapper.columns)
