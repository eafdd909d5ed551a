"""A `RecordsModel` to type or paste into, with a line beneath that speaks of the chosen cell."""

from collections.abc import Mapping
from typing import Generic

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import R, used_fields
from payday_desktop.i18n import tr
from payday_desktop.ui.models.records import RecordsModel
from payday_desktop.ui.widgets.basics import button, column, label, restyle, row
from payday_desktop.ui.widgets.grid_painting import PADDING
from payday_desktop.ui.widgets.grid_view import ShortListView

_Key = QKeySequence.StandardKey
_DIGITS = 11


class _RecordsView(ShortListView):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The Edit menu, which gives the pay grid these keys, is out of reach behind a dialog."""
        edits = {_Key.Paste: self.paste, _Key.Cut: self.cut, _Key.Undo: self.undo, _Key.Redo: self.redo}
        if act := next((act for keys, act in edits.items() if event.matches(keys)), None):
            act()
        elif event.key() == Qt.Key.Key_D and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self.fill_down()
        else:
            super().keyPressEvent(event)


class RecordsGrid(QWidget, Generic[R]):
    def __init__(self, model: RecordsModel[R], name: str, digits: Mapping[str, int]) -> None:
        """`digits` gives the width of the columns that are not about an amount's."""
        super().__init__()
        model.setParent(self)
        self.model, self.view = model, _RecordsView(model)
        self.view.setAccessibleName(name)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.view.horizontalHeader().setStretchLastSection(True)
        self.setFocusProxy(self.view)
        metrics = self.view.fontMetrics()
        for number, field in enumerate(model.fields):
            widest = max(map(metrics.horizontalAdvance, (field.title, "0" * digits.get(field.name, _DIGITS))))
            self.view.setColumnWidth(number, widest + 2 * PADDING + 4)
        self.said = label(wrap=True)
        self.said.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.said.setFixedHeight(2 * metrics.lineSpacing() + 2)
        foot = row(self.said, button(tr("Remove row"), self.view.remove_lines, "link"))
        foot.setStretch(0, 1)
        self.setLayout(column(self.view, foot, spacing=6))
        self.view.selectionModel().currentChanged.connect(self._speak)
        model.edited.connect(self._edited)
        self.view.setCurrentIndex(model.index(0, 0))
        self._edited()

    def _edited(self) -> None:
        records = self.model.records
        used = used_fields(type(records[0]), records) if records else set()
        for number, field in enumerate(self.model.fields):
            self.view.setColumnHidden(number, field.rare and field.name not in used)
        self._speak()

    def _speak(self) -> None:
        index = self.view.currentIndex()
        if not index.isValid():
            return
        finding = self.model.cell(index.row(), index.column()).finding
        hint = self.model.fields[index.column()].hint
        if finding:
            self.said.setText(finding.message)
            restyle(self.said, "role", "bad" if finding.is_error else "warning")
        else:
            self.said.setText(tr(hint) if hint else "")
            restyle(self.said, "role", "muted")

    def checked(self) -> list[R]:
        """The records. If any has an error, this goes to its cell and raises a `Problem`."""
        self.view.commit()
        if found := self.model.first_error():
            self.view.go_to(found[0], found[1].field)
            raise Problem(tr("Mend the cells that are marked in red. Choose one to see what is wrong."))
        return self.model.records
