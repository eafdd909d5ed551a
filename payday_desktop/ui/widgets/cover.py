"""What lies over a window while slow work runs: at first nothing visible, then progress and Cancel."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QProgressBar, QWidget

from payday_desktop.i18n import tr
from payday_desktop.ui import theme
from payday_desktop.ui.widgets.basics import button, column, framed, label, row

_UNSEEN_MILLISECONDS = 300


class Cover(QWidget):
    def __init__(self, window: QWidget, title: str, cancel: Callable[[], None]) -> None:
        # Showing a picture of the window spares repainting it while the worker competes for the interpreter.
        picture = window.grab()
        super().__init__(window)
        self._picture, self._window, self._focused = picture, window, window.focusWidget()
        self._address = ""
        self.words, self._bar = label(tr("Starting"), wrap=True), QProgressBar(textVisible=False, maximum=0)
        self._bar.setAccessibleName(title)
        self.cancel = button(tr("Cancel"), cancel)
        self._copy = button(tr("Copy the sign-in address"), self._copy_address, "link")
        buttons = row(self._copy, None, self.cancel)
        self._card = framed(
            column(label(title, "heading", wrap=True), self.words, self._bar, buttons, margin=18), "card"
        )
        self._card.setFixedWidth(min(440, window.width() - 20))
        self.setLayout(column(None, row(None, self._card, None), None))
        self._copy.hide()
        self._card.hide()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setGeometry(window.rect())
        window.installEventFilter(self)
        self.show()
        self.setFocus()
        QTimer.singleShot(_UNSEEN_MILLISECONDS, self, self._reveal)

    def _reveal(self) -> None:
        self._card.show()
        self.update()

    def _copy_address(self) -> None:
        QGuiApplication.clipboard().setText(self._address)

    def step(self, text: str, done: int, total: int) -> None:
        self.words.setText(text)
        self._bar.setRange(0, total)
        self._bar.setValue(done)
        self.cancel.setEnabled(True)
        self._copy.hide()

    def offer_address(self, address: str) -> None:
        self._address = address
        self._copy.show()

    def lift(self) -> None:
        self._window.removeEventFilter(self)
        self.hide()
        self.deleteLater()
        if self._focused in self._window.findChildren(QWidget) and self._focused:
            self._focused.setFocus()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colours().window))
            painter.drawPixmap(0, 0, self._picture)
            if self._card.isVisible():
                painter.fillRect(self.rect(), QColor(0, 0, 0, 90))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.setGeometry(self._window.rect())
        return False

    def event(self, event: QEvent) -> bool:
        # Keep shortcuts and clicks from reaching what is underneath.
        if event.type() in (QEvent.Type.ShortcutOverride, QEvent.Type.MouseButtonPress):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancel.click()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        (self._copy if self.cancel.hasFocus() and self._copy.isVisible() else self.cancel).setFocus()
        return True
