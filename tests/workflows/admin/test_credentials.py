from base64 import b64encode
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
import requests

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import check_fields
from payday_desktop.simulator.server import LoopbackServer, Response
from payday_desktop.store import settings as stored
from payday_desktop.workflows.admin import provider, settings
from tests.support.office import draft_payday, file_one

BUILD = """
[production]
client_id = "Sample_Payday"
software_provider = "Sample Provider"
software_platform = "Sample Platform"
redirect_ports = [49200, 49201]
token_address = "https://provider.example/ir"
"""


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.setattr(provider, "FILE", tmp_path / "provider.toml")
    return provider.FILE.write_text


def client(desk, gateway):
    return settings.current(desk, gateway).client_id, settings.client_secret(desk, gateway)


def test_test_credentials_do_not_overwrite_production(desk):
    for gateway in ("production", "test"):
        settings.save(desk, Settings(client_id=f"{gateway} id", timeout=len(gateway)), gateway)
        settings.save_client_secret(desk, f"{gateway} secret", gateway)
    assert client(desk, "production") == ("production id", "production secret")
    assert client(desk, "test") == ("test id", "test secret")
    assert client(desk, "https://gateway.example") == ("", "")
    assert desk.sessions.can_use("test") and not desk.sessions.can_use("https://gateway.example")
    assert settings.current(desk, "production").timeout == 4


def test_what_the_release_stored_serves_each_gateway_until_it_has_its_own(desk):
    stored.put(desk.store, "gateway", '{"client_id": "old", "redirect_ports": "49200"}')
    desk.vault.put("client-secret", "old secret")
    assert client(desk, "production") == client(desk, "test") == ("old", "old secret")

    settings.save(desk, settings.saved(desk, "production").typed("redirect_ports", "49201"), "production")
    settings.save(desk, settings.saved(desk, "test").typed("client_id", "new"), "test")
    assert (client(desk, "production"), client(desk, "test")) == (("old", "old secret"), ("new", ""))
    assert [settings.current(desk, each).ports for each in ("production", "test")] == [[49201], [49200]]

    settings.save(desk, Settings(), "test")
    assert desk.sessions.can_use("production") and not desk.sessions.can_use("test")


def test_a_build_carries_everything_for_its_own_client_only(desk, build):
    build(BUILD)
    chosen = settings.current(desk, "production")
    assert (chosen.software_platform, chosen.ports) == ("Sample Platform", [49200, 49201])
    assert desk.sessions.can_use("production") and not desk.sessions.can_use("test")
    settings.save(desk, Settings(redirect_ports="5"), "production")
    assert settings.current(desk, "production") == chosen.changed(redirect_ports="5")
    settings.save(desk, Settings(client_id="Another"), "production")
    assert settings.current(desk, "production") == Settings(client_id="Another")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BUILD + 'client_secret = "x"', "anyone can read a secret"),
        (BUILD + 'proxy = "none"', "“proxy” is not one of client_id"),
        (BUILD.replace("https", "http"), r"\[production\] token_address"),
        (BUILD.replace("production", "live"), "name a table production"),
        (BUILD.replace('"Sample_Payday"', "Sample"), "line 3"),
        ("test = 1", "as a heading"),
    ],
)
def test_a_faulty_build_file_is_explained(desk, build, text, words):
    build(text)
    with pytest.raises(Problem, match=words):
        settings.current(desk, "practice")


@pytest.mark.parametrize("address", ["http://provider.example", "provider.example", "test", "https://a@b"])
def test_a_sign_in_code_never_travels_in_the_clear(address):
    assert [each.field for each in check_fields(Settings(token_address=address))] == ["token_address"]


@contextmanager
def providers_server(gateway, seen):
    def pass_on(request):
        seen.append((request.path, request.headers["Authorization"], request.form.get("client_id")))
        with requests.Session() as session:
            session.trust_env = False
            reply = session.post(
                gateway.url + request.path.replace("/ir/", "/gateway3/oauth/"),
                request.form,
                headers={"Authorization": "Basic " + b64encode(b"Sample:kept-on-the-server").decode()},
            )
        return Response(reply.status_code, reply.text, "application/json")

    server = LoopbackServer(0, pass_on)
    try:
        yield f"http://127.0.0.1:{server.port}/ir/"
    finally:
        server.stop()


def test_the_token_exchange_can_go_through_the_provider_with_no_secret(desk, employer, gateway, clerk, build):
    seen = []
    settings.save_client_secret(desk, "left over")
    with providers_server(gateway, seen) as address:
        build(f'["{gateway.url}"]\nclient_id = "Sample"\ntoken_address = "{address}"')
        assert file_one(desk, draft_payday(desk, employer), clerk).filed
        assert desk.sessions.known(gateway.url).username == "practice"
        assert desk.sessions.sign_out(gateway.url)
    assert seen == [(f"/ir/{each}", None, "Sample") for each in ("token", "introspect", "revoke")]
    with pytest.raises(Problem, match=f"provider's sign-in server.*{urlsplit(address).port}"):
        desk.sessions.sign_in(gateway.url, clerk)
