"""Signing in to IR through the system browser: the authorisation code flow with PKCE."""

import re
import secrets
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urlsplit

import requests
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.requests_client import OAuth2Session

from payday_desktop import logs
from payday_desktop.domain.errors import Problem
from payday_desktop.gateway.failures import Unreachable
from payday_desktop.gateway.http import classify, require_reachable, secured
from payday_desktop.gateway.redirect import Redirect
from payday_desktop.gateway.tokens import Token
from payday_desktop.i18n import tr

_USUAL_LIFE_SECONDS = 8 * 3600
# It goes in an HTTP header.
_TOKEN = re.compile(r"[!-~]+")
_ERROR_NAME = re.compile(r"(access|invalid|server|temporarily|unauthorized|unsupported)_[a-z_]{1,20}")


@dataclass(frozen=True, slots=True)
class Authority:
    """One gateway's sign-in service, as seen by one registered client."""

    base: str
    client_id: str
    client_secret: str = field(repr=False)
    timeout: float
    proxy: str = ""
    token_address: str = ""
    """The provider's own server, which adds the secret and passes on all but the browser's calls."""

    def _session(self, **options: str) -> Any:
        # Without a secret, Authlib puts the client id in the form.
        secret = None if self.token_address else self.client_secret
        session = OAuth2Session(self.client_id, secret, default_timeout=self.timeout, **options)
        # Authlib passes no `allow_redirects`; this makes any redirect an error.
        session.max_redirects = 0
        session.hooks["response"].append(_log_response)
        return secured(session, self.token_address or self.base, self.proxy)

    def _address(self, end_point: str) -> str:
        if self.token_address and end_point != "authorize":
            return f"{self.token_address}/{end_point}"
        return f"{self.base}/gateway3/oauth/{end_point}"

    def sign_in(
        self,
        ports: Sequence[int],
        browse: Callable[[str], None],
        *,
        patience: float,
        check_cancelled: Callable[[], None],
        now: Callable[[], datetime],
        logon: str = "",
    ) -> Token:
        """`logon` is a hint for the practice gateway, which has no page that asks for one."""
        with logs.step("sign-in: reaching the gateway"):
            require_reachable(self.base, self.proxy)
        # Hex, because IR refuses an underscore in `state`.
        state, verifier = secrets.token_hex(24), secrets.token_urlsafe(64)
        with (
            Redirect.on_first_free(ports, state) as redirect,
            self._session(
                redirect_uri=redirect.address, scope="MYIR.Services", code_challenge_method="S256"
            ) as session,
        ):
            hint = {"login_hint": logon} if logon else {}
            address, _ = session.create_authorization_url(self._address("authorize"), state, verifier, **hint)
            logs.log.info("sign-in: opening the browser, listening on port %d", redirect.server_address[1])
            browse(address)
            with logs.step("sign-in: waiting for consent") as facts:
                answer = redirect.wait(patience, check_cancelled)
                if "error" in answer:
                    facts["error"] = _standard(answer["error"])
                code = _code_from(answer)
            with logs.step("sign-in: getting the token"):
                granted = self._exchange(session, code, verifier)
        life = str(granted.get("expires_in"))
        seconds = int(life) if re.fullmatch(r"[0-9]{1,8}", life) else _USUAL_LIFE_SECONDS
        expires_at = now() + timedelta(seconds=seconds)
        return Token(granted["access_token"], expires_at, self._username(granted["access_token"]))

    def _exchange(self, session: Any, code: str, verifier: str) -> dict[str, Any]:
        try:
            granted = session.fetch_token(
                self._address("token"), grant_type="authorization_code", code=code, code_verifier=verifier
            )
            if _TOKEN.fullmatch(granted["access_token"]):
                return dict(granted)
        except AuthlibBaseError as refusal:
            logs.log.warning("sign-in: refused with %s", _standard(refusal.error))
            raise Problem(
                tr(
                    "IR refused the sign-in ({why}). Check the client id and secret in Settings.",
                    why=refusal.error,
                )
            ) from refusal
        except (requests.ConnectionError, requests.Timeout) as failure:
            if self.token_address:
                message = tr(
                    "Your provider's sign-in server, {address}, could not be reached. Try again later.",
                    address=self.token_address,
                )
                raise Unreachable(message) from failure
            raise Unreachable(str(classify(failure))) from failure
        except (requests.RequestException, ValueError, KeyError, TypeError, AttributeError) as failure:
            logs.failed("sign-in: reading the token", failure)
        raise Unreachable(tr("IR's sign-in service gave a reply that could not be read. Try again later."))

    def _username(self, token: str) -> str:
        """Only for the journal, so a failure here does not undo the sign-in."""
        with (
            suppress(requests.RequestException, ValueError, AttributeError),
            logs.step("sign-in: asking who signed in"),
            self._session() as session,
        ):
            reply = session.introspect_token(self._address("introspect"), token, "access_token")
            return str(reply.json().get("username") or "")
        return ""

    def revoke(self, token: Token) -> bool:
        with (
            suppress(requests.RequestException),
            logs.step("sign-out: revoking the token"),
            self._session() as session,
        ):
            return bool(session.revoke_token(self._address("revoke"), token.value, "access_token").ok)
        return False


def _log_response(response: requests.Response, **_: object) -> None:
    end_point = urlsplit(response.url).path.rpartition("/")[2]
    logs.log.info("sign-in service: %s answered HTTP %d", end_point, response.status_code)


def _standard(error: object) -> str:
    """An OAuth error's name, for the log. Anything else that a server puts there could be private."""
    return error if isinstance(error, str) and _ERROR_NAME.fullmatch(error) else "another error"


def _code_from(answer: dict[str, str]) -> str:
    if "code" in answer:
        return answer["code"]
    if answer.get("error") == "access_denied":
        raise Problem(tr("Sign-in was refused on IR's page. To file, sign in again and allow access."))
    raise Problem(tr("IR could not sign you in ({why}).", why=answer.get("error", "?")))
