"""A list of things, with badges, sorting and a menu for the chosen row."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Generic

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QMenu,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from payday_desktop.domain.submission.statuses import Badge
from payday_desktop.ui.models.rows import Column, Index, RowsModel, T
from payday_desktop.ui.widgets.badge import paint_pill, pill_size
from payday_desktop.ui.widgets.basics import Command, fill_menu

_ROWS_MEASURED = 20
_WIDEST = 340


def detach_header_selection(view: QTableView) -> None:
    """A header asks every row whether it is selected, which stalls a long table."""
    for header in (view.horizontalHeader(), view.verticalHeader()):
        header.setSelectionModel(QItemSelectionModel(view.model(), view))
        header.setHighlightSections(False)


class _Pills(QStyledItemDelegate):
    def __init__(self, model: RowsModel[Any]) -> None:
        super().__init__(model)
        self._model = model

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if isinstance(self._model.cell(index.row(), index.column()), Badge):
            option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        shown = self._model.cell(index.row(), index.column())
        if isinstance(shown, Badge) and shown.text:
            paint_pill(painter, option.rect.adjusted(8, 0, -2, 0), shown)


class RowsView(QTableView, Generic[T]):
    opened = Signal(object)
    """A row was double-clicked, or Enter was pressed on it."""
    chosen_changed = Signal()

    def __init__(
        self,
        name: str,
        columns: Sequence[Column[T]],
        *,
        identity: Callable[[T], Hashable] | None = None,
        commands: Callable[[T], Iterable[Command | None]] | None = None,
        several: bool = False,
    ) -> None:
        """With `identity`, the chosen row stays chosen when the items are set again."""
        super().__init__()
        self._identity, self._commands = identity, commands
        self.rows = RowsModel(columns, self)
        self.setModel(self.rows)
        self.setItemDelegate(_Pills(self.rows))
        self.setAccessibleName(name)
        self.setProperty("role", "list")
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(
            self.SelectionMode.ExtendedSelection if several else self.SelectionMode.SingleSelection
        )
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 18)
        detach_header_selection(self)
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setMinimumSectionSize(64)
        header.setStretchLastSection(not any(column.stretch for column in columns))
        for number, column in enumerate(columns):
            if column.stretch:
                header.setSectionResizeMode(number, QHeaderView.ResizeMode.Stretch)
        self.setSortingEnabled(True)
        self.doubleClicked.connect(lambda index: self.opened.emit(self.rows.items[index.row()]))

    def set_items(self, items: Sequence[T]) -> None:
        before, scrolled = self.current(), self.verticalScrollBar().value()
        self.rows.set_items(items)
        self._fit_columns()
        place = 0
        if before is not None and (identity := self._identity):
            wanted = identity(before)
            place = next((n for n, item in enumerate(self.rows.items) if identity(item) == wanted), 0)
        if items:
            self.selectRow(place)
            self.verticalScrollBar().setValue(scrolled)
        self.chosen_changed.emit()

    def fit_rows(self, most: int) -> None:
        """Be just tall enough for the items, or for `most` of them."""
        rows = min(len(self.rows.items), most) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(self.horizontalHeader().sizeHint().height() + rows + 2 * self.frameWidth())

    def _fit_columns(self) -> None:
        metrics = self.fontMetrics()
        for number, column in enumerate(self.rows.columns):
            if column.stretch:
                continue
            cells = (self.rows.cell(row, number) for row in range(min(len(self.rows.items), _ROWS_MEASURED)))
            widths = [
                pill_size(cell, metrics).width()
                if isinstance(cell, Badge)
                else metrics.horizontalAdvance(cell)
                for cell in (column.title, *cells)
            ]
            self.setColumnWidth(number, min(max(widths) + 30, _WIDEST))

    def current(self) -> T | None:
        index = self.currentIndex()
        return self.rows.items[index.row()] if index.isValid() else None

    def chosen(self) -> list[T]:
        spans = self.selectionModel().selection()
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}  # type: ignore[attr-defined]
        return [self.rows.items[row] for row in sorted(rows)]

    def sizeHint(self) -> QSize:
        return QSize(560, 240)

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.chosen_changed.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and (item := self.current()) is not None:
            self.opened.emit(item)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._commands and (item := self.current()) is not None:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            fill_menu(menu, self._commands(item))
            menu.popup(event.globalPos())


Table = RowsView  # released name
