"""Lays a document out on pages, so that a PDF and a print come out the same. Measures are in points."""

from collections.abc import Callable, Iterator, Sequence
from heapq import nlargest

from payday_desktop.domain.progress import Progress
from payday_desktop.files.reports.chart import draw_chart
from payday_desktop.files.reports.document import Chart, Document, Facts, Note, ReportTable, Section
from payday_desktop.files.reports.surface import Ink, Surface
from payday_desktop.i18n import tr

_A4 = (595.28, 841.89)
_MARGIN, _PAD = 42, 4
_TITLE, _HEADING, _BODY, _SMALL = 18, 11.5, 9.5, 8.5
_LEADING = 1.3
_WIDEST_COLUMN, _WIDEST_HEADING = 170, 62
_CHART_HEIGHT = 220


def page_size(document: Document) -> tuple[float, float]:
    return (_A4[1], _A4[0]) if document.landscape else _A4


def lay_out(document: Document, surface: Surface, turn: Callable[[], object], progress: Progress) -> None:
    """`turn` is called between pages."""
    pages = _Pages(document, surface, turn, progress)
    for done, section in enumerate(document.sections):
        if not done % 50:
            progress.step(tr("Laying out the pages"), done, len(document.sections))
        pages.section(section)


def bands(widths: Sequence[float], room: float) -> Iterator[list[int]]:
    """Split columns too wide for one page into groups that fit. Each starts with the first column."""
    band = [0]
    for n in range(1, len(widths)):
        if len(band) > 1 and sum(widths[each] for each in band) + widths[n] > room:
            yield band
            band = [0]
        band.append(n)
    yield band


class _Pages:
    def __init__(
        self, document: Document, surface: Surface, turn: Callable[[], object], progress: Progress
    ) -> None:
        self.document, self.surface, self.turn, self.progress = document, surface, turn, progress
        width, self.height = page_size(document)
        self.room, self.bottom = width - 2 * _MARGIN, self.height - _MARGIN - 8
        self.y, self.number = 0.0, 0

    def section(self, section: Section) -> None:
        self._new_page(first=True)
        self._paragraph(section.title, _TITLE, True, Ink.ACCENT)
        self._paragraph(section.subtitle, _HEADING, False, Ink.QUIET)
        for block in section.blocks:
            self.y += 13
            match block:
                case Facts():
                    self._facts(block)
                case ReportTable():
                    self._table(block)
                case Note():
                    self._paragraph(block.text, _BODY, False, Ink.QUIET)
                case Chart():
                    self._heading(block.title, _CHART_HEIGHT)
                    draw_chart(self.surface, block, _MARGIN, self.y, self.room, _CHART_HEIGHT, _SMALL)
                    self.y += _CHART_HEIGHT

    def _new_page(self, first: bool = False) -> None:
        if self.number:
            self.turn()
        self.number = 1 if first else self.number + 1
        self.y = _MARGIN
        surface, foot, page = self.surface, self.height - 28, tr("Page {n}", n=self.number)
        surface.text(_MARGIN, 30, self.document.warning, _BODY, True, Ink.WARNING)
        surface.text(
            _MARGIN, foot, self._wrap(self.document.footer, self.room - 50, 8)[0], 8, False, Ink.QUIET
        )
        surface.text(_MARGIN + self.room - surface.width(page, 8), foot, page, 8, False, Ink.QUIET)

    def _keep(self, height: float) -> bool:
        """Turn the page unless this much fits, and say whether it was turned."""
        if turned := self.y + height > self.bottom and self.y > _MARGIN:
            self._new_page()
        return turned

    def _wrap(self, text: str, room: float, size: float, bold: bool = False) -> list[str]:
        def fits(piece: str) -> bool:
            return self.surface.width(piece, size, bold) <= room + 0.01

        if fits(text):
            return [text]
        lines = [""]
        for word in text.split():
            if fits(joined := f"{lines[-1]} {word}".lstrip()):
                lines[-1] = joined
                continue
            lines.append("")
            for letter in word:
                if lines[-1] and not fits(lines[-1] + letter):
                    lines.append("")
                lines[-1] += letter
        return [line for line in lines if line]

    def _paragraph(self, text: str, size: float, bold: bool, ink: Ink) -> None:
        for line in self._wrap(text, self.room, size, bold):
            self._keep(size * _LEADING)
            self.surface.text(_MARGIN, self.y + size, line, size, bold, ink)
            self.y += size * _LEADING

    def _heading(self, text: str, following: float) -> None:
        self._keep(20 + following)
        if text:
            self._paragraph(text, _HEADING, True, Ink.TEXT)
            self.y += 3

    def _row(
        self,
        texts: Sequence[str],
        widths: Sequence[float],
        right: Sequence[bool],
        size: float,
        *,
        bold: bool = False,
        after_turning: Callable[[], object] = lambda: None,
    ) -> None:
        cells = [self._wrap(text, w - 2 * _PAD, size, bold) for text, w in zip(texts, widths, strict=True)]
        depth, most = max(map(len, cells)), int((self.bottom - 3 * _MARGIN) / (size * _LEADING))
        # A row taller than a page carries on over the next.
        for skipped in range(0, depth, most):
            height = min(depth - skipped, most) * size * _LEADING + 5
            if self._keep(height):
                after_turning()
            if bold:
                self.surface.box(_MARGIN, self.y, sum(widths), height, Ink.BAND)
            x: float = _MARGIN
            for lines, width, to_right in zip(cells, widths, right, strict=True):
                for n, line in enumerate(lines[skipped : skipped + most]):
                    inset = width - _PAD - self.surface.width(line, size, bold) if to_right else _PAD
                    self.surface.text(
                        x + inset, self.y + 2.5 + size * (1 + n * _LEADING), line, size, bold, Ink.TEXT
                    )
                x += width
            self.y += height
            self.surface.box(_MARGIN, self.y - 0.4, sum(widths), 0.4, Ink.RULE)

    def _facts(self, block: Facts) -> None:
        self._heading(block.title, 18 * min(len(block.facts), 3))
        room = min(self.room, _A4[0] - 2 * _MARGIN)
        amounts = any(fact.kind.numeric for fact in block.facts)
        label = room * (0.6 if amounts else 0.34)
        for fact in block.facts:
            self._row(
                [fact.label, fact.text], [label, room - label], [False, amounts], _BODY, bold=fact.strong
            )

    def _table(self, table: ReportTable) -> None:
        rows = [table.texts(row) for row in self.progress.over(table.rows, tr("Laying out the pages"))]
        total = table.total()
        last = table.texts(total) if total else None
        size = _SMALL if len(table.columns) > 5 else _BODY
        widths = [
            self._column_width(column.heading, {row[n] for row in rows}, last[n] if last else "", size)
            for n, column in enumerate(table.columns)
        ]
        continued = tr("{title}, continued", title=table.title) if table.title else tr("Continued")
        for number, band in enumerate(bands(widths, self.room)):
            self.y += 13 if number else 0
            self._heading(continued if number else table.title, 60)
            self._band(table, band, [widths[n] for n in band], size, rows, last)

    def _column_width(self, heading: str, texts: set[str], total: str, size: float) -> float:
        width = self.surface.width
        needs = [
            *(width(text, size) for text in nlargest(20, sorted(texts), key=len)),
            *(width(text, size, True) for text in (total, *heading.split())),
            min(width(heading, size, True), _WIDEST_HEADING if len(heading) > 20 else 0),
        ]
        return min(max(needs), _WIDEST_COLUMN) + 2 * _PAD + 1

    def _band(
        self,
        table: ReportTable,
        band: list[int],
        widths: list[float],
        size: float,
        rows: list[list[str]],
        total: list[str] | None,
    ) -> None:
        # Even columns where they fit, so that one table lines up with the next.
        even, spare = self.room / len(widths), (self.room - sum(widths)) / len(widths)
        widths = [even if max(widths) <= even else width + spare for width in widths]
        right = [table.columns[n].kind.numeric for n in band]

        def headings() -> None:
            self._row([table.columns[n].heading for n in band], widths, right, size, bold=True)

        headings()
        for row in self.progress.over(rows, tr("Laying out the pages"), len(rows)):
            self._row([row[n] for n in band], widths, right, size, after_turning=headings)
        if total and any(total[n] for n in band[1:]):
            self._row([total[n] for n in band], widths, right, size, bold=True, after_turning=headings)
