"""The names in one statement that another does not hold."""

import functools
import itertools
from collections.abc import Container

from rapidfuzz import fuzz

from core.base.word_lists import by_language, folded
from core.base.words import fold, words
from core.text.names import TOKEN, name_spans

_STEM = 4
TITLES = folded("beside_names")


def foreign_names(text: str, other: str, not_names: Container[str] = ()) -> list[str]:
    """Whole names of which no word is in the other text, in any spelling or inflection."""
    known, groups = _spellings(other), list[list[tuple[int, int]]]()
    for span in name_spans(text):
        if fold(text[slice(*span)]) in not_names:
            continue
        if groups and text[groups[-1][-1][1] : span[0]] in (" ", "-"):
            groups[-1].append(span)
        else:
            groups.append([span])
    return [
        text[group[0][0] : group[-1][1]]
        for group in groups
        if not any(_is_among(text[a:b], known) for a, b in group)
    ]


def namesakes(text: str, other: str) -> tuple[list[str], list[str]] | None:
    """Two names with one word in common, as North Korea and South Korea have."""
    # The capital of a sentence's first word says nothing, unless that word is all that differs.
    is_twin = words(text)[1:] == words(other)[1:]
    ours, theirs = _pairs(text, _spellings(other), is_twin), _pairs(other, _spellings(text), is_twin)
    return next((([ours[key]], [theirs[key]]) for key in ours if key in theirs), None)


def neighbours(text: str, names: list[str]) -> set[tuple[int, str]]:
    """The word before each name, and the word after it."""
    around = [(words(before)[-1:], words(after)[:1]) for before, _, after in map(text.partition, names)]
    return {
        (side, word[:_STEM]) for pair in around for side in (0, 1) for word in pair[side] if word != "the"
    }


def _pairs(text: str, known: list[str], with_first_word: bool) -> dict[tuple[int, str], str]:
    """Two-word names of which one word is unknown, by the other word and its side."""
    spans = set(name_spans(text))
    if with_first_word and (first := TOKEN.search(text)):
        spans.add(first.span())
    found = {}
    for left, right in itertools.pairwise(sorted(spans)):
        parts = [text[slice(*span)] for span in (left, right)]
        if text[left[1] : right[0]] == " " and not any(fold(part) in TITLES for part in parts):
            for side in (0, 1):
                if not _is_among(parts[1 - side], known):
                    found[side, fold(parts[side])] = " ".join(parts)
    return found


def _spellings(text: str) -> list[str]:
    return TOKEN.findall(fold(text).replace("'", "")) + words(text.replace(".", ""))


def _is_among(name: str, known: list[str]) -> bool:
    word = fold(name).replace(".", "")
    if word in _countries() and _countries()[word] in map(_countries().get, known):  # Spain and España
        return True
    alike = [each for each in known if each[:5] == word[:5] or fuzz.ratio(word, each) >= 80]
    return any(
        each == word or len({_countries().get(one) for one in (each, word)} - {None}) < 2 for each in alike
    )


@functools.cache
def _countries() -> dict[str, str]:
    """Austria is no spelling of Australia."""
    from babel import Locale

    named = (pair for code in reversed(by_language("cues")) for pair in Locale(code).territories.items())
    return {fold(name): code for code, name in named if code.isalpha()}
