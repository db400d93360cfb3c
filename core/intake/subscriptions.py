"""Fact-checks from an address: a feed, which is remembered, or a publisher's page."""

from dataclasses import replace
from pathlib import PurePosixPath
from urllib.parse import urlsplit

from core.base.progress import Progress, silent
from core.files.encoding import MEGABYTE
from core.intake.library import Imported, import_factchecks
from core.web.download import download
from core.web.guard import host_of
from core.workspace import Workspace, feeds, files
from core.workspace.database import now
from core.workspace.feeds import Feed

DATA_COMMONS = "https://storage.googleapis.com/datacommons-feeds/claimreview/latest/data.json"
MAX_FEED_BYTES = 500 * MEGABYTE


def import_address(workspace: Workspace, address: str, progress: Progress = silent) -> Imported:
    """Nothing is stored until all of it has arrived and been read. An unchanged feed is not fetched again."""
    known = feeds.listed(workspace).get(address, Feed(address))
    unless = {"If-None-Match": known.etag, "If-Modified-Since": known.modified}
    with files.scratch(workspace) as folder:
        suffix = PurePosixPath(urlsplit(address).path).suffix.lower()
        path = folder / (host_of(address).replace(":", "-") + (suffix if suffix in (".csv", ".tsv") else ""))
        with path.open("wb") as file:
            reply = download(address, file, MAX_FEED_BYTES, progress, {k: v for k, v in unless.items() if v})
        if reply.status == 304 and known.sha256:
            return _unchanged(workspace, known)
        if reply.status != 200:
            raise reply.refusal()
        feed = replace(
            known,
            etag=reply.header("ETag"),
            modified=reply.header("Last-Modified"),
            sha256=files.sha256_of(path),
        )
        if feed.sha256 == known.sha256:
            return _unchanged(workspace, feed)
        imported = import_factchecks(workspace, path, progress)
        with path.open("rb") as file:
            is_page = file.read(2000).lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    if not is_page:
        feeds.put(workspace, replace(feed, updated=now(), found=imported.found))
    return replace(imported, file=address)


def _unchanged(workspace: Workspace, feed: Feed) -> Imported:
    feeds.put(workspace, replace(feed, updated=now()))
    return Imported(feed.address, feed.found, 0, 0, 0, unchanged=True)
