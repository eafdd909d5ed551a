"""A read-only table of any objects, described by its columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from payday_desktop.domain.submission.statuses import Badge
from payday_desktop.domain.values.names import folded
from payday_desktop.ui.widgets.basics import tooltip

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SPOKEN = (Role.DisplayRole, Role.AccessibleTextRole)


@dataclass(frozen=True, slots=True)
class Column(Generic[T]):
    title: str
    show: Callable[[T], str | Badge]
    key: Callable[[T], Any] | None = None
    """To sort by, when the text will not do."""
    right: bool = False
    stretch: bool = False

    def text(self, item: T) -> str:
        shown = self.show(item)
        return shown.text if isinstance(shown, Badge) else shown


class RowsModel(QAbstractTableModel, Generic[T]):
    """A cell is worked out only when it is shown, so the length of the list does not matter."""

    def __init__(self, columns: Sequence[Column[T]], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.columns = columns
        self.items: Sequence[T] = ()
        self._given: Sequence[T] = ()
        self._sorting: tuple[int, bool] = (-1, False)
        self._cells: dict[tuple[int, int], str | Badge] = {}

    def set_items(self, items: Sequence[T]) -> None:
        self.beginResetModel()
        self.items = self._given = items
        number, descending = self._sorting
        if number >= 0:
            by = self.columns[number]
            self.items = sorted(items, key=by.key or (lambda item: folded(by.text(item))), reverse=descending)
        self._cells.clear()
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = (column, order == Qt.SortOrder.DescendingOrder)
        self.set_items(self._given)

    def cell(self, row: int, column: int) -> str | Badge:
        if (row, column) not in self._cells:
            self._cells[row, column] = self.columns[column].show(self.items[row])
        return self._cells[row, column]

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole:
            return RIGHT if self.columns[index.column()].right else LEFT
        if role not in _SPOKEN and role != Role.ToolTipRole:
            return None
        shown = self.cell(index.row(), index.column())
        if role == Role.ToolTipRole:
            return tooltip(shown.detail if isinstance(shown, Badge) else shown)
        return shown.text if isinstance(shown, Badge) else shown

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == Role.DisplayRole:
            return self.columns[section].title
        if orientation == Qt.Orientation.Horizontal and role == Role.TextAlignmentRole:
            return RIGHT if self.columns[section].right else LEFT
        return None
