"""Messages that only wish the group well."""

import functools
import re
from collections.abc import Sequence

import numpy as np

from core.base.word_lists import listed
from core.base.words import word_count
from core.text.embeddings import embed

_LIKE, _UNLIKE = 0.45, 0.3
_CLAUSE_WORDS, _CLAUSES_READ = 3, 12


def greetings_among(texts: Sequence[str], vectors: np.ndarray) -> np.ndarray:
    """A hoax often opens with “Good morning”, so no clause of a greeting may be about something else."""
    found = _likeness(vectors) >= _LIKE
    for at in np.flatnonzero(found).tolist():
        clauses = [each for each in re.split(r"[,.!?;\n]", texts[at]) if word_count(each) >= _CLAUSE_WORDS]
        found[at] = (_likeness(embed(clauses[:_CLAUSES_READ])) >= _UNLIKE).all()
    return found


def _likeness(vectors: np.ndarray) -> np.ndarray:
    return (vectors @ _example_vectors().T).max(axis=1)


@functools.cache
def _example_vectors() -> np.ndarray:
    return embed(listed("greetings"))
