"""The proxy setting, and what “Test the connection” says. Nothing here leaves loopback."""

import os
import socket
import ssl
from datetime import UTC, datetime

import pytest
import requests
import trustme

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.values.records import check_fields
from payday_desktop.gateway import http
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.failures import Unreachable
from payday_desktop.gateway.reaching import try_reaching
from payday_desktop.gateway.tokens import Token
from payday_desktop.workflows.admin import settings
from tests.support.office import add_employer
from tests.support.proxy import proxying
from tests.support.servers import answering

BASE = "https://gateway.example"
SUCCESS = b"<reply><statusMessage><statusCode>0</statusCode></statusMessage></reply>"


@pytest.fixture(autouse=True)
def _offline(monkeypatch):
    """No proxy of the developer's, and no name can be looked up."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("NO_PROXY", "nothing.example")
    look_up = socket.getaddrinfo

    def loopback_only(host, *rest, **options):
        if host != "127.0.0.1":
            raise socket.gaierror(socket.EAI_NONAME, "Name or service not known")
        return look_up(host, *rest, **options)

    monkeypatch.setattr(socket, "getaddrinfo", loopback_only)


@pytest.fixture
def far_end(monkeypatch):
    """gateway.example, with a certificate that only this test trusts."""
    authority, tls = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("gateway.example").configure_cert(tls)
    authority.configure_trust(trusting := ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT))
    monkeypatch.setattr(http, "trust_context", lambda: trusting)
    with answering(SUCCESS, tls=tls) as server:
        yield server


@pytest.fixture
def closed_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def test_every_call_goes_through_the_proxy_in_settings(desk, far_end, closed_port, monkeypatch):
    monkeypatch.setenv("HTTPS_PROXY", f"http://{closed_port}")
    monkeypatch.setenv("PAYDAY_CLIENT_SECRET", "sample")
    with proxying(to=far_end) as proxy:
        settings.save(desk, Settings(proxy=proxy.address, client_id="sample", redirect_ports="49200"))
        desk.sessions.keep(BASE, Token("token", datetime(2030, 1, 1, tzinfo=UTC), ""))
        assert desk.sessions.connection(BASE, QUIET).ask(WIRE.service, "File", b"<x/>").codes == ()
        assert desk.sessions.sign_out(BASE)
        said = desk.sessions.try_reaching(BASE)
        http.require_reachable(BASE, proxy.address)
    assert said == f"gateway.example answered, through the proxy {proxy.address}."
    assert proxy.asked_for == ["gateway.example:443"] * 3
    assert "Authorization" not in far_end.seen[-1][1]


def test_the_systems_proxy_is_used_unless_the_setting_says_none(far_end, monkeypatch):
    with proxying(to=far_end) as proxy:
        monkeypatch.setenv("HTTPS_PROXY", f"http://clerk:private@{proxy.address}")
        assert try_reaching(BASE) == f"gateway.example answered, through the proxy {proxy.address}."
        with pytest.raises(Unreachable, match=r"could not be looked up.*set-up script"):
            try_reaching(BASE, "None")
        with pytest.raises(Unreachable):
            http.require_reachable(BASE, "none")
    assert len(proxy.asked_for) == 1


def test_this_computer_is_never_reached_through_a_proxy(gateway, closed_port):
    assert try_reaching(gateway.url, closed_port) == "127.0.0.1 answered. No proxy was used."


@pytest.mark.parametrize(
    ("status", "words"),
    [
        (407, "wants a sign-in"),
        (403, r"would not connect to gateway.example \(error 403"),
        (200, "no proper"),
    ],
)
def test_a_proxys_refusal_is_explained(status, words):
    with proxying(status) as proxy, pytest.raises(Unreachable, match=words):
        try_reaching(BASE, f"http://{proxy.address}/")


def test_a_closed_port_is_explained(closed_port):
    with pytest.raises(Unreachable, match=f"The proxy {closed_port} could not be reached"):
        try_reaching(BASE, closed_port)
    with pytest.raises(Unreachable, match="did not take the connection"):
        try_reaching(f"http://{closed_port}")


def test_a_certificate_that_is_not_trusted_is_explained(far_end, monkeypatch):
    monkeypatch.setattr(http, "trust_context", lambda: ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT))
    with proxying(to=far_end) as proxy, pytest.raises(Unreachable, match="does not trust the certificate"):
        try_reaching(BASE, proxy.address)
    assert far_end.seen == []


@pytest.mark.parametrize(
    ("text", "address"),
    [
        ("proxy.example:8080", "http://proxy.example:8080"),
        ("HTTP://Proxy:80/", "http://Proxy:80"),
        ("[::1]:3128", "http://[::1]:3128"),
        ("NONE", ""),
    ],
)
def test_a_proxy_as_it_may_be_written(text, address):
    assert list(check_fields(Settings().typed("proxy", text))) == []
    assert http.proxy_for(BASE, text) == address
    assert http.secured(requests.Session(), BASE, text).proxies.get("https", "") == address


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("proxy.example", "like proxy.example:8080"),
        ("proxy.example:99999", "like proxy.example:8080"),
        ("a..example:80", "like proxy.example:8080"),
        ("[1]:80", "like proxy.example:8080"),
        ("socks5://proxy.example:1080", "like proxy.example:8080"),
        ("http://intranet.example/proxy.pac", "set-up script"),
        ("clerk:private@proxy.example:8080", "password"),
    ],
)
def test_what_cannot_be_a_proxy_is_not_stored(text, words, desk):
    with pytest.raises(Problem, match=words):
        settings.save(desk, Settings().typed("proxy", text))


def test_the_command_exits_with_1_and_the_reason(desk, payday_command, monkeypatch):
    add_employer(desk, BASE)
    with proxying(407) as proxy:
        monkeypatch.setenv("PAYDAY_PROXY", proxy.address)
        result = payday_command("test-connection")
    assert (result.exit_code, "wants a sign-in" in result.stderr) == (1, True)
