"""One guarded HTTP download, which its caller can stop at any moment."""

import contextlib
import http.client
import io
import socket
import ssl
import threading
import urllib.request
import zlib
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from dataclasses import dataclass
from email.message import Message as Headers
from http.cookiejar import CookieJar
from typing import BinaryIO
from urllib.parse import quote, urljoin, urlsplit

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.web import causes, guard
from core.web.deadlines import Pace

_TIMEOUT_S = 60
_TICK_S = 0.2
_CHUNK = 256 * 1024
_HEAD = 512
_HEADERS = {"User-Agent": "Mozilla/5.0 (compatible; Factloom)", "Accept": "*/*", "Accept-Encoding": "gzip"}

Limit = int | Callable[[bytes], int]
"""In bytes, or a function of the file's first bytes."""


@dataclass(frozen=True)
class Reply:
    address: str
    """Where the redirects ended."""
    status: int
    headers: Headers

    @property
    def host(self) -> str:
        return guard.host_of(self.address)

    def header(self, name: str) -> str:
        return self.headers.get(name, "")

    def refusal(self) -> FactloomError:
        return causes.for_status(self.host, self.status)


def download(
    address: str,
    into: BinaryIO,
    limit: Limit,
    progress: Progress = silent,
    headers: Mapping[str, str] | None = None,
    cookies: CookieJar | None = None,
    on_bytes: Callable[[int], None] = lambda size: None,
) -> Reply:
    """Writes the unpacked body, whatever the status. No proxy is used, because the guard could not see past it.

    A server can keep any read waiting, so a thread does the reading while this one reports and keeps the pace.
    """
    host = guard.host_of(address)
    transfer = _Transfer(into, limit, headers or {}, CookieJar() if cookies is None else cookies, on_bytes)
    outcome, pace = Future[Reply](), Pace(host)

    def run() -> None:
        try:
            outcome.set_result(transfer.follow(address))
        except Exception as error:  # raised again in the caller's thread
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    try:
        while wait([outcome], _TICK_S).not_done:
            progress(Message("Downloading from {host}", host=host), transfer.done)
            pace.check(transfer.received)
        return outcome.result()
    finally:
        transfer.stop()


def read(address: str, limit: int, headers: Mapping[str, str] | None = None) -> tuple[Reply, bytes]:
    """For a small reply."""
    body = io.BytesIO()
    return download(address, body, limit, headers=headers), body.getvalue()


class _Transfer:
    def __init__(
        self,
        into: BinaryIO,
        limit: Limit,
        headers: Mapping[str, str],
        cookies: CookieJar,
        on_bytes: Callable[[int], None],
    ) -> None:
        self.received, self.done = 0, 0.0
        self._into, self._limit, self._headers, self._cookies, self._on_bytes = (
            into,
            limit,
            headers,
            cookies,
            on_bytes,
        )
        self._sockets: list[socket.socket] = []
        self._is_stopped = False

    def follow(self, address: str) -> Reply:
        first = address
        for _ in range(guard.MAX_REDIRECTS + 1):
            reply = self._ask(address)
            if not _redirects(reply):
                return reply
            address = urljoin(address, reply.header("Location"))
            if causes.leads_to_login(address) and not causes.leads_to_login(first):
                raise causes.login(guard.host_of(first))
        raise causes.endless_redirects(guard.host_of(first))

    def stop(self) -> None:
        self._is_stopped = True
        for each in self._sockets:
            with contextlib.suppress(OSError), each:
                each.shutdown(socket.SHUT_RDWR)

    def _connect(self, place: tuple[str, int], timeout: float, *_: object) -> socket.socket:
        connection = guard.connect(place, timeout)
        self._sockets.append(connection.dup())  # TLS takes over the original
        if self._is_stopped:
            self.stop()
        return connection

    def _ask(self, address: str) -> Reply:
        host, parts = guard.host_of(address), urlsplit(address)
        kind = http.client.HTTPSConnection if parts.scheme == "https" else http.client.HTTPConnection
        query = f"?{parts.query}" if parts.query else ""
        target = quote((parts.path or "/") + query, "%/:?=&;,+@!$'()*~")
        asked = urllib.request.Request(address, headers={**_HEADERS, **self._headers})
        self._cookies.add_cookie_header(asked)
        with contextlib.closing(
            kind(host, parts.port or kind.default_port, timeout=_TIMEOUT_S)
        ) as connection:
            vars(connection)["_create_connection"] = self._connect
            connected = False
            try:
                connection.request("GET", target, headers=dict(asked.header_items()))
                connected = True
                response = connection.getresponse()
                self._cookies.extract_cookies(response, asked)
                if not _redirects(reply := Reply(address, response.status, response.headers)):
                    self._receive(response, reply)
                return reply
            except ssl.SSLCertVerificationError:
                raise causes.bad_certificate(host) from None
            except (ConnectionError, TimeoutError, ssl.SSLError, http.client.HTTPException, zlib.error):
                raise causes.broken(host) from None
            except OSError as error:  # once connected, it is this machine's: a full disk, say
                raise (error if connected else causes.broken(host)) from None

    def _receive(self, response: http.client.HTTPResponse, reply: Reply) -> None:
        """The limit holds while the body arrives."""
        declared, size, head = response.length or 0, 0, b""
        limit = self._limit_for(head)
        packed = zlib.decompressobj(31) if "gzip" in reply.header("Content-Encoding").lower() else None
        while max(declared, size) <= limit and (chunk := response.read1(_CHUNK)):
            self.received += len(chunk)
            self._on_bytes(len(chunk))
            self.done = 1 - (response.length or 0) / declared if declared else 0
            chunk = packed.decompress(chunk, limit - size + 1) if packed else chunk
            size += self._into.write(chunk)
            if len(head) < _HEAD <= len(head := head + chunk[:_HEAD] * (len(head) < _HEAD)):
                limit = self._limit_for(head)
        if max(declared, size) > limit:
            raise causes.too_large(reply.host, limit)
        if response.length or (packed and size and not packed.eof):
            raise http.client.IncompleteRead(b"")

    def _limit_for(self, head: bytes) -> int:
        return self._limit if isinstance(self._limit, int) else self._limit(head)


def _redirects(reply: Reply) -> bool:
    return reply.status in (301, 302, 303, 307, 308) and bool(reply.header("Location"))
