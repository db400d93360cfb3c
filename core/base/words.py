"""Words compared without regard to case, accents or styling."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufe0f]")
_WORD = re.compile(r"(?:[^\W_]|[\u0300-\u036f\u0900-\u0963\u0981-\u0dff])+(?:['’][^\W_]+)*%?")
_UNSPACED = re.compile("[\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff]")


def fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()


def words(text: str) -> list[str]:
    """Folded words. Apostrophes go, so that “don't” and “dont” are one word."""
    return [word.replace("'", "").replace("’", "") for word in _WORD.findall(fold(text))]


def word_count(text: str) -> int:
    """Scripts written without spaces count a word for every two characters."""
    return len(_WORD.findall(text)) + len(_UNSPACED.findall(text)) // 2
