"""Scores bare texts by their rhetoric, and stores nothing."""

from collections.abc import Sequence

import numpy as np

from core.base.progress import Progress, silent, steady
from core.glmp.evaluation import evaluate
from core.measures import rhetoric
from core.measures.catalogue import CUES, RESEMBLANCE
from core.measures.declaration import Measurements
from core.measures.marked_text import marked_by
from core.models import ModelVersion
from core.text.cue_book import CueBook
from core.text.cues import CueFinder, finder_for
from core.text.embeddings import embed, load_embedder
from core.text.passages import Passage, text_passages

TEXT_MEASURES = tuple(measure.id for measure in (*CUES, RESEMBLANCE))
_TEXTS_AT_ONCE = 500


def text_measures(texts: Sequence[str], book: CueBook, progress: Progress = silent) -> dict[str, np.ndarray]:
    """A column for each of TEXT_MEASURES; NaN for an empty text."""
    load_embedder(progress)
    finder = finder_for(book)
    values = np.full((len(texts), len(TEXT_MEASURES)), np.nan)
    for first in range(0, len(texts), _TEXTS_AT_ONCE):
        tick = steady(progress, "Scoring texts", first / len(texts))
        batch = [text_passages(text) for text in texts[first : first + _TEXTS_AT_ONCE]]
        vectors = embed([passage.text for passages in batch for passage in passages], tick)
        each = np.split(vectors, np.cumsum([len(passages) for passages in batch])[:-1])
        for row, (passages, own) in enumerate(zip(batch, each, strict=True), first):
            if texts[row].strip():
                values[row] = values_of(measure_text(finder, passages, own))
    return dict(zip(TEXT_MEASURES, values.T, strict=True))


def measure_text(finder: CueFinder, passages: Sequence[Passage], vectors: np.ndarray) -> Measurements:
    return rhetoric.of_text(marked_by(finder, passages, vectors), vectors)


def values_of(found: Measurements) -> list[float]:
    """In the order of TEXT_MEASURES."""
    return np.array([found[name].value for name in TEXT_MEASURES], float).tolist()


def score_texts(texts: Sequence[str], version: ModelVersion, progress: Progress = silent) -> np.ndarray:
    return evaluate(version.model, text_measures(texts, version.cues, progress)).score
