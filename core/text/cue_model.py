"""The learned part of each cue: logistic regression on a sentence's vector, its words and whether a phrase matched."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import expit

from core.text.trained import arrays, hashed

LEARNED = (
    "urgency", "share_calls", "secrecy", "distrust", "absolutes", "miracles", "hearsay", "fear", "insult", "refuting",
)  # fmt: skip
BUCKETS = 1 << 15

_IN_CONTEXT = np.isin(LEARNED, ("secrecy", "distrust", "hearsay", "fear"))
"""A news report and a rant can hold the same sentence."""
_CONTEXT, _CONTEXT_WORDS = 0.8, 600
_UNLABELLED = 0.6
"""Unlabelled sentences are learned as showing no cue, though some do. These log-odds make up for that."""
Model = Mapping[str, np.ndarray]


def word_features(sentences: Sequence[Sequence[str]]) -> sparse.csr_array:
    """Of each sentence's plain words, so blind to case and punctuation."""
    rows = [
        list({*hashed([*(word[:7] for word in plain), *map(" ".join, itertools.pairwise(plain))], BUCKETS)})
        for plain in sentences
    ]
    sizes = np.array([len(row) for row in rows], int)
    columns = np.fromiter(itertools.chain.from_iterable(rows), int)
    values = np.repeat(1 / np.sqrt(sizes + 8), sizes).astype(np.float32)
    return sparse.csr_array((values, columns, np.append(0, sizes.cumsum())), (len(rows), BUCKETS))


@dataclass(frozen=True)
class Chances:
    """A row a sentence, and a column for each of LEARNED."""

    alone: np.ndarray
    """That the sentence shows the cue to someone who reads nothing else."""
    in_context: np.ndarray
    manner: np.ndarray
    """How far the speech around it is in the manner of a hoax, for the cues that depend on that."""


def chances(
    sentences: Sequence[Sequence[str]], vectors: np.ndarray, matched: np.ndarray, model: Model | None = None
) -> Chances:
    model, spelled = model or arrays("cues"), word_features(sentences)
    odds = vectors @ model["meaning"] + spelled @ model["words"] * model["scale"]
    odds += matched * model["phrase"] + model["bias"]
    manner = vectors @ model["manner_meaning"] + spelled @ model["manner_words"] + model["manner_bias"]
    around = _nearby_mean(manner, np.array(list(map(len, sentences)), int))[:, None]
    context = (_UNLABELLED + _CONTEXT * np.clip(around, -1.5, 1.5) * _IN_CONTEXT) * (
        np.array(LEARNED) != "refuting"
    )
    return Chances(expit(odds), expit(odds + context), expit(around) * _IN_CONTEXT)


def _nearby_mean(values: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    spoken, total = (np.append(0, np.cumsum(each)) for each in (lengths, values * lengths))
    first = np.searchsorted(spoken, spoken[:-1] - _CONTEXT_WORDS)
    last = np.minimum(np.searchsorted(spoken, spoken[1:] + _CONTEXT_WORDS), len(lengths))
    return (total[last] - total[first]) / np.maximum(spoken[last] - spoken[first], 1)
