"""Whether a message repeats a claim only to question or correct it."""

import functools

import numpy as np

from core.base.vectors import DIMENSIONS
from core.text.cue_book import LANGUAGES, cue_book
from core.text.cues import finder_for
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.sentences import sentences


@functools.lru_cache(maxsize=20_000)
def corrects(text: str) -> bool:
    parts, language = sentences(text), language_of(text)
    # Where there are phrase lists they alone decide this, and the sentence model can rest.
    vectors = np.zeros((len(parts), DIMENSIONS)) if language in (*LANGUAGES, None) else embed(parts)
    return bool(finder_for(cue_book()).find(parts, vectors, [language] * len(parts)).refuted.any())


def doubts(text: str) -> bool:
    return all(part.endswith("?") for part in sentences(text)) or corrects(text)
