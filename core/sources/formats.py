"""What kind of file arrived. Its bytes decide, because servers often name the wrong type."""

import re
from pathlib import PurePosixPath
from urllib.parse import urlsplit

import filetype

from core.files.encoding import is_pdf
from core.sources.page_markup import is_saved_whole

PAGE, STREAM, TEXT, PDF = ".html", ".m3u8", ".txt", ".pdf"
PICTURES = (".jpg", ".png", ".apng", ".gif", ".webp", ".heic", ".avif")
RECORDINGS = (
    ".mp4", ".m4v", ".mov", ".webm", ".mkv", ".3gp", ".avi", ".flv", ".mpg", ".wmv", ".ts",
    ".mp3", ".m4a", ".ogg", ".wav", ".flac", ".aac", ".amr",
)  # fmt: skip
_STREAM = re.compile(rb"\s*#EXTM3U|.{0,300}?<MPD\b", re.DOTALL)
_TAG = re.compile(rb"<(?:[!?]|[a-zA-Z][\w:-]*[\s/>])")
_SUBTITLES = (".srt", ".vtt", ".ass", ".ssa", ".sbv")


def suffix_of(head: bytes, content_type: str = "", address: str = "") -> str:
    """Empty where nothing tells."""
    start, named = (
        head.removeprefix(b"\xef\xbb\xbf").lstrip(),
        PurePosixPath(urlsplit(address).path).suffix.lower(),
    )
    kind = filetype.guess(head)
    if kind and (b"\0" in head or kind.extension not in ("bmp", "exe")):  # a text may begin with BM or MZ
        return f".{kind.extension}"
    if is_pdf(head):
        return PDF
    if head[4:8] == b"ftyp":
        return ".mp4"
    if _STREAM.match(start):
        return STREAM
    if _TAG.match(start) or is_saved_whole(start) or "html" in content_type.lower():
        return PAGE
    if named in (*RECORDINGS, *_SUBTITLES):
        return named
    return TEXT if content_type.lower().startswith("text/plain") else ""
