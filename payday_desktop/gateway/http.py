"""HTTP as every call to IR uses it: verified against the system's trust store, never redirected."""

import re
import socket
import ssl
from collections.abc import Iterator
from http.client import HTTPException
from typing import Any, TypeVar
from urllib.parse import urlsplit

import requests
import truststore
from requests.adapters import HTTPAdapter
from urllib3 import HTTPSConnectionPool, PoolManager
from urllib3.connection import HTTPSConnection
from urllib3.exceptions import ConnectTimeoutError, NewConnectionError

from payday_desktop.domain.admin.employer import is_loopback
from payday_desktop.domain.admin.settings import NO_PROXY
from payday_desktop.domain.errors import Problem
from payday_desktop.gateway.failures import NoAnswer, Unreachable
from payday_desktop.i18n import tr

CONNECT_SECONDS = 15
# How a server ends a handshake over a client's certificate. Under TLS 1.3 this comes in place of the reply.
_CERTIFICATE_ALERT = re.compile(r"ALERT_(\w*CERTIFICATE\w*|UNKNOWN_CA)")

S = TypeVar("S", bound=requests.Session)


def trust_context() -> ssl.SSLContext:
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.minimum_version = ssl.TLSVersion.TLSv1_2
    return context


def _unwrapped(failure: object) -> Iterator[BaseException]:
    """An error and what it wraps. `__context__` would not do: it can lead to an earlier call's failure."""
    if isinstance(failure, BaseException):
        yield failure
        for each in (*failure.args, getattr(failure, "reason", None)):
            yield from _unwrapped(each)


def _refuses_certificate(failure: object) -> bool:
    alerts = (each for each in _unwrapped(failure) if isinstance(each, ssl.SSLError))
    return any(_CERTIFICATE_ALERT.search(getattr(each, "reason", None) or "") for each in alerts)


class _Handshaking(HTTPSConnection):
    def connect(self) -> None:
        """requests reports a cut handshake or a refused tunnel just as it does a reply that was lost."""
        try:
            super().connect()
        except ssl.SSLCertVerificationError:
            raise
        except (OSError, HTTPException) as failure:
            if _refuses_certificate(failure):
                raise
            raise NewConnectionError(self, type(failure).__name__) from failure


class _Pool(HTTPSConnectionPool):
    ConnectionCls = _Handshaking


def _with_our_pool(manager: PoolManager) -> None:
    # A SOCKS proxy has connections of its own.
    if manager.pool_classes_by_scheme["https"] is HTTPSConnectionPool:
        manager.pool_classes_by_scheme = {**manager.pool_classes_by_scheme, "https": _Pool}


class _SystemTrust(HTTPAdapter):
    def __init__(self, certificate: str = "") -> None:
        self._context = trust_context()
        if certificate:
            from payday_desktop.gateway import certificates

            certificates.present(self._context, certificate)
        super().__init__()

    def init_poolmanager(self, *args: Any, **options: Any) -> None:
        super().init_poolmanager(*args, **options, ssl_context=self._context)
        _with_our_pool(self.poolmanager)

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        manager = super().proxy_manager_for(proxy, **options, ssl_context=self._context)
        _with_our_pool(manager)
        return manager


def proxy_for(base: str, setting: str = "") -> str:
    """The address of the proxy that leads to `base`, or nothing. See `Settings.proxy`."""
    if is_loopback(base) or setting.lower() == NO_PROXY:
        return ""
    if setting:
        return "http://" + setting.rpartition("://")[2].rstrip("/")
    return requests.utils.select_proxy(base, requests.utils.get_environ_proxies(base)) or ""


def secured(session: S, base: str, proxy: str = "", certificate: str = "") -> S:
    if urlsplit(base).scheme == "https":
        session.mount("https://", _SystemTrust(certificate))
    elif not is_loopback(base):
        raise Unreachable(tr("A gateway's address must start with https://, unless it is on this computer."))
    # The system's proxy would otherwise come before the one that was set.
    session.trust_env = not (proxy or is_loopback(base))
    if proxy and (address := proxy_for(base, proxy)):
        session.proxies = {"https": address}
    return session


def _caused_by(failure: object, cause: type[BaseException]) -> bool:
    return any(isinstance(each, cause) for each in _unwrapped(failure))


def classify(failure: requests.RequestException) -> Problem:
    """Only a failure to connect or to verify the server proves that no byte of the request left."""
    if _caused_by(failure, ssl.SSLCertVerificationError):
        return Unreachable(
            tr("The gateway's certificate is not trusted, so nothing was sent. Check this computer's date.")
        )
    if _refuses_certificate(failure):
        return Unreachable(
            tr(
                "IR wants a client certificate that it has enrolled, so nothing was sent. "
                "Check the certificate under Clients."
            )
        )
    # urllib3's errors for a refused connection, an unknown name and a failed handshake derive from this one.
    if _caused_by(failure, ConnectTimeoutError):
        return Unreachable()
    if isinstance(failure, requests.Timeout):
        return NoAnswer(tr("IR did not answer in time."))
    return NoAnswer(tr("The connection to IR was lost before it answered."))


def require_reachable(base: str, proxy: str = "") -> None:
    """Fail at once when offline, instead of waiting on a browser that will never come back."""
    if proxy_for(base, proxy):
        return
    parts = urlsplit(base)
    try:
        port = parts.port or (443 if parts.scheme == "https" else 80)
        socket.create_connection((parts.hostname, port), CONNECT_SECONDS).close()
    except OSError as failure:
        raise Unreachable from failure
