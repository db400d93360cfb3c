"""Which checked claims a case repeats, passage by passage.

The similarity of a pair depends on nothing else in the library, so a case scores the same whatever was
imported, and in whichever order.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from core.base.vectors import unit
from core.base.words import word_count
from core.factchecks.factcheck import FactCheck
from core.factchecks.letters import letters
from core.text.passages import Passage

WEAK = 0.76
"""A match below this is not shown."""

_CANDIDATE = 0.55
_MOST = 10
_MIN_WORDS = 4
_SPANS = (1, 2, 3, 6)
_ROWS_AT_ONCE = 200


@dataclass(frozen=True)
class Excerpt:
    """The place in a case that is most like a claim."""

    similarity: float
    passage: str
    start_s: float | None
    end_s: float | None
    refuted: bool
    """The case seems to quote it in order to refute it."""


@dataclass(frozen=True)
class ClaimMatch:
    key: int
    factcheck: FactCheck
    excerpt: Excerpt
    decision: str | None
    """confirmed, rejected or debunks, once the analyst has decided."""


def similarity(cosine: float, text: str, claim: str) -> float:
    """Meaning, which crosses languages, raised toward 1 by the share of spelling that the two have in common."""
    first, second = _grams(text), _grams(claim)
    shared = len(first & second) / max(math.sqrt(len(first) * len(second)), 1)
    return min(cosine + (1 - cosine) * shared, 1.0)


def candidates(vectors: np.ndarray, claims: np.ndarray) -> list[tuple[slice, int, float]]:
    """Runs of passages, each with a claim that is near it in meaning and their cosine. Needs no text."""
    spans = [slice(first, first + size) for size in _SPANS for first in range(len(vectors) - size + 1)]
    spans += [slice(0, len(vectors))] * (len(vectors) > 1 and len(vectors) not in _SPANS)
    sums = np.vstack([np.zeros(vectors.shape[1], np.float32), vectors.cumsum(axis=0)])
    found = []
    for first in range(0, len(spans) if len(claims) else 0, _ROWS_AT_ONCE):
        part = spans[first : first + _ROWS_AT_ONCE]
        cosines = unit(sums[[s.stop for s in part]] - sums[[s.start for s in part]]) @ claims.T
        for span, row in zip(part, cosines, strict=True):
            near = np.flatnonzero(row >= _CANDIDATE)
            found += [(span, int(at), float(row[at])) for at in near[np.argsort(-row[near])[:_MOST]]]
    return found


def excerpts(
    passages: Sequence[Passage],
    refuted: np.ndarray,
    near: Sequence[tuple[slice, int, float]],
    claim_at: Callable[[int], str | None],
) -> dict[int, Excerpt]:
    """The strongest matches among the candidates, by the claim's position. A claim of None is passed over."""
    best: dict[int, Excerpt] = {}
    for span, position, cosine in near:
        run = passages[span]
        text = " ".join(passage.text for passage in run)
        claim = claim_at(position)
        if claim is None or word_count(text) < _MIN_WORDS or (len(run) == 1 and run[0].subtitle):
            continue
        score = round(similarity(cosine, text, claim), 4)
        if score >= WEAK and (position not in best or score > best[position].similarity):
            best[position] = Excerpt(score, text, run[0].start_s, run[-1].end_s, bool(refuted[span].any()))
    return dict(sorted(best.items(), key=lambda item: -item[1].similarity)[:_MOST])


def _grams(text: str) -> set[str]:
    plain = f" {letters(text)} "
    return {plain[at : at + 4] for at in range(len(plain) - 3)}
