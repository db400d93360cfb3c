"""Whether one of two alike statements denies what the other asserts."""

import re

from core.base.words import fold, words
from core.text.common_words import NEGATION
from core.text.language import likeliest

_STEM, _REACH, _SHORT = 4, 3, 14


def negations(text: str, other: str) -> list[list[str]]:
    """For each negation, the words after it in its clause."""
    plain, theirs = fold(text), f" {' '.join(words(other))} "

    def negates(mark: re.Match[str]) -> bool:
        """In Portuguese, "no" means "in the". It cannot mean that where the other sentence does without it."""
        around = [*words(plain[: mark.start()])[-1:], *words(plain[mark.end() :])[:1]]
        is_inserted = len(around) == 2 and f" {' '.join(around)} " in theirs
        return is_inserted or mark[0] not in ("no", "n") or (mark[0] == "no") != (likeliest(text) == "pt")

    return [
        words(re.split("[,;.]", plain[mark.end() :])[0]) for mark in NEGATION.finditer(plain) if negates(mark)
    ]


def is_denied(found: list[list[str]], text: str, other: str, shared: set[str], is_close: bool) -> bool:
    """One of the negations `found` in the text counts where it falls on a word that both use.

    `shared` holds the stems of those.
    """
    reach = _REACH if is_close or len(words(text)) <= _SHORT else 1
    denied = [[word[:_STEM] for word in after if len(word) >= _STEM][:reach] for after in found]
    short = [after[-1] for after in found if after and max(map(len, after)) < _STEM]
    return any(shared.intersection(each) for each in denied) or (
        is_close and words(other)[-1:] == short[-1:] != []
    )
