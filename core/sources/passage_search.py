"""A source's passages, and how much each bears on a claim."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.base.messages import Message
from core.base.progress import Progress, silent
from core.base.source_text import Block, main_text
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
    page: int = 0
    is_main: bool = True
    headings: str = ""
    """These three are its paragraph's: see `Block`."""


def pieces_of(blocks: Sequence[Block], progress: Progress = silent) -> list[Piece]:
    """Whole sentences of one paragraph, as many as make a quotation."""
    found: list[Piece] = []
    language = language_of(main_text(blocks[:200])[:3000])
    for number, block in enumerate(each for each in blocks if any(map(str.isalnum, each.text))):
        if number % 200 == 0:
            progress(Message("Cutting it into passages"), number / len(blocks))
        paragraph = block.text
        is_short = len(paragraph) < 2 * _PASSAGE_WORDS or word_count(paragraph) <= _PASSAGE_WORDS
        groups: list[tuple[int, int]] = []
        for start, end in [(0, len(paragraph))] if is_short else sentence_spans(paragraph, language):
            has_room = groups and word_count(paragraph[groups[-1][0] : end]) <= _PASSAGE_WORDS
            groups.append((groups.pop()[0] if has_room else start, end))
        found += [Piece(number, paragraph[start:end].strip(), *block[1:]) for start, end in groups]
    return found


def blocks_of(pieces: Sequence[Piece]) -> list[Block]:
    paragraphs = (list(own) for _, own in itertools.groupby(pieces, lambda piece: piece.paragraph))
    return [Block(" ".join(each.text for each in own), *own[0][2:]) for own in paragraphs]


def ranked_among(pieces: Sequence[Piece]) -> list[Piece]:
    """Those of the main text. Vectors and similarities are of these alone."""
    return [each for each in pieces if each.is_main]


def vectors_of(pieces: Sequence[Piece], progress: Progress = silent) -> np.ndarray:
    return embed([each.text for each in ranked_among(pieces)[:MOST_EMBEDDED]], progress)


def similarities(claim: str, pieces: Sequence[Piece], vectors: np.ndarray) -> np.ndarray:
    """From 0 to 1. Meaning carries across languages; shared rare words, names and numbers settle it within one."""
    if not (pieces := ranked_among(pieces)):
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
