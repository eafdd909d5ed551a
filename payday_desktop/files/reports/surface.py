"""The little that a PDF, a printer or a widget must be able to draw."""

from enum import Enum
from typing import Protocol


class Ink(Enum):
    """Each with its colour on paper."""

    TEXT = "#1b1f24"
    QUIET = "#57606a"
    RULE = "#d0d7de"
    BAND = "#f1f4f7"
    PAPER = "#ffffff"
    ACCENT = "#0b5c73"
    WARNING = "#9a3b00"


class Surface(Protocol):
    """Measured from the top left. Text is placed by its baseline."""

    def width(self, text: str, size: float, bold: bool = False) -> float: ...

    def text(self, x: float, y: float, text: str, size: float, bold: bool, ink: Ink) -> None: ...

    def box(self, x: float, y: float, width: float, height: float, ink: Ink) -> None: ...
