"""The row of tools above the grid, and the grid's own menu."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QMenu, QWidget

from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.entries import EntriesDialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import Command, button, fill_menu, label, row, search_box
from payday_desktop.ui.widgets.grid import Grid


class GridTools(QWidget):
    def __init__(self, shell: Shell, grid: Grid, open_items: Callable[[], None] | None = None) -> None:
        super().__init__()
        self._shell, self._view, self._model = shell, grid.view, grid.model
        view, model = grid.view, grid.model
        self._open_items = open_items
        items = button(tr("Items"), open_items)
        items.setToolTip(tr("Overtime, leave, allowances and deductions for the chosen person"))
        self._undo, self._redo = button(tr("Undo"), model.undo), button(tr("Redo"), model.redo)
        self._explain = button(tr("Explain"), self.explain)
        editing = (
            button(tr("Add line"), self._add),
            button(tr("Remove"), view.remove_lines),
            self._undo,
            self._redo,
        )
        columns = button(tr("Columns"))
        menu = QMenu(columns)
        menu.aboutToShow.connect(lambda: grid.fill_columns_menu(menu))
        columns.setMenu(menu)
        columns.setProperty("menu", True)
        self.search = search_box(tr("Search"), model.search)
        self.search.setAccessibleName(tr("Search the lines"))
        self.only_marked, self._shown = QCheckBox(tr("Only marked lines")), label(role="muted")
        self.only_marked.toggled.connect(model.show_only_marked)
        self.setLayout(
            row(*editing, items, self._explain, None, self._shown, self.only_marked, columns, self.search)
        )
        items.setVisible(open_items is not None)
        for each in editing:
            each.setVisible(model.draft is not None)
        self._explain.setVisible(model.draft is not None and model.sheet.form.key == "payday")
        QShortcut(QKeySequence("Ctrl+E"), view).activated.connect(self.explain)
        # Only from the grid, since the same keys remove an item in the panel beneath it.
        remove = QShortcut(
            QKeySequence("Ctrl+-"), view, context=Qt.ShortcutContext.WidgetWithChildrenShortcut
        )
        remove.activated.connect(view.remove_lines)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._show_menu)
        view.list_wanted.connect(self._open_list)
        model.edited.connect(self._enable)
        model.modelReset.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        self._undo.setEnabled(bool(self._model.done))
        self._redo.setEnabled(bool(self._model.undone))
        shown, every, draft = len(self._model.order), len(self._model.sheet.lines), self._model.draft
        self._shown.setText(
            tr("{shown} of {all}", shown=f"{shown:,}", all=f"{every:,}") if shown < every else ""
        )
        self.only_marked.setVisible(
            self.only_marked.isChecked() or bool(draft and draft.errors + draft.warnings)
        )

    def go_to(self, position: int, name: str) -> None:
        """Go to a cell, first showing every line if its own is hidden."""
        model = self._model

        def arrive() -> None:
            if position in model.order:
                self._view.go_to(model.order.index(position), name)

        if position not in model.sheet.lines:
            return
        if position not in model.order:
            self.search.clear()
            self.only_marked.setChecked(False)
        if position in model.order:
            arrive()
        else:
            # A long return is being sorted again off the GUI thread.
            model.modelReset.connect(arrive, Qt.ConnectionType.SingleShotConnection)

    def _add(self) -> None:
        self._view.go_to(len(self._model.order), self._model.fields[0].name)
        self._view.edit(self._view.currentIndex())

    def explain(self) -> None:
        index, draft = self._view.currentIndex(), self._model.draft
        line = self._model.line(index.row()) if index.isValid() else None
        if line is None or draft is None:
            return
        field = self._model.fields[index.column()]
        steps = draft.checker.assistant.explain(line, field.name, draft.header)
        title = tr("{field} for {name}", field=field.title, name=line.shown(draft.form.name_field))
        self._shell.tell(
            title, "\n\n".join(steps) or tr("This is not a calculated figure. Choose one such as PAYE.")
        )

    def _open_list(self, row: int, column: int) -> None:
        model, field = self._model, self._model.fields[column]
        if self._open_items:
            self._open_items()
            return
        keep = (lambda entries: model.set_value(row, field.name, entries)) if model.draft else None
        EntriesDialog(self, field, getattr(model.line(row), field.name), keep).open()

    def _show_menu(self, point: QPoint) -> None:
        view = self._view
        commands: list[Command | None] = [(tr("Copy"), view.copy)]
        if self._open_items:
            commands.insert(0, (tr("Items"), self._open_items))
        if self._model.draft:
            commands += [
                (tr("Paste"), view.paste),
                (tr("Fill down"), view.fill_down),
                (tr("Clear"), view.clear_cells),
                None,
                (tr("Explain"), self.explain),
                (tr("Remove the chosen lines"), view.remove_lines),
            ]
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        fill_menu(menu, commands)
        menu.popup(view.viewport().mapToGlobal(point))
