"""The months and weekdays that a sentence names."""

import functools
import re

from babel import Locale

from core.base.word_lists import folded
from core.base.words import fold

_TOKEN = re.compile(r"[^\W_]+(?:-feira)?")
_BEFORE_A_DATE = folded("before_dates")


def named_dates(text: str, language: str) -> dict[float, str]:
    """The words by a number that is the same in every language: months from 1, weekdays from 100.

    Marco, Julio and Theresa May are people. So an English month must stand where a date would, and so must a
    capitalised or unaccented word of another language.
    """
    tokens, found = _TOKEN.findall(text), {}
    for at, word in enumerate(tokens):
        if (entry := _names(language).get(fold(word))) is None:
            continue
        number, spelling = entry
        before, after = (tokens[place] if 0 <= place < len(tokens) else "" for place in (at - 1, at + 1))
        is_placed = fold(before) in _BEFORE_A_DATE or before[:1].isdecimal() or after[:1].isdecimal()
        if language == "en":
            is_date = number >= 100 or (
                is_placed and (word not in ("may", "march") or before in ("in", "last"))
            )
        elif word.istitle():
            is_date = is_placed and not after.istitle() and (word.lower() == spelling or not at)
        else:
            is_date = is_placed or word.lower() == spelling
        if is_date:
            found[float(number)] = word
    return found


@functools.cache
def _names(language: str) -> dict[str, tuple[int, str]]:
    """By the name without accents: its number, and its right spelling."""
    locale = Locale.parse(language)
    days = {100 + number: name for number, name in locale.days["format"]["wide"].items()}
    named = [
        (number, name.lower()) for number, name in (dict(locale.months["format"]["wide"]) | days).items()
    ]
    plurals = [(number, f"{name}s") for number, name in named if number >= 100]
    return {fold(name): (number, name) for number, name in (*plurals, *named)}
