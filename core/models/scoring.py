"""Scores bare texts by their rhetoric, and stores nothing."""

from collections.abc import Sequence

import numpy as np

from core.base.progress import Progress, silent, steady
from core.glmp.evaluation import evaluate
from core.measures.rhetoric import has_claim
from core.models import ModelVersion
from core.text.cue_book import CueBook
from core.text.cues import CueFinder, finder_for
from core.text.embeddings import embed, load_embedder
from core.text.language import language_of
from core.text.sentences import sentences

_TEXTS_AT_ONCE = 500


def text_measures(texts: Sequence[str], book: CueBook, progress: Progress = silent) -> dict[str, np.ndarray]:
    """Each cue's rate in each text; NaN for an empty text."""
    load_embedder(progress)
    finder = finder_for(book)
    rates = np.full((len(texts), len(finder.cues)), np.nan)
    for first in range(0, len(texts), _TEXTS_AT_ONCE):
        tick = steady(progress, "Scoring texts", first / len(texts))
        batch = [sentences(text) for text in texts[first : first + _TEXTS_AT_ONCE]]
        vectors = embed([sentence for parts in batch for sentence in parts], tick)
        each = np.split(vectors, np.cumsum([len(parts) for parts in batch])[:-1])
        for row, (parts, own) in enumerate(zip(batch, each, strict=True), first):
            if texts[row].strip():
                rates[row] = list(rates_of(finder, parts, own, language_of(texts[row])).values())
    return dict(zip(finder.cues, rates.T, strict=True))


def rates_of(
    finder: CueFinder, parts: list[str], vectors: np.ndarray, language: str | None
) -> dict[str, float]:
    found = finder.find(parts, vectors, [language] * len(parts))
    needs_no_source = not found.shows("named_sources") and not has_claim(parts, vectors)
    return found.rates() | ({"named_sources": np.nan} if needs_no_source else {})


def score_texts(texts: Sequence[str], version: ModelVersion, progress: Progress = silent) -> np.ndarray:
    return evaluate(version.model, text_measures(texts, version.cues, progress)).score
