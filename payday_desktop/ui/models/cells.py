"""What the grid's view needs of a model: rows of records whose cells are typed into."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.values.field_kinds import Choice, YesNo
from payday_desktop.domain.values.records import Field
from payday_desktop.i18n import tr
from payday_desktop.ui.models.rows import LEFT, RIGHT, Index, Role
from payday_desktop.ui.widgets.basics import tooltip

_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    finding: Finding | None = None
    overridden: bool = False
    quiet: bool = False
    """A zero or a prompt, shown faintly so that the real figures stand out."""
    hint: str = ""


class CellsModel(QAbstractTableModel):
    """When it can be edited it ends in a blank row, and typing there adds a record."""

    fields: list[Field]
    order: list[int]
    """What each row shows, the blank one aside."""
    pins_last = False
    """Whether the last column stays in view, as the first does."""
    _blank_rows = 0

    def line(self, row: int) -> Any:
        """The row's record, or None for the blank row."""
        raise NotImplementedError

    def cell(self, row: int, column: int) -> Cell:
        raise NotImplementedError

    def can_type_in(self, field: Field) -> bool:
        raise NotImplementedError

    def type_into(self, rows: Sequence[int], texts: Callable[[int], Mapping[int, str]]) -> None:
        """Type into many cells as one change. `texts` gives a row's text by column. Rows may be new."""
        raise NotImplementedError

    def remove(self, rows: Iterable[int]) -> None:
        raise NotImplementedError

    def undo(self) -> None:
        raise NotImplementedError

    def redo(self) -> None:
        raise NotImplementedError

    def suggestions(self, field: Field) -> Sequence[str]:
        """What typing into a cell may be completed to."""
        if isinstance(field.kind, Choice):
            return [field.kind.show(code) for code in field.kind.options]
        return [field.kind.show(True), field.kind.show(False)] if isinstance(field.kind, YesNo) else []

    def column_of(self, name: str) -> int:
        return next((number for number, field in enumerate(self.fields) if field.name == name), 0)

    def text(self, row: int, column: int) -> str:
        line = self.line(row)
        return line.as_typed(self.fields[column].name) if line else ""

    def rowCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.order) + self._blank_rows

    def columnCount(self, parent: Index = QModelIndex()) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        return _EDITABLE if self.can_type_in(self.fields[index.column()]) else _READ_ONLY

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.DisplayRole, Role.EditRole):
            return self.text(index.row(), index.column())
        if role not in (Role.ToolTipRole, Role.AccessibleDescriptionRole):
            return None
        cell = self.cell(index.row(), index.column())
        said = cell.finding.message if cell.finding else cell.hint
        if cell.overridden and not said:
            said = tr("Typed in place of the calculated figure. Clear the cell to calculate it again.")
        return tooltip(said) if role == Role.ToolTipRole else said

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        field = self.fields[section]
        if role == Role.ToolTipRole:
            return tooltip(tr(field.hint) if field.hint else field.title)
        if role == Role.TextAlignmentRole:
            return RIGHT if field.kind.numeric else LEFT
        return field.title if role == Role.DisplayRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.EditRole or not self.flags(index) & Qt.ItemFlag.ItemIsEditable:
            return False
        # Passing through a calculated cell must not turn it into a typed one.
        if value != self.text(index.row(), index.column()):
            self.type_into([index.row()], lambda _: {index.column(): value})
        return True


class ShortListModel(CellsModel):
    """For a few records that are held whole, and neither sorted nor searched."""

    _rows: Sequence[Any] = ()

    def line(self, row: int) -> Any:
        return self._rows[row] if 0 <= row < len(self._rows) else None

    def _set_rows(self, records: Sequence[Any], blank_rows: int) -> None:
        """Rows come and go at the end, not by a reset, so that a cell being typed in keeps the keyboard."""
        rows = [*records, *[None] * blank_rows]
        before, after = len(self._rows), len(rows)
        if after > before:
            self.beginInsertRows(QModelIndex(), before, after - 1)
        elif after < before:
            self.beginRemoveRows(QModelIndex(), after, before - 1)
        self._rows = [*self._rows[:after], *rows[before:]]
        self.order, self._blank_rows = list(range(len(records))), blank_rows
        if after > before:
            self.endInsertRows()
        elif after < before:
            self.endRemoveRows()
        self._rows = rows

    def _repaint(self) -> None:
        if self._rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self._rows) - 1, len(self.fields) - 1))
