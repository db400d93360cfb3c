"""Whether a statement can be understood alone: it has its subject, and neither starts nor stops in mid-clause."""

import itertools
import re
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.special import expit

from core.base.word_lists import folded
from core.base.words import words
from core.text.boundaries import gap_odds
from core.text.markup import without_links
from core.text.names import name_spans, stray_capitals
from core.text.trained import arrays, hashed_rows

BUCKETS = 1 << 16
_INNER_STOP = re.compile(r"\w\w\w[.!?] ")
_HESITATIONS = folded("hesitations")


def wholeness(texts: Sequence[str], vectors: np.ndarray) -> np.ndarray:
    """From 0 to 1, by a logistic regression that scripts/train_wholeness.py fits."""
    if not texts:
        return np.zeros(0)
    model, (dense, edges) = arrays("wholeness"), features(texts, vectors)
    of_dense, of_edges = model["weights"][:-BUCKETS], model["weights"][-BUCKETS:]
    return expit(dense @ of_dense + edges @ of_edges + model["bias"])


def features(texts: Sequence[str], vectors: np.ndarray) -> tuple[np.ndarray, sparse.csr_array]:
    """Meaning and form, and then words. They stay apart, because joining them costs more than the model does."""
    plain = [without_links(text[:2000]).strip() for text in texts]
    edges = hashed_rows(list(map(_edges, plain)), BUCKETS)
    return np.hstack([vectors, np.array(list(map(_form, plain)))]), 2 * edges


def _edges(text: str) -> list[str]:
    """Its words, and again those that it opens and closes with."""
    plain = words(text)
    opening = [f"^{' '.join(plain[:size])}" for size in (1, 2)] + [f"^^{word}" for word in plain[:4]]
    closing = [f"{' '.join(plain[-size:])}$" for size in (1, 2)] + [f"{word}$$" for word in plain[-3:]]
    endings = [f"^-{word[-2:]}" for word in plain[:1]] + [f"-{word[-2:]}$" for word in plain[-1:]]
    return [*plain, *map(" ".join, itertools.pairwise(plain)), *opening, *closing, *endings]


def _form(text: str) -> list[float]:
    tokens, plain, names = text.split() or [""], words(text), name_spans(text)
    is_punctuated = not text.islower() and text.rstrip("\"”’')")[-1:] in tuple(".!?")
    opens, *inside, closes = (0, 0) if is_punctuated else gap_odds(["", *tokens, ""]) / 4
    first_name = len(text[: names[0][0]].split()) if names else 99
    return [
        *(len(plain) >= size for size in (4, 7, 11, 16, 22, 30)),
        is_punctuated,
        text[:1].isupper(),
        text[:1].islower() and not text.islower(),
        text.endswith((",", "...", "…", ":")),
        text.endswith("?"),
        bool(names),
        first_name < 4,
        any(letter.isdigit() for letter in text),
        min(stray_capitals(text), 2),
        len(_INNER_STOP.findall(text)),
        min(text.count(","), 5) / 3,
        min(len(plain), 60) / 20,
        any(word in _HESITATIONS for word in plain),
        any(first == second for first, second in itertools.pairwise(plain)),
        len(set(plain)) / max(len(plain), 1),
        opens,
        closes,
        max(inside, default=0),
    ]
