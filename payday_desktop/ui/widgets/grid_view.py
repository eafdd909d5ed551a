"""The grid's keys, clipboard and pinned columns."""

import csv
import io

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractItemDelegate, QHeaderView, QLineEdit, QTableView, QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.field_kinds import Text
from payday_desktop.domain.values.records import ListOf
from payday_desktop.i18n import tr
from payday_desktop.ui import theme
from payday_desktop.ui.models.cells import CellsModel
from payday_desktop.ui.models.rows import Index
from payday_desktop.ui.widgets.grid_painting import CellDelegate, paint_cell
from payday_desktop.ui.widgets.table import detach_header_selection

_Key, _Hint = Qt.Key, QAbstractItemDelegate.EndEditHint


def paint_pinned(painter: QPainter, widget: QWidget, width: int, left: int = 0) -> None:
    """The ground of a pinned column, over whatever has scrolled beneath it."""
    painter.fillRect(left, 0, width, widget.height(), QColor(theme.colours().surface))
    painter.fillRect(left or width - 1, 0, 1, widget.height(), QColor(theme.colours().edge))


class _Headings(QHeaderView):
    def __init__(self, view: "GridView") -> None:
        super().__init__(Qt.Orientation.Horizontal, view)
        self._view = view

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            self._view.paint_over_slivers(painter, self.height() - 1)
        for column, left in self._view.pinned().items():
            with QPainter(self.viewport()) as painter:
                self.paintSection(painter, QRect(left, 0, self.sectionSize(column), self.height()), column)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._view.unpin_at(event.position().x())
        super().mousePressEvent(event)


class GridView(QTableView):
    list_wanted = Signal(int, int)
    """The row and column of a cell that holds a list."""

    def __init__(self, model: CellsModel) -> None:
        super().__init__()
        self.lines = model
        self.setHorizontalHeader(_Headings(self))
        self.setModel(model)
        self.setItemDelegate(CellDelegate(model))
        self.setAccessibleName(tr("Lines"))
        self.setAccessibleDescription(tr("Type to edit a cell. Press Escape to leave the grid."))
        self.setEditTriggers(
            self.EditTrigger.AnyKeyPressed | self.EditTrigger.DoubleClicked | self.EditTrigger.EditKeyPressed
        )
        self.setSelectionMode(self.SelectionMode.ContiguousSelection)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        detach_header_selection(self)
        headings = self.horizontalHeader()
        headings.setSectionsClickable(True)
        headings.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        headings.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.doubleClicked.connect(self._open_list)
        self._kept = (0, 0)
        model.modelAboutToBeReset.connect(self._note_place)
        model.modelReset.connect(self._resume_place)

    def _note_place(self) -> None:
        self._kept = max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0)

    def _resume_place(self) -> None:
        self.setCurrentIndex(self.lines.index(min(self._kept[0], self.lines.rowCount() - 1), self._kept[1]))

    @property
    def editor(self) -> QLineEdit | None:
        editor = self.indexWidget(self.currentIndex())
        return editor if isinstance(editor, QLineEdit) else None

    def commit(self) -> None:
        """Store what is being typed."""
        if editor := self.editor:
            self.commitData(editor)
            super().closeEditor(editor, _Hint.NoHint)

    def go_to(self, row: int, name: str) -> None:
        column = self.lines.column_of(name)
        self.showColumn(column)
        self.setCurrentIndex(self.lines.index(row, column))
        self.scrollTo(self.currentIndex())
        self.setFocus()

    def chosen(self) -> tuple[range, list[int]]:
        """The selected rows and visible columns, without listing every cell."""
        spans = list(self.selectionModel().selection())  # type: ignore[call-overload]
        if not spans:
            return range(0), []
        columns = range(min(span.left() for span in spans), max(span.right() for span in spans) + 1)
        rows = range(min(span.top() for span in spans), max(span.bottom() for span in spans) + 1)
        return rows, [column for column in columns if not self.isColumnHidden(column)]

    def _real(self, rows: range) -> range:
        return range(rows.start, min(rows.stop, len(self.lines.order)))

    def undo(self) -> None:
        self.lines.undo()

    def redo(self) -> None:
        self.lines.redo()

    def copy(self) -> None:
        rows, columns = self.chosen()
        words = [isinstance(self.lines.fields[column].kind, Text) for column in columns]
        block = io.StringIO()
        writer = csv.writer(block, dialect="excel-tab", lineterminator="\n")
        for row in self._real(rows):
            texts = [self.lines.text(row, column) for column in columns]
            # A leading space keeps a spreadsheet from running a name as a formula. Pasting here drops it.
            writer.writerow(
                f" {t}" if word and t.startswith(tuple("=+-@")) else t
                for t, word in zip(texts, words, strict=True)
            )
        QGuiApplication.clipboard().setText(block.getvalue())

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def clear_cells(self) -> None:
        rows, columns = self.chosen()
        self.lines.type_into(self._real(rows), lambda _: dict.fromkeys(columns, ""))

    def paste(self) -> None:
        """A block lands at the top left of the selection. A single value fills the selection."""
        block = list(csv.reader(io.StringIO(QGuiApplication.clipboard().text()), dialect="excel-tab"))
        rows, columns = self.chosen()
        if not block or not columns:
            return
        if len(block) == 1 and len(block[0]) == 1:
            self.lines.type_into(self._real(rows) or rows, lambda _: dict.fromkeys(columns, block[0][0]))
            return
        across = [c for c in range(columns[0], self.lines.columnCount()) if not self.isColumnHidden(c)]
        if any("".join(cells[len(across) :]).strip() for cells in block):
            raise Problem(
                tr(
                    "Nothing was pasted: the block is wider than the columns from here. "
                    "Show more columns, or start further left."
                )
            )
        self.lines.type_into(
            range(rows.start, rows.start + len(block)),
            lambda row: dict(zip(across, block[row - rows.start] or [""], strict=False)),
        )

    def fill_down(self) -> None:
        """From the top of the selection, or for a single row from the row above."""
        rows, columns = self.chosen()
        rows = self._real(rows)
        source = rows.start - 1 if len(rows) == 1 else rows.start
        if rows and source >= 0:
            texts = {column: self.lines.text(source, column) for column in columns}
            self.lines.type_into(range(source + 1, rows.stop), lambda _: texts)

    def remove_lines(self) -> None:
        self.lines.remove(self.chosen()[0])

    def _open_list(self, index: Index) -> bool:
        is_list = index.isValid() and isinstance(self.lines.fields[index.column()].kind, ListOf)
        if is_list and self.lines.line(index.row()):
            self.list_wanted.emit(index.row(), index.column())
        return is_list

    def move_down(self) -> None:
        self.setCurrentIndex(self.moveCursor(self.CursorAction.MoveDown, Qt.KeyboardModifier.NoModifier))

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        # Tab and Enter move on without opening the next cell, so that the arrow keys still move.
        super().closeEditor(editor, _Hint.NoHint)
        if hint == _Hint.SubmitModelCache:
            self.move_down()
        elif hint in (_Hint.EditNextItem, _Hint.EditPreviousItem):
            step = (
                self.CursorAction.MoveNext if hint == _Hint.EditNextItem else self.CursorAction.MovePrevious
            )
            self.setCurrentIndex(self.moveCursor(step, Qt.KeyboardModifier.NoModifier))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, editing = event.key(), self.editor is not None
        if key in (_Key.Key_Return, _Key.Key_Enter):
            if not editing and not self._open_list(self.currentIndex()):
                self.move_down()
        elif key == _Key.Key_F2 and self._open_list(self.currentIndex()):
            pass
        elif key in (_Key.Key_Delete, _Key.Key_Backspace) and not editing:
            self.clear_cells()
        elif key == _Key.Key_Escape and not editing:
            self.setTabKeyNavigation(False)
            self.focusNextChild()
            self.setTabKeyNavigation(True)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        super().scrollTo(index, hint)
        hidden_by = self.columnWidth(0) - self.columnViewportPosition(index.column())
        bar, last = self.horizontalScrollBar(), self.lines.columnCount() - 1
        if index.column() > 0 and hidden_by > 0:
            bar.setValue(bar.value() - hidden_by)
        elif 0 < index.column() < last and (edge := self.pinned().get(last)):
            right = self.columnViewportPosition(index.column()) + self.columnWidth(index.column())
            bar.setValue(bar.value() + max(right - edge, 0))

    def pinned(self) -> dict[int, int]:
        """The left edge of each column that is being held in view, over the others."""
        bar, last = self.horizontalScrollBar(), self.lines.columnCount() - 1
        held = {0: 0} if bar.value() else {}
        if self.lines.pins_last and bar.value() < bar.maximum():
            held[last] = self.viewport().width() - self.columnWidth(last)
        return held

    def paint_over_slivers(self, painter: QPainter, height: int, shift: int = 0) -> None:
        """Hide the rest of a column that is partly under a pinned one: part of an amount reads as another."""
        for column, left in self.pinned().items():
            edge = left if column else self.columnWidth(0)
            under = self.columnAt(edge)
            start = self.columnViewportPosition(under)
            if under != column and start < edge:
                first, last = (start, edge) if column else (edge, start + self.columnWidth(under))
                painter.fillRect(first + shift, 0, last - first, height, QColor(theme.colours().hover))

    def unpin_at(self, x: float) -> None:
        """Scroll so that a click on a pinned column lands on that column."""
        bar = self.horizontalScrollBar()
        for column, left in self.pinned().items():
            if left <= x < left + self.columnWidth(column):
                bar.setValue(bar.maximum() if column else 0)

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        if dx:
            self.viewport().update()
            self.horizontalHeader().viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.unpin_at(event.position().x())
        super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            self.paint_over_slivers(painter, self.viewport().height())
            for column, left in self.pinned().items():
                self._paint_column(painter, column, left)

    def _paint_column(self, painter: QPainter, column: int, left: int) -> None:
        paint_pinned(painter, self.viewport(), self.columnWidth(column), left)
        row, current = max(self.rowAt(0), 0), self.currentIndex().row()
        numeric = self.lines.fields[column].kind.numeric
        while row < self.lines.rowCount() and self.rowViewportPosition(row) < self.viewport().height():
            rect = self.visualRect(self.lines.index(row, column))
            rect.moveLeft(left + 1 if left else 0)
            paint_cell(painter, rect, self.lines.cell(row, column), numeric, not column and row == current)
            painter.fillRect(rect.left(), rect.bottom() + 1, rect.width(), 1, QColor(theme.colours().line))
            row += 1

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if self.horizontalScrollBar().value():
            self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        # The list of findings takes its room from the grid, and must not cover the cell being worked on.
        if self.hasFocus() and event.size().width() < event.oldSize().width():
            self.scrollTo(self.currentIndex())
        self.horizontalHeader().viewport().update()


class ShortListView(GridView):
    def __init__(self, model: CellsModel) -> None:
        super().__init__(model)
        self.setSortingEnabled(False)

    def move_down(self) -> None:
        """A new row starts at the left."""
        super().move_down()
        if (at := self.currentIndex().row()) == len(self.lines.order):
            self.go_to(at, self.lines.fields[0].name)
