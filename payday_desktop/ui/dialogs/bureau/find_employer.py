"""Choosing one employer among many, by any part of its name or IRD number."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from payday_desktop.domain.admin.employer import GATEWAY, Employer
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.names import folded
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.admin.employer import edit_employer
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import label, search_box
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers


def _words_begun(search: str, name: str) -> int:
    """So that “d” puts Dental before Ltd."""
    return sum(f" {word}" in f" {folded(name)}" for word in folded(search).split())


class _Finder(Dialog):
    def __init__(self, shell: Shell, typed: str) -> None:
        super().__init__(shell.window, tr("Switch employer"), width=720)
        self._shell = shell
        columns: list[Column[Employer]] = [
            Column(tr("Employer"), lambda each: each.name, stretch=True),
            Column(tr("IRD number"), lambda each: show_ird(each.account)),
        ]
        if len({each.gateway for each in shell.employers}) > 1:
            columns.append(Column(tr("Files with"), lambda each: GATEWAY.show(each.gateway)))
        self.table = RowsView(tr("Employers"), columns)
        self.table.opened.connect(lambda _: self._switch())
        self._nobody = label(tr("No employer here has that name or IRD number."), "muted")
        search = search_box(tr("Name or IRD number"), self._filter)
        self.add(search, self.table, self._nobody)
        self.setMinimumHeight(520)
        self._go = self.add_button(tr("Switch"), self._switch, primary=True, closes=False)
        self.add_next_step(tr("Add an employer…"), lambda: edit_employer(shell))
        self.add_close()
        search.setText(typed)
        self._filter(typed)
        search.setFocus()

    def _filter(self, search: str) -> None:
        found = [each for each in self._shell.employers if employers.matches(search, each.name, each.ird)]
        self.table.set_items(sorted(found, key=lambda each: -_words_begun(search, each.name)))
        if not search:
            self.table.selectRow(self.table.rows.items.index(self._shell.employer))
        self._nobody.setVisible(not found)
        self._go.setEnabled(bool(found))

    def _switch(self) -> None:
        if chosen := self.table.current():
            self.accept()
            self._shell.employers_changed(chosen.id)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows move in the list while the keyboard stays in the search box."""
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.table.keyPressEvent(event)
        else:
            super().keyPressEvent(event)


def find_employer(shell: Shell, typed: str = "") -> None:
    shell.catch_up()
    _Finder(shell, typed).open()
