"""What is learned about a single sentence: the chance of each cue, and how like a hoax it is worded.

Each is a logistic regression. scripts/train_cues.py fits them, and names the data.
"""

import functools
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import expit

from core.text.cue_phrases import Listed
from core.text.trained import arrays, hashed_rows

LEARNED = (
    "urgency", "share_calls", "secrecy", "distrust", "plot", "absolutes", "miracles", "bait", "hearsay", "fear",
    "insult", "refuting",
)  # fmt: skip
HINTS = (
    *LEARNED,
    "hedging",
    "named_sources",
    "quoting",
    "negating",
    "accused",
    "deceiving",
    "concealing",
    "distancing",
)
"""The entries of the cue book whose phrases the model is told of."""
BUCKETS = 1 << 15


@dataclass(frozen=True)
class Sentence:
    text: str
    words: list[str]
    """Without case, accents or punctuation."""
    language: str | None
    listed: Listed


@dataclass(frozen=True)
class Judgement:
    chances: dict[str, float]
    hoax_odds: float


def word_features(sentences: Sequence[Sentence]) -> sparse.csr_array:
    """Stems and pairs of words, by their hashes."""
    rows = [
        [*(word[:6] for word in each.words), *map(" ".join, itertools.pairwise(each.words))]
        for each in sentences
    ]
    return hashed_rows(rows, BUCKETS)


def hint_features(sentences: Sequence[Sentence]) -> np.ndarray:
    """Which lists matched, whether it is a question, and how short it is."""
    rows = [
        [
            *(name in each.listed.phrases for name in HINTS),
            each.text.rstrip('"”’ ').endswith("?"),
            1 / (1 + len(each.words) / 4),
        ]
        for each in sentences
    ]
    return np.array(rows, np.float32).reshape(-1, len(HINTS) + 2)


def cue_features(sentences: Sequence[Sentence], vectors: np.ndarray) -> sparse.csr_array:
    return sparse.hstack([vectors, 0.3 * hint_features(sentences), 1.5 * word_features(sentences)], "csr")


def hoax_features(
    sentences: Sequence[Sentence],
    vectors: np.ndarray,
    cue_odds: np.ndarray,
    examples: Mapping[str, np.ndarray],
) -> np.ndarray:
    """It has no single words, and its vectors are held back, because both mostly learn a source's subjects."""
    nearness = {
        name: np.sort(vectors @ each.T, axis=1)[:, -2:].mean(axis=1) for name, each in examples.items()
    }
    ordinary = np.maximum(nearness["ordinary"], 0.2)
    fullness = np.minimum([len(each.words) / 15 for each in sentences], 1)
    like_examples = [np.clip(2 * (each - ordinary) + 0.1, 0, 1) * fullness for each in nearness.values()]
    softened_cues = expit(cue_odds / 2 + 1)
    listed = hint_features(sentences)[:, :-1]
    return np.hstack([0.4 * vectors, 2 * np.column_stack(like_examples), softened_cues, 0.5 * listed])


@dataclass(frozen=True, eq=False)
class CueModel:
    cue_weights: np.ndarray
    """A row for each of `cue_features`, and a column for each of LEARNED."""
    cue_biases: np.ndarray
    examples: Mapping[str, np.ndarray]
    """The vectors of the built-in example sentences, by their entry."""
    hoax_weights: np.ndarray
    hoax_bias: float

    def judge(self, sentences: Sequence[Sentence], vectors: np.ndarray) -> list[Judgement]:
        if not sentences:
            return []
        cue_odds = cue_features(sentences, vectors) @ self.cue_weights + self.cue_biases
        hoax_odds = (
            hoax_features(sentences, vectors, cue_odds, self.examples) @ self.hoax_weights + self.hoax_bias
        )
        return [
            Judgement(dict(zip(LEARNED, chances, strict=True)), odds)
            for chances, odds in zip(expit(cue_odds).tolist(), hoax_odds.tolist(), strict=True)
        ]

    def as_arrays(self) -> dict[str, np.ndarray]:
        """Rounded, so that the file is small."""
        steps = np.abs(self.cue_weights).max(axis=0) / 127
        return {
            "cue_weights": np.round(self.cue_weights / steps).astype(np.int8),
            "cue_steps": steps,
            "cue_biases": self.cue_biases,
            "hoax_weights": self.hoax_weights,
            "hoax_bias": np.array(self.hoax_bias),
            **{f"examples.{name}": each.astype(np.float16) for name, each in self.examples.items()},
        }


@functools.cache
def shipped_model() -> CueModel:
    stored = arrays("cues")
    examples = {
        key.removeprefix("examples."): each for key, each in stored.items() if key.startswith("examples.")
    }
    weights = stored["cue_weights"] * stored["cue_steps"]
    return CueModel(
        weights, stored["cue_biases"], examples, stored["hoax_weights"], float(stored["hoax_bias"])
    )
