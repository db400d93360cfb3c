"""A proxy on loopback that connects only where the guard allows.

curl, which yt-dlp uses to pass for a browser, opens its sockets outside Python. Sent through this, they are guarded.
"""

import contextlib
import selectors
import socket
import socketserver
import threading
from collections.abc import Callable
from http.server import BaseHTTPRequestHandler
from typing import Self
from urllib.parse import urlsplit

from core.base.errors import FactloomError
from core.web import guard

_TIMEOUT_S = 60
_ONE_HOP = ("connection", "proxy-connection", "proxy-authorization", "keep-alive")


class GuardedProxy(socketserver.ThreadingTCPServer):
    """Serves for as long as the `with` block runs."""

    daemon_threads = True

    def __init__(self, on_bytes: Callable[[int], None]) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.on_bytes = on_bytes
        self.port: int = self.server_address[1]
        self.address = f"http://127.0.0.1:{self.port}"
        self.refusals: list[FactloomError] = []
        """The guard's own words, which a client would replace with its own."""

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=[0.05], daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: GuardedProxy
    rbufsize = 0  # what follows the headers must stay in the socket, to be passed on

    def do_CONNECT(self) -> None:
        if upstream := self._connect(f"https://{self.path}", 443):
            self.send_response_only(200)
            self.end_headers()
            self._relay(upstream)

    def do_GET(self) -> None:
        """One request a connection, since the next might be for another host."""
        if upstream := self._connect(self.path, 80):
            target = urlsplit(self.path)._replace(scheme="", netloc="").geturl() or "/"
            headers = [
                f"{name}: {value}" for name, value in self.headers.items() if name.lower() not in _ONE_HOP
            ]
            lines = [f"{self.command} {target} HTTP/1.1", *headers, "Connection: close", "", ""]
            upstream.sendall("\r\n".join(lines).encode("latin-1"))
            self._relay(upstream)

    do_HEAD = do_POST = do_PUT = do_GET

    def _connect(self, address: str, usual_port: int) -> socket.socket | None:
        try:
            return guard.connect((guard.host_of(address), urlsplit(address).port or usual_port), _TIMEOUT_S)
        except FactloomError as refusal:
            self.server.refusals.append(refusal)
        except OSError:
            pass
        self.send_error(502)
        return None

    def _relay(self, upstream: socket.socket) -> None:
        with upstream, selectors.DefaultSelector() as selector, contextlib.suppress(OSError):
            selector.register(self.connection, selectors.EVENT_READ, (self.connection, upstream))
            selector.register(upstream, selectors.EVENT_READ, (upstream, self.connection))
            while ready := selector.select(_TIMEOUT_S):
                for source, sink in (key.data for key, _ in ready):
                    if not (data := source.recv(1 << 16)):
                        return
                    sink.sendall(data)
                    self.server.on_bytes(len(data) * (source is upstream))

    def log_message(self, *_: object) -> None:
        """Addresses are nobody's business."""
