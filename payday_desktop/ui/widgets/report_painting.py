"""Reports drawn by Qt: the chart on screen, and pages on a printer."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPagedPaintDevice, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.money import dollars
from payday_desktop.files.reports.chart import draw_chart
from payday_desktop.files.reports.document import Chart, Document
from payday_desktop.files.reports.pages import lay_out, page_size
from payday_desktop.files.reports.surface import Ink
from payday_desktop.i18n import tr
from payday_desktop.ui import theme


def screen_colours() -> dict[Ink, str]:
    shades = theme.colours()
    return {
        Ink.TEXT: shades.text,
        Ink.QUIET: shades.muted,
        Ink.RULE: shades.line,
        Ink.BAND: shades.hover,
        Ink.PAPER: shades.surface,
        Ink.ACCENT: shades.accent_text,
        Ink.WARNING: shades.warning_text,
    }


class _Painted:
    def __init__(self, painter: QPainter, colours: Mapping[Ink, str], scale: float = 1) -> None:
        """`scale` is the device's dots to each unit of the layout."""
        self.painter, self.scale = painter, scale
        self.colours = {ink: QColor(colour) for ink, colour in colours.items()}
        self._fonts: dict[tuple[float, bool], tuple[QFont, QFontMetricsF]] = {}

    def _font(self, size: float, bold: bool) -> tuple[QFont, QFontMetricsF]:
        if (size, bold) not in self._fonts:
            font = QFont()
            font.setPixelSize(round(size * self.scale))
            font.setBold(bold)
            self._fonts[size, bold] = font, QFontMetricsF(font, self.painter.device())
        return self._fonts[size, bold]

    def width(self, text: str, size: float, bold: bool = False) -> float:
        return self._font(size, bold)[1].horizontalAdvance(text) / self.scale

    def text(self, x: float, y: float, text: str, size: float, bold: bool, ink: Ink) -> None:
        self.painter.setFont(self._font(size, bold)[0])
        self.painter.setPen(self.colours[ink])
        self.painter.drawText(QPointF(x, y) * self.scale, text)

    def box(self, x: float, y: float, width: float, height: float, ink: Ink) -> None:
        self.painter.fillRect(
            QRectF(*(each * self.scale for each in (x, y, width, height))), self.colours[ink]
        )


def paint_pages(document: Document, printer: QPagedPaintDevice, progress: Progress) -> None:
    """The PDF's pages, fitted to the printer's paper. This may run on the worker."""
    painter = QPainter()
    if not painter.begin(printer):
        raise Problem(tr("The printer could not be started. Check it, or save a PDF and print that."))
    try:
        width, height = page_size(document)
        scale = min(printer.width() / width, printer.height() / height)
        lay_out(
            document, _Painted(painter, {ink: ink.value for ink in Ink}, scale), printer.newPage, progress
        )
    finally:
        painter.end()


class ChartView(QWidget):
    """A screen reader is given every figure, and a table of them always stands beside it."""

    def __init__(self) -> None:
        super().__init__()
        self._chart: Chart | None = None
        self.setMinimumSize(420, 240)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def show_chart(self, chart: Chart) -> None:
        self._chart = chart
        first, second = chart.series
        self.setAccessibleName(tr("Bar chart of {first} and {second}", first=first, second=second))
        self.setAccessibleDescription(
            "\n".join(f"{label}: {first} {dollars(a)}, {second} {dollars(b)}" for label, a, b in chart.bars)
        )
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._chart:
            with QPainter(self) as painter:
                surface, size = _Painted(painter, screen_colours()), self.fontInfo().pixelSize()
                draw_chart(surface, self._chart, 0, 0, self.width(), self.height(), size)
