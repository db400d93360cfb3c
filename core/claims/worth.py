"""How much a sentence deserves a fact-check: a small network on its vector and its form, with weights for its words."""

import itertools
import re
from collections.abc import Sequence

import numpy as np
from scipy.special import expit

from core.base.words import word_count, words
from core.text.markup import without_links
from core.text.names import name_spans
from core.text.trained import arrays, hashed

CHECKWORTHY = 0.5
BUCKETS = 1 << 17
_SHORTEST = 3


def worth(texts: Sequence[str], vectors: np.ndarray) -> np.ndarray:
    """From 0 to 1, for each text with its sentence vector."""
    model = arrays("worth")
    hidden = np.maximum(np.hstack([vectors, forms(texts)]) @ model["first"] + model["first_bias"], 0)
    by_words = [model["words"][row].sum() / np.sqrt(len(row) + 4) for row in map(word_buckets, texts)]
    odds = hidden @ model["second"] + np.array(by_words) + model["bias"]
    return np.where([word_count(without_links(text)) >= _SHORTEST for text in texts], expit(odds), 0.0)


def forms(texts: Sequence[str]) -> np.ndarray:
    """What a vector hardly shows. Only the question mark needs punctuation."""

    def form(text: str) -> list[float]:
        length, figures = word_count(text), re.findall(r"\d+(?:[.,]\d+)*", text)
        return [
            np.log1p(min(length, 45)) / 4,
            length < 6,
            min(len(figures), 3) / 3,
            bool(figures),
            bool(re.search("[%$€£]", text)),
            text.rstrip().endswith(("?", "؟", "？")),
            min(len(name_spans(text)), 4) / 4,
        ]

    return np.array([form(without_links(text[:2000])) for text in texts], np.float32).reshape(-1, 7) / 3


def word_buckets(text: str) -> list[int]:
    plain = [re.sub(r"\d", "0", word) for word in words(without_links(text[:2000]))]
    pairs = (f"{a} {b}" for a, b in itertools.pairwise(["^", *plain]))
    return sorted(
        set(hashed([*plain, *pairs, *(f"-{word[-3:]}" for word in plain if len(word) > 4)], BUCKETS))
    )
