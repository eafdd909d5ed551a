"""Small makers of widgets and layouts. Text given to them is never read as markup."""

import html
from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

B = TypeVar("B", bound=QBoxLayout)
Part = QWidget | QLayout | None
"""In a row or column, None is stretch."""
Command = tuple[str, Callable[[], object]]


def label(text: str = "", role: str = "", *, wrap: bool = False, selectable: bool = False) -> QLabel:
    """Roles: title, heading, strong, muted, warning, bad."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("role", role)
    if selectable:
        made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return made


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is rich text, so say that it is, and escape it."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def literal(text: str) -> str:
    """For a button or menu, where & would mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, clicked: Callable[[], object] | None = None, role: str = "") -> QPushButton:
    """Roles: primary, link."""
    made = QPushButton(literal(text), autoDefault=False)
    made.setProperty("role", role)
    if clicked:
        made.clicked.connect(lambda: clicked())
    return made


def fill_menu(menu: QMenu, commands: Iterable[Command | None]) -> None:
    """None is a separator."""
    menu.clear()
    for command in commands:
        if command is None:
            menu.addSeparator()
        else:
            menu.addAction(literal(command[0])).triggered.connect(lambda _=False, run=command[1]: run())


def menu_button(text: str, commands: Callable[[], Iterable[Command | None]]) -> QPushButton:
    """A button whose menu is made afresh each time it opens."""
    made = button(text)
    menu = QMenu(made)
    menu.aboutToShow.connect(lambda: fill_menu(menu, commands()))
    made.setMenu(menu)
    made.setProperty("menu", True)
    return made


def search_box(placeholder: str, changed: Callable[[str], object]) -> QLineEdit:
    box = QLineEdit(placeholderText=placeholder, clearButtonEnabled=True)
    box.setAccessibleName(placeholder)
    box.setObjectName("search")
    box.setMinimumWidth(box.fontMetrics().horizontalAdvance(placeholder) + 24)
    box.setMaximumWidth(max(box.minimumWidth(), 260))
    box.textChanged.connect(changed)
    return box


def set_options(box: QComboBox, options: Iterable[tuple[str, object]]) -> None:
    """Replace a box's (words, value) options quietly, keeping its choice if that is still among them."""
    chosen = box.currentData()
    box.blockSignals(True)
    box.clear()
    for words, value in options:
        box.addItem(words, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    box.blockSignals(False)


def _filled(layout: B, parts: Iterable[Part], spacing: int, margin: int) -> B:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def row(*parts: Part, spacing: int = 8, margin: int = 0) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts, spacing, margin)


def column(*parts: Part, spacing: int = 10, margin: int = 0) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, spacing, margin)


def framed(layout: QLayout, role: str = "") -> QFrame:
    """A layout as a widget. Roles: card, bar, sidebar."""
    frame = QFrame()
    frame.setProperty("role", role)
    frame.setLayout(layout)
    return frame


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(widget)
    return area


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Set a property that the style sheet selects on."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        # One that has not been styled yet will be when it is shown.
        if widget.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):
            widget.style().unpolish(widget)
            widget.style().polish(widget)


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)


def empty_state(heading: str, advice: str, *buttons: QPushButton) -> QWidget:
    """What a screen shows in place of an empty table: what to do next."""
    texts = label(heading, "heading", wrap=True), label(advice, "muted", wrap=True)
    for text in texts:
        text.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return framed(column(None, *texts, row(None, *buttons, None), None, margin=40), "card")
