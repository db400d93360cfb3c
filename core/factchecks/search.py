"""Ranks a library's claims against a text, by meaning and by spelling together."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import sparse

from core.base.progress import Progress, silent
from core.factchecks.letters import letters, spelled_out
from core.text.embeddings import embed

_SPELLING_WEIGHT = 0.75
_BUCKETS = 1 << 22
_GRAM = 4
_TEXTS_AT_ONCE = 10_000


class Index:
    def __init__(self, claims: Sequence[str], titles: Sequence[str]) -> None:
        plain = [letters(claim) for claim in claims]
        counts = _gram_counts(
            [f"{claim} {letters(title)}" for claim, title in zip(plain, titles, strict=True)]
        )
        self._rarity = 1 + np.log((1 + len(claims)) / (1 + np.bincount(counts.indices, minlength=_BUCKETS)))
        self._by_gram = self._weighted(counts).T.tocsr()
        self._wording = pd.factorize(np.array(plain, object))[0]

    def nearest(
        self, texts: Sequence[str], vectors: np.ndarray, most: int, progress: Progress = silent
    ) -> list[list[tuple[int, float]]]:
        """For each text, positions with their similarity from 0 to 1. Equal claims keep the library's order.

        `vectors` stacks those of the claims and those of the titles.
        """
        if not len(self._wording):
            return [[] for _ in texts]
        spelling = self._weighted(_gram_counts([letters(text) for text in texts]))
        found = []
        for row, vector in enumerate(embed([spelled_out(text) for text in texts], progress)):
            meaning = (vectors @ vector).max(axis=0).clip(0, 1)
            alike = (spelling[[row]] @ self._by_gram).toarray()[0]
            of_wording = np.zeros(len(self._wording))
            np.maximum.at(of_wording, self._wording, meaning + _SPELLING_WEIGHT * (alike - meaning))
            scores = of_wording[self._wording]
            top = np.flatnonzero(
                scores >= np.partition(scores, -min(most, len(scores)))[-min(most, len(scores))]
            )
            top = top[np.argsort(-scores[top], kind="stable")[: most if texts[row].strip() else 0]]
            found.append([(int(position), round(float(scores[position]), 4)) for position in top])
        return found

    def _weighted(self, counts: sparse.csr_array) -> sparse.csr_array:
        """TF-IDF rows of unit length."""
        counts.data = ((1 + np.log(counts.data)) * self._rarity[counts.indices]).astype(np.float32)
        lengths = np.sqrt(counts.power(2).sum(axis=1))
        counts.data /= np.repeat(lengths, np.diff(counts.indptr))
        return counts


def _gram_counts(texts: Sequence[str]) -> sparse.csr_array:
    """Hashed with NumPy, since counting in Python takes most of a minute for a large library."""
    parts = [sparse.csr_array((0, _BUCKETS), dtype=np.float32)]
    for first in range(0, len(texts), _TEXTS_AT_ONCE):
        batch = texts[first : first + _TEXTS_AT_ONCE]
        codes = np.frombuffer("".join(f" {text} " for text in batch).encode("utf-32-le"), "<u4").astype(
            np.uint64
        )
        rows = np.repeat(np.arange(len(batch), dtype=np.int32), [len(text) + 2 for text in batch])
        size = max(len(codes) - _GRAM + 1, 0)
        hashes = np.zeros(size, np.uint64)
        for offset in range(_GRAM):
            hashes = (hashes + codes[offset : offset + size]) * np.uint64(0x9E3779B97F4A7C15)
        whole = rows[:size] == rows[_GRAM - 1 :]
        cells = (rows[:size][whole], (hashes[whole] >> np.uint64(42)).astype(np.int32))
        parts.append(
            sparse.csr_array((np.ones(whole.sum(), np.float32), cells), shape=(len(batch), _BUCKETS))
        )
    return sparse.vstack(parts, format="csr")
