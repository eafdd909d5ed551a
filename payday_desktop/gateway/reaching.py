"""“Test the connection”: reach a gateway as filing would, with no sign-in, and explain what stops it."""

import re
import socket
import ssl
from collections.abc import Iterator
from http import HTTPStatus
from http.client import HTTPException
from urllib.parse import urlsplit

import requests

from payday_desktop import logs
from payday_desktop.gateway.failures import Unreachable
from payday_desktop.gateway.http import CONNECT_SECONDS, proxy_for, secured
from payday_desktop.i18n import tr

# http.client gives a proxy's answer only in these words.
_TUNNEL_REFUSED = re.compile(r"Tunnel connection failed: (\d{3})")
_AFTER_CONNECTING = (
    ssl.SSLError,
    HTTPException,
    ConnectionResetError,
    ConnectionAbortedError,
    requests.ReadTimeout,
)


def try_reaching(base: str, proxy: str = "") -> str:
    """Says how it was reached, or raises `Unreachable`. Any answer will do, since nobody is signed in."""
    host = urlsplit(base).hostname or base
    # The system's own proxy may be written with a password.
    through = proxy_for(base, proxy).rpartition("@")[2].rpartition("://")[2].rstrip("/")
    try:
        with logs.step("testing the connection"), secured(requests.Session(), base, proxy) as session:
            session.get(base, timeout=CONNECT_SECONDS, allow_redirects=False, stream=True).close()
    except requests.RequestException as failure:
        raise Unreachable(explain(failure, host, through)) from failure
    if through:
        return tr("{host} answered, through the proxy {proxy}.", host=host, proxy=through)
    return tr("{host} answered. No proxy was used.", host=host)


def _causes(failure: object) -> Iterator[BaseException]:
    if isinstance(failure, BaseException):
        yield failure
        for each in (*failure.args, getattr(failure, "reason", None), failure.__cause__):
            yield from _causes(each)


def explain(failure: requests.RequestException, host: str, proxy: str) -> str:
    causes = list(_causes(failure))
    if any(isinstance(each, ssl.SSLCertVerificationError) for each in causes):
        return tr(
            "This computer does not trust the certificate that came from {host}. Check the computer's date. "
            "If your network or antivirus inspects secure traffic, ask IT to let {host} through untouched.",
            host=host,
        )
    if refused := _TUNNEL_REFUSED.search(" ".join(map(str, causes))):
        return _refusal(int(refused[1]), host, proxy)
    if any(isinstance(each, _AFTER_CONNECTING) for each in causes):
        return tr(
            "A connection was made, but no proper answer came from {host}. A firewall or proxy may be in "
            "the way, or the gateway may be down. Try again later, then ask IT.",
            host=host,
        )
    if proxy:
        return tr(
            "The proxy {proxy} could not be reached. Check its address and port. "
            "To go without one, write none as the proxy in Settings.",
            proxy=proxy,
        )
    if any(isinstance(each, socket.gaierror) for each in causes):
        cause = tr("The name {host} could not be looked up, so this computer may be offline.", host=host)
    else:
        cause = tr("{host} did not take the connection, so a firewall may be blocking it.", host=host)
    advice = tr(
        "If your browser works, it may get its proxy from a set-up script, which this app cannot follow. "
        "Ask IT for the proxy's address, and enter it in Settings."
    )
    return f"{cause} {advice}"


def _refusal(status: int, host: str, proxy: str) -> str:
    if status == HTTPStatus.PROXY_AUTHENTICATION_REQUIRED:
        return tr(
            "The proxy {proxy} wants a sign-in, and this app cannot use your Windows one. "
            "Ask IT to let {host} through without it. Meanwhile you can upload returns in myIR.",
            proxy=proxy,
            host=host,
        )
    return tr(
        "The proxy {proxy} would not connect to {host} (error {status}). Ask IT to allow that address.",
        proxy=proxy,
        host=host,
        status=status,
    )
