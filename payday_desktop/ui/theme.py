"""Colours, icons and the style sheet, light or dark as the system is."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.statuses import Tone

ICONS = RESOURCES / "icons"


@dataclass(frozen=True, slots=True)
class Colours:
    window: str
    surface: str
    text: str
    muted: str
    faint: str
    line: str
    edge: str
    hover: str
    selected: str
    accent: str
    accent_hover: str
    accent_text: str
    band: str
    neutral_fill: str
    neutral_text: str
    busy_fill: str
    busy_text: str
    good_fill: str
    good_text: str
    warning_fill: str
    warning_text: str
    bad_fill: str
    bad_text: str

    def of(self, tone: Tone) -> tuple[str, str]:
        """A tone's fill, and the text that goes on it."""
        return getattr(self, f"{tone}_fill"), getattr(self, f"{tone}_text")


LIGHT = Colours(
    window="#f5f6f7",
    surface="#ffffff",
    text="#1b232b",
    muted="#56616d",
    faint="#98a1ab",
    line="#e1e4e8",
    edge="#8a939d",
    hover="#eef1f3",
    selected="#d9eeeb",
    accent="#0b6b62",
    accent_hover="#09574f",
    accent_text="#0b6b62",
    band="#ffd666",
    neutral_fill="#e8ebee",
    neutral_text="#3f4a55",
    busy_fill="#dfebfc",
    busy_text="#174b94",
    good_fill="#daf2df",
    good_text="#155d2b",
    warning_fill="#fdefc8",
    warning_text="#714a00",
    bad_fill="#fde2df",
    bad_text="#a11d12",
)
DARK = Colours(
    window="#171b1f",
    surface="#21262c",
    text="#e8ecef",
    muted="#a5afb9",
    faint="#66707b",
    line="#333a42",
    edge="#707b86",
    hover="#2b323a",
    selected="#1d4642",
    accent="#0f7d72",
    accent_hover="#0c6a61",
    accent_text="#5fd0c3",
    band="#e0b43c",
    neutral_fill="#333b44",
    neutral_text="#ccd4dc",
    busy_fill="#1c3556",
    busy_text="#a9cbfb",
    good_fill="#1b3e26",
    good_text="#96e0a9",
    warning_fill="#48380f",
    warning_text="#f6d47c",
    bad_fill="#52231f",
    bad_text="#ffb3aa",
)

_current = LIGHT


def colours() -> Colours:
    return _current


def apply(app: QApplication, dark: bool | None = None) -> None:
    global _current
    if dark is None:
        dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = shades = DARK if dark else LIGHT
    palette = QPalette(QColor(shades.surface), QColor(shades.window))
    role = QPalette.ColorRole
    for roles, colour in (
        ((role.Base, role.Button, role.ToolTipBase), shades.surface),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText, role.HighlightedText), shades.text),
        ((role.AlternateBase,), shades.hover),
        ((role.PlaceholderText,), shades.muted),
        ((role.Highlight,), shades.selected),
        ((role.Link, role.Accent), shades.accent_text),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(shades.faint))
    app.setPalette(palette)
    size = app.font().pointSizeF()
    sheet = Template((RESOURCES / "style.qss").read_text(encoding="utf-8"))
    app.setStyleSheet(
        sheet.substitute(
            asdict(shades), icons=ICONS.as_posix(), title=round(size * 1.7), heading=round(size * 1.2)
        )
    )
    # A style sheet brings back the system's own smaller fonts for tables and menus. This drops them again.
    app.setFont(app.font())


def fixed_font() -> QFont:
    """Qt's choice on Windows is the faint Courier New, and where that is missing a font of varying width."""
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setFamilies(["Consolas", "Menlo", "DejaVu Sans Mono", font.family()])
    return font


@cache
def icon(name: str, colour: str) -> QIcon:
    drawing = (ICONS / f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode())
    pixmap = QPixmap(64, 64)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(QByteArray(drawing)).render(painter)
    return QIcon(pixmap)


def finding_tone(finding: Finding) -> Tone:
    return Tone.BAD if finding.is_error else Tone.WARNING


def finding_icon(finding: Finding) -> QIcon:
    tone = finding_tone(finding)
    return icon("query" if finding.holds else tone, colours().of(tone)[1])
