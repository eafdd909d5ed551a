"""A loopback server that answers as it is told, and a keyring like Windows'."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from keyring.backend import KeyringBackend
from keyring.errors import PasswordSetError


class _Answer(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.seen.append((self.path, self.headers, body))
        status, headers, reply = self.server.answer
        self.send_response(status)
        for name, value in ({"Content-Length": len(reply)} | headers).items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(reply)

    do_GET = do_POST

    def log_message(self, *_):
        pass


@contextmanager
def answering(body=b"", status=200, headers=None, tls=None):
    """Gives the server, with its `url` and the requests it has `seen`. A header of None is left out."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Answer) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.answer, server.seen = (status, headers or {}, body), []
        server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}"
        server.handle_error = lambda *_: None
        threading.Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class SmallKeyring(KeyringBackend):
    """Takes 1,280 characters a credential, and fails once `writes_left` runs out."""

    # Never found by keyring's own search for backends.
    viable = False
    priority = 1

    def __init__(self):
        super().__init__()
        self.kept, self.writes_left = {}, 10**6

    def get_password(self, service, username):
        return self.kept.get((service, username))

    def set_password(self, service, username, password):
        self.writes_left -= 1
        if len(password) > 1280 or self.writes_left < 0:
            raise PasswordSetError
        self.kept[service, username] = password

    def delete_password(self, service, username):
        del self.kept[service, username]
