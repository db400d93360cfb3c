"""The words that say nothing of a text's subject. Negations are not among them."""

import functools
import re

from core.base.word_lists import any_of, by_language, folded
from core.base.words import fold

COMMON = folded("common_words")
"""A short list, which keeps words such as "before", "against" and "more" that can turn a claim round."""


@functools.cache
def stop_words() -> frozenset[str]:
    """A longer one, for comparing subjects."""
    from sklearn.feature_extraction.text import ENGLISH_STOP_WORDS

    others = {fold(word) for code, own in by_language("common_words").items() if code != "en" for word in own}
    return frozenset((ENGLISH_STOP_WORDS | others) - {"no", "not", "never"})


NEGATION = re.compile(rf"\b{any_of('negations', fold)}\b|{any_of('unspaced_negations', fold)}")
"""For folded text."""
