"""A document as a PDF, with its font inside so that macrons show on any computer."""

from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import font_roboto
from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont, shapeStr
from reportlab.pdfgen.canvas import Canvas

from payday_desktop.domain.progress import Progress
from payday_desktop.files.reports import system_fonts
from payday_desktop.files.reports.document import Document
from payday_desktop.files.reports.pages import lay_out, page_size
from payday_desktop.files.reports.surface import Ink
from payday_desktop.i18n import tr

# The font has no ʻokina, which Samoan and Tongan names need, but it has a mark of the same shape.
_STAND_INS = str.maketrans("ʻʼ", "‘’")
_JOINERS = "\u200c\u200d"


@cache
def _font(bold: bool) -> Any:
    name = "Roboto-Bold" if bold else "Roboto-Regular"
    font = TTFont(name, str(Path(font_roboto.font_directory) / f"{name}.ttf"))
    registerFont(font)
    return font


class _Piece(NamedTuple):
    """Letters that one font draws."""

    font_name: str
    text: str
    width: float
    missing: bool = False


def _piece(font: Any, text: str, *, missing: bool = False) -> _Piece:
    return _Piece(font.fontName, text, font.stringWidth(text, 1), missing)


def _borrowed(letters: str, own: Any) -> list[_Piece]:
    if font := system_fonts.font_with(letters):
        # Devanagari's letters join and change places.
        shaped = shapeStr(letters, font.fontName, 10)
        if placed := getattr(shaped, "__shapeData__", None):
            return [_Piece(font.fontName, shaped, sum(each.x_advance for each in placed) / 1000)]
        return [_piece(font, shaped)]
    if len(letters) == 1:
        return [_piece(own, letters, missing=True)]
    return [piece for letter in letters for piece in _borrowed(letter, own)]


@lru_cache(maxsize=8192)
def _pieces(text: str, bold: bool) -> list[_Piece]:
    own = _font(bold)
    if text.isascii():
        return [_piece(own, text)]

    def is_own(letter: str) -> bool:
        return ord(letter) in own.face.charToGlyph and letter not in _JOINERS

    pieces = []
    for in_own_font, run in groupby(text.translate(_STAND_INS), is_own):
        letters = "".join(run)
        if in_own_font:
            pieces.append(_piece(own, letters))
        elif letters.strip(_JOINERS):
            pieces += _borrowed(letters, own)
    return pieces


class _Paper:
    def __init__(self, canvas: Any, height: float) -> None:
        self.canvas, self.height = canvas, height
        self.missing: set[str] = set()
        self._start()

    def _start(self) -> None:
        # All of a page's text goes in one run, over its boxes, which is far quicker than a run for each cell.
        self._run = self.canvas.beginText()
        self._style: tuple[str, float, Ink] | None = None
        self._fill: Ink | None = None

    def width(self, text: str, size: float, bold: bool = False) -> float:
        return sum(piece.width for piece in _pieces(text, bold)) * size

    def text(self, x: float, y: float, text: str, size: float, bold: bool, ink: Ink) -> None:
        if not text:
            return
        for piece in _pieces(text, bold):
            if piece.missing:
                self.missing.add(piece.text)
            if self._style != (piece.font_name, size, ink):
                self._style = (piece.font_name, size, ink)
                self._run.setFont(piece.font_name, size)
                self._run.setFillColor(HexColor(ink.value))
            self._run.setTextOrigin(x, self.height - y)
            self._run.textLine(piece.text)
            x += piece.width * size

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
    """Gives a caution if no font has one of the letters."""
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
