"""What an export is read into."""

import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from json.encoder import encode_basestring_ascii as quoted
from typing import NamedTuple

MAX_MESSAGES = 2_000_000
KINDS = ("text", "media", "deleted", "poll", "system")
MARKS = "\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
"""Invisible direction marks."""

EPOCH = datetime(1970, 1, 1)

_TWO_DIGITS = [f"{second:02}" for second in range(60)]
_MARKS = re.compile(f"[{MARKS}]")
_PHONE = re.compile(r"[+(\d][\d ().\-]{6,}")


class Message(NamedTuple):
    seconds: int
    """Since 1970, on the phone's own clock."""
    author: str | None
    kind: str
    text: str
    attachment: str | None = None
    author_id: str = ""
    """Where the format has ids. It tells people apart better than a name does."""
    origin: str = ""
    """Whom it was forwarded from, where the format says."""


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
    source: str = ""
    """Its platform, and after a colon its id there if the format has one. Empty for a table."""
    is_private: bool = False
    """A one-to-one chat that came with a whole account, and was not chosen by itself."""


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


def json_lines(messages: Iterable[Message]) -> Iterator[str]:
    """Written out by hand, because `json.dumps` would take longer than the parsing did."""
    minute_of = functools.lru_cache(8)(lambda minute: as_time(60 * minute).isoformat()[:-2])
    for seconds, author, kind, text, attachment, _, origin in messages:
        forwarded = f', "forwarded_from": {quoted(origin)}' if origin else ""
        yield (
            f'{{"time": "{minute_of(seconds // 60)}{_TWO_DIGITS[seconds % 60]}", '
            f'"author": {quoted(author) if author else "null"}, "kind": "{kind}", "text": {quoted(text)}, '
            f'"attachment": {quoted(attachment) if attachment else "null"}{forwarded}}}\n'
        )
