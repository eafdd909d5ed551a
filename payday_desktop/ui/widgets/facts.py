"""Labelled facts on a card."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from payday_desktop.domain.values.money import dollars
from payday_desktop.ui.widgets.basics import framed, label, row


def _card(pairs: Iterable[tuple[QWidget, QWidget]], stretching: int) -> QFrame:
    grid = QGridLayout()
    grid.setContentsMargins(14, 12, 14, 12)
    grid.setHorizontalSpacing(18)
    grid.setColumnStretch(stretching, 1)
    for number, pair in enumerate(pairs):
        for place, widget in enumerate(pair):
            grid.addWidget(widget, number, place)
    grid.setRowStretch(grid.rowCount(), 1)
    return framed(grid, "card")


def facts(pairs: Iterable[tuple[str, str | QWidget]]) -> QFrame:
    def shown(caption: str, value: str | QWidget) -> tuple[QWidget, QWidget]:
        words = label(caption, "muted")
        if not isinstance(value, str):
            return words, framed(row(value, None))
        words.setAlignment(Qt.AlignmentFlag.AlignTop)
        return words, label(value, wrap=True, selectable=True)

    return _card((shown(*pair) for pair in pairs), stretching=1)


def figures(amounts: Sequence[tuple[str, int]], strong: int = 0) -> QFrame:
    """Labelled cents. The one at the index `strong` stands out."""

    def shown(number: int, caption: str, cents: int) -> tuple[QWidget, QWidget]:
        role = "strong" if number == strong % len(amounts) else ""
        value = label(dollars(cents), role, selectable=True)
        value.setAlignment(Qt.AlignmentFlag.AlignRight)
        return label(caption, role or "muted", wrap=True), value

    return _card((shown(number, *amount) for number, amount in enumerate(amounts)), stretching=0)
