"""The downloads of one link: their folder, cookies and progress."""

import io
import itertools
from dataclasses import dataclass
from functools import cached_property
from http.cookiejar import CookieJar
from pathlib import Path, PurePosixPath, PureWindowsPath
from urllib.parse import unquote, urlsplit

from core.base.messages import Message
from core.files.encoding import MEGABYTE
from core.sources.formats import PAGE, RECORDINGS, suffix_of
from core.sources.post import Item
from core.web.download import Reply, download

MAX_RECORDING_BYTES, MAX_OTHER_BYTES = 1024 * MEGABYTE, 50 * MEGABYTE


@dataclass(frozen=True)
class Fetched:
    reply: Reply
    path: Path
    suffix: str
    """By its content."""

    @property
    def is_page(self) -> bool:
        return self.suffix == PAGE

    @property
    def own_name(self) -> str:
        """The name that the server gives it, else the last part of its address."""
        given = PureWindowsPath(self.reply.headers.get_filename() or "").name
        name = PurePosixPath(given or unquote(urlsplit(self.reply.address).path))
        return name.stem or self.reply.host

    def as_item(self) -> Item:
        return Item(files=[self.path], suffix=self.suffix)


class Session:
    def __init__(self, folder: Path, cookies: str) -> None:
        self.folder, self.cookies = folder, cookies
        self.received, self.done = 0, 0.0
        self._numbers = itertools.count()

    def count(self, size: int) -> None:
        self.received += size

    def new_path(self) -> Path:
        return self.folder / f"part{next(self._numbers)}"

    def get(self, address: str, referer: str = "") -> Fetched:
        def limit(head: bytes) -> int:
            return (
                MAX_RECORDING_BYTES if not head or suffix_of(head) in (*RECORDINGS, "") else MAX_OTHER_BYTES
            )

        def on_progress(_: Message, done: float) -> None:
            self.done = done

        path, headers = self.new_path(), {"Referer": referer} if referer.isascii() and referer else {}
        with path.open("w+b") as file:
            reply = download(address, file, limit, on_progress, headers, self._jar, self.count)
            file.seek(0)
            head = file.read(8192)
        if reply.status != 200:
            raise reply.refusal()
        return Fetched(reply, path, suffix_of(head, reply.header("Content-Type"), reply.address))

    @cached_property
    def _jar(self) -> CookieJar:
        if not self.cookies:
            return CookieJar()
        from yt_dlp.cookies import YoutubeDLCookieJar

        jar = YoutubeDLCookieJar(io.StringIO(self.cookies))
        jar.load()
        return jar
