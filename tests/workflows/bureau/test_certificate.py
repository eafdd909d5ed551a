"""The client certificate, over real TLS on this computer."""

import http.client
import ssl
import threading
from contextlib import contextmanager
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import trustme
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import (
    BestAvailableEncryption,
    Encoding,
    PrivateFormat,
    pkcs12,
)

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.gateway import http as gateway_http
from payday_desktop.gateway import intermediation
from payday_desktop.gateway.certificates import PasswordNeeded
from payday_desktop.gateway.services import IR_ADDRESSES
from payday_desktop.simulator import Fault
from payday_desktop.workflows.bureau import certificate, client_links
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import refreshing
from tests.support.bureau import BUREAU_IRD, CLIENT, catch_up, link
from tests.support.office import add_employer, draft_payday, file_one
from tests.support.servers import SmallKeyring


@pytest.fixture(scope="module")
def authority():
    return trustme.CA()


@pytest.fixture
def keyring(monkeypatch):
    backend = SmallKeyring()
    monkeypatch.setattr("keyring.get_keyring", lambda: backend)


def pem(path, authority, **options):
    authority.issue_cert(
        "bureau.example", common_name="Sample Bureau", **options
    ).private_key_and_cert_chain_pem.write_to_path(path)
    return [path]


class _Forwarding(BaseHTTPRequestHandler):
    def do_POST(self):
        presented = self.connection.getpeercert()
        self.server.seen.add((self.path, bool(presented)))
        if self.path.startswith("/gateway/") and not presented:
            return self.send_error(403)
        behind = http.client.HTTPConnection(self.server.behind)
        behind.request(
            "POST", self.path, self.rfile.read(int(self.headers["Content-Length"])), dict(self.headers)
        )
        try:
            body = behind.getresponse().read()
        except ConnectionError:
            return None
        finally:
            behind.close()
        self.send_response_only(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        return self.wfile.write(body)

    def log_message(self, *_):
        pass


class _Front(ThreadingHTTPServer):
    def finish_request(self, request, address):
        with self.tls.wrap_socket(request.dup(), server_side=True, do_handshake_on_connect=False) as secured:
            try:
                secured.do_handshake()
            except ssl.SSLError:
                # Closing on an unread request would reset the connection before the alert is read.
                request.settimeout(5)
                while request.recv(2**16):
                    pass
            else:
                super().finish_request(secured, address)


@contextmanager
def in_front_of(gateway, authority):
    """The practice gateway behind TLS, which takes only the authority's client certificates."""
    with _Front(("127.0.0.1", 0), _Forwarding) as server:
        server.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        server.tls.verify_mode = ssl.CERT_OPTIONAL
        authority.issue_cert("127.0.0.1").configure_cert(server.tls)
        authority.configure_trust(server.tls)
        server.behind, server.seen = gateway.url.removeprefix("http://"), set()
        server.handle_error = lambda *_: None
        threading.Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


@pytest.fixture
def front(gateway, authority, monkeypatch):
    def trusting(usual=gateway_http.trust_context):
        authority.configure_trust(context := usual())
        return context

    monkeypatch.setattr(gateway_http, "trust_context", trusting)
    with in_front_of(gateway, authority) as server:
        yield server


@pytest.fixture
def bureau(keyring, desk, gateway, front, clerk):
    address = f"https://127.0.0.1:{front.server_port}"
    desk.sessions.keep(address, desk.sessions.sign_in(gateway.url, clerk))
    return add_employer(desk, address, ird=BUREAU_IRD, acts_for_clients=True)


def test_it_is_presented_for_client_lists_and_for_nothing_else(
    desk, bureau, front, authority, clerk, tmp_path
):
    assert certificate.keep(desk, bureau.gateway, pem(tmp_path / "ours.pem", authority))
    assert isinstance(link(desk, bureau), Filed)
    assert [each.link.ird for each in catch_up(desk, bureau)] == [CLIENT]
    assert file_one(desk, draft_payday(desk, bureau), clerk).filed
    assert {path for path, presented in front.seen if presented} == {"/gateway/gws/intermediation/"}
    assert ("/gateway2/gws/returns/", False) in front.seen


@pytest.mark.parametrize("version", [ssl.TLSVersion.TLSv1_2, ssl.TLSVersion.TLSv1_3])
def test_one_that_ir_has_not_enrolled_is_named_as_the_cause(desk, bureau, front, clerk, tmp_path, version):
    front.tls.maximum_version = version
    certificate.keep(desk, bureau.gateway, pem(tmp_path / "strangers.pem", trustme.CA()))
    with pytest.raises(Problem, match="wants a client certificate"):
        client_links.refresh(desk, bureau, clerk)
    assert front.seen == set()


def test_trouble_with_it_does_not_stop_the_bureaus_own_returns(
    desk, gateway, bureau, authority, clerk, tmp_path
):
    certificate.keep(desk, bureau.gateway, pem(tmp_path / "ours.pem", authority))
    gateway.fail(Fault.REPLY_LOST, operation="Link")
    assert link(desk, bureau).state == "unconfirmed"
    certificate.keep(desk, bureau.gateway, pem(tmp_path / "strangers.pem", trustme.CA()))
    assert file_one(desk, draft_payday(desk, bureau), clerk).filed
    assert refreshing.refresh(desk, bureau, clerk) == []


def test_a_long_one_is_kept_in_small_credentials_and_nowhere_in_the_data(keyring, desk, authority, tmp_path):
    issued = authority.issue_cert("bureau.example", common_name="Sample Bureau", key_type=trustme.KeyType.RSA)
    key = serialization.load_pem_private_key(issued.private_key_pem.bytes(), None)
    own, issuer = (
        x509.load_pem_x509_certificate(each.bytes())
        for each in (issued.cert_chain_pems[0], authority.cert_pem)
    )
    lock = BestAvailableEncryption(b"sample")
    files = {
        "ours.pfx": pkcs12.serialize_key_and_certificates(b"ours", key, own, [issuer], lock),
        "chain.crt": authority.cert_pem.bytes() + own.public_bytes(Encoding.PEM),
        "ours.key": key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, lock),
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    for names in (["ours.pfx"], ["ours.key", "chain.crt"]):
        paths = [tmp_path / name for name in names]
        for wrong in ("", "wrong"):
            with pytest.raises(PasswordNeeded, match=names[0]):
                certificate.keep(desk, "test", paths, wrong)
        assert certificate.keep(desk, "test", paths, "sample")
        with Desk(desk.folder, desk.clock) as later:
            secret = certificate.to_present(later, "test")
            assert len(secret) > 2 * 1280 and certificate.described(later, "test").subject == "Sample Bureau"
            assert certificate.to_present(later, "production") == ""
    middle = secret.splitlines()[-5]
    assert not any(middle.encode() in each.read_bytes() for each in desk.folder.rglob("*") if each.is_file())
    assert middle not in repr(intermediation.service("/", "", secret))
    certificate.forget(desk, "test")
    assert desk.vault.backend.kept == {}


def test_a_file_that_will_not_do_says_why(keyring, desk, authority, tmp_path):
    one, other = authority.issue_cert("one.example"), authority.issue_cert("other.example")
    old = authority.issue_cert("old.example", not_after=datetime(2026, 1, 1, tzinfo=UTC))
    for content, said in (
        (one.cert_chain_pems[0].bytes(), "Both the certificate and its private key"),
        (one.cert_chain_pems[0].bytes() + other.private_key_pem.bytes(), "does not belong"),
        (one.private_key_and_cert_chain_pem.bytes().replace(b"M", b"*"), "damaged"),
        (old.private_key_and_cert_chain_pem.bytes(), "expired on 1 Jan 2026"),
        (b"Name,Gross\n", "not a certificate file"),
        (b"x" * 2**17, "too large"),
    ):
        (tmp_path / "given.pem").write_bytes(content)
        with pytest.raises(Problem, match=said):
            certificate.keep(desk, "test", [tmp_path / "given.pem"])
    assert certificate.described(desk, "test") is None


def test_irs_cloud_address_is_on_the_gateways_own_host():
    base = IR_ADDRESSES["production"]
    cloud = intermediation.service("/gateway2/gws/intermediation/", base, "a certificate")
    assert (cloud.base, cloud.path) == (f"{base}:4046", "/gateway/gws/intermediation/")
    assert intermediation.service("/secure/", base, "a certificate").path == "/secure/"


def test_the_command_gives_shows_and_removes_it(keyring, desk, gateway, authority, tmp_path, payday_command):
    add_employer(desk, gateway.url, acts_for_clients=True)
    assert (
        "for Sample Bureau"
        in payday_command("clients", "certificate", *pem(tmp_path / "ours.pem", authority)).output
    )
    assert '"Sample Bureau"' in payday_command("clients", "certificate", "--json").output
    assert "no client certificate" in payday_command("clients", "certificate", "--remove").output


def test_without_a_keyring_the_environment_names_it(
    desk, gateway, authority, tmp_path, payday_command, monkeypatch
):
    add_employer(desk, gateway.url, acts_for_clients=True)
    refused = payday_command("clients", "certificate", *pem(tmp_path / "ours.pem", authority))
    assert refused.exit_code == 1 and certificate.VARIABLE in refused.output
    monkeypatch.setenv(certificate.VARIABLE, str(tmp_path / "ours.pem"))
    assert "for Sample Bureau" in payday_command("clients", "certificate").output
