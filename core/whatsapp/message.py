"""What an export is read into."""

import re
import unicodedata
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

MAX_MESSAGES = 2_000_000
KINDS = ("text", "media", "deleted", "poll", "system")
MARKS = "\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
"""Invisible direction marks."""

EPOCH = datetime(1970, 1, 1)

_MARKS = re.compile(f"[{MARKS}]")
_PHONE = re.compile(r"[+(\d][\d ().\-]{6,}")


class Message(NamedTuple):
    seconds: int
    """Since 1970, on the phone's own clock."""
    author: str | None
    kind: str
    text: str
    attachment: str | None = None


@dataclass
class Chat:
    name: str
    messages: list[Message]
    skipped: int = 0
    """Lines or rows that belong to no message."""
    labels: dict[str, float] = field(default_factory=dict)
    """By text: 1 for fake, 0 for true."""
    unknown_labels: int = 0
    is_export: bool = True
    """An export holds all of its period. A research table may be any selection."""


def as_time(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=float(seconds))


def without_marks(text: str) -> str:
    return text if text.isascii() else _MARKS.sub("", text)


def clean_name(name: str) -> str:
    """An unsaved contact's name starts with a tilde."""
    spaced = " ".join(without_marks(name).replace("\u2011", "-").split())
    return unicodedata.normalize("NFC", spaced.lstrip("~ ") or spaced)


def person_key(name: str) -> str:
    """A phone number is one person however it is spaced."""
    if _PHONE.fullmatch(name) and 7 <= len(digits := re.findall(r"\d", name)) <= 17:
        return "+" + "".join(str(int(digit)) for digit in digits).removeprefix("00")
    return name.casefold()
