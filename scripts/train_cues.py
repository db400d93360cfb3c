"""Trains core/text/trained/cues.npz. Run it with: python -m scripts.train_cues

The cues learn from single sentences, all model-labelled: real ones from the public sets, and synthetic ones.
labelled/README.md has the guide. No cue is ever told whether a text is a hoax.

The resemblance to hoaxes learns from whole texts of the public sets, with the labels that their collectors gave them.
docs/accuracy.md credits each set.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
import yaml
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from core.base.words import word_count
from core.text.cue_book import cue_book
from core.text.cue_model import LEARNED, CueModel, Sentence, cue_features, hoax_features
from core.text.cue_phrases import PhraseBook
from core.text.cues import read_sentence
from core.text.language import language_of
from core.text.passages import text_passages
from core.text.trained import FOLDER
from scripts.labels import LABELLED, key, labels_in
from scripts.public_data import texts
from scripts.vectors import remembered

SYNTHETIC = -1
"""In place of a text's row."""
_HINTED = 0.4
"""The target for a cue that is labelled with a question mark."""
_CUE_FREEDOM, _HOAX_FREEDOM = 6, 300
_SPREAD, _LIFT = 2, 0.5
"""So cautious a fit keeps every text near 0.5. These stretch its odds, and change no order."""
_CONTRASTS = {"news_videos_en": "youtube_en", "news_sentences_pt": "headlines_pt"}
"""Sets that hold no hoax join the set that is most like them."""
_SMALL_SETS = ("news_es", "headlines_pt")


@dataclass(frozen=True)
class Corpus:
    """Every sentence of every text, and the synthetic ones."""

    rows: pd.DataFrame
    """`text`, `language`, the row of its `document`, and its `cues` where it is labelled."""
    sentences: list[Sentence]
    vectors: np.ndarray
    features: sparse.csr_array


def corpus() -> Corpus:
    labels = labels_in("cue_sentences.txt")
    real = [
        (passage.text, passage.language, document, labels.get(key(passage.text)))
        for document, text in enumerate(texts()["text"])
        for passage in text_passages(text)
    ]
    written = yaml.safe_load((LABELLED / "cues.yaml").read_text("utf-8"))
    synthetic = [
        (text, language_of(text), SYNTHETIC, cues)
        for cues, block in written.items()
        for text in block.splitlines()
    ]
    phrases = PhraseBook(cue_book())
    sentences = [read_sentence(text, language, phrases) for text, language, *_ in (*real, *synthetic)]
    rows = pd.DataFrame([*real, *synthetic], columns=["text", "language", "document", "cues"])
    vectors = remembered(list(rows["text"]))
    return Corpus(rows, sentences, vectors, cue_features(sentences, vectors))


def fit(data: Corpus, documents: Sequence[int] | pd.Index) -> CueModel:
    """From these rows of `texts()` alone, and the synthetic sentences."""
    used = data.rows[data.rows["document"].isin([*documents, SYNTHETIC])]
    labelled = used.dropna(subset="cues").drop_duplicates("text")
    fitted = [_fit_cue(data.features[labelled.index], labelled["cues"], cue) for cue in LEARNED]
    weights = np.column_stack([each.coef_[0] for each in fitted]).astype(np.float32)
    biases = np.array([each.intercept_[0] for each in fitted], np.float32)

    examples = {
        name: remembered(entry["examples"]) for name, entry in cue_book().items() if entry["examples"]
    }
    features = hoax_features(data.sentences, data.vectors, data.features @ weights + biases, examples)
    hoax = _fit_resemblance(features, used[used["document"] != SYNTHETIC])
    return CueModel(
        weights,
        biases,
        examples,
        _SPREAD * hoax.coef_[0].astype(np.float32),
        _SPREAD * float(hoax.intercept_[0]) + _LIFT,
    )


def _fit_cue(features: sparse.csr_array, labels: pd.Series, cue: str) -> LogisticRegression:
    """Each sentence stands once as showing the cue and once as not, so that a hint can weigh as partly both."""
    shown = np.array([1 if cue in each else _HINTED * (f"{cue}?" in each) for each in labels.str.split(",")])
    yes, no = np.flatnonzero(shown > 0), np.flatnonzero(shown < 1)
    return LogisticRegression(C=_CUE_FREEDOM, max_iter=300).fit(
        features[np.append(yes, no)],
        np.repeat([1, 0], [len(yes), len(no)]),
        np.append(shown[yes], 1 - shown[no]),
    )


def _fit_resemblance(features: np.ndarray, rows: pd.DataFrame) -> LogisticRegression:
    """A text is the mean of its sentences. Each set's hoaxes weigh as much as its other texts, so no set is learned."""
    rows = rows[texts()["is_hoax"].notna().to_numpy()[rows["document"]]]
    place, documents = pd.factorize(rows["document"])
    lengths = rows["text"].map(word_count).to_numpy() + 1e-9
    shares = lengths / np.bincount(place, lengths)[place]
    means = sparse.csr_array((shares, (place, rows.index)), (len(documents), len(features))) @ features
    table = texts().loc[documents].replace({"source": _CONTRASTS})
    weights = 1 / table.groupby(["source", "is_hoax"])["text"].transform("size")
    weights[table["source"].isin(_SMALL_SETS)] /= 2
    return LogisticRegression(C=_HOAX_FREEDOM, max_iter=300).fit(means, table["is_hoax"], weights)


def main() -> None:
    np.savez_compressed(FOLDER / "cues.npz", allow_pickle=False, **fit(corpus(), texts().index).as_arrays())


if __name__ == "__main__":
    main()
