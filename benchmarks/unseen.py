"""Cue models that have not seen the texts that they are judged on."""

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import connected_components
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.neighbors import radius_neighbors_graph

from core import models
from core.glmp.explanation import Explanation, explain
from core.models.scoring import measure_text
from core.text.cue_book import cue_book
from core.text.cues import CueFinder
from core.text.passages import Passage
from scripts.public_data import texts
from scripts.train_cues import Corpus, fit
from scripts.vectors import remembered

_COLLECTED_TOGETHER = {
    "telegram_es": "telegram_en",
    "news_videos_en": "youtube_en",
    "news_sentences_pt": "headlines_pt",
}
"""These are left out together: they share their collectors, or are judged against each other."""
_NEAR_COPY = 0.3
"""The cosine distance between two texts' word counts."""
_FOLDS = 4


def near_copies() -> np.ndarray:
    """For each text, a number that it shares with its near-copies."""
    counts = TfidfVectorizer(sublinear_tf=True, ngram_range=(1, 2), dtype=np.float32).fit_transform(
        texts()["text"]
    )
    return connected_components(radius_neighbors_graph(counts, _NEAR_COPY, metric="cosine"))[1]


def without_source(data: Corpus, copies: np.ndarray) -> pd.Series:
    """For each text, a finder that saw nothing of its source."""
    return _finders(data, copies, texts()["source"].replace(_COLLECTED_TOGETHER))


def without_text(data: Corpus, copies: np.ndarray) -> pd.Series:
    """For each text, a finder that saw other texts of its source."""
    return _finders(data, copies, pd.Series(copies % _FOLDS))


def explained(passages: list[Passage], finder: CueFinder) -> Explanation:
    vectors = remembered([each.text for each in passages])
    return explain(models.resolve(None).model, measure_text(finder, passages, vectors))


def _finders(data: Corpus, copies: np.ndarray, folds: pd.Series) -> pd.Series:
    def finder(fold: object) -> CueFinder:
        is_seen = ~np.isin(copies, copies[folds == fold])
        return CueFinder(cue_book(), fit(data, texts().index[is_seen]))

    return folds.map({fold: finder(fold) for fold in folds.unique()})
