"""An address, a file or a note becomes a source: its bytes, its words, and what it says of itself."""

import shutil
import zipfile
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import shorten
from core.base.progress import Progress
from core.base.source_text import Block, main_text, paragraphs_of
from core.files.encoding import MEGABYTE, checked_size, decode
from core.files.table_text import table_blocks
from core.intake.kinds import ReadMedia
from core.media.request import Request
from core.sources import formats
from core.sources.evidence import KeptSource
from core.sources.page import Page
from core.sources.page_markup import is_saved_whole
from core.sources.page_parts import keep_parts
from core.text.notices import refuse_notice
from core.web import causes, download, guard
from core.workspace.database import now
from core.workspace.files import sha256_of

MAX_BYTES = 50 * MEGABYTE
_TABLES = (".csv", ".tsv", ".xlsx")
MOST_TITLE = 300
PARTS_FILE = "parts"
"""Beside the kept bytes: a page's pictures and styles."""

Kept = tuple[KeptSource, list[Block]]


def from_address(address: str, kept: Path, read: ReadMedia, progress: Progress) -> Kept:
    """Each of these writes the bytes to `kept`, and gives the source with its text."""
    for _ in range(guard.MAX_REDIRECTS):
        with kept.open("wb") as file:
            reply = download.download(address, file, MAX_BYTES, progress)
        if reply.status != 200:
            raise reply.refusal()
        content_type = reply.header("Content-Type")
        name = unquote(urlsplit(reply.address).path.rstrip("/").rpartition("/")[2]) or reply.host
        if (suffix := _suffix(kept, name, content_type)) != formats.PAGE:
            found, text = _file(kept, name, suffix, read, progress)
            break
        page = Page.parse(kept.read_bytes(), reply.address, reply.headers.get_content_charset())
        if page.moved_to in ("", reply.address):
            found, text = _page(page, reply.host)
            _keep_parts(page, kept, found, progress)
            break
        address = page.moved_to
    else:
        raise causes.endless_redirects(reply.host)
    found = {"publisher": reply.host, "url": reply.address, "content_type": content_type} | found
    return _source(kept, name, suffix, found), text


def from_file(path: Path, kept: Path, read: ReadMedia, progress: Progress) -> Kept:
    checked_size(path, MAX_BYTES)
    shutil.copyfile(path, kept)
    suffix = _suffix(kept, path.name, "")
    if suffix == formats.PAGE:
        data = kept.read_bytes()
        found, text = _page(Page.parse(data, ""), path.name)
        suffix = ".mhtml" if is_saved_whole(data) else suffix
    else:
        found, text = _file(kept, path.name, suffix, read, progress)
    return _source(kept, path.name, suffix, found), text


def from_note(title: str, text: str, author: str, kept: Path) -> Kept:
    if not title.strip() or not text.strip():
        raise FactloomError("A note needs a title, such as whom you spoke to, and what was said; give both.")
    kept.write_text(text.strip(), "utf-8", errors="replace")
    found = {"is_note": True, "author": author, "published": now()[:10]}
    return _source(kept, title, formats.TEXT, found), paragraphs_of(text.strip())


def _suffix(kept: Path, name: str, content_type: str) -> str:
    with kept.open("rb") as file:
        head = file.read(4096)
    if not head:
        raise FactloomError("{name} is empty; save or download it again.", name=name)
    suffix, named = formats.suffix_of(head, content_type), Path(name).suffix.lower()
    if suffix in (".zip", ".xlsx") and _is_workbook(kept):
        return ".xlsx"
    if suffix in ("", formats.TEXT):
        is_table = named in _TABLES[:2] or "csv" in content_type
        return ".csv" if is_table else formats.PAGE if named in (".html", ".htm") else formats.TEXT
    if suffix not in (formats.PAGE, formats.PDF, *formats.PICTURES):
        raise FactloomError(
            "{name} is no page, PDF, picture, table or text, so it cannot be a source; save it as one of those.",
            name=name,
        )
    return suffix


def _is_workbook(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


def _page(page: Page, name: str) -> tuple[dict[str, Any], list[Block]]:
    refuse_notice(main_text(page.blocks), name)
    stated = {key: getattr(page, key) for key in ("title", "publisher", "author", "published", "unread")}
    return {
        key: value for key, value in stated.items() if value
    }, [] if page.asks_for_a_browser else page.blocks


def _keep_parts(page: Page, kept: Path, found: dict[str, Any], progress: Progress) -> None:
    parts = kept.with_name(PARTS_FILE)
    if left_out := keep_parts(page.parts, page.address, parts, MAX_BYTES - kept.stat().st_size, progress):
        sentence = Message("Pictures and styles that its web archive will lack: {number}.", number=left_out)
        found["unread"] = [*found.get("unread", []), sentence]
    if parts.exists():
        found["parts_sha256"] = sha256_of(parts)


def _file(
    kept: Path, name: str, suffix: str, read: ReadMedia, progress: Progress
) -> tuple[dict[str, Any], list[Block]]:
    if suffix in _TABLES:
        progress(Message("Reading the table"), 0)
        blocks, unread = table_blocks(kept, name)
        return {"unread": unread}, blocks
    if suffix == formats.TEXT:
        return {}, paragraphs_of(decode(kept.read_bytes(), name))
    (folder := kept.parent / "read").mkdir()
    reading = read(Request(str(kept), name, str(folder)), progress)
    if document := reading.document:
        stated = {"title": document.title, "author": document.author, "published": document.made}
        found = {key: value for key, value in stated.items() if value} | {"unread": reading.unread}
        return found, document.blocks
    return {}, [Block(each.text) for each in reading.picture.screen_texts] if reading.picture else []


def _source(kept: Path, name: str, suffix: str, found: dict[str, Any]) -> KeptSource:
    fields = {"title": name} | found
    short = {key: shorten(fields.get(key, ""), MOST_TITLE) for key in ("title", "author", "publisher")}
    return KeptSource.model_validate(
        fields | short | {"fetched": now(), "sha256": sha256_of(kept), "suffix": suffix}
    )
