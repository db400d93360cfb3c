"""Texts as counts of their words, whose cosine is the paper's measure of likeness."""

from collections.abc import Sequence

from scipy import sparse

from core.base.words import words
from core.text.common_words import stop_words
from core.text.markup import without_links


def word_vectors(texts: Sequence[str]) -> sparse.csr_array:
    """A unit row for each text. Hashed, so that rows made at different times can be compared."""
    from sklearn.feature_extraction.text import HashingVectorizer

    def telling(text: str) -> list[str]:
        return [word for word in words(without_links(text)) if word not in stop_words()]

    if not texts:
        return sparse.csr_array((0, 1 << 20))
    return sparse.csr_array(HashingVectorizer(analyzer=telling, alternate_sign=False).transform(texts))
