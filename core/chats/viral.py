"""Which texts are viral: more than five words, and sent more than once."""

import hashlib
import re

from core.base.words import fold

MIN_WORDS = 6

_DECORATION = re.compile(r"[^\w\u0900-\u0dff]|_")


def digest(text: str) -> int:
    """A 64-bit key that SQLite stores as an integer."""
    return int.from_bytes(hashlib.blake2b(text.encode(errors="replace"), digest_size=8).digest(), signed=True)


def loose_digest(text: str) -> int:
    """Equal for texts that differ only in emoji, spacing, punctuation, case or formatting."""
    return digest(_DECORATION.sub("", fold(text)) or text)


def is_long(text: str) -> bool:
    return len(text.split(maxsplit=MIN_WORDS)) >= MIN_WORDS
