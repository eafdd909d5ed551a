"""Labelled facts on a card."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from payday_desktop.ui.widgets.basics import framed, label


def facts(pairs: Iterable[tuple[str, str | QWidget]], *, amounts: bool = False) -> QFrame:
    """With `amounts` the values are right-aligned, and the last one stands out."""
    grid = QGridLayout()
    grid.setContentsMargins(14, 12, 14, 12)
    grid.setHorizontalSpacing(18)
    grid.setColumnStretch(1, 1)
    rows = list(pairs)
    for number, (caption, value) in enumerate(rows):
        role = "strong" if amounts and number == len(rows) - 1 else ""
        shown = label(value, role, wrap=not amounts, selectable=True) if isinstance(value, str) else value
        grid.addWidget(label(caption, role or "muted"), number, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(shown, number, 1, Qt.AlignmentFlag.AlignRight if amounts else Qt.AlignmentFlag(0))
    grid.setRowStretch(len(rows), 1)
    return framed(grid, "card")
