"""A document as a PDF, with its font inside so that macrons show on any computer."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any, BinaryIO

import font_roboto
from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from payday_desktop.domain.progress import Progress
from payday_desktop.files.reports.document import Document
from payday_desktop.files.reports.pages import lay_out, page_size
from payday_desktop.files.reports.surface import Ink
from payday_desktop.i18n import tr

# The font has no ʻokina, which Samoan and Tongan names need, but it has a mark of the same shape.
_STAND_INS = str.maketrans("ʻʼ", "‘’")


@cache
def _font(bold: bool) -> Any:
    name = "Roboto-Bold" if bold else "Roboto-Regular"
    font = TTFont(name, str(Path(font_roboto.font_directory) / f"{name}.ttf"))
    registerFont(font)
    return font


@lru_cache(maxsize=8192)
def _width(text: str, bold: bool) -> float:
    return float(_font(bold).stringWidth(text.translate(_STAND_INS), 1))


class _Paper:
    def __init__(self, canvas: Any, height: float) -> None:
        self.canvas, self.height = canvas, height
        self.missing: set[str] = set()
        self._start()

    def _start(self) -> None:
        # All of a page's text goes in one run, over its boxes, which is far quicker than a run for each cell.
        self._run = self.canvas.beginText()
        self._style: tuple[float, bool, Ink] | None = None
        self._fill: Ink | None = None

    def width(self, text: str, size: float, bold: bool = False) -> float:
        return _width(text, bold) * size

    def text(self, x: float, y: float, text: str, size: float, bold: bool, ink: Ink) -> None:
        if not text:
            return
        if not text.isascii():
            text = text.translate(_STAND_INS)
            self.missing.update(each for each in text if ord(each) not in _font(bold).face.charToGlyph)
        if self._style != (size, bold, ink):
            self._style = (size, bold, ink)
            self._run.setFont(_font(bold).fontName, size)
            self._run.setFillColor(HexColor(ink.value))
        self._run.setTextOrigin(x, self.height - y)
        self._run.textLine(text)

    def box(self, x: float, y: float, width: float, height: float, ink: Ink) -> None:
        if ink != self._fill:
            self._fill = ink
            self.canvas.setFillColor(HexColor(ink.value))
        self.canvas.rect(x, self.height - y - height, width, height, stroke=0, fill=1)

    def turn(self) -> None:
        self.canvas.drawText(self._run)
        self.canvas.showPage()
        self._start()


def write_pdf(document: Document, file: BinaryIO, progress: Progress) -> str:
    """Gives a caution if the font lacks any of the letters."""
    size = page_size(document)
    canvas = Canvas(file, pagesize=size, initialFontName=_font(False).fontName, lang="en-NZ")
    canvas.setTitle(document.title)
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setCreator("Payday Desktop")
    paper = _Paper(canvas, size[1])
    lay_out(document, paper, paper.turn, progress)
    paper.turn()
    canvas.save()
    if not paper.missing:
        return ""
    return tr(
        "The PDF's font cannot show these letters: {letters}. Print it from the window to include them.",
        letters=" ".join(sorted(paper.missing)[:10]),
    )
