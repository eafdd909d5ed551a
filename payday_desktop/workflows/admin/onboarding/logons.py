"""The run's own sign-ins, one for each test logon. The clerk's sign-in is neither used nor replaced."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import timedelta

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.trial import Failed
from payday_desktop.workflows.desk import Desk

_MARGIN = timedelta(minutes=1)


@dataclass(slots=True)
class _Logon:
    desk: Desk
    gateway: str
    progress: Progress
    name: str
    held: Token | None = None

    def token(self) -> Token:
        if self.held is None or self.held.expires_at - _MARGIN < self.desk.clock.now():
            if self.name:
                self.progress.step(tr("Next, sign in as {logon}", logon=self.name))
            self.held = self.desk.sessions.new_token(self.gateway, self.progress, self.name)
        # A browser that remembers the last logon signs in with it, unasked.
        if self.name and self.held.username.casefold() not in ("", self.name.casefold()):
            text = tr(
                "The browser signed in as {actual}, not {wanted}. Log out of myIR, then resume.",
                actual=self.held.username,
                wanted=self.name,
            )
            raise Failed(text)
        return self.held

    def forget_token(self) -> None:
        self.held = None

    def wait(self, seconds: float) -> None:
        self.desk.wait(seconds, self.progress)


class Logons:
    def __init__(self, desk: Desk, gateway: str, progress: Progress) -> None:
        self._desk, self._gateway, self._progress = desk, gateway, progress
        self._connection = desk.sessions.connection(gateway, progress)
        self._known: dict[str, _Logon] = {}
        self.software = self._connection.software

    def connection(self, name: str) -> Connection:
        """Nobody is asked to sign in until the first call. With no name, any logon will do."""
        logon = self._known.setdefault(name, _Logon(self._desk, self._gateway, self._progress, name))
        return replace(self._connection, person=logon)

    def sign_out(self) -> None:
        for logon in self._known.values():
            if logon.held:
                with suppress(Problem):
                    self._desk.sessions.revoke(self._gateway, logon.held)
