"""HTTP on the loopback address, and nothing of IR."""

import json
import logging
import os
import socket
import sys
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from email.message import Message
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qsl

HOST = "127.0.0.1"
MOST_REQUEST_BYTES = 512 * 2**20

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Request:
    method: str
    path: str
    query: str
    headers: Message
    body: bytes

    @property
    def form(self) -> dict[str, str]:
        """The query of a GET, or the fields of a POST."""
        return dict(parse_qsl(self.query if self.method == "GET" else self.body.decode(errors="replace")))

    def credentials(self, scheme: str) -> str:
        given, _, value = self.headers.get("Authorization", "").partition(" ")
        return value.strip() if given.lower() == scheme.lower() else ""


@dataclass(frozen=True, slots=True)
class Response:
    status: int
    body: str = ""
    content_type: str = "text/plain"
    headers: Mapping[str, str] = field(default_factory=dict)
    cut_short: bool = False
    """Promise the whole body, and send half."""


def json_response(status: int, /, **values: object) -> Response:
    return Response(status, json.dumps(values), "application/json")


# No response means that the connection is dropped.
Responder = Callable[[Request], Response | None]


class _Exchange(BaseHTTPRequestHandler):
    server: "LoopbackServer"
    timeout = 60
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        if response := self._respond():
            self._send(response)

    def do_POST(self) -> None:
        self.do_GET()

    def _respond(self) -> Response | None:
        # A web page can point its own host name at this address.
        if self.headers.get("Host", HOST).partition(":")[0] not in (HOST, "localhost"):
            return Response(HTTPStatus.FORBIDDEN, "The practice gateway answers only as 127.0.0.1.")
        declared = self.headers.get("Content-Length", "0" if self.command == "GET" else "")
        if not declared.isdecimal():
            return Response(HTTPStatus.LENGTH_REQUIRED, "Send a Content-Length.")
        if len(declared) > 12 or int(declared) > MOST_REQUEST_BYTES:
            return Response(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "The request is too large.")
        body = self.rfile.read(int(declared))
        if len(body) < int(declared):
            return None
        path, _, query = self.path.partition("?")
        return self.server.respond(Request(self.command, path, query, self.headers, body))

    def _send(self, response: Response) -> None:
        body = response.body.encode()
        self.send_response_only(response.status)
        for name, value in {
            "Date": self.date_time_string(),
            "Content-Type": f"{response.content_type}; charset=utf-8",
            "Content-Length": str(len(body)),
            "Cache-Control": "no-store",
            "X-Content-Type-Options": "nosniff",
            **response.headers,
        }.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if response.cut_short else body)

    def log_message(self, format: str, *args: Any) -> None:
        """Nothing is logged, because an address can hold a sign-in's state."""


class LoopbackServer(ThreadingTCPServer):
    """Serves from the moment it is made. Not an HTTPServer, which looks its own name up in the DNS."""

    daemon_threads = True
    request_queue_size = 64
    # On Windows this would let two servers share a port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, port: int, respond: Responder) -> None:
        super().__init__((HOST, port), _Exchange)
        self.port: int = self.socket.getsockname()[1]
        self.respond = respond
        self._stopping = False
        self._thread = threading.Thread(target=self._serve, name="practice gateway", daemon=True)
        self._thread.start()

    def _serve(self) -> None:
        while not self._stopping:
            self.handle_request()

    def stop(self) -> None:
        self._stopping = True
        # Wakes the thread, where `shutdown` would wait for its next poll.
        socket.create_connection((HOST, self.port)).close()
        self._thread.join()
        self.server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        hung_up = isinstance(sys.exception(), ConnectionError)
        _log.log(logging.DEBUG if hung_up else logging.ERROR, "A practice request failed", exc_info=True)
