"""How the grid's cells are drawn and edited."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractItemModel, QObject, QPoint, QRect, QStringListModel, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import (
    QCompleter,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from payday_desktop.domain.values.names import folded
from payday_desktop.ui import theme
from payday_desktop.ui.models.cells import Cell, CellsModel
from payday_desktop.ui.models.rows import LEFT, RIGHT, Index

PADDING = 8
_ICON = 14
_SELECTED, _FOCUSED = QStyle.StateFlag.State_Selected, QStyle.StateFlag.State_HasFocus


def room_for_text(cell: Cell, width: int) -> int:
    return width - 2 * PADDING - (_ICON - 4 if cell.finding else 0)


def paint_cell(painter: QPainter, rect: QRect, cell: Cell, numeric: bool, selected: bool = False) -> None:
    colours = theme.colours()
    ink = colours.muted if cell.quiet else colours.text
    if selected:
        painter.fillRect(rect, QColor(colours.selected))
    room = rect.adjusted(PADDING, 0, -PADDING, 0)
    if cell.finding:
        fill, ink = colours.of(theme.finding_tone(cell.finding))
        painter.fillRect(rect, QColor(fill))
        left = rect.left() + 3 if numeric else rect.right() - _ICON - 2
        theme.finding_icon(cell.finding).paint(
            painter, QRect(left, rect.center().y() - _ICON // 2, _ICON, _ICON)
        )
        room.adjust(*((_ICON - 4, 0, 0, 0) if numeric else (0, 0, 4 - _ICON, 0)))
    if cell.overridden:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours.busy_text))
        corner = rect.topLeft()
        painter.drawPolygon([corner, corner + QPoint(9, 0), corner + QPoint(0, 9)])
    if cell.text:
        painter.setPen(QColor(ink))
        text = painter.fontMetrics().elidedText(
            cell.text, Qt.TextElideMode.ElideRight, room_for_text(cell, rect.width())
        )
        painter.drawText(room, RIGHT if numeric else LEFT, text)


class _Completer(QCompleter):
    """Finishes what is typed, whatever its case or macrons."""

    def __init__(self, texts: Sequence[str], parent: QObject) -> None:
        super().__init__(parent)
        # Shortest first, so that typing M stays M and is not completed to ME.
        self._texts = {folded(text): text for text in sorted(texts, key=len)}
        self.setModel(QStringListModel(list(self._texts), self))
        self.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
        self.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)

    def splitPath(self, path: str) -> list[str]:
        return [folded(path)]

    def pathFromIndex(self, index: Index) -> str:
        return self._texts.get(index.data(), "")


class CellDelegate(QStyledItemDelegate):
    """Draws straight from the model: one call into Python for each cell, not one for each role."""

    def __init__(self, model: CellsModel) -> None:
        super().__init__(model)
        self._model = model
        self._completers: dict[str, _Completer] = {}

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        column, state, rect = index.column(), option.state, option.rect
        cell = self._model.cell(index.row(), column)
        paint_cell(painter, rect, cell, self._model.fields[column].kind.numeric, _SELECTED in state)
        if _FOCUSED in state:
            painter.setPen(QPen(QColor(theme.colours().accent_text), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(rect.adjusted(1, 1, -1, -1))

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._model.fields[index.column()]
        editor = QLineEdit(parent, alignment=RIGHT if field.kind.numeric else LEFT)
        editor.setAccessibleName(field.title)
        if field.name not in self._completers and (texts := self._model.suggestions(field)):
            self._completers[field.name] = _Completer(texts, self)
        if completer := self._completers.get(field.name):
            editor.setCompleter(completer)
        return editor

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit):
            model.setData(index, editor.text())

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(option.rect)
