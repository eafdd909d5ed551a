"""The loopback address to which IR sends the browser back after sign-in."""

import html
import socketserver
import sys
import time
from collections.abc import Callable, Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qsl, urlsplit

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr

PATH = "/callback"


class _Page(BaseHTTPRequestHandler):
    server: "Redirect"
    timeout = 10

    def do_GET(self) -> None:
        parts = urlsplit(self.path)
        query = dict(parse_qsl(parts.query))
        # An old tab, or a request for an icon, must not end the wait.
        ours = parts.path == PATH and query.get("state") == self.server.state
        if not ours:
            words = tr("This is not the sign-in that Payday Desktop is waiting for.")
        elif "code" in query:
            words = tr("You can close this tab and go back to Payday Desktop.")
        else:
            words = tr("You are not signed in. You can close this tab.")
        page = (
            '<!doctype html><meta charset="utf-8"><meta name="color-scheme" content="light dark">'
            '<title>Payday Desktop</title><p style="font:1.3em system-ui;margin:30vh 2em;text-align:center">'
            + html.escape(words)
        ).encode()
        try:
            self.send_response(HTTPStatus.OK if ours else HTTPStatus.BAD_REQUEST)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(page)))
            self.end_headers()
            self.wfile.write(page)
        finally:
            if ours:
                self.server.answer = query

    def log_message(self, format: str, *args: object) -> None:
        """The address holds the authorisation code."""


class Redirect(socketserver.ThreadingTCPServer):
    daemon_threads = True
    timeout = 0.02
    # On Windows this option would let us take a port that another program is using.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, port: int, state: str) -> None:
        super().__init__(("127.0.0.1", port), _Page)
        self.state = state
        self.answer: dict[str, str] | None = None

    @classmethod
    def on_first_free(cls, ports: Sequence[int], state: str) -> "Redirect":
        for port in ports:
            try:
                return cls(port, state)
            except OSError:
                continue
        raise Problem(
            tr(
                "Sign-in needs one of these ports, but other programs are using them all: {ports}. "
                "Close any other payroll program and try again.",
                ports=", ".join(map(str, ports)),
            )
        )

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.server_address[1]}{PATH}"

    def wait(self, seconds: float, check_cancelled: Callable[[], None]) -> dict[str, str]:
        deadline = time.monotonic() + seconds
        while self.answer is None:
            check_cancelled()
            if time.monotonic() > deadline:
                raise Problem(
                    tr(
                        "Sign-in was not finished in time. If the browser showed an error, "
                        "check the client id and redirect ports in Settings."
                    )
                )
            self.handle_request()
        return self.answer

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that hangs up early is nothing to report."""
