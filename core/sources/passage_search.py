"""A source's passages, and how much each bears on a claim."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.base.progress import Progress, silent
from core.base.vectors import DIMENSIONS
from core.base.words import word_count, words
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.sentences import sentence_spans

MOST_EMBEDDED = 4000
"""Later passages are found by their spelling alone."""
_PASSAGE_WORDS = 60
_STEM = 5
_SPELLING_WEIGHT, _PARAGRAPH_WEIGHT = 0.6, 0.5


class Piece(NamedTuple):
    paragraph: int
    text: str


def pieces_of(text: str) -> list[Piece]:
    """Whole sentences of one paragraph, as many as make a quotation."""
    found, language = [], language_of(text[:3000])
    for number, paragraph in enumerate(filter(word_count, text.splitlines())):
        is_short = word_count(paragraph) <= _PASSAGE_WORDS
        groups: list[tuple[int, int]] = []
        for start, end in [(0, len(paragraph))] if is_short else sentence_spans(paragraph, language):
            has_room = groups and word_count(paragraph[groups[-1][0] : end]) <= _PASSAGE_WORDS
            groups.append((groups.pop()[0] if has_room else start, end))
        found += [Piece(number, paragraph[start:end].strip()) for start, end in groups]
    return found


def vectors_of(pieces: Sequence[Piece], progress: Progress = silent) -> np.ndarray:
    return embed([each.text for each in pieces[:MOST_EMBEDDED]], progress)


def similarities(claim: str, pieces: Sequence[Piece], vectors: np.ndarray) -> np.ndarray:
    """From 0 to 1. Meaning carries across languages; shared rare words, names and numbers settle it within one."""
    if not pieces:
        return np.zeros(0)
    padded = np.vstack([vectors, np.zeros((len(pieces) - len(vectors), DIMENSIONS))])
    meaning = np.clip(padded @ embed([claim])[0], 0, 1)
    return (1 - _SPELLING_WEIGHT) * meaning + _SPELLING_WEIGHT * _spelling(claim, pieces)


def _spelling(claim: str, pieces: Sequence[Piece]) -> np.ndarray:
    """The share of the claim's words that a piece holds, and that its paragraph holds. A rare word counts more."""
    stems = sorted(_stems(claim))
    holds = np.array([[stem in own for stem in stems] for own in (_stems(each.text) for each in pieces)])
    _, paragraph = np.unique([each.paragraph for each in pieces], return_inverse=True)
    around = np.zeros((paragraph.max() + 1, len(stems)), bool)
    np.logical_or.at(around, paragraph, holds.astype(bool))
    rarity = np.log((len(around) + 1) / (around.sum(axis=0) + 0.5))
    held = (1 - _PARAGRAPH_WEIGHT) * holds + _PARAGRAPH_WEIGHT * around[paragraph]
    return held @ rarity / max(rarity.sum(), 1e-9)


def _stems(text: str) -> set[str]:
    return {word[:_STEM] for word in words(text)}
