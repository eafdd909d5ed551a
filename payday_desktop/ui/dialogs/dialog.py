"""The shape every dialog has: a heading, a body, a place for a problem, and buttons."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from payday_desktop import logs
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.records import R, check_fields
from payday_desktop.i18n import tr
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, label, scrolling
from payday_desktop.ui.widgets.record_form import RecordForm

_TALLEST = 660
_Role = QDialogButtonBox.ButtonRole


class Dialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str, text: str = "", *, width: int = 520) -> None:
        super().__init__(parent.window() if parent else None)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.setMinimumWidth(width)
        self.body, self.trouble, self._buttons = column(spacing=12), Banner(), QDialogButtonBox()
        self.setLayout(
            column(
                label(title, "heading", wrap=True),
                self.body,
                self.trouble,
                self._buttons,
                spacing=14,
                margin=20,
            )
        )
        self._main: QPushButton | None = None
        self._buttons.rejected.connect(self.reject)
        if text:
            self.add(label(text, wrap=True, selectable=True))

    def add(self, *parts: QWidget | QLayout) -> None:
        for part in parts:
            if isinstance(part, QLayout):
                self.body.addLayout(part)
            else:
                self.body.addWidget(part)

    def add_button(
        self, text: str, act: Callable[[], object], *, primary: bool = False, closes: bool = True
    ) -> QPushButton:
        """The dialog closes after `act`, unless that returns False or raises a `Problem`, which is shown."""

        def pressed() -> None:
            try:
                if act() is not False and closes:
                    self.accept()
            except Problem as problem:
                if self.result() == QDialog.DialogCode.Accepted:
                    # Said in a dialog that has closed, it would never be seen. The window reports it.
                    raise
                logs.failed(type(self).__name__, problem)
                self.trouble.say(str(problem), Tone.BAD)

        made = button(text, pressed, "primary" if primary else "")
        self._buttons.addButton(made, _Role.AcceptRole if primary else _Role.ActionRole)
        return self._placed(made, primary)

    def add_next_step(self, text: str, act: Callable[[], object], *, primary: bool = False) -> QPushButton:
        """The dialog closes before `act`, which may start slow work or open another."""
        return self.add_button(text, self.then(act), primary=primary, closes=False)

    def add_close(self, text: str = "", *, primary: bool = False) -> QPushButton:
        made = button(text or tr("Cancel"), role="primary" if primary else "")
        self._buttons.addButton(made, _Role.RejectRole)
        return self._placed(made, primary)

    def _placed(self, made: QPushButton, primary: bool) -> QPushButton:
        made.setAutoDefault(True)
        if primary:
            made.setDefault(True)
            self._main = made
        return made

    def then(self, act: Callable[[], object]) -> Callable[[], None]:
        """An action that closes the dialog first."""

        def close_and_act() -> None:
            self.accept()
            act()

        return close_and_act

    def _wanted_height(self, width: int) -> int:
        layout = self.layout()
        assert layout
        height = layout.totalHeightForWidth(width) if layout.hasHeightForWidth() else self.sizeHint().height()
        return min(max(height, self.minimumHeight()), _TALLEST)

    def open(self) -> None:
        width = max(self.minimumWidth(), self.minimumSizeHint().width())
        self.resize(width, self._wanted_height(width))
        super().open()
        # Qt would give the keyboard to whichever button comes first, and Enter would then press that one.
        if self.focusWidget() in (None, *self._buttons.buttons()):
            inputs = (each for each in self.findChildren(QWidget) if _takes_an_answer(each))
            if first := next(inputs, self._main):
                first.setFocus()

    def event(self, event: QEvent) -> bool:
        """Qt does not make room by itself for wrapped text that appears later."""
        if event.type() == QEvent.Type.LayoutRequest and self.isVisible():
            self.resize(self.width(), max(self.height(), self._wanted_height(self.width())))
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A dialog grows downwards, which would take its buttons off a small screen."""
        super().resizeEvent(event)
        room = self.screen().availableGeometry()
        if self.isVisible() and (over := self.frameGeometry().bottom() - room.bottom()) > 0:
            self.move(self.x(), max(self.y() - over, room.top()))


def _takes_an_answer(widget: QWidget) -> bool:
    typed = isinstance(widget, QLineEdit) and not widget.isReadOnly()
    return widget.isVisible() and widget.isEnabled() and (typed or isinstance(widget, QComboBox | QCheckBox))


class FormDialog(Dialog, Generic[R]):
    """Fill in a record. Findings appear on its fields, and `save` gets it only when it has no errors."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        record: R,
        action: str,
        save: Callable[[R], object],
        *,
        text: str = "",
        names: Sequence[str] | None = None,
        check: Callable[[R], Iterable[Finding]] = check_fields,
        width: int = 520,
    ) -> None:
        super().__init__(parent, title, text, width=width)
        self._check, self._save = check, save
        self._tried = False
        self.form = RecordForm(record, names)
        self.form.changed.connect(self._show_findings)
        if len(self.form.controls) > 7:
            self.add(scrolling(self.form))
            self.setMinimumHeight(min(self.form.sizeHint().height() + 190, _TALLEST))
        else:
            self.add(self.form)
        self.primary = self.add_button(action, self._submit, primary=True)
        self.add_close()

    def _show_findings(self) -> list[Finding]:
        record = self.form.record
        found = [each for each in self._check(record) if each.field in self.form.controls]
        # Do not scold about a field that has not been reached yet.
        self.form.show_findings(each for each in found if self._tried or record.shown(each.field))
        return found

    def _submit(self) -> object:
        self._tried = True
        record = self.form.commit()
        if errors := [each for each in self._show_findings() if each.is_error]:
            self.form.focus(errors[0].field)
            return False
        return self._save(record)
