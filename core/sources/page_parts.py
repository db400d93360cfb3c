"""A page's pictures and styles, kept so that its archive replays as the page looked."""

import contextlib
import io
import json
import time
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urldefrag, urljoin

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.files.encoding import MEGABYTE
from core.sources.page_styles import addresses_in_styles
from core.web import download, guard

_MOST_PARTS, _MOST_PART_BYTES, _MOST_SECONDS, _AT_ONCE = 120, 10 * MEGABYTE, 30, 6
_INDEX = "index.json"


class Part(NamedTuple):
    url: str
    content_type: str
    body: bytes


def keep_parts(addresses: list[str], referer: str, into: Path, room_bytes: int, progress: Progress) -> int:
    """Writes them as one file, if any arrive. Returns how many were left out."""
    waiting, left_out = list(dict.fromkeys(urldefrag(each).url for each in addresses)), 0
    kept: list[Part] = []
    seen, deadline = set(waiting), time.monotonic() + _MOST_SECONDS
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        while (
            waiting and len(kept) + left_out < _MOST_PARTS and room_bytes > 0 and time.monotonic() < deadline
        ):
            progress(Message("Keeping its pictures and styles"), 1 - len(waiting) / len(seen))
            asked, waiting = waiting[:_AT_ONCE], waiting[_AT_ONCE:]
            for part in pool.map(lambda address: _fetched(address, referer, deadline), asked):
                if part is None or len(part.body) > room_bytes:
                    left_out += 1
                    continue
                kept.append(part)
                room_bytes -= len(part.body)
                waiting += (more := [each for each in _loaded_by(part) if each not in seen])
                seen.update(more)
    if kept:
        with zipfile.ZipFile(into, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(_INDEX, json.dumps([each[:2] for each in kept]))
            for number, part in enumerate(kept):
                archive.writestr(str(number), part.body)
    return left_out + len(waiting)


def parts_in(path: Path) -> Iterator[Part]:
    """The file may have come in a bundle, so a part is read no further than its limit."""
    with zipfile.ZipFile(path) as archive:

        def read(name: str) -> bytes:
            with archive.open(name) as file:
                return file.read(_MOST_PART_BYTES)

        for number, (url, content_type) in enumerate(json.loads(read(_INDEX))[: _MOST_PARTS + _AT_ONCE]):
            yield Part(url, content_type, read(str(number)))


def _fetched(address: str, referer: str, deadline: float) -> Part | None:
    def keep_time(*_: object) -> None:
        if time.monotonic() > deadline:
            raise TimeoutError

    body = io.BytesIO()
    try:
        headers = {"Referer": referer} if referer.isascii() else {}
        reply = download.download(address, body, _MOST_PART_BYTES, keep_time, headers)
    except (FactloomError, TimeoutError, ValueError):
        return None
    return Part(address, reply.header("Content-Type"), body.getvalue()) if reply.status == 200 else None


def _loaded_by(part: Part) -> list[str]:
    found = []
    for each in addresses_in_styles(part.body.decode(errors="replace")) if "css" in part.content_type else ():
        with contextlib.suppress(ValueError):
            found.append(urldefrag(urljoin(part.url, each)).url)
    return list(dict.fromkeys(filter(guard.is_address, found)))
