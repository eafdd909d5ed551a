"""A spreadsheet's columns, each with its first values and the field it will be read as."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QComboBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from payday_desktop.domain.values.field_kinds import tidy
from payday_desktop.files.headings import Columns, Vocabulary, letter
from payday_desktop.files.tables import Row, SourceTable
from payday_desktop.i18n import tr
from payday_desktop.ui.widgets.basics import column, framed, label, row, tooltip
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import columns as column_choices

_ROWS_SHOWN = 3
_ROWS_OFFERED = 50
_ROWS_SEARCHED = 500
_LONGEST = 70


def _picker(name: str, characters: int) -> QComboBox:
    box = QComboBox(maxVisibleItems=20, minimumContentsLength=characters)
    box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setAccessibleName(name)
    return box


def _item(text: str) -> QTableWidgetItem:
    item = QTableWidgetItem(tidy(text[: _LONGEST * 4]))
    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
    item.setToolTip(tooltip(item.text()))
    return item


def _glimpse(each: Row) -> str:
    text = ", ".join(filter(None, map(tidy, each.cells[:40])))
    return tr(
        "Row {row}: {text}", row=each.number, text=text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
    )


class ColumnMapper(QWidget):
    changed = Signal()

    table: SourceTable
    columns: Columns

    def __init__(self, desk: Desk, vocabulary: Vocabulary) -> None:
        super().__init__()
        self._desk, self._vocabulary = desk, vocabulary
        self._tables: Sequence[SourceTable] = ()
        self.pickers: dict[int, QComboBox] = {}
        """By the index of the column."""
        self.sheets, self.heading_rows = _picker(tr("Sheet"), 18), _picker(tr("Headings"), 30)
        self.sheets.activated.connect(lambda index: self._show(self._tables[index]))
        self.heading_rows.activated.connect(self._choose_heading_row)
        self._sheet_row = framed(row(label(tr("Sheet")), self.sheets))
        self._grid = grid = QTableWidget(0, 2)
        grid.setShowGrid(False)
        grid.setWordWrap(False)
        grid.setAccessibleName(tr("The file's columns"))
        grid.setProperty("role", "list")
        grid.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        grid.setTabKeyNavigation(False)
        grid.setSelectionMode(grid.SelectionMode.NoSelection)
        grid.verticalHeader().hide()
        grid.verticalHeader().setDefaultSectionSize(self.sheets.sizeHint().height() + 4)
        header = grid.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for number in (0, 1):
            header.setSectionResizeMode(number, QHeaderView.ResizeMode.Interactive)
            grid.setColumnWidth(number, self.fontMetrics().averageCharWidth() * 33)
        top = row(self._sheet_row, label(tr("Headings")), self.heading_rows)
        top.setStretch(2, 1)
        self.setLayout(column(top, grid))

    def show_tables(
        self, tables: Sequence[SourceTable], table: SourceTable | None = None, columns: Columns | None = None
    ) -> None:
        """Start on the first sheet, or on `table`, with the columns recognised unless they are given."""
        self._tables, table = tables, table or tables[0]
        self.sheets.clear()
        self.sheets.addItems([each.part for each in tables])
        self.sheets.setCurrentIndex(next(n for n, each in enumerate(tables) if each is table))
        self._sheet_row.setVisible(len(tables) > 1)
        self._show(table, columns)

    def _choose_heading_row(self, start: int) -> None:
        self._show(self.table, column_choices.recognise(self._desk, self.table, self._vocabulary, start))

    def _show(self, table: SourceTable, columns: Columns | None = None) -> None:
        self.table = table
        self.columns = columns = columns or column_choices.recognise(self._desk, table, self._vocabulary)
        self.heading_rows.clear()
        self.heading_rows.addItems([tr("There are no headings"), *map(_glimpse, table.rows[:_ROWS_OFFERED])])
        self.heading_rows.setCurrentIndex(columns.start)
        rows = table.rows[columns.start : columns.start + _ROWS_SEARCHED]
        shown = rows[:_ROWS_SHOWN]
        used = [
            n for n, text in enumerate(columns.headings) if text or any(each.cell(n + 1) for each in rows)
        ]
        titles = [tr("Row {row}", row=each.number) for each in shown]
        self._grid.setRowCount(0)
        self._grid.setColumnCount(2 + len(shown))
        self._grid.setRowCount(len(used))
        self._grid.setHorizontalHeaderLabels([tr("Column"), tr("Import as"), *titles])
        self.pickers = {index: self._field_picker(index) for index in used}
        before: QWidget = self.heading_rows
        for place, (index, picker) in enumerate(self.pickers.items()):
            self._grid.setItem(
                place, 0, _item(f"{letter(index)} · {columns.headings[index]}".removesuffix(" · "))
            )
            self._grid.setCellWidget(place, 1, picker)
            for number, each in enumerate(shown, 2):
                self._grid.setItem(place, number, _item(each.cell(index + 1)))
            self.setTabOrder(before, before := picker)
        self._show_choices()

    def _field_picker(self, index: int) -> QComboBox:
        box = _picker(tr("Import {column} as", column=self.columns.title(index)), 10)
        box.addItem(tr("(leave out)"), "")
        for field in self._vocabulary.fields.values():
            box.addItem(field.title, field.name)
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        box.installEventFilter(self)
        box.activated.connect(lambda _: self._choose(index, box.currentData()))
        return box

    def _choose(self, index: int, name: str) -> None:
        self.columns = self.columns.with_choice(index, name)
        self._show_choices()

    def _show_choices(self) -> None:
        for index, box in self.pickers.items():
            box.setCurrentIndex(box.findData(self.columns.names[index]))
        self.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The wheel scrolls the list, and must not change a field on the way past."""
        if wheel := event.type() == QEvent.Type.Wheel:
            event.ignore()
        return wheel
