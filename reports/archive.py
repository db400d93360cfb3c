"""The post and its sources as one web archive."""

import mimetypes
from urllib.parse import quote

import filetype

from core.case import SOURCE_FILE, Case
from core.sources.evidence import KeptSource
from core.sources.formats import TEXT, suffix_of
from core.sources.page_parts import parts_in
from core.sources.wacz import Capture, wacz

_UNFETCHED = "https://factloom.invalid"
"""An archive knows things by address, so what has none gets one under a name that no server can have."""
_PLAIN = "text/plain; charset=utf-8"


def case_wacz(case: Case, sources: list[KeptSource], with_place: bool = False) -> bytes:
    """A file whose tags tell its place is left out, unless that is asked for."""
    words = "\n\n".join(filter(None, [case.title, case.content.link, case.text]))
    captures = [
        Capture(f"{_UNFETCHED}/{case.id}/words.txt", case.title, case.created, _PLAIN, words.encode(), False)
    ]
    origin, original = case.reading.origin, case.folder / SOURCE_FILE
    if original.is_file() and (with_place or not (origin and origin.place)):
        body, address = original.read_bytes(), f"{_UNFETCHED}/{case.id}/post/{quote(case.file, '')}"
        captures.append(Capture(address, case.file, case.created, _type(suffix_of(body[:4096])), body, False))
    for each in sources:
        address = each.url or f"{_UNFETCHED}/{case.id}/sources/{each.number}{each.suffix}"
        content_type = each.content_type or (_PLAIN if each.suffix == TEXT else _type(each.suffix))
        body = (case.folder / each.file).read_bytes()
        captures.append(Capture(address, each.title, each.fetched, content_type, body, bool(each.url)))
        for part in (part for name in each.files[1:] for part in parts_in(case.folder / name)):
            captures.append(
                Capture(part.url, "", each.fetched, part.content_type, part.body, True, is_page=False)
            )
    return wacz(case.title, captures)


def _type(suffix: str) -> str:
    """Python's own table differs from machine to machine, and lacks many kinds of media."""
    known = filetype.get_type(ext=suffix.lstrip("."))
    return (
        known.mime
        if known
        else {".mhtml": "multipart/related", **mimetypes.types_map}.get(suffix, "application/octet-stream")
    )
