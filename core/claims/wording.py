"""The one telling word that differs between two sentences in which nearly all words agree."""

import difflib
import functools
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import Postfix, Prefix

from core.base.words import fold
from core.text.common_words import COMMON
from core.text.embeddings import embed

_WORD = re.compile(r"(?<!\w)[^\W\d_]+(?:['’][^\W\d_]+)?")
_AGREEING_SHARE, _FEWEST_AGREEING = 0.6, 2
_SYNONYM = 0.8
"""The cosine from which two words are taken to mean the same."""


class Word(NamedTuple):
    stem: str
    written: str


def other_words(text: str, checked: str, explained: Collection[str]) -> tuple[str, str] | None:
    """The words that stand in each other's place. `explained` are those that are compared otherwise, such as names."""
    ours, theirs = _telling(text), _telling(checked)
    aligned = difflib.SequenceMatcher(None, _stems(ours), _stems(theirs), autojunk=False)
    agreeing = sum(block.size for block in aligned.get_matching_blocks())
    swaps = [(ours[a:b], theirs[c:d]) for step, a, b, c, d in aligned.get_opcodes() if step == "replace"]
    if agreeing < max(_FEWEST_AGREEING, _AGREEING_SHARE * min(len(ours), len(theirs))) or len(swaps) > 2:
        return None
    moved = set(_stems(ours)) & set(_stems(theirs))
    for pair in swaps:
        here, there = (
            [each.written for each in side if fold(each.written) not in explained and each.stem not in moved]
            for side in pair
        )
        if (
            here
            and there
            and max(map(len, pair)) <= 2
            and not _mean_the_same(" ".join(here), " ".join(there))
        ):
            return " ".join(here), " ".join(there)
    return None


def _telling(text: str) -> list[Word]:
    return [Word(fold(word)[:5], word) for word in _WORD.findall(text[:1000]) if fold(word) not in COMMON]


def _stems(words: Sequence[Word]) -> list[str]:
    return [each.stem for each in words]


@functools.lru_cache(maxsize=10_000)
def _mean_the_same(here: str, there: str) -> bool:
    """Another ending, a slip of spelling or a synonym. Another prefix, as in "import" and "export", is not."""
    first, second = fold(here), fold(there)
    if Prefix.similarity(first, second) >= max(min(len(first), len(second)) - 2, 3):
        return True
    if first[0] != second[0] and Postfix.similarity(first, second) >= 4:
        return False
    if first[0] == second[0] and fuzz.ratio(first, second) >= 82:
        return True
    if here.istitle() and there.istitle():  # all first names are near in meaning
        return False
    vectors = embed([here.lower(), there.lower()])
    return float(vectors[0] @ vectors[1]) >= _SYNONYM
