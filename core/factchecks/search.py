"""The one ranking of fact-checks against a text, by meaning and by spelling together.

A pair's similarity depends on nothing else in the library, so a case scores the same whatever was imported, and in
whichever order.
"""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from core.factchecks.factcheck import FactCheck
from core.text.spelling import grams, letters, weighted

_CELLS_AT_ONCE = 4_000_000


@dataclass(frozen=True, eq=False)
class Shelf:
    """A row a fact-check, by rising key. Vectors are zero until it has been read for its meaning."""

    keys: np.ndarray
    claims: np.ndarray
    titles: np.ndarray
    spelling: sparse.csr_array
    wordings: np.ndarray

    @cached_property
    def joint_lengths(self) -> np.ndarray:
        return np.maximum(np.linalg.norm(self.claims + self.titles, axis=1), 1e-6)

    @cached_property
    def equally_worded(self) -> list[np.ndarray]:
        """Groups of rows. One claim ranks the same under each of its publishers' titles."""
        order = np.argsort(self.wordings, kind="stable")
        _, firsts, sizes = np.unique(self.wordings[order], return_index=True, return_counts=True)
        return [order[at : at + size] for at, size in zip(firsts[sizes > 1], sizes[sizes > 1], strict=True)]

    def part(self, rows: slice) -> "Shelf":
        return Shelf(
            self.keys[rows], self.claims[rows], self.titles[rows], self.spelling[rows], self.wordings[rows]
        )


@dataclass(frozen=True, eq=False)
class Comparison:
    """A row a text, a column a fact-check."""

    keys: np.ndarray
    similarity: np.ndarray
    """What ranks them: is it about this?"""
    agreement: np.ndarray
    """Does it say this? The cosine to the claim alone, raised toward 1 by the spelling in common.

    It is never below the similarity, since some publishers put the claim in their title.
    """


def spelling_of(found: Sequence[FactCheck]) -> list[tuple[int, np.ndarray]]:
    """For each, a number that equally worded claims share, and its runs of letters."""
    wordings = [int.from_bytes(hashlib.sha256(letters(each.claim).encode()).digest()[:7]) for each in found]
    return list(zip(wordings, grams([f"{each.claim} {each.title}" for each in found]), strict=True))


def similarity(meaning: np.ndarray, spelling: np.ndarray) -> np.ndarray:
    """From 0 to 1. A very close meaning gains extra, so that a claim in another language can come first."""
    blend = 0.33 * meaning.clip(0, 1) + 0.67 * spelling + 0.6 * (meaning - 0.72).clip(0)
    return 1 - (1 - blend / 1.17) ** 2


def compared(texts: Sequence[str], vectors: np.ndarray, shelf: Shelf) -> Iterator[Comparison]:
    """One part of the shelf at a time."""
    by_gram, size = weighted(grams(texts)).T.tocsr(), max(_CELLS_AT_ONCE // max(len(texts), 1), 1)
    for first in range(0, len(shelf.keys) if texts else 0, size):
        part = shelf if len(shelf.keys) <= size else shelf.part(slice(first, first + size))
        to_claim, to_title = vectors @ part.claims.T, vectors @ part.titles.T
        meaning = (np.maximum(to_claim, to_title) + (to_claim + to_title) / part.joint_lengths) / 2
        spelling = (part.spelling @ by_gram).toarray().T
        scores = similarity(meaning, spelling)
        for columns in part.equally_worded:
            scores[:, columns] = scores[:, columns].max(axis=1, keepdims=True)
        yield Comparison(part.keys, scores, np.maximum(to_claim + (1 - to_claim) * spelling, scores))


def nearest(
    texts: Sequence[str], vectors: np.ndarray, shelf: Shelf, most: int
) -> list[list[tuple[int, float]]]:
    """For each text, keys with their similarity, the best first. Equals keep the library's order."""
    found: list[list[tuple[int, float]]] = [[] for _ in texts]
    size = max(_CELLS_AT_ONCE // max(len(shelf.keys), 1), 1)
    for first in range(0, len(texts), size):
        for part in compared(texts[first : first + size], vectors[first : first + size], shelf):
            for row, own in enumerate(part.similarity, first):
                top = best(own, most)[: most * bool(texts[row].strip())]
                found[row] += [(int(part.keys[at]), round(float(own[at]), 4)) for at in top]
    return [sorted(pairs, key=lambda pair: -pair[1])[:most] for pairs in found]


def best(scores: np.ndarray, most: int) -> np.ndarray:
    top = np.flatnonzero(scores >= np.partition(scores, -min(most, len(scores)))[-min(most, len(scores))])
    return top[np.argsort(-scores[top], kind="stable")[:most]]
