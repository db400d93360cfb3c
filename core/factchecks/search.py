"""The one ranking of fact-checks against a text, by meaning and by spelling together.

A pair's similarity depends on nothing else in the library.
"""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from core.factchecks.factcheck import FactCheck
from core.text.spelling import grams, letters, weighted

_CELLS_AT_ONCE = 4_000_000
_TEXTS_AT_ONCE = 200
_CROWD_SAMPLE, _CROWD = 1000, 10
_LONELY = 0.35
"""The cosine that stands in for the neighbours that a small library lacks."""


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

    def crowding(self, rows: Sequence[int]) -> np.ndarray:
        """How common each claim's subject is: its mean cosine to its nearest in an even sample of the library."""
        sample = self.claims[:: len(self.keys) // _CROWD_SAMPLE + 1]
        cosines = self.claims[list(rows)] @ sample.T
        others = np.pad(np.where(cosines > 0.95, 0, cosines), ((0, 0), (0, _CROWD)), constant_values=_LONELY)
        return np.partition(others, -_CROWD, axis=1)[:, -_CROWD:].mean(axis=1)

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
    meaning: np.ndarray
    """The cosine to the claim, without its title."""
    spelling: np.ndarray


class Candidate(NamedTuple):
    """One fact-check beside one text."""

    row: int
    """On the shelf."""
    similarity: float
    meaning: float
    spelling: float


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
        spelling = (part.spelling @ by_gram).T.toarray("C")  # laid out as `meaning` is, which adds faster
        scores = similarity(meaning, spelling)
        for columns in part.equally_worded:
            scores[:, columns] = scores[:, columns].max(axis=1, keepdims=True)
        yield Comparison(part.keys, scores, to_claim, spelling)


def candidates(texts: Sequence[str], vectors: np.ndarray, shelf: Shelf, most: int) -> list[list[Candidate]]:
    """For each text, the most similar first. Equals keep the library's order."""
    found: list[list[Candidate]] = [[] for _ in texts]
    for first in range(0, len(texts), _TEXTS_AT_ONCE):
        batch, offset = slice(first, first + _TEXTS_AT_ONCE), 0
        for part in compared(texts[batch], vectors[batch], shelf):
            for row, own in enumerate(part.similarity):
                top = best(own, most)[: most * bool(texts[first + row].strip())]
                figures = (each[row, top].tolist() for each in (part.similarity, part.meaning, part.spelling))
                found[first + row] += map(Candidate, (top + offset).tolist(), *figures)
            offset += len(part.keys)
    return [sorted(each, key=lambda candidate: -candidate.similarity)[:most] for each in found]


def nearest(
    texts: Sequence[str], vectors: np.ndarray, shelf: Shelf, most: int
) -> list[list[tuple[int, float]]]:
    """For each text, keys with their similarity, the best first."""
    return [
        [(int(shelf.keys[each.row]), round(each.similarity, 4)) for each in found]
        for found in candidates(texts, vectors, shelf, most)
    ]


def best(scores: np.ndarray, most: int) -> np.ndarray:
    top = np.flatnonzero(scores >= np.partition(scores, -min(most, len(scores)))[-min(most, len(scores))])
    return top[np.argsort(-scores[top], kind="stable")[:most]]
