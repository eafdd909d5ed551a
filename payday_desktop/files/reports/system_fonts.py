"""This computer's fonts, for the letters that the PDF's own font lacks."""

import os
import struct
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont

# ReportLab embeds only TrueType outlines, which rules out PingFang and Noto Sans CJK.
_WINDOWS = ("msyh.ttc", "msjh.ttc", "simsun.ttc", "malgun.ttf", "nirmala.ttf", "nirmala.ttc", "mangal.ttf")
_MACOS = ("arial unicode.ttf", "stheiti light.ttc", "songti.ttc", "applegothic.ttf")
_LINUX = (
    *("wqy-microhei.ttc", "wqy-zenhei.ttc", "droidsansfallbackfull.ttf", "nanumgothic.ttf"),
    *("notosansdevanagari-regular.ttf", "lohit-devanagari.ttf"),
)


def folders() -> list[Path]:
    return [
        Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"),
        *map(Path, ("/System/Library/Fonts", "/Library/Fonts", "/usr/share/fonts", "/usr/local/share/fonts")),
    ]


@cache
def installed() -> list[Path]:
    """Those that are known to be of use, the best first."""
    found = {
        name.lower(): Path(place, name)
        for folder in folders()
        for place, _, names in os.walk(folder)
        for name in names
    }
    return [found[name] for name in (*_WINDOWS, *_MACOS, *_LINUX) if name in found]


@cache
def _opened(path: Path) -> Any:
    try:
        font = TTFont(f"System-{path.stem.replace(' ', '')}", str(path))
    except (TTFError, OSError, struct.error):
        # It is damaged, or its licence forbids embedding.
        return None
    registerFont(font)
    return font


def font_with(letters: str) -> Any:
    """None if no font has them all, or if they run from right to left, which the layout cannot do."""
    if any(unicodedata.bidirectional(each) in ("R", "AL") for each in letters):
        return None
    visible = [ord(each) for each in letters if unicodedata.category(each) != "Cf"]
    for font in filter(None, map(_opened, installed())):
        if all(code in font.face.charToGlyph for code in visible):
            return font
    return None
