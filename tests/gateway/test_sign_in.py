import json
import re
import socket
import zipfile
from base64 import b64encode, urlsafe_b64encode
from datetime import timedelta
from hashlib import sha256
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import pytest

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.gateway import oauth
from payday_desktop.gateway.failures import SignInNeeded, Unreachable
from payday_desktop.gateway.vault import Vault
from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import backups, diagnostics, settings
from payday_desktop.workflows.admin.sessions import SignInFailed, visit
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import refreshing, returns
from tests.support.office import Clerk, draft_payday, file_one, pay_line
from tests.support.servers import SmallKeyring, answering

GRANT = {"access_token": "a.b.c", "token_type": "Bearer", "expires_in": "3600", "username": "clerk"}


def query_of(address):
    return dict(parse_qsl(urlsplit(address).query))


def sign_in(clock, server, *answers, ports=(0,), patience=10, check=lambda: None):
    """The browser comes back with each of `answers`. Gives the token and what IR was asked."""
    asked = {}

    def come_back():
        for answer in answers:
            visit(f"{asked['redirect_uri']}?{answer.format(**asked)}")

    def browse(address):
        asked.update(query_of(address))
        Thread(target=come_back).start()

    authority = oauth.Authority(server.url, "client", "secret", 5)
    return authority.sign_in(ports, browse, patience=patience, check_cancelled=check, now=clock.now), asked


@pytest.fixture
def server():
    with answering(json.dumps(GRANT).encode()) as running:
        yield running


def test_the_code_flow_with_pkce(clock, server):
    token, asked = sign_in(clock, server, "code=right&state={state}")
    (path, headers, body), introspection = server.seen
    form = dict(parse_qsl(body.decode()))
    challenge = urlsafe_b64encode(sha256(form["code_verifier"].encode()).digest()).rstrip(b"=").decode()
    assert asked == {
        "response_type": "code",
        "client_id": "client",
        "redirect_uri": form["redirect_uri"],
        "scope": "MYIR.Services",
        "state": asked["state"],
        "code_challenge": challenge,
        "code_challenge_method": "S256",
    }
    assert re.fullmatch(r"[0-9a-f]{32,199}", asked["state"])
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/callback", asked["redirect_uri"])
    assert (path, form["grant_type"], form["code"]) == (
        "/gateway3/oauth/token",
        "authorization_code",
        "right",
    )
    basic = f"Basic {b64encode(b'client:secret').decode()}"
    assert headers["Authorization"] == introspection[1]["Authorization"] == basic
    assert (token.value, token.username, token.expires_at - clock.now()) == (
        "a.b.c",
        "clerk",
        timedelta(hours=1),
    )
    assert "a.b.c" not in repr(token)
    again = sign_in(clock, server, "code=right&state={state}")[1]
    assert again["state"] != asked["state"]
    assert again["code_challenge"] != challenge


def test_an_answer_with_the_wrong_state_is_ignored(clock, server):
    sign_in(
        clock, server, "code=wrong&state=00", "code=wrong", "error=access_denied", "code=right&state={state}"
    )
    assert b"code=right" in server.seen[0][2]


@pytest.mark.parametrize(("error", "said"), [("access_denied", "refused"), ("brand_new", "brand_new")])
def test_a_refusal(clock, server, error, said):
    with pytest.raises(Problem, match=said):
        sign_in(clock, server, f"error={error}&state={{state}}")
    assert server.seen == []


@pytest.fixture
def busy():
    with socket.create_server(("127.0.0.1", 0)) as other_program:
        yield other_program.getsockname()[1]


def test_the_first_free_port_is_used(clock, server, busy):
    _, asked = sign_in(clock, server, "code=right&state={state}", ports=[busy, 0])
    assert urlsplit(asked["redirect_uri"]).port != busy


def test_busy_ports_are_named(clock, server, busy):
    with pytest.raises(Problem, match=f"using them all: {busy}"):
        sign_in(clock, server, ports=[busy])


def test_the_wait_has_a_limit_and_can_be_cancelled(clock, server):
    def cancel():
        raise Cancelled

    with pytest.raises(Problem, match="not finished in time"):
        sign_in(clock, server, patience=0.05)
    with pytest.raises(Cancelled):
        sign_in(clock, server, check=cancel)


@pytest.mark.parametrize(
    ("status", "body", "said"),
    [
        (401, '{"error": "invalid_client"}', "invalid_client.*secret"),
        (400, '{"error": "invalid_grant"}', "invalid_grant"),
        (503, "<html>Down</html>", "could not be read"),
        *((200, body, "could not be read") for body in ("", "<html/>", "{}", "[]", "null", '"error"', "7")),
        *(
            (200, json.dumps(GRANT | {"access_token": each}), "could not be read")
            for each in ("", 7, "a\nb", "ā")
        ),
    ],
)
def test_a_bad_answer_from_the_token_service(clock, status, body, said):
    with answering(body.encode(), status) as server, pytest.raises(Problem, match=said):
        sign_in(clock, server, "code=right&state={state}")


@pytest.mark.parametrize("life", [None, "9" * 30, "-5"])
def test_an_odd_lifetime_is_taken_as_eight_hours(clock, life):
    with answering(json.dumps(GRANT | {"expires_in": life}).encode()) as server:
        token, _ = sign_in(clock, server, "code=right&state={state}")
    assert token.expires_at - clock.now() == timedelta(hours=8)


def test_offline_is_known_before_a_browser_opens(desk, employer, gateway, clerk):
    gateway.stop()
    with pytest.raises(Unreachable):
        desk.sessions.sign_in(employer.gateway, clerk)
    assert clerk.sign_ins == 0


def test_without_credentials_nothing_is_contacted(desk, clerk, monkeypatch):
    monkeypatch.setattr(oauth.Authority, "sign_in", lambda *_, **__: pytest.fail("it tried"))
    with pytest.raises(SignInFailed, match="onboarding"):
        desk.sessions.sign_in("https://gateway.example", clerk)


def test_after_eight_hours_only_a_person_signs_in_again(desk, employer, clerk, clock):
    desk.sessions.sign_in(employer.gateway, clerk)
    clock.sleep(7.9 * 3600)
    assert refreshing.access_problem(desk, employer, QUIET) == ""
    clock.sleep(0.1 * 3600)
    with pytest.raises(SignInNeeded):
        refreshing.access_problem(desk, employer, QUIET)
    assert (refreshing.access_problem(desk, employer, clerk), clerk.sign_ins) == ("", 2)


def test_a_gateway_that_takes_no_token_is_given_up_on(desk, employer, gateway, clerk):
    gateway.fail(Fault.EXPIRED_TOKEN, operation="*", times=99)
    result = file_one(desk, draft_payday(desk, employer), clerk)
    assert (result.stored.state, clerk.sign_ins, result.outage) == ("draft", 2, False)
    assert "platform in Settings. (IR code 1: The token is invalid or has expired)" in result.message


@pytest.mark.parametrize("code", [3, 4, 5, 102])
def test_a_logon_that_cannot_file_is_told_why(desk, employer, gateway, clerk, code):
    gateway.answer(code, operation="RetrieveStatus")
    assert f"(IR code {code}" in refreshing.access_problem(desk, employer, clerk)


@pytest.fixture
def keyring(monkeypatch):
    backend = SmallKeyring()
    monkeypatch.setattr("keyring.get_keyring", lambda: backend)
    return backend


def test_a_sign_in_outlives_the_app_until_it_is_revoked(keyring, desk, employer, clerk, clock):
    token = desk.sessions.sign_in(employer.gateway, clerk)
    with Desk(desk.folder, clock) as again:
        assert again.sessions.current(employer.gateway) == token
        assert again.sessions.sign_out(employer.gateway)
    assert keyring.kept == {}
    with pytest.raises(SignInNeeded):
        refreshing.access_problem(desk, employer, QUIET)


def test_signing_out_offline_still_forgets_the_token(keyring, desk, employer, gateway, clerk):
    desk.sessions.sign_in(employer.gateway, clerk)
    gateway.stop()
    assert not desk.sessions.sign_out(employer.gateway)
    assert (desk.sessions.current(employer.gateway), keyring.kept) == (None, {})


def test_secrets_of_any_length_fit_windows_credentials(keyring):
    for length in (3500, 1000, 1001, 2000, 1, 0):
        secret = "".join(map(str, range(2000)))[:length]
        assert Vault("test").put("token", secret)
        assert Vault("test").get("token") == secret
        assert len(keyring.kept) == -(-length // 1000) + (length >= 1000)


def test_a_secret_half_written_is_never_read_nor_joined_to_the_next(keyring):
    keyring.writes_left = 2
    assert not Vault("test").put("token", "a" * 2500)
    assert Vault("test").get("token") == ""
    keyring.writes_left = 9
    assert Vault("test").put("token", "short")
    assert Vault("test").get("token") == "short"


@pytest.mark.parametrize("writes", range(4))
@pytest.mark.parametrize("old", ["short", "b" * 1500], ids=len)
def test_a_write_that_fails_at_any_piece_spares_the_old_secret(keyring, old, writes):
    assert Vault("test").put("token", old)
    keyring.writes_left = writes
    assert not Vault("test").put("token", "a" * 2500)
    assert Vault("test").get("token") == old


def test_a_long_secret_kept_by_the_release_is_read_and_replaced(keyring):
    for index, piece in enumerate(("a" * 1000, "b" * 1000, "c")):
        keyring.set_password("test", f"token/{index}", piece)
    assert Vault("test").get("token") == "a" * 1000 + "b" * 1000 + "c"
    assert Vault("test").put("token", "short") and list(keyring.kept.values()) == ["short"]


@pytest.mark.parametrize("kind", ["none", "plain text", "chained", "broken"])
def test_with_no_safe_keyring_a_secret_stays_in_memory(monkeypatch, kind):
    plain = type("Plain", (SmallKeyring,), {"__module__": "keyrings.alt.file"})()
    chained = type("Chained", (), {"backends": [plain]})()
    if kind != "none":
        monkeypatch.setattr("keyring.get_keyring", lambda: {"plain text": plain, "chained": chained}[kind])
    vault = Vault("test")
    assert not vault.put("token", "secret")
    assert (vault.backend, vault.get("token"), Vault("test").get("token")) == (None, "secret", "")
    assert plain.kept == {}


def test_no_secret_reaches_the_disk(keyring, desk, employer, gateway, tmp_path):
    settings.save(desk, Settings(client_id="client"))
    settings.save_client_secret(desk, "very-secret")
    with diagnostics.logging_to(desk.folder):
        gateway.fail(Fault.REPLY_LOST)
        stored = draft_payday(desk, employer, [pay_line(name="Sample Private")])
        file_one(desk, stored, Clerk())
        assert file_one(desk, stored, Clerk()).filed
        try:
            int(returns.contents(desk, stored).lines[0].name)
        except ValueError as bug:
            diagnostics.log_bug(bug)
    backups.back_up(desk)
    diagnostics.save_diagnostics(desk, tmp_path / "diagnostics.zip")
    with zipfile.ZipFile(tmp_path / "diagnostics.zip") as archive:
        told = b"".join(map(archive.read, archive.namelist()))
    journal = b"".join(
        part for each in returns.attempts(desk, employer) for part in returns.exchange(desk, each)
    )
    written = b"".join(path.read_bytes() for path in desk.folder.rglob("*") if path.is_file())
    for secret in ("very-secret", desk.sessions.known(employer.gateway).value[-40:]):
        assert secret.encode() not in written + journal + told
    assert b"is filed" in told
    assert b"ValueError" in told
    assert b"Sample Private" not in told
    assert pay_line().ird_number.encode() not in told
