"""Who is signed in to which gateway. One myIR logon serves every employer on a gateway."""

import hashlib
import json
import os
import threading
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from payday_desktop import logs
from payday_desktop.domain.admin.employer import PRACTICE, Employer, is_loopback
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.failures import NotSent, SignInNeeded
from payday_desktop.gateway.failures import SignInFailed as SignInFailed
from payday_desktop.gateway.services import IR_ADDRESSES, Software
from payday_desktop.gateway.tokens import Token
from payday_desktop.gateway.vault import KeyringRefused
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import with_named_rows
from payday_desktop.workflows.admin import settings
from payday_desktop.workflows.workplace import Workplace

if TYPE_CHECKING:
    from payday_desktop.gateway.connection import Connection
    from payday_desktop.gateway.oauth import Authority
    from payday_desktop.simulator import PracticeGateway

_SIGN_IN_SECONDS = 600
_LEAST_SIGN_IN_SECONDS = 10
_MARGIN = timedelta(minutes=1)
_NO_CREDENTIALS_NEEDED = "practice"


def is_local(gateway: str) -> bool:
    return gateway == PRACTICE or is_loopback(gateway)


class Sessions:
    def __init__(self, desk: Workplace, consent_page: bool) -> None:
        self._desk, self._consent_page = desk, consent_page
        self._practice: PracticeGateway | None = None
        self._tokens: dict[str, Token | None] = {}
        self._refused: set[str] = set()

    @property
    def practice(self) -> "PracticeGateway":
        if self._practice is None:
            from payday_desktop.simulator import PracticeGateway

            self._practice = PracticeGateway(
                self._desk.folder / "practice",
                auto_approve=not self._consent_page,
                now=self._desk.clock.now,
                connect=partial(with_named_rows, self._desk.store.key),
            )
            self._practice.start()
        return self._practice

    def close(self) -> None:
        if self._practice:
            self._practice.stop()
            self._practice = None

    def can_use(self, gateway: Employer | str) -> bool:
        """False means that returns go by upload in myIR. Given an employer, it heeds their choice too."""
        if isinstance(gateway, Employer):
            return not gateway.by_upload and self.can_use(gateway.gateway)
        return is_local(gateway) or bool(settings.current(self._desk, gateway).client_id)

    def _base(self, gateway: str) -> str:
        return self.practice.url if gateway == PRACTICE else IR_ADDRESSES.get(gateway, gateway)

    def connection(self, gateway: str, progress: Progress) -> "Connection":
        from payday_desktop.gateway.connection import Connection

        chosen = settings.current(self._desk, gateway)
        software = Software(
            chosen.software_provider or "Payday Desktop", chosen.software_platform or "Payday Desktop"
        )
        clerk = _Clerk(self._desk, self, gateway, progress)
        return Connection(
            self._base(gateway), software, chosen.timeout, clerk, progress.attended, chosen.proxy
        )

    def try_reaching(self, gateway: str) -> str:
        """Says how the gateway was reached, or raises a `Problem` that explains why it was not."""
        from payday_desktop.gateway.reaching import try_reaching

        return try_reaching(self._base(gateway), settings.current(self._desk).proxy)

    def _authority(self, gateway: str) -> "Authority":
        from payday_desktop.gateway.oauth import Authority

        chosen = settings.current(self._desk, gateway)
        client, token_address = ("", ""), ""
        if gateway != PRACTICE:
            token_address = chosen.token_address.rstrip("/")
            client = chosen.client_id, "" if token_address else settings.client_secret(self._desk, gateway)
        if not is_local(gateway) and not (client[0] and (client[1] or token_address) and chosen.ports):
            raise SignInFailed(
                tr(
                    "Filing through the gateway needs the client id, secret and redirect ports from IR's "
                    "onboarding. Enter them in Settings, or export a file and upload it in myIR."
                )
            )
        if not "".join(client).isascii():
            raise SignInFailed(
                tr("The client id or secret has a stray character. Enter them again in Settings.")
            )
        client_id, secret = (part or _NO_CREDENTIALS_NEEDED for part in client)
        return Authority(self._base(gateway), client_id, secret, chosen.timeout, chosen.proxy, token_address)

    def _vault_name(self, gateway: str) -> str:
        return "token-" + hashlib.sha256(f"{self._desk.folder} {gateway}".encode()).hexdigest()[:16]

    def known(self, gateway: str) -> Token | None:
        """The current token, without waking the keyring."""
        token = self._tokens.get(gateway)
        return token if token and token.expires_at - _MARGIN > self._desk.clock.now() else None

    def _stale_mark(self, gateway: str) -> Path:
        """While this file exists, the keyring holds a token that it would not give up."""
        return self._desk.folder / f"{self._vault_name(gateway)}.stale"

    def _in_keyring(self, gateway: str) -> Token | None:
        with suppress(ValueError):
            value, expires_at, username = json.loads(self._desk.vault.read(self._vault_name(gateway)))
            return Token(value, datetime.fromisoformat(expires_at), username)
        return None

    def current(self, gateway: str, attended: bool = True) -> Token | None:
        """A locked keyring is asked again only for a person, since asking puts a prompt on the screen."""
        wanted = gateway not in self._tokens and (attended or gateway not in self._refused)
        if wanted and gateway != PRACTICE and self.can_use(gateway):
            try:
                stale = self._stale_mark(gateway).exists()
                self._tokens[gateway] = None if stale else self._in_keyring(gateway)
            except KeyringRefused:
                self._refused.add(gateway)
        return self.known(gateway)

    def keep(self, gateway: str, token: Token | None) -> bool:
        """False if the next launch could still find the token before this one."""
        self._tokens[gateway] = token
        if gateway == PRACTICE:
            return True
        kept = json.dumps([token.value, token.expires_at.isoformat(), token.username]) if token else ""
        vault, mark = self._desk.vault, self._stale_mark(gateway)
        replaced = vault.put(self._vault_name(gateway), kept) or not vault.backend
        try:
            if replaced:
                mark.unlink(missing_ok=True)
            else:
                mark.touch(mode=0o600)
        except OSError:
            return replaced
        return True

    def sign_in(self, gateway: str, progress: Progress) -> Token:
        token = self.new_token(gateway, progress)
        self.keep(gateway, token)
        logs.log.info("sign-in: finished, good until %s", token.expires_at)
        progress.step(tr("Signed in"))
        return token

    def new_token(self, gateway: str, progress: Progress, logon: str = "") -> Token:
        """A sign-in that is not kept. Only a practice gateway is told which `logon` is wanted."""
        authority, chosen = self._authority(gateway), settings.current(self._desk, gateway)
        approves_itself = gateway == PRACTICE and not self._consent_page
        browse = visit if approves_itself else progress.browse
        scripted = "PAYDAY_TIMEOUT" in os.environ
        progress.step(tr("Signing in") if approves_itself else tr("Sign in to IR in your browser"))
        try:
            return authority.sign_in(
                [0] if gateway == PRACTICE else chosen.ports or [0],
                # Some browsers do not return until they are closed.
                lambda address: threading.Thread(target=browse, args=[address], daemon=True).start(),
                patience=max(chosen.timeout, _LEAST_SIGN_IN_SECONDS) if scripted else _SIGN_IN_SECONDS,
                check_cancelled=progress.check,
                now=self._desk.clock.now,
                logon=logon if is_local(gateway) else "",
            )
        except NotSent:
            raise
        except Problem as problem:
            raise SignInFailed(str(problem)) from problem

    def revoke(self, gateway: str, token: Token) -> bool:
        return self._authority(gateway).revoke(token)

    def sign_out(self, gateway: str) -> bool:
        """Forget the token. False if IR could not be told to revoke it."""
        token, unread = self.known(gateway), False
        if token is None and gateway != PRACTICE and self.can_use(gateway):
            try:
                self._tokens[gateway] = self._in_keyring(gateway)
                token = self.known(gateway)
            except KeyringRefused:
                unread = True
        forgotten = self.keep(gateway, None)
        revoked = not unread and (token is None or self.revoke(gateway, token))
        if not (forgotten or revoked):
            raise Problem(tr("Not signed out: this computer's keyring is locked. Unlock it and try again."))
        return revoked


def visit(address: str) -> None:
    """Stand in for the browser at a practice gateway that approves by itself."""
    import urllib.request

    with suppress(OSError):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address, timeout=30).close()


@dataclass(frozen=True, slots=True)
class _Clerk:
    desk: Workplace
    sessions: Sessions
    gateway: str
    progress: Progress

    def token(self) -> Token:
        if token := self.sessions.current(self.gateway, self.progress.attended):
            return token
        if not self.progress.attended:
            raise SignInNeeded
        return self.sessions.sign_in(self.gateway, self.progress)

    def forget_token(self) -> None:
        logs.log.info("sign-in: the gateway no longer takes the token")
        self.sessions.keep(self.gateway, None)

    def wait(self, seconds: float) -> None:
        self.progress.step(tr("IR is busy. Trying again in {seconds} seconds", seconds=seconds))
        self.desk.wait(seconds, self.progress)
