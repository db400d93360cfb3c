"""Cyrillic that a reader of Latin letters took for its own, as ЗАВТРА МЕТРО becomes 3ABTPA METPO."""

import re

from core.text.names import is_known_word

_TWINS = re.compile(r"[ABCEHKMOPTXYINRWUaceopxykmnrub0346\W]+")
_FEWEST_LETTERS = 8


def is_lookalike_line(text: str) -> bool:
    """All its letters have a twin, and most of its words are in no language that we know."""
    found = [word for word in re.findall(r"[^\W_]{3,}", text) if not word.isdecimal()]
    if len(found) < 2 or sum(map(len, found)) < _FEWEST_LETTERS or not _TWINS.fullmatch(text):
        return False
    return sum(map(is_known_word, found)) < len(found) / 2
