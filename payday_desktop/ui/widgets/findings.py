"""The list of findings beside the grid. Choosing one goes to its cell."""

from collections.abc import Iterable, Mapping
from heapq import nsmallest
from typing import Any

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.forms import AnyForm, place_of
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.i18n import tr, trn
from payday_desktop.ui import theme
from payday_desktop.ui.models.rows import Index

_MOST_LISTED = 60
_PADDING, _ICON = 8, 16
_WRAPPED = Qt.TextFlag.TextWordWrap


def count_words(errors: int, warnings: int, queries: int = 0) -> str:
    """`warnings` includes the queries."""
    counts = [
        trn("{n} error", "{n} errors", errors) if errors else "",
        trn("{n} query", "{n} queries", queries) if queries else "",
        trn("{n} warning", "{n} warnings", warnings - queries) if warnings > queries else "",
    ]
    return ", ".join(filter(None, counts))


def checks_badge(errors: int, warnings: int, queries: int = 0) -> Badge:
    words = count_words(errors, warnings, queries)
    return Badge(words or tr("Ready"), Tone.BAD if errors else Tone.WARNING if warnings else Tone.GOOD)


def _rank(finding: Finding) -> tuple[int, int]:
    return finding.weight, finding.position or 0


class _Entries(QStyledItemDelegate):
    """An icon, the place in bold, and the whole message beneath it."""

    def __init__(self, view: "FindingsList") -> None:
        super().__init__(view)
        self._view = view

    def _parts(self, index: Index) -> list[tuple[str, QFont, QRect]]:
        """Each run of text with its font, and its place within the entry."""
        left = 2 * _PADDING + _ICON
        room = QRect(left, _PADDING, self._view.viewport().width() - left - _PADDING, 0)
        *place, message = index.data().split("\n", 1)
        plain, bold = self._view.font(), self._view.font()
        bold.setWeight(QFont.Weight.DemiBold)
        parts = []
        for text, font in (*((each, bold) for each in place), (message, plain)):
            room.setHeight(QFontMetrics(font).boundingRect(room, _WRAPPED, text).height())
            parts.append((text, font, QRect(room)))
            room.moveTop(room.bottom() + 2)
        return parts

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, self._parts(index)[-1][2].bottom() + _PADDING + 1)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, rect = theme.colours(), option.rect
        painter.save()
        if QStyle.StateFlag.State_Selected in option.state:
            painter.fillRect(rect, QColor(colours.selected))
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, QColor(colours.line))
        painter.translate(rect.topLeft())
        for finding in self._view.findings[index.row() : index.row() + 1]:
            theme.finding_icon(finding).paint(painter, _PADDING, _PADDING + 1, _ICON, _ICON)
        painter.setPen(QColor(colours.text))
        for text, font, room in self._parts(index):
            painter.setFont(font)
            painter.drawText(room, _WRAPPED, text)
        painter.restore()


class FindingsList(QListWidget):
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.findings: list[Finding] = []
        self._last: Finding | None = None
        self.setAccessibleName(tr("Errors and warnings"))
        self.setWordWrap(True)
        self.setItemDelegate(_Entries(self))
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)

    def show_findings(
        self, findings: Iterable[Finding], total: int, form: AnyForm, lines: Mapping[int, Any]
    ) -> None:
        self.findings = nsmallest(_MOST_LISTED, findings, key=_rank)
        scrolled = self.verticalScrollBar().value()
        self.clear()
        for finding in self.findings:
            text = "\n".join(filter(None, (place_of(finding, form, lines), finding.message)))
            item = QListWidgetItem(text, self)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, finding.weight.title)
        if total > len(self.findings):
            self.addItem(trn("and {n} more finding", "and {n} more findings", total - len(self.findings)))
        if self._last:
            if self._last in self.findings:
                self.setCurrentRow(self.findings.index(self._last))
            self.doItemsLayout()
            self.verticalScrollBar().setValue(scrolled)

    def _choose(self, item: QListWidgetItem) -> None:
        if self.row(item) < len(self.findings):
            self._last = self.findings[self.row(item)]
            self.chosen.emit(self._last)

    def choose_next(self) -> None:
        if self.findings:
            following = self.currentRow() + 1
            if not following and (last := self._last):
                # The last one was mended. Carry on from its place, past those that were left as they are.
                following = sum(_rank(each) < _rank(last) for each in self.findings)
            self.setCurrentRow(following % len(self.findings))
            self._choose(self.currentItem())
