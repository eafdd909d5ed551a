import socket
import ssl
import threading
from datetime import UTC, datetime

import pytest
import requests
import trustme

from payday_desktop.domain.admin.employer import GATEWAY
from payday_desktop.domain.errors import Unreadable
from payday_desktop.gateway import http, soap
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.failures import NoAnswer, Unreachable
from payday_desktop.gateway.oauth import Authority
from payday_desktop.gateway.tokens import Token
from tests.support.servers import answering

SUCCESS = b"<reply><statusMessage><statusCode>0</statusCode></statusMessage></reply>"
TOKEN = Token("secret-token", datetime(2026, 12, 18, tzinfo=UTC), "")


def post(base, timeout=5):
    return soap.post(soap.prepare(base, WIRE.service, "File", b"<x/>"), TOKEN.value, timeout)


@pytest.fixture(scope="module")
def authority():
    return trustme.CA()


def certified(authority, name="127.0.0.1"):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert(name).configure_cert(context)
    return context


@pytest.fixture
def trusted(authority, monkeypatch):
    """As if the authority were in the system's trust store."""
    context = http.trust_context()
    authority.configure_trust(context)
    monkeypatch.setattr(http, "trust_context", lambda: context)


def test_a_trusted_certificate_is_accepted(authority, trusted):
    with answering(SUCCESS, tls=certified(authority)) as server:
        assert post(server.url).codes == ()
    ((path, headers, _),) = server.seen
    assert (path, headers["Authorization"]) == ("/gateway2/gws/returns/", "Bearer secret-token")
    assert headers["Content-Type"].startswith("application/soap+xml")


def test_an_untrusted_certificate_gets_no_byte(authority):
    with answering(SUCCESS, tls=certified(authority)) as server:
        with pytest.raises(Unreachable, match="not trusted"):
            post(server.url)
        assert not Authority(server.url, "id", "secret", 5).revoke(TOKEN)
    assert server.seen == []


def test_a_certificate_for_another_name_gets_no_byte(authority, trusted):
    with answering(SUCCESS, tls=certified(authority, "other.example")) as server:
        with pytest.raises(Unreachable, match="not trusted"):
            post(server.url)
        assert server.seen == []


def test_old_tls_is_not_offered():
    assert http.trust_context().minimum_version == ssl.TLSVersion.TLSv1_2


@pytest.mark.parametrize(
    "base", ["http://127.0.0.1:80", "http://localhost:80", "http://[::1]:80", "https://gateway.example/a"]
)
def test_addresses_that_may_be_used(base):
    assert GATEWAY.parse(f"{base}/") == base
    assert http.secured(requests.Session(), base).trust_env == base.startswith("https")


@pytest.mark.parametrize(
    "base", ["http://gateway.example", "http://127.0.0.1.example", "http://127.0.0.1@gateway.example"]
)
def test_plain_http_is_for_this_computer_only(base):
    with pytest.raises(Unreadable):
        GATEWAY.parse(base)
    with pytest.raises(Unreachable, match="https://"):
        http.secured(requests.Session(), base)


@pytest.mark.parametrize(
    "rest",
    ["", "[", "a..example", "a.example:0", "a.example:99999", "a.example/?", ":x@a.example", "a b", "a\0"],
)
def test_malformed_addresses_are_refused(rest):
    with pytest.raises(Unreadable, match="Write the gateway's address"):
        GATEWAY.parse(f"https://{rest}")


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_a_redirect_is_never_followed(status):
    with answering(SUCCESS) as elsewhere, answering(b"", status, {"Location": elsewhere.url}) as server:
        with pytest.raises(NoAnswer, match=str(status)):
            post(server.url)
        assert not Authority(server.url, "id", "secret", 5).revoke(TOKEN)
    assert (len(server.seen), elsewhere.seen) == (2, [])


@pytest.fixture
def port():
    """Ours, but refusing connections until it is told to listen."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held


def test_only_a_failure_to_connect_proves_that_nothing_was_sent(port):
    base = f"http://127.0.0.1:{port.getsockname()[1]}"
    with pytest.raises(Unreachable):
        post(base)
    port.listen()
    with pytest.raises(NoAnswer, match="in time"):
        post(base, 0.05)


def test_a_handshake_that_is_cut_proves_that_nothing_was_sent(port):
    port.listen()
    cutter = threading.Thread(target=lambda: port.accept()[0].close())
    cutter.start()
    with pytest.raises(Unreachable):
        post(f"https://127.0.0.1:{port.getsockname()[1]}")
    cutter.join()


def test_a_reply_cut_short_after_the_handshake_proves_nothing(authority, trusted):
    with answering(b"<", headers={"Content-Length": 99}, tls=certified(authority)) as server:
        with pytest.raises(NoAnswer):
            post(server.url)
        assert server.seen


def test_an_earlier_outage_does_not_make_a_lost_reply_look_unsent(port):
    base = f"http://127.0.0.1:{port.getsockname()[1]}"
    try:
        post(base)
    except Unreachable:
        port.listen()
        with pytest.raises(NoAnswer):
            post(base, 0.05)
    else:
        pytest.fail("the port was not listening")
