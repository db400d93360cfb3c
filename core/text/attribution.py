"""Whether a sentence credits what it says to someone with a name."""

import re
from collections.abc import Sequence

from core.base.word_lists import any_of
from core.base.words import fold, words
from core.text.names import name_spans

_REACH = 4
_BODIES = re.compile(rf"{any_of('public_bodies', fold)}\w*")
"""Bodies whose names are common words, which a caption without capitals hides."""


def named_source(sentence: str, attributions: Sequence[str]) -> str | None:
    """The name that stands nearest to words of attribution, such as "according to" or "said"."""
    if not attributions:
        return None
    plain = words(sentence)
    names = {word for start, end in name_spans(sentence) for word in words(sentence[start:end])}
    places = [at for at, word in enumerate(plain) if word in names or _BODIES.fullmatch(word)]
    for phrase in map(str.split, attributions):
        for start in (at for at in range(len(plain)) if plain[at : at + len(phrase)] == phrase):
            end = start + len(phrase)
            if near := [at for at in places if start - _REACH <= at < end + _REACH]:
                return " ".join(plain[min(start, near[0]) : max(end, near[-1] + 1)])
    return None
