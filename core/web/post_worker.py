"""The fetching process: a link on standard input, progress and the outcome on standard output."""

import json
import os
import re
import sys
import time
from collections.abc import Callable
from datetime import UTC, datetime
from html import unescape
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import unquote, urljoin, urlsplit

from core.base.children import end_with_parent
from core.base.errors import FactloomError, plain_message
from core.files.encoding import MEGABYTE, decode
from core.web import guard
from core.web.download import request
from core.web.post import Post, Source

_VIDEO_BYTES, _IMAGE_BYTES, _LONGEST_S = 1024 * MEGABYTE, 50 * MEGABYTE, 3600
_FORMAT = "b[height<=?1080]/bv*[height<=?1080]+ba/b/bv*+ba/bv*/ba"
_IMAGE = re.compile(r"\.(jpe?g|png|webp|gif|heic)$", re.IGNORECASE)
_LOGIN = re.compile(
    r"log ?-?in|sign ?-?in|cookies|private video|members|authenticat|HTTP Error 40[13]", re.IGNORECASE
)
Report = Callable[[float], None]


def main() -> None:
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "w", encoding="utf-8", buffering=1)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    address, folder = json.loads(sys.stdin.readline())
    end_with_parent()
    # One has sockets that the guard cannot see, and the other follows more redirects than the limit.
    vars(sys)["modules"].update(curl_cffi=None, requests=None)
    import yt_dlp  # noqa: F401  (it asks the system about itself as it loads)

    refused = guard.guard_this_process(
        allowed_programs=("deno",)
    )  # deno solves YouTube's puzzles, with no network
    last = 0.0

    def report(done: float) -> None:
        nonlocal last
        if time.monotonic() - last > 0.3:
            last = time.monotonic()
            print(json.dumps({"done": done}), file=replies)

    try:
        print(_fetch(address, Path(folder), report).model_dump_json(), file=replies)
    except Exception as error:  # yt-dlp wraps every cause in its own
        message = str(refused[0]) if refused else plain_message(error) or _explained(str(error), address)
        print(json.dumps({"error": message}), file=replies)


def _fetch(address: str, folder: Path, report: Report) -> Post:
    from yt_dlp import YoutubeDL
    from yt_dlp.utils import YoutubeDLError

    if _IMAGE.search(urlsplit(address).path):
        return _plain(address, folder, report)
    sizes: dict[str, int] = {}

    def watch(state: dict[str, Any]) -> None:
        sizes[state["filename"]] = state.get("downloaded_bytes") or 0
        if max(sum(sizes.values()), state.get("total_bytes") or 0) > _VIDEO_BYTES:
            raise FactloomError(
                f"The video at {guard.host_of(address)} is larger than the limit of 1 GB; use an excerpt."
            )
        report(
            min(
                sizes[state["filename"]]
                / (state.get("total_bytes") or state.get("total_bytes_estimate") or 1e12),
                1,
            )
        )

    options = {
        "format": _FORMAT, "noplaylist": True, "extract_flat": "in_playlist", "playlistend": 2, "proxy": "",
        "quiet": True, "noprogress": True, "logger": _Silent(), "cachedir": False, "socket_timeout": 30, "retries": 1,
        "skip_unavailable_fragments": False, "progress_hooks": [watch],
    }  # fmt: skip
    with YoutubeDL(options) as loader:
        try:
            found = _one_item(loader, loader.extract_info(address, download=False), address)
        except YoutubeDLError as error:
            if not re.search("Unsupported URL|no video", str(error), re.IGNORECASE):
                raise
            return _plain(address, folder, report)
        if found.get("direct") and found.get("protocol") in ("http", "https"):
            return _plain(address, folder, report)
        parts = found.get("requested_formats") or [{}]
        paths = [folder / f"part{place}" for place in range(len(parts))]
        for path, part in zip(paths, parts, strict=True):
            wanted = {name: value for name, value in found.items() if name != "requested_formats"} | part
            if not loader.dl(str(path), wanted)[0]:
                raise FactloomError(f"The download from {guard.host_of(address)} broke off; try again.")
    title = re.sub(r" \(1\)$", "", found.get("title") or "")
    day = found.get("upload_date") and datetime.strptime(found["upload_date"], "%Y%m%d").date().isoformat()
    moment = found.get("timestamp") and datetime.fromtimestamp(found["timestamp"], UTC).isoformat()
    source = Source(
        url=address,
        title=title,
        uploader=found.get("uploader") or found.get("channel"),
        published=moment or day,
    )
    return Post(
        source=source,
        words=_words(title, found.get("description") or ""),
        files=paths,
        suffix=f".{found['ext']}",
    )


def _one_item(loader: Any, found: dict[str, Any], address: str) -> dict[str, Any]:
    if "entries" in found:
        if len(entries := list(found["entries"])) != 1:
            raise FactloomError(
                f"{address} is a playlist, or holds several videos; give the link of one video."
            )
        return _one_item(loader, loader.process_ie_result(entries[0], download=False), address)
    if found.get("is_live") or found.get("live_status") in ("is_live", "is_upcoming") or _is_endless(found):
        raise FactloomError(f"{address} is a live stream; wait until it has ended, or add a recording of it.")
    if (found.get("duration") or 0) > _LONGEST_S:
        raise FactloomError(f"{address} is longer than the limit of 60 minutes; add an excerpt as a file.")
    return found


def _is_endless(found: dict[str, Any]) -> bool:
    """yt-dlp does not look into a stream that a plain page embeds."""
    if not found.get("extractor", "").startswith(("generic", "html5")) or "m3u8" not in found.get(
        "protocol", ""
    ):
        return False
    with request(found.get("url") or found["requested_formats"][0]["url"]) as reply:
        return reply.status == 200 and b"#EXT-X-ENDLIST" not in b"".join(reply.chunks(10 * MEGABYTE))


def _plain(address: str, folder: Path, report: Report, may_be_page: bool = True) -> Post:
    """A file itself, or the picture that a page shows."""
    with request(address) as reply:
        if reply.status != 200:
            raise reply.refusal()
        kind, path = reply.header("Content-Type").partition(";")[0].strip().lower(), folder / "part0"
        name = PurePosixPath(unquote(urlsplit(address).path))
        is_small = kind.startswith(("image/", "text/")) or _IMAGE.search(name.name)
        with path.open("wb") as file:
            file.writelines(
                reply.chunks(_IMAGE_BYTES if is_small else _VIDEO_BYTES, lambda _, done: report(done))
            )
    with path.open("rb") as file:
        is_page = "html" in kind or file.read(200).lstrip().startswith(b"<")
    if not is_page:
        suffix = (
            name.suffix
            if re.fullmatch(r"\.\w{2,4}", name.suffix)
            else "." + (kind.partition("/")[2][:4] or "bin")
        )
        return Post(
            source=Source(url=address, title=name.stem or reply.host), words="", files=[path], suffix=suffix
        )
    page = decode(path.read_bytes()[: 2 * MEGABYTE], reply.host)
    tags: dict[str | None, str] = {}
    for tag in re.findall(r"<meta\s[^<>]*>", page, re.IGNORECASE):
        fields = {
            name.lower(): unescape(value)
            for name, _, value in re.findall(r"""(\w+)=(["'])(.*?)\2""", tag, re.DOTALL)
        }
        tags.setdefault(fields.get("property") or fields.get("name"), fields.get("content", ""))
    if (
        re.search(r"""type=["']?password""", page, re.IGNORECASE)
        and tags.get("og:type", "website") == "website"
    ):
        raise FactloomError(_explained("login", address))
    if not may_be_page or not (image := tags.get("og:image") or tags.get("twitter:image")):
        raise FactloomError(
            f"No video or picture was found at {address}; if it shows one, update yt-dlp (pip install -U "
            f"yt-dlp) or save it yourself."
        )
    title = tags.get("og:title", "")
    source = Source(
        url=address,
        title=title or None,
        uploader=tags.get("author"),
        published=tags.get("article:published_time"),
    )
    found = _plain(urljoin(address, image), folder, report, may_be_page=False)
    return found.model_copy(update={"source": source, "words": _words(title, tags.get("og:description", ""))})


def _words(title: str, description: str) -> str:
    """Many sites make the title from the post's first words."""
    return description if title.rstrip(". …")[-20:] in description else f"{title}\n{description}".strip()


def _explained(error: str, address: str) -> str:
    host, error = guard.host_of(address), error.replace(address, "")
    if re.search("redirect", error, re.IGNORECASE):
        return f"{host} redirects more than the limit of {guard.MAX_REDIRECTS} times; give the final address."
    if re.search("live event|is live|premiere", error, re.IGNORECASE):
        return f"{address} is a live stream; wait until it has ended, or add a recording of it."
    if re.search(
        "HTTP Error 4(04|10)|(?<!service )(?<!temporarily )unavailable|removed|deleted|does not exist",
        error,
        re.IGNORECASE,
    ):
        return f"{host} has nothing at that address any more; check the link, or look for an archived copy."
    if _LOGIN.search(error):
        return f"{host} asks for a login to show this; save it in your browser, and add the file."
    if re.search(
        "timed out|temporar|connection|resolve|HTTP Error (5|429)|bytes|certificate", error, re.IGNORECASE
    ):
        return f"{host} could not be reached or broke off; check the connection and try again."
    return f"yt-dlp could not read {host}, and may be outdated; run 'pip install -U yt-dlp', or save the file yourself."


class _Silent:
    def debug(self, message: str) -> None:
        """Its words are replaced by ours."""

    info = warning = error = debug


if __name__ == "__main__":
    main()
