"""The top of the window: which employer, who is signed in, and a band when the gateway is not IR's own."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QWidget

from payday_desktop.domain.admin.employer import GATEWAY, PRACTICE, PRODUCTION, TEST, Employer
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.i18n import tr
from payday_desktop.ui.background_sync import BackgroundSync
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner, Pill
from payday_desktop.ui.widgets.basics import button, column, framed, label, row
from payday_desktop.workflows.admin import employers

_WIDEST_SWITCHER = 620
_MOST_LISTED = 10
_STEPPING_KEYS = (
    Qt.Key.Key_Up,
    Qt.Key.Key_Down,
    Qt.Key.Key_PageUp,
    Qt.Key.Key_PageDown,
    Qt.Key.Key_Home,
    Qt.Key.Key_End,
    Qt.Key.Key_Left,
    Qt.Key.Key_Right,
)


def gateway_warning(employer: Employer) -> str:
    if employer.gateway == PRODUCTION:
        return ""
    if employer.gateway == PRACTICE:
        return tr("Practice gateway: nothing filed here reaches Inland Revenue")
    if employer.gateway == TEST:
        return tr("IR's test gateway: nothing filed here counts as a real return")
    return tr("Not IR's usual gateway: returns go to {address}", address=employer.gateway)


class _Switcher(QComboBox):
    """A stray key or turn of the wheel must not change whose pay is being entered."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(maxVisibleItems=_MOST_LISTED + 1, minimumContentsLength=34)
        self._shell = shell

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        typed = event.text() if event.text().isprintable() else ""
        if typed or event.key() in _STEPPING_KEYS:
            self._open(typed.strip())
        else:
            super().keyPressEvent(event)

    def showPopup(self) -> None:
        self._open("")

    def _open(self, typed: str) -> None:
        from payday_desktop.ui.dialogs.bureau.find_employer import find_employer

        self._shell.catch_up()
        if len(self._shell.employers) > _MOST_LISTED:
            find_employer(self._shell, typed)
        else:
            super().showPopup()


class TopBar(QWidget):
    def __init__(self, shell: Shell, watch: BackgroundSync) -> None:
        super().__init__()
        self._shell, self._watch = shell, watch
        self.band = label(role="band")
        self.band.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.switcher = _Switcher(shell)
        self.switcher.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.switcher.setAccessibleName(tr("Employer"))
        self.switcher.activated.connect(self._switch)
        self.state, self.sign = Pill(), button("", self._sign_in_or_out)
        self.trouble = Banner()
        self._bar = framed(row(self.switcher, None, self.state, self.sign, spacing=10, margin=8), "bar")
        self.setLayout(column(self.band, self._bar, self.trouble, spacing=0))
        shell.employers_listed.connect(self.show_employers)
        watch.updated.connect(self.show_sign_in)

    def show_employers(self) -> None:
        shell = self._shell
        self.switcher.clear()
        mixed = len({each.gateway for each in shell.employers}) > 1
        for each in shell.employers:
            where = f" · {GATEWAY.show(each.gateway)}" if mixed and each.gateway != PRODUCTION else ""
            self.switcher.addItem(f"{each.name} · {show_ird(each.ird)}{where}", each.id)
        self.switcher.addItem(tr("Add an employer…"), 0)
        self._bar.setVisible(bool(shell.employers))
        self.band.setText(gateway_warning(shell.employer) if shell.employers else "")
        self.band.setVisible(bool(self.band.text()))
        if shell.employers:
            self.switcher.setCurrentIndex(self.switcher.findData(shell.employer.id))
            needed = self.switcher.fontMetrics().horizontalAdvance(self.switcher.currentText()) + 50
            self.switcher.setFixedWidth(max(self.switcher.sizeHint().width(), min(needed, _WIDEST_SWITCHER)))
        self.show_sign_in()

    def show_sign_in(self) -> None:
        shell, token = self._shell, self._watch.token
        if not shell.employers:
            return
        usable = shell.desk.sessions.can_use(shell.employer)
        if token:
            words = tr("Signed in as {name}", name=token.username) if token.username else tr("Signed in")
            self.state.set(Badge(words, Tone.GOOD))
        elif usable:
            self.state.set(Badge(tr("Not signed in"), Tone.NEUTRAL, tr("You need to sign in only to file.")))
        else:
            detail = tr("The app makes each file, and you upload it. Settings › Edit details changes that.")
            if not shell.employer.by_upload:
                detail = tr(
                    "To send returns straight to IR instead, enter your provider's credentials in Settings."
                )
            self.state.set(Badge(tr("Files by upload in myIR"), Tone.NEUTRAL, detail))
        self.sign.setText(tr("Sign out") if token else tr("Sign in"))
        self.sign.setVisible(usable)
        if token and (trouble := self._watch.troubles.get(shell.employer.id)):
            self.trouble.say(
                tr("You cannot file for {name}. {why}", name=shell.employer.name, why=trouble), Tone.BAD
            )
        elif handed := employers.handed_at(shell.desk, shell.employer):
            text = tr(
                "This employer was handed over on {day}, so nothing is filed from here. "
                "To take it back, choose “Hand this employer over” in the File menu.",
                day=show_moment(handed),
            )
            self.trouble.say(text, Tone.WARNING)
        else:
            self.trouble.say(shell.desk.location_warning, Tone.WARNING)

    def _sign_in_or_out(self) -> None:
        (self._watch.sign_out if self._watch.token else self._watch.sign_in)()

    def _switch(self) -> None:
        if chosen := self.switcher.currentData():
            self._shell.employers_changed(chosen)
        else:
            from payday_desktop.ui.dialogs.admin.employer import edit_employer

            self.show_employers()
            edit_employer(self._shell)
