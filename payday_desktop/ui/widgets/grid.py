"""The grid as a whole: its view, the totals row that stays in sight, and which columns show."""

from collections.abc import Iterable
from itertools import islice

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QMenu, QScrollBar, QWidget

from payday_desktop.domain.values.records import Field, Line, used_fields
from payday_desktop.i18n import tr, trn
from payday_desktop.ui import theme
from payday_desktop.ui.models.cells import Cell
from payday_desktop.ui.models.grid import GridModel
from payday_desktop.ui.widgets.basics import column, literal
from payday_desktop.ui.widgets.grid_painting import PADDING, paint_cell
from payday_desktop.ui.widgets.grid_view import GridView, paint_pinned

_LINES_MEASURED = 30
_WIDEST = 260
_ROOM_FOR_ICON = 10


class _Totals(QWidget):
    def __init__(self, view: GridView, model: GridModel) -> None:
        super().__init__()
        self._view, self._model = view, model
        self.setAccessibleName(tr("Totals"))
        self.setFixedHeight(view.verticalHeader().defaultSectionSize() + 2)
        font = self.font()
        font.setBold(True)
        self.setFont(font)

    def text(self, field: Field) -> str:
        sheet = self._model.sheet
        if field.name == sheet.form.name_field:
            return trn(
                "Total of {n} line", "Total of {n} lines", len(sheet.lines) - len(self._model.left_off)
            )
        return field.kind.show(sheet.totals[field.name]) if field.name in sheet.totals else ""

    def paintEvent(self, event: QPaintEvent) -> None:
        view, fields = self._view, self._view.lines.fields
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colours().surface))
            for number, field in enumerate(fields):
                if not view.isColumnHidden(number):
                    rect = QRect(
                        view.columnViewportPosition(number), 0, view.columnWidth(number), self.height()
                    )
                    paint_cell(painter, rect, Cell(self.text(field)), bool(number))
            view.paint_over_slivers(painter, self.height(), view.frameWidth())
            for number, left in view.pinned().items():
                width = view.columnWidth(number)
                paint_pinned(painter, self, width + 1 if not left else self.width() - left, left and left + 1)
                paint_cell(
                    painter,
                    QRect(left + 1, 0, width, self.height()),
                    Cell(self.text(fields[number])),
                    bool(number),
                )
            painter.fillRect(0, 0, self.width(), 1, QColor(theme.colours().edge))


class Grid(QWidget):
    def __init__(self, model: GridModel, used: set[str]) -> None:
        """`used` names the rare columns to show."""
        super().__init__()
        self.model, self.view = model, GridView(model)
        self.totals = _Totals(self.view, model)
        # Our own scroll bar, so that it can lie below the totals.
        bar, inner = QScrollBar(Qt.Orientation.Horizontal, self), self.view.horizontalScrollBar()

        def follow_range(least: int, most: int) -> None:
            bar.setRange(least, most)
            bar.setPageStep(inner.pageStep())
            bar.setVisible(most > 0)

        inner.rangeChanged.connect(follow_range)
        inner.valueChanged.connect(bar.setValue)
        bar.valueChanged.connect(inner.setValue)
        inner.valueChanged.connect(self._repaint_totals)
        inner.rangeChanged.connect(self._repaint_totals)
        self.view.horizontalHeader().sectionResized.connect(self._repaint_totals)
        self.setLayout(column(self.view, self.totals, bar, spacing=0))
        bar.hide()
        for number, field in enumerate(model.fields):
            self.view.setColumnHidden(number, field.rare and field.name not in used)
        self._fit(range(len(model.fields)), islice(model.sheet.lines.values(), _LINES_MEASURED))
        self.view.setCurrentIndex(model.index(0, 0))
        model.edited.connect(self._edited)
        model.touched.connect(self._go_to_line)

    def _repaint_totals(self) -> None:
        self.totals.update()

    def _edited(self) -> None:
        row = self.view.currentIndex().row()
        near = [line for r in (row, row - 1) if r >= 0 and (line := self.model.line(r))]
        self._show_used(used_fields(self.model.sheet.form.line_type, near))
        self._fit(range(len(self.model.fields)), near, grow_only=True)
        self.totals.update()

    def _show_used(self, used: set[str]) -> None:
        for name in used:
            self.view.showColumn(self.model.column_of(name))

    def _fit(self, columns: Iterable[int], lines: Iterable[Line], *, grow_only: bool = False) -> None:
        lines, plain, bold = list(lines), self.view.fontMetrics(), self.totals.fontMetrics()
        for number in columns:
            field = self.model.fields[number]
            if grow_only and self.view.isColumnHidden(number):
                continue
            prompt = [tr("Type here to add a line")] if number == 0 else []
            if field.name == "net_pay":
                prompt = [tr("No pay")]
            widths = [
                bold.horizontalAdvance(self.totals.text(field)),
                *(plain.horizontalAdvance(text) for text in (field.title, *prompt)),
                *(plain.horizontalAdvance(line.in_grid(field.name)) + _ROOM_FOR_ICON for line in lines),
            ]
            width = min(max(widths) + 2 * PADDING + 4, _WIDEST)
            if not grow_only or width > self.view.columnWidth(number):
                self.view.setColumnWidth(number, width)

    def _go_to_line(self, position: int) -> None:
        if position in self.model.order:
            name = self.model.fields[max(self.view.currentIndex().column(), 0)].name
            self.view.go_to(self.model.order.index(position), name)

    def fill_columns_menu(self, menu: QMenu) -> None:
        menu.clear()
        menu.setToolTipsVisible(True)
        for number, field in enumerate(self.model.fields):
            if field.rare:
                action = menu.addAction(literal(field.title))
                action.setToolTip(
                    self.model.headerData(number, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole)
                )
                action.setCheckable(True)
                action.setChecked(not self.view.isColumnHidden(number))
                action.triggered.connect(lambda shown, number=number: self._show_column(number, shown))

    def _show_column(self, number: int, shown: bool) -> None:
        if shown:
            self.view.go_to(max(self.view.currentIndex().row(), 0), self.model.fields[number].name)
        else:
            self.view.hideColumn(number)
