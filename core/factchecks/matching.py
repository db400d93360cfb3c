"""Which checked claims each statement repeats, and how surely."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.base.words import word_count
from core.claims.differences import differences
from core.factchecks.factcheck import FactCheck
from core.factchecks.search import Shelf, best, compared

SAME, NEAR = "same", "near"
MOST_OF_A_STRENGTH = 3
_NEAR = 0.35
"""From this similarity a claim shows a fact-check."""
_TELLING = (0.38, 0.038)
"""From this similarity any statement does, and so becomes a claim."""
_SAME = (0.685, 0.024)
"""From this agreement it counts in the score.

These two rise with the logarithm of the number of statements, by their second figure: the more a case says, the
more of it resembles something by chance.
"""
_SAME_WORTH, _SAME_WORDS = 0.25, 3
_UNMISTAKABLE = 0.85
_CANDIDATES = 8
_MIN_WORDS = 4


@dataclass(frozen=True)
class Excerpt:
    """The place in a case that is like a checked claim, and how like."""

    similarity: float
    passage: str
    start_s: float | None
    end_s: float | None
    refuted: bool
    """The case seems to quote it in order to refute it."""
    strength: str
    differences: tuple[str, ...]


@dataclass(frozen=True)
class ClaimMatch:
    claim_id: str
    key: int
    factcheck: FactCheck
    excerpt: Excerpt
    decision: str | None
    """confirmed, rejected or debunks, once the analyst has decided."""

    @property
    def counts(self) -> bool:
        """Whether it may bear on the score."""
        return self.decision != "rejected" and (self.decision is not None or self.excerpt.strength == SAME)


@dataclass(frozen=True, eq=False)
class Query:
    """One statement, or several neighbours read together."""

    text: str
    vector: np.ndarray
    worth: float
    is_claim: bool
    start_s: float | None = None
    end_s: float | None = None
    refuted: bool = False
    parts: tuple[int, ...] = ()
    """The positions of the queries that it joins."""


def matches(
    queries: Sequence[Query], shelf: Shelf, entry_of: Callable[[int], FactCheck | None], statements: int
) -> dict[tuple[int, int], Excerpt]:
    """By the statement's position and the fact-check's key, the closest first. An entry of None is passed over.

    `statements` is how many the case holds.
    """
    telling, same = (base + rise * math.log(max(statements, 1)) for base, rise in (_TELLING, _SAME))
    found: dict[tuple[int, int], Excerpt] = {}
    for row, owner, key, score, agreement in sorted(
        _candidates(queries, shelf, telling), key=lambda each: -each[3]
    ):
        if entry := entry_of(key):
            # Halves of two sentences can add up to a claim that neither makes.
            is_specific = (
                not queries[row].parts
                and queries[row].worth >= _SAME_WORTH
                and word_count(entry.claim) >= _SAME_WORDS
            )
            new = excerpt(queries[row], entry, score, agreement >= (same if is_specific else _UNMISTAKABLE))
            if found.setdefault((owner, key), new).strength == NEAR and not found[owner, key].differences:
                found[owner, key] = replace(found[owner, key], strength=new.strength)
    return found


def excerpt(query: Query, entry: FactCheck, similarity: float, is_same: bool) -> Excerpt:
    apart = tuple(differences(query.text, entry.claim, entry.title))
    place = (query.text, query.start_s, query.end_s, query.refuted)
    return Excerpt(round(similarity, 4), *place, SAME if is_same and not apart else NEAR, apart)


def _candidates(
    queries: Sequence[Query], shelf: Shelf, telling: float
) -> Iterator[tuple[int, int, int, float, float]]:
    vectors = np.array([query.vector for query in queries])
    is_long_enough = [word_count(query.text) >= _MIN_WORDS or query.is_claim for query in queries]
    for found in compared([query.text for query in queries], vectors, shelf):
        keys, scores = found.keys, found.similarity
        for row, query in enumerate(queries):
            least = _NEAR if query.is_claim and not query.parts else telling
            if not is_long_enough[row] or scores[row].max() < least:
                continue
            for at in best(scores[row], _CANDIDATES):
                # Neighbours together count where they are nearer than each alone, and for the nearest of them.
                owner = max(query.parts or [row], key=lambda part: scores[part, at])
                if scores[row, at] >= max(least, scores[owner, at]):
                    yield row, owner, int(keys[at]), float(scores[row, at]), float(found.agreement[row, at])
