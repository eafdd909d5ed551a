"""A list of returns, as Paydays, Returns and Other returns show one."""

from collections.abc import Sequence

from PySide6.QtWidgets import QPushButton

from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.ui.models.return_columns import ReturnColumn
from payday_desktop.ui.return_commands import all_commands
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import menu_button
from payday_desktop.ui.widgets.table import RowsView


class ReturnTable(RowsView[StoredReturn]):
    def __init__(
        self, shell: Shell, name: str, columns: Sequence[ReturnColumn], *, several: bool = False
    ) -> None:
        super().__init__(
            name,
            columns,
            identity=lambda each: each.id,
            commands=lambda each: all_commands(shell, each),
            several=several,
        )
        self._shell = shell
        self.opened.connect(lambda stored: shell.open_return(stored.id))

    def commands_button(self, text: str) -> QPushButton:
        """The chosen row's menu, for someone who would not think to right-click."""
        return menu_button(text, lambda: all_commands(self._shell, each) if (each := self.current()) else [])
