"""Texts as counts of their words, whose cosine is the paper's measure of likeness."""

from collections.abc import Sequence

from scipy import sparse

from core.base.words import words
from core.text.markup import without_links

# Without these, any two long texts in one language would be alike. Negations stay: they change the claim.
_OTHER_STOP_WORDS = """a o as os um uma uns umas de do da dos das em na nos nas por pelo pela para pra com e ou mas
    que se ao aos foi ser sao esta estao tem ele ela eles eu voce isso isto esse essa este seu sua mais como ja
    el la los las un una unos del al en con y pero es son fue ha han lo le les su sus mi tu yo esto eso ese muy"""


def word_vectors(texts: Sequence[str]) -> sparse.csr_array:
    """A unit row for each text. Hashed, so that rows made at different times can be compared."""
    from sklearn.feature_extraction.text import ENGLISH_STOP_WORDS, HashingVectorizer

    stop_words = (ENGLISH_STOP_WORDS | set(_OTHER_STOP_WORDS.split())) - {"no", "not", "never"}

    def telling(text: str) -> list[str]:
        return [word for word in words(without_links(text)) if word not in stop_words]

    if not texts:
        return sparse.csr_array((0, 1 << 20))
    return sparse.csr_array(HashingVectorizer(analyzer=telling, alternate_sign=False).transform(texts))
