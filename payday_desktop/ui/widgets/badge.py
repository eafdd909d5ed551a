"""A status as a pill, and a message as a banner. Each has an icon and words, never colour alone."""

from collections.abc import Iterable

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.ui import theme
from payday_desktop.ui.widgets.basics import Command, button, clear, label, row, tooltip


def pill_size(badge: Badge, metrics: QFontMetrics) -> QSize:
    return QSize(metrics.horizontalAdvance(badge.text) + metrics.height() + 22, metrics.height() + 6)


def paint_pill(painter: QPainter, space: QRect, badge: Badge) -> None:
    """At the left of `space`, centred on its height."""
    fill, ink = theme.colours().of(badge.tone)
    size = pill_size(badge, painter.fontMetrics()).boundedTo(space.size())
    pill = QRect(
        space.left(), space.top() + (space.height() - size.height()) // 2, size.width(), size.height()
    )
    side = size.height() - 10
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(fill))
    painter.drawRoundedRect(pill, pill.height() / 2, pill.height() / 2)
    theme.icon(badge.tone, ink).paint(painter, QRect(pill.left() + 8, pill.top() + 5, side, side))
    painter.setPen(QColor(ink))
    words = pill.adjusted(side + 13, 0, -4, 0)
    text = painter.fontMetrics().elidedText(badge.text, Qt.TextElideMode.ElideRight, words.width())
    painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, text)
    painter.restore()


class Pill(QWidget):
    def __init__(self, badge: Badge | None = None) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.set(badge or Badge("", Tone.NEUTRAL))

    def set(self, badge: Badge) -> None:
        self.badge = badge
        self.setAccessibleName(badge.text)
        self.setToolTip(tooltip(badge.detail))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return pill_size(self.badge, self.fontMetrics())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_pill(painter, self.rect(), self.badge)


class _ToneIcon(QWidget):
    tone = Tone.NEUTRAL

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            theme.icon(self.tone, theme.colours().of(self.tone)[1]).paint(painter, self.rect())


class Banner(QFrame):
    """Hidden while it has nothing to say."""

    def __init__(self, text: str = "", tone: Tone = Tone.NEUTRAL) -> None:
        super().__init__()
        self._icon, self.words, self._buttons = _ToneIcon(), label(wrap=True, selectable=True), row()
        self._icon.setFixedSize(18, 18)
        layout = row(self._icon, self.words, self._buttons, spacing=10, margin=9)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.say(text, tone)

    def say(self, text: str, tone: Tone = Tone.NEUTRAL, commands: Iterable[Command] = ()) -> None:
        self.words.setText(text)
        self._icon.tone = tone
        clear(self._buttons)
        for command in commands:
            self._buttons.addWidget(button(*command))
        # Showing a widget that has no parent yet would flash it up as a window.
        if not text or self.parentWidget():
            self.setVisible(bool(text))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.colours().of(self._icon.tone)[0]))
            painter.drawRoundedRect(self.rect(), 6, 6)
