"""Text made ready for comparing by its spelling."""

import re

from core.base.words import words
from core.text.sentences import without_links

_TAG = re.compile(r"[#@](\w+)")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z\d])|_")


def spelled_out(text: str) -> str:
    """#FakeNews and @JaneDoe become words."""
    return _TAG.sub(lambda tag: _WORD_BREAK.sub(" ", tag[1]), without_links(text))


def letters(text: str) -> str:
    return " ".join(words(spelled_out(text[:3000])))
