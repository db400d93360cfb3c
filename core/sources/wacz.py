"""A web archive in Webrecorder's WACZ format, version 1.1.1."""

import contextlib
import hashlib
import io
import json
import zipfile
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple
from urllib.parse import quote, urlsplit, urlunsplit

from warcio.statusandheaders import StatusAndHeaders
from warcio.warcwriter import WARCWriter

_WARC = "data.warc.gz"


class Capture(NamedTuple):
    url: str
    title: str
    time: str
    content_type: str
    body: bytes
    is_fetched: bool
    """False for what no server sent, such as an upload."""
    is_page: bool = True
    """False for a page's picture or style."""


def wacz(title: str, captures: Sequence[Capture]) -> bytes:
    warc, index, pages = io.BytesIO(), [], [{"format": "json-pages-1.0", "id": "pages", "title": "All Pages"}]
    for number, each in enumerate(captures):
        url = _as_a_browser_asks(each.url)
        time, offset = datetime.fromisoformat(each.time).astimezone(UTC), warc.tell()
        digest = _write(warc, each, url, _stamp(time))
        place = {"offset": offset, "length": warc.tell() - offset, "filename": _WARC}
        entry = {"url": url, "mime": each.content_type.partition(";")[0], "status": 200, "digest": digest}
        index.append(f"{_sort_key(url)} {time:%Y%m%d%H%M%S} {json.dumps(entry | place)}\n")
        if each.is_page:
            pages.append({"id": str(number), "url": url, "ts": _stamp(time), "title": each.title})
    parts = {
        f"archive/{_WARC}": warc.getvalue(),
        "indexes/index.cdx": "".join(sorted(index)).encode(),
        "pages/pages.jsonl": "".join(json.dumps(each) + "\n" for each in pages).encode(),
    }
    resources = [
        {
            "name": path.partition("/")[2],
            "path": path,
            "hash": _hash(data),
            "bytes": len(data),
            "type": "file",
        }
        for path, data in parts.items()
    ]
    about = {"profile": "data-package", "wacz_version": "1.1.1", "software": "Factloom", "title": title}
    package = json.dumps(about | {"created": _stamp(datetime.now(UTC)), "resources": resources}).encode()
    parts["datapackage.json"] = package
    parts["datapackage-digest.json"] = json.dumps(
        {"path": "datapackage.json", "hash": _hash(package)}
    ).encode()
    whole = io.BytesIO()
    with zipfile.ZipFile(whole, "w") as archive:  # uncompressed, so that a player can seek in it
        for path, data in parts.items():
            archive.writestr(path, data)
    return whole.getvalue()


def _as_a_browser_asks(url: str) -> str:
    """A player finds a capture only under the address that the browser makes of a link."""
    parts = urlsplit(url)
    host = parts.netloc.rpartition("@")[2].lower().removesuffix(":443" if parts.scheme == "https" else ":80")
    with contextlib.suppress(UnicodeError):
        host = host.encode("idna").decode()
    path = quote(parts.path or "/", "%/:=&;,+@!$'()*~[]|")
    return urlunsplit((parts.scheme, host, path, quote(parts.query, "%/:?=&;,+@!$()*~[]|{}^`\\"), ""))


def _write(warc: io.BytesIO, capture: Capture, url: str, time: str) -> str:
    """Returns the payload's digest. Of a server's headers only the type is kept."""
    writer, content_type = WARCWriter(warc, gzip=True), quote(capture.content_type, ' /;=+"')
    headers = [("Content-Type", content_type), ("Content-Length", str(len(capture.body)))]
    record = writer.create_warc_record(
        url,
        "response" if capture.is_fetched else "resource",
        io.BytesIO(capture.body),
        len(capture.body),
        warc_content_type="" if capture.is_fetched else content_type,
        warc_headers_dict={"WARC-Date": time},
        http_headers=StatusAndHeaders("200 OK", headers, "HTTP/1.1") if capture.is_fetched else None,
    )
    writer.write_record(record)
    return str(record.rec_headers.get_header("WARC-Payload-Digest"))


def _sort_key(url: str) -> str:
    """As the index wants it: the host backwards, and the query in order."""
    parts = urlsplit(url.lower())
    host = ",".join(reversed((parts.hostname or "").removeprefix("www.").split(".")))
    port = f":{parts.port}" if parts.port not in (None, 80, 443) else ""
    query = "?" + "&".join(sorted(parts.query.split("&"))) if parts.query else ""
    return f"{host}{port}){parts.path or '/'}{query}"


def _stamp(time: datetime) -> str:
    return f"{time:%Y-%m-%dT%H:%M:%SZ}"


def _hash(data: bytes) -> str:
    return "sha256:" + hashlib.sha256(data).hexdigest()
