"""A person's next pay in two columns: as things stand, and with a notice applied."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from payday_desktop.i18n import tr
from payday_desktop.ui.widgets.basics import clear, label
from payday_desktop.workflows.staff.notice_preview import NextPay


class NextPayTable(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(20)
        self._grid.setVerticalSpacing(3)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_pay(self, pay: NextPay | None) -> None:
        clear(self._grid)
        self.setVisible(pay is not None)
        if pay is None:
            return
        self._add_row(0, (pay.heading, tr("Without it"), tr("With it")), "muted")
        for number, texts in enumerate(pay.rows, 1):
            _, without, with_it = texts
            self._add_row(number, texts, "" if without == with_it else "strong")

    def _add_row(self, number: int, texts: tuple[str, str, str], role: str) -> None:
        for place, text in enumerate(texts):
            side = Qt.AlignmentFlag.AlignRight if place else Qt.AlignmentFlag.AlignLeft
            self._grid.addWidget(label(text, role), number, place, side)
