"""An employer's people, and what IR has yet to be told of them."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from payday_desktop.domain.staff.told_to_ir import StoredEmployee
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui import employee_commands as commands
from payday_desktop.ui.models.staff import SORTS, Staff, badge
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import (
    Command,
    button,
    empty_state,
    framed,
    label,
    menu_button,
    row,
    search_box,
)
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.staff.employees import View

_VIEWS = {
    View.CURRENT: mark("Working here"),
    View.UNSENT: mark("IR not up to date"),
    View.LEFT: mark("Left"),
    View.EVERYONE: mark("Everyone"),
}


class EmployeesScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Employees"))
        self._staff, self._asked = Staff(self.desk), 0
        self._sorting = (0, Qt.SortOrder.AscendingOrder)
        self.table: RowsView[int] = RowsView(
            tr("Employees"), self._staff.columns(), identity=int, commands=lambda _: self._commands()
        )
        self.table.opened.connect(lambda _: self._open())
        self.table.chosen_changed.connect(self._describe)
        # The database sorts, so that the table never has to read everyone.
        self.table.setSortingEnabled(False)
        header = self.table.horizontalHeader()
        header.setSectionsClickable(True)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(*self._sorting)
        header.sortIndicatorChanged.connect(self._sort)

        self.search = search_box(tr("Search by name or IRD number"), lambda _: self._find())
        self.search.returnPressed.connect(self.table.setFocus)
        self.view = QComboBox()
        self.view.setObjectName("view")
        self.view.setAccessibleName(tr("Who to show"))
        for view, words in _VIEWS.items():
            self.view.addItem(tr(words), view.value)
        self.view.currentIndexChanged.connect(lambda _: self._find())
        self._count, self._this = label(role="muted"), menu_button(tr("This employee"), self._commands)
        self._tools = framed(row(self.search, self.view, self._count, None, self._this))
        self._exported, self._detail = Banner(), Banner()
        self._send = button("", lambda: commands.send(shell))
        self._load = button(tr("Load from IR"), lambda: commands.compare(shell))
        self._empty = empty_state(
            tr("No employees yet"),
            tr("Add each person with their usual pay, or bring in a list that you already have."),
            button(tr("Import a list…"), lambda: commands.import_list(shell)),
            self._load,
        )
        self._nobody = empty_state(
            tr("Nobody to show"),
            tr("Nobody in this view fits."),
            button(tr("Look among everyone"), self._show_everyone),
        )
        for each in (
            menu_button(tr("More"), lambda: commands.for_the_list(shell)),
            self._send,
            button(tr("Add employee…"), lambda: commands.add(shell), "primary"),
        ):
            self.actions_row.addWidget(each)
        for part in (self._exported, self._tools, self.table, self._nobody, self._empty, self._detail):
            self.body.addWidget(part, int(part in (self.table, self._nobody, self._empty)))
        self._nobody.hide()
        self._saved: int | None = None
        shell.employee_saved.connect(self._note_saved)

    def _note_saved(self, employee_id: int) -> None:
        if self.isVisible() and employee_id not in self.table.rows.items:
            self.search.clear()
        self._saved = employee_id

    def current(self) -> StoredEmployee | None:
        number = self.table.current()
        return None if number is None else self._staff.get(number)

    def _commands(self) -> list[Command | None]:
        return commands.for_one(self.shell, stored) if (stored := self.current()) else []

    def _open(self) -> None:
        if stored := self.current():
            commands.edit(self.shell, stored)

    def _describe(self) -> None:
        stored = self.current()
        self._this.setEnabled(stored is not None)
        if stored and (shown := badge(self.desk, stored)).detail:
            text = tr("{place}: {message}", place=stored.employee.name, message=shown.detail)
            self._detail.say(text, shown.tone, commands.remedies(self.shell, stored))
        else:
            self._detail.say("")

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        if SORTS[column] is None:
            self.table.horizontalHeader().setSortIndicator(*self._sorting)
        elif (column, order) != self._sorting:
            self._sorting = (column, order)
            self._find()

    def _show_everyone(self) -> None:
        if self.view.currentData() == View.EVERYONE:
            self.search.clear()
        self.view.setCurrentIndex(self.view.findData(View.EVERYONE.value))

    def _find(self) -> None:
        self._asked = asked = self._asked + 1
        employer, words, view = self.shell.employer, self.search.text(), View(self.view.currentData())
        column, order = self._sorting

        def look(_: object) -> list[int]:
            # Typing outruns a long list, and only the last search matters.
            if asked != self._asked:
                return []
            found = employees.find(self.desk, employer, words, view, SORTS[column] or "search")
            return found if order == Qt.SortOrder.AscendingOrder else found[::-1]

        self.shell.run_unseen(look, lambda found: self._show(found) if asked == self._asked else None)

    def _show(self, found: list[int]) -> None:
        anyone = self._empty.isHidden()
        self._staff.forget()
        self.table.set_items(found)
        self.table.setVisible(bool(found))
        if self._saved in found:
            self.table.selectRow(found.index(self._saved))
        self._saved = None
        self._nobody.setVisible(anyone and not found)
        self._count.setText(trn("{n} person", "{n} people", len(found)))

    def refresh(self) -> None:
        shell, employer = self.shell, self.shell.employer
        anyone, counts = employees.has_any(self.desk, employer), employees.counts(self.desk, employer)
        self._empty.setVisible(not anyone)
        self._tools.setVisible(anyone)
        self.table.setVisible(anyone and self._nobody.isHidden())
        ready = counts.waiting + counts.refused + counts.unconfirmed
        gateway = commands.uses_gateway(shell)
        self._send.setText(
            tr("Send {n:,} to IR", n=ready)
            if gateway
            else trn("Tell IR about {n} employee…", "Tell IR about {n} employees…", ready)
        )
        # There is one file at a time, so later changes wait for its upload.
        self._send.setVisible(bool(ready) and (gateway or not counts.exported))
        self._load.setVisible(gateway)
        text = trn(
            "The changes for {n} employee are in a file for myIR. IR has them only once you upload it.",
            "The changes for {n} employees are in a file for myIR. IR has them only once you upload it.",
            counts.exported,
        )
        self._exported.say(text if counts.exported else "", Tone.WARNING, commands.about_the_upload(shell))
        self._find()

    def take_focus(self) -> None:
        if self._tools.isVisibleTo(self):
            self.search.setFocus()
        else:
            super().take_focus()

    def take_files(self, paths: list[Path]) -> None:
        if len(paths) == 1:
            commands.import_list(self.shell, paths[0])
        else:
            super().take_files(paths)

    def retire(self) -> None:
        self._asked += 1
