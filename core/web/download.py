"""One guarded HTTP request."""

import contextlib
import http.client
import ssl
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import quote, urljoin, urlsplit

from core.base.errors import FactloomError
from core.base.progress import Progress, silent
from core.files.encoding import MEGABYTE
from core.web import guard

_TIMEOUT_S = 60
_CHUNK = 256 * 1024
_HEADERS = {"User-Agent": "Factloom", "Accept-Encoding": "gzip"}


@dataclass(frozen=True)
class Reply:
    host: str
    response: http.client.HTTPResponse

    @property
    def status(self) -> int:
        return self.response.status

    def header(self, name: str) -> str:
        return self.response.getheader(name, "")

    def chunks(self, limit_bytes: int, progress: Progress = silent) -> Iterator[bytes]:
        """The body, unpacked. The limit holds while it arrives."""
        declared, size = self.response.length, 0
        limit = f"{limit_bytes // MEGABYTE} MB".replace("1024 MB", "1 GB")
        too_large = FactloomError(
            f"The file at {self.host} is larger than the limit of {limit}; use a smaller one."
        )
        if (declared or 0) > limit_bytes:
            raise too_large
        packed = zlib.decompressobj(31) if "gzip" in self.header("Content-Encoding").lower() else None
        while chunk := self.response.read(_CHUNK):
            chunk = packed.decompress(chunk, limit_bytes - size + 1) if packed else chunk
            if (size := size + len(chunk)) > limit_bytes:
                raise too_large
            progress(
                f"Downloading from {self.host}", 1 - (self.response.length or 0) / declared if declared else 0
            )
            yield chunk
        if self.response.length or (packed and not packed.eof):
            raise http.client.IncompleteRead(b"")

    def refusal(self) -> FactloomError:
        if self.status in (401, 403):
            return FactloomError(
                f"{self.host} asks for a login; save the file in your browser, and add that."
            )
        if self.status in (404, 410):
            return FactloomError(
                f"{self.host} has nothing at that address; check it, or look for an archived copy."
            )
        return FactloomError(f"{self.host} answered with error {self.status}; try again later.")


@contextlib.contextmanager
def request(address: str, headers: Mapping[str, str] | None = None) -> Iterator[Reply]:
    """Follows redirects. No proxy is used, because the guard could not see past it."""
    for _ in range(guard.MAX_REDIRECTS + 1):
        host, parts = guard.host_of(address), urlsplit(address)
        kind = http.client.HTTPSConnection if parts.scheme == "https" else http.client.HTTPConnection
        with contextlib.closing(
            kind(host, parts.port or kind.default_port, timeout=_TIMEOUT_S)
        ) as connection:
            vars(connection)["_create_connection"] = guard.connect
            target = quote(f"{parts.path or '/'}{'?' * bool(parts.query)}{parts.query}", "%/:?=&;,+@!$'()*~")
            connected = False
            try:
                connection.request("GET", target, headers={**_HEADERS, **(headers or {})})
                connected = True
                reply = Reply(host, connection.getresponse())
                if reply.status not in (301, 302, 303, 307, 308) or not reply.header("Location"):
                    yield reply
                    return
            except ssl.SSLError:
                raise FactloomError(
                    f"{host} has no valid certificate; check the address and this machine's clock."
                ) from None
            except (ConnectionError, TimeoutError, http.client.HTTPException, zlib.error):
                raise _broken(host) from None
            except OSError as error:  # once connected, it is the caller's: a full disk, say
                raise (error if connected else _broken(host)) from None
        address = urljoin(address, reply.header("Location"))
    raise FactloomError(
        f"{host} redirects more than the limit of {guard.MAX_REDIRECTS} times; give the final address."
    )


def _broken(host: str) -> FactloomError:
    return FactloomError(f"{host} could not be reached or broke off; check the connection and try again.")
