"""Finding words and figures that a screen cuts off or breaks. Each check yields what it found, in words."""

import re
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QLabel,
    QLineEdit,
    QScrollArea,
    QTabBar,
    QTableView,
    QTextBrowser,
    QToolButton,
    QWidget,
)

from payday_desktop.domain.submission.statuses import Badge
from payday_desktop.ui.widgets.badge import pill_size
from payday_desktop.ui.widgets.grid import Grid
from payday_desktop.ui.widgets.grid_painting import PADDING, room_for_text
from payday_desktop.ui.widgets.grid_view import GridView
from payday_desktop.ui.widgets.table import RowsView

# A figure, a date or an IRD number, which is of no use in part. Long free text may end in an ellipsis.
_FIGURE = re.compile(r"(\w{3,4} )?-?\$?\d[\d,.-]*( \+ [\d.]+| \w+ \d{4}| an? \w+)?")
_ROWS = 30
# The style sheet's padding and borders, and the margin that Qt adds inside a cell or a box.
_AROUND_A_HEADING, _AROUND_A_CELL, _AROUND_TYPING = 18, 18, 22


def showing(front, kind=QWidget):
    return [
        each
        for each in front.findChildren(QWidget)
        if isinstance(each, kind) and each.isVisible() and each.window() is front
    ]


def describe(widget):
    words = widget.text() if isinstance(widget, QLabel | QAbstractButton) else widget.accessibleName()
    return f"{type(widget).__name__} “{words[:60]}”"


def _too_wide(what, text, widget, room):
    if (short := widget.fontMetrics().horizontalAdvance(text) - room) > 0:
        yield f"the {what} “{text}” is {short} pixels short"


def _labels(front):
    for each in showing(front, QLabel | QAbstractButton):
        if not each.text() or isinstance(each.parentWidget(), QAbstractScrollArea | QLineEdit):
            continue
        if isinstance(each, QLabel) and each.wordWrap():
            short = each.heightForWidth(each.width()) - each.height()
            for figure in re.findall(r"\$[\d,.]+", each.text()):
                yield from _too_wide("amount", figure, each, each.contentsRect().width())
        else:
            short = max(each.sizeHint().width() - each.width(), each.sizeHint().height() - each.height())
        if short > 1:
            yield f"{describe(each)} is {short} pixels short"


def _boxes(front):
    for box in showing(front, QLineEdit):
        buttons = sum(each.width() + 6 for each in box.findChildren(QToolButton) if each.isVisible())
        room = box.width() - _AROUND_TYPING - buttons
        yield from _too_wide("placeholder", box.placeholderText(), box, room)
        if _FIGURE.fullmatch(box.text()):
            yield from _too_wide("figure", box.text(), box, room)


def _tabs(front):
    for bar in showing(front, QTabBar):
        if bar.sizeHint().width() > bar.width() + 1:
            yield "the tabs do not fit"


def _columns(table):
    return [number for number in range(table.model().columnCount()) if not table.isColumnHidden(number)]


def _headings(front):
    for table in showing(front, QTableView):
        header = table.horizontalHeader()
        for number in _columns(table) if header.isVisible() else ():
            heading = table.model().headerData(number, Qt.Orientation.Horizontal) or ""
            yield from _too_wide("heading", heading, header, table.columnWidth(number) - _AROUND_A_HEADING)


def _lists(front):
    for table in showing(front, RowsView):
        for number in _columns(table):
            width = table.columnWidth(number)
            for row in range(min(table.rows.rowCount(), _ROWS)):
                cell = table.rows.cell(row, number)
                if isinstance(cell, Badge):
                    if pill_size(cell, table.fontMetrics()).width() > width - 10:
                        yield f"the badge “{cell.text}” does not fit"
                elif _FIGURE.fullmatch(cell):
                    yield from _too_wide("figure", cell, table, width - _AROUND_A_CELL)


def _grids(front):
    for view in showing(front, GridView):
        for number in _columns(view):
            for row in range(min(view.lines.rowCount(), _ROWS)):
                cell = view.lines.cell(row, number)
                if cell.quiet or _FIGURE.fullmatch(cell.text):
                    room = room_for_text(cell, view.columnWidth(number) - 1)
                    yield from _too_wide("placeholder" if cell.quiet else "figure", cell.text, view, room)
    for grid in showing(front, Grid):
        for number in _columns(grid.view):
            text = grid.totals.text(grid.model.fields[number])
            yield from _too_wide("total", text, grid.totals, grid.view.columnWidth(number) - 2 * PADDING)


def _documents(front):
    for view in showing(front, QTextBrowser):
        # Asking its size lays the whole of it out.
        view.document().size()
        block = view.document().begin()
        while block.isValid():
            text, layout = block.text(), block.layout()
            starts = [layout.lineAt(number).textStart() for number in range(layout.lineCount())]
            for _, at in pairwise(starts):
                if re.fullmatch(r"[\w$,.]\w|\d[,.]|-\$", text[at - 1 : at + 1]):
                    yield f"“{text[:at][-20:]}/{text[at:][:20]}” is broken in the middle"
            block = block.next()


def clipped(front):
    if front.width() > 1280 or front.height() > 720:
        yield f"it needs {front.width()}×{front.height()}"
    for check in (_labels, _boxes, _tabs, _headings, _lists, _grids, _documents):
        yield from check(front)
    for area in showing(front, QScrollArea | QTextBrowser):
        if area.horizontalScrollBar().maximum():
            yield f"{describe(area)} scrolls sideways"
