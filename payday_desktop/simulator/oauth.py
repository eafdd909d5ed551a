"""Signing in: the authorisation code flow with PKCE, by IR's rules. Only hashes of secrets are stored."""

import json
import re
import secrets
from base64 import b64decode, urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Callable, Mapping
from datetime import datetime
from hashlib import sha256
from http import HTTPStatus
from sqlite3 import Row
from urllib.parse import unquote_plus, urlencode

from payday_desktop.i18n import tr
from payday_desktop.simulator import pages
from payday_desktop.simulator.plugin import World
from payday_desktop.simulator.server import Request, Response, json_response
from payday_desktop.simulator.state import Database

CLIENT_ID = "practice-client"
CLIENT_SECRET = "practice-only-not-a-secret"
USERNAME = "practice"

TABLES = """
CREATE TABLE IF NOT EXISTS codes (
    digest TEXT PRIMARY KEY, client TEXT NOT NULL, redirect TEXT NOT NULL, challenge TEXT NOT NULL,
    expires_at REAL NOT NULL
) STRICT;
CREATE TABLE IF NOT EXISTS tokens (digest TEXT PRIMARY KEY, expires_at REAL NOT NULL) STRICT;
"""

_PATH = "/gateway3/oauth/"
_SCOPE = "MYIR.Services"
_CODE_SECONDS = 600
_TOKEN_SECONDS = 8 * 3600
_REDIRECT = re.compile(r"http://127\.0\.0\.1:[0-9]{1,5}(/[\w./~-]*)?", re.ASCII)
_STATE = re.compile(r"[A-Za-z0-9.?,:/\\+=$#-]{1,199}")
_CHALLENGE = re.compile(r"[\w-]{43}", re.ASCII)
_VERIFIER = re.compile(r"[\w.~-]{43,128}", re.ASCII)


def _base64(raw: bytes) -> str:
    return urlsafe_b64encode(raw).rstrip(b"=").decode()


def _digest(secret: str) -> str:
    """Also PKCE's S256."""
    return _base64(sha256(secret.encode()).digest())


def _live(db: Database, token: str, now: datetime) -> Row | None:
    found: Row | None = db.execute(
        "SELECT * FROM tokens WHERE digest = ? AND expires_at > ?", (_digest(token), now.timestamp())
    ).fetchone()
    return found


def is_live(db: Database, token: str, now: datetime) -> bool:
    return _live(db, token, now) is not None


def logon_of(token: str) -> str:
    """Whose a live token is."""
    return str(json.loads(urlsafe_b64decode(token.split(".")[1] + "=="))["sub"])


def _new_token(expires_at: float, logon: str = USERNAME) -> str:
    """As long as IR's and shaped like it, though random bytes stand in for the signature."""
    claims = {
        "iss": "practice gateway",
        "sub": logon,
        "exp": int(expires_at),
        "jti": secrets.token_hex(190),
    }
    parts = (b'{"alg":"RS256","typ":"JWT"}', json.dumps(claims).encode(), secrets.token_bytes(256))
    return ".".join(map(_base64, parts))


def _client(request: Request) -> str:
    """The client id from HTTP Basic. Any id will do, with any secret."""
    try:
        client, _, secret = b64decode(request.credentials("Basic")).decode("latin-1").partition(":")
    except ValueError:
        return ""
    return client if secret else ""


def _mistake(query: Mapping[str, str]) -> str | None:
    if query.get("response_type") != "code":
        return "unsupported_response_type"
    if query.get("scope") != _SCOPE:
        return "invalid_scope"
    well_formed = (
        _STATE.fullmatch(query.get("state", ""))
        and _CHALLENGE.fullmatch(query.get("code_challenge", ""))
        and query.get("code_challenge_method") == "S256"
    )
    return None if well_formed else "invalid_request"


class SignIn:
    def __init__(self, world: World, *, auto_approve: bool) -> None:
        self._world = world
        self.auto_approve = auto_approve
        self.refuse = False

    def routes(self) -> dict[str, Callable[[Request], Response]]:
        for_clients = {"token": self._token, "introspect": self._introspect, "revoke": self._revoke}
        routes = {_PATH + name: self._for_a_client(respond) for name, respond in for_clients.items()}
        return routes | {_PATH + "authorize": self._authorize}

    def expire_tokens(self) -> None:
        with self._world.state.transaction() as db:
            db.execute("DELETE FROM tokens")

    def _authorize(self, request: Request) -> Response:
        query = request.form
        # As at IR, these two mistakes are shown in the browser and never reach the app.
        if not query.get("client_id"):
            return pages.cannot_sign_in(tr("No client id was given. Enter one in Settings."))
        if not _REDIRECT.fullmatch(query.get("redirect_uri", "")):
            return pages.cannot_sign_in(tr("The redirect address must be a port on 127.0.0.1."))

        if mistake := _mistake(query):
            answer = {"error": mistake}
        elif request.method == "GET" and not (self.auto_approve or self.refuse):
            return pages.consent(query)
        elif self.refuse or (request.method == "POST" and query.get("decision") != "allow"):
            answer = {"error": "access_denied"}
        else:
            answer = {"code": self._new_code(query)}
        back = f"{query['redirect_uri']}?{urlencode(answer | {'state': query.get('state', '')})}"
        return Response(HTTPStatus.FOUND, headers={"Location": back})

    def _new_code(self, query: Mapping[str, str]) -> str:
        # No page asks who is signing in, so the caller may say. The code carries that to the token.
        code = f"{secrets.token_hex(24)}.{query.get('login_hint') or USERNAME}"
        now = self._world.now().timestamp()
        asked = (query["client_id"], query["redirect_uri"], query["code_challenge"])
        with self._world.state.transaction() as db:
            db.execute("DELETE FROM codes WHERE expires_at <= ?", (now,))
            db.execute(
                "INSERT INTO codes VALUES (?, ?, ?, ?, ?)", (_digest(code), *asked, now + _CODE_SECONDS)
            )
        return code

    def _for_a_client(
        self, respond: Callable[[Database, Request], Response]
    ) -> Callable[[Request], Response]:
        def guarded(request: Request) -> Response:
            if request.method != "POST":
                return json_response(HTTPStatus.BAD_REQUEST, error="invalid_request")
            if not _client(request):
                return json_response(HTTPStatus.UNAUTHORIZED, error="invalid_client")
            with self._world.state.transaction() as db:
                return respond(db, request)

        return guarded

    def _token(self, db: Database, request: Request) -> Response:
        form, now, client = request.form, self._world.now().timestamp(), _client(request)
        if form.get("grant_type") != "authorization_code":
            return json_response(HTTPStatus.BAD_REQUEST, error="unsupported_grant_type")
        digest, verifier = _digest(form.get("code", "")), form.get("code_verifier", "")
        code = db.execute("SELECT * FROM codes WHERE digest = ?", (digest,)).fetchone()
        # One try, right or wrong.
        db.execute("DELETE FROM codes WHERE digest = ?", (digest,))
        if not (
            code
            and code["expires_at"] > now
            and code["client"] in (client, unquote_plus(client))
            and code["redirect"] == form.get("redirect_uri")
            and _VERIFIER.fullmatch(verifier)
            and code["challenge"] == _digest(verifier)
        ):
            return json_response(HTTPStatus.BAD_REQUEST, error="invalid_grant")
        token = _new_token(now + _TOKEN_SECONDS, form["code"].partition(".")[2])
        db.execute("DELETE FROM tokens WHERE expires_at <= ?", (now,))
        db.execute("INSERT INTO tokens VALUES (?, ?)", (_digest(token), now + _TOKEN_SECONDS))
        # IR sends the lifetime as a string, and no refresh token to a desktop.
        return json_response(
            HTTPStatus.OK,
            access_token=token,
            token_type="Bearer",
            expires_in=str(_TOKEN_SECONDS),
            scope=_SCOPE,
        )

    def _introspect(self, db: Database, request: Request) -> Response:
        if token := _live(db, request.form.get("token", ""), self._world.now()):
            return json_response(
                HTTPStatus.OK,
                active=True,
                username=logon_of(request.form["token"]),
                exp=int(token["expires_at"]),
            )
        return json_response(HTTPStatus.OK, active=False)

    def _revoke(self, db: Database, request: Request) -> Response:
        db.execute("DELETE FROM tokens WHERE digest = ?", (_digest(request.form.get("token", "")),))
        return Response(HTTPStatus.OK)
