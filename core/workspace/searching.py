"""Searching stored text in SQL, blind to case and accents."""

import functools
from collections import defaultdict

from core.base.words import fold


def patterns(query: str) -> list[str]:
    """A GLOB pattern for each word. SQLite's LIKE knows the case of English letters only."""
    return [f"*{''.join(map(_any_spelling, word[:60]))}*" for word in query.split()[:20]]


def _any_spelling(letter: str) -> str:
    if not letter.isalpha():
        return f"[{letter}]" if letter in "*?[" else letter
    return f"[{letter}{_spellings().get(fold(letter), '')}]"


@functools.cache
def _spellings() -> dict[str, str]:
    found: dict[str, str] = defaultdict(str)
    for letter in filter(str.isalpha, map(chr, [*range(0x590), *range(0x1E00, 0x2000)])):
        found[fold(letter)] += letter
    return found
