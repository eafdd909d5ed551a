"""Boxes to type a password in."""

from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr
from payday_desktop.ui.widgets.basics import column, label, row
from payday_desktop.workflows.privacy import password


def password_box(name: str, caption: str) -> tuple[QLineEdit, QVBoxLayout]:
    """The box, and the box under its caption."""
    box = QLineEdit(echoMode=QLineEdit.EchoMode.Password)
    box.setObjectName(name)
    box.setAccessibleName(caption)
    return box, column(label(caption), box, spacing=4)


class NewPassword(QWidget):
    """Typed twice, since a slip would lock the clerk out."""

    def __init__(self, caption: str) -> None:
        super().__init__()
        self._first, first = password_box("new_password", caption)
        self._again, again = password_box("new_password_again", tr("The same again"))
        self.setLayout(row(first, again, spacing=12))
        self.setFocusProxy(self._first)

    def chosen(self, *, optional: bool = False) -> str:
        """Raises a `Problem` if it will not do."""
        typed = self._first.text()
        if typed or not optional:
            password.require_acceptable(typed)
        if typed != self._again.text():
            raise Problem(tr("The two passwords differ. Type them again."))
        return typed


def for_a_file(has_password: bool) -> tuple[NewPassword, QVBoxLayout]:
    """A saved copy's or a hand-over file's, with what leaving it empty means."""
    boxes = NewPassword(tr("Password for this file"))
    advice = (
        tr("Leave it empty to use your data's password. The password alone opens the file anywhere.")
        if has_password
        else tr("Without one, the file is not encrypted, and anyone who gets it can read the pay details.")
    )
    return boxes, column(boxes, label(advice, "muted", wrap=True), spacing=6)
