"""A proxy on loopback. It looks up no name: every tunnel leads to the one local server that it was given."""

import select
import socket
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class _Tunnel(BaseHTTPRequestHandler):
    def do_CONNECT(self):
        self.server.asked_for.append(self.path)
        self.send_response(self.server.status)
        self.end_headers()
        if not self.server.far_port:
            return
        with socket.create_connection(("127.0.0.1", self.server.far_port)) as far:
            other_end = {self.connection: far, far: self.connection}
            while ready := select.select(list(other_end), [], [], 5)[0]:
                if not (piece := ready[0].recv(2**16)):
                    return
                other_end[ready[0]].sendall(piece)

    def log_message(self, *_):
        pass


@contextmanager
def proxying(status=200, to=None):
    """Gives the proxy, with its `address` and the hosts that it was `asked_for`."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Tunnel) as proxy:
        proxy.status, proxy.far_port, proxy.asked_for = status, to and to.server_port, []
        proxy.address = f"127.0.0.1:{proxy.server_port}"
        proxy.handle_error = lambda *_: None
        threading.Thread(target=proxy.serve_forever, args=[0.005], daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.shutdown()
