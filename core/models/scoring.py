"""Scores bare texts by their wording, and stores nothing."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from core.base.messages import Message
from core.base.progress import Progress, silent, steady
from core.case import Case, Content
from core.glmp.evaluation import evaluate
from core.measures.catalogue import of_words_alone
from core.measures.declaration import Measurements, Subject, take_all
from core.measures.marked_text import marked_by
from core.media.reading import FileFacts, Reading, Speech
from core.models import ModelVersion
from core.text.cue_book import CueBook
from core.text.cues import CueFinder, finder_for
from core.text.embeddings import embed, load_embedder
from core.text.passages import Passage, text_passages
from core.text.transcripts import plain_words

_TEXTS_AT_ONCE = 500


def text_measures(texts: Sequence[str], book: CueBook, progress: Progress = silent) -> dict[str, np.ndarray]:
    """A column for each measure of words; NaN for an empty text."""
    load_embedder(progress)
    finder = finder_for(book)
    values = np.full((len(texts), len(of_words_alone())), np.nan)
    for first in range(0, len(texts), _TEXTS_AT_ONCE):
        tick = steady(progress, Message("Scoring texts"), first / len(texts))
        batch = [text_passages(text) for text in texts[first : first + _TEXTS_AT_ONCE]]
        vectors = embed([passage.text for passages in batch for passage in passages], tick)
        each = np.split(vectors, np.cumsum([len(passages) for passages in batch])[:-1])
        for row, (passages, own) in enumerate(zip(batch, each, strict=True), first):
            if texts[row].strip():
                values[row] = values_of(measure_text(finder, passages, own))
    return dict(zip(of_words_alone(), values.T, strict=True))


def measure_text(finder: CueFinder, passages: Sequence[Passage], vectors: np.ndarray) -> Measurements:
    """As they would be if the text were a case."""
    speech = Speech(words=plain_words(" ".join(each.text for each in passages)))
    content = Content(reading=Reading(facts=FileFacts(), speech=speech), passages=list(passages))
    case = Case("", "", "", content, vectors, Path(), "text")
    return take_all(of_words_alone().values(), Subject(case, marked_by(finder, passages, vectors)))


def values_of(found: Measurements) -> list[float]:
    """In the order of `of_words_alone`."""
    return np.array([found[name].value for name in of_words_alone()], float).tolist()


def score_texts(texts: Sequence[str], version: ModelVersion, progress: Progress = silent) -> np.ndarray:
    return evaluate(version.model, text_measures(texts, version.cues, progress)).score
