"""What the reading process is asked to do."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from core.pretrained.catalogue import DEFAULT_WHISPER

MAX_MEDIA_BYTES = 1024**3
VIDEO_SUFFIXES = (
    ".mp4",
    ".mov",
    ".webm",
    ".mkv",
    ".3gp",
    ".3gpp",
    ".m4v",
    ".avi",
    ".flv",
    ".mpg",
    ".wmv",
    ".ts",
)
IMAGE_SUFFIXES = (".jpg", ".jpeg", ".png", ".webp", ".gif", ".heic", ".heif", ".jfif", ".avif", ".apng")
MAX_IMAGE_BYTES = 50 * 1024**2
AUDIO_SUFFIXES = (".mp3", ".wav", ".m4a", ".ogg", ".oga", ".opus", ".aac", ".amr", ".flac", ".wma")


@dataclass(frozen=True)
class Request:
    path: str
    name: str
    """The file's name as the analyst knows it, for messages."""
    folder: str
    whisper: str = DEFAULT_WHISPER
    part: Literal["all", "speech", "fingerprint", "translation", "clip", "still", "page"] = "all"
    trust: str = ""
    """Certificates that the desk trusts, as PEM."""
    language: str | None = None
    """Overrides detection."""
    spans: Sequence[tuple[float, float]] = ()
    """The seconds to translate, or those of a clip or a still, or a PDF's page."""
    marked: str = ""
    """The words to highlight on that page."""
    into: str = ""
    """The name of a clip's or a still's file in the folder."""
