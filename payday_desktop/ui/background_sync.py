"""Signing in and out, and what happens by itself while signed in: statuses, settling and the queue."""

from datetime import datetime
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.shell import Shell

if TYPE_CHECKING:
    from payday_desktop.workflows.submission.background_sync import SyncResult

_FIRST_ROUND_MILLISECONDS = 1500
_SOON_SECONDS, _SELDOM_SECONDS = 10, 600


class BackgroundSync(QObject):
    updated = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell, self._desk = shell, shell.desk
        self.troubles: dict[int, str] = {}
        """By employer id: why the signed-in logon cannot file for them."""
        self._checked: dict[int, Token] = {}
        self._visits: dict[int, datetime] = {}
        self._pause = _SOON_SECONDS
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.round)
        self._timer.start(_FIRST_ROUND_MILLISECONDS)
        shell.changed.connect(self._nudge)
        shell.employer_chosen.connect(self._nudge)

    @property
    def token(self) -> Token | None:
        return self._desk.sessions.known(self._shell.employer.gateway) if self._shell.employers else None

    def _nudge(self) -> None:
        """Straight after a sign-in, however it came about, check access and send the queue."""
        self.updated.emit()
        if not (token := self.token):
            return
        if self._checked.get(self._shell.employer.id) != token:
            self._pause = _SOON_SECONDS
            self._timer.start(0)
        elif not self._shell.background.jobs and self._timer.remainingTime() > _SOON_SECONDS * 1000:
            self._pause = _SOON_SECONDS
            self._timer.start(_SOON_SECONDS * 1000)

    def stop(self) -> None:
        self._timer.stop()
        self._timer.blockSignals(True)

    def sign_in(self) -> None:
        gateway = self._shell.employer.gateway
        self._shell.run(tr("Signing in"), lambda progress: self._desk.sessions.sign_in(gateway, progress))

    def sign_out(self) -> None:
        gateway = self._shell.employer.gateway

        def done(revoked: bool) -> None:
            if not revoked:
                text = tr(
                    "Signed out here, but IR could not be told. "
                    "The sign-in ends by itself within eight hours."
                )
                self._shell.tell(tr("Signed out"), text)

        self.troubles.clear()
        self._shell.run(tr("Signing out"), lambda _: self._desk.sessions.sign_out(gateway), done)

    def round(self) -> None:
        shell = self._shell
        if shell.background.jobs or shell.busy or not shell.employers:
            self._timer.start(500 if shell.employers else _SOON_SECONDS * 1000)
            return
        employer = shell.employer
        # Access that was refused is asked about again, since a new client link takes minutes to work.
        checked = None if self.troubles.get(employer.id) else self._checked.get(employer.id)

        def work(progress: Progress) -> "SyncResult":
            from payday_desktop.workflows.submission.background_sync import sync_once

            return sync_once(self._desk, employer, checked, progress, self._visits)

        def finish(found: "SyncResult | None", failure: Exception | None) -> None:
            if token := self.token if failure else found and found.token:
                self._checked[employer.id] = token
            if found:
                self._take(employer.id, found)
            # Slow down while nothing prompts us, so as not to pester IR.
            self._timer.start(self._pause * 1000)
            self._pause = min(self._pause * 2, _SELDOM_SECONDS)
            if isinstance(failure, Problem):
                shell.announce(str(failure))
            elif failure and not isinstance(failure, Cancelled):
                raise failure

        shell.background.submit(work, finish, attended=False)

    def _take(self, employer_id: int, found: "SyncResult") -> None:
        if found.access_problem is not None:
            self.troubles[employer_id] = found.access_problem
        if found.filed:
            self._shell.announce(
                trn("{n} queued return was filed.", "{n} queued returns were filed.", found.filed)
            )
        elif found.remark:
            self._shell.announce(found.remark)
        if found.changed:
            pause = self._pause
            self._shell.changed.emit()
            self._pause = pause
        self.updated.emit()


Watch = BackgroundSync  # released name
