"""Trains core/text/trained/cues.npz.

It learns from three things:
- labelled/cues.yaml: synthetic sentences with hard negatives, model-labelled.
- labelled/cue_sentences.txt: model-made labels of real sentences, by hash. The sentences are those of the transcripts,
  the debates and the halves of the text sets that are not held out; docs/accuracy.md credits each.
- All other sentences of those sets, weakly: as showing no cue, or a trace of one where their text is labelled false.
"""

import hashlib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from scipy import optimize, sparse
from scipy.special import expit
from sklearn.linear_model import LogisticRegression

from benchmarks.common import DATA, bare, held_out
from benchmarks.vectors import remembered
from core.base.words import word_count, words
from core.text.cue_book import built_in, cue_book
from core.text.cue_model import BUCKETS, LEARNED, word_features
from core.text.cues import CueFinder
from core.text.language import language_of
from core.text.sentences import sentences, without_links
from core.text.trained import FOLDER

LABELLED = Path(__file__).with_name("labelled")
TEXT_SETS = ("whatsapp_2018_pt", "covid_posts_en", "news_es")
_WEAK_WEIGHT, _TRACE = 0.15, 0.1
_TRACED = {"youtube": ("secrecy", "distrust"), **dict.fromkeys(TEXT_SETS, ("secrecy", "hearsay", "fear"))}
_PENALTY, _MANNER_FREEDOM = 0.15, 1.2


@dataclass(frozen=True)
class Corpus:
    rows: pd.DataFrame
    """text, origin, document, is_false, and cues where it is labelled."""
    vectors: np.ndarray
    words: sparse.csr_array
    matched: np.ndarray


def key(sentence: str) -> str:
    return hashlib.sha256(" ".join(words(sentence)).encode()).hexdigest()[:8]


def documents() -> pd.DataFrame:
    tables = {name: pd.read_csv(DATA / f"transcripts/{name}.csv") for name in ("youtube", "news")}
    for name in TEXT_SETS:
        table = pd.read_csv(DATA / f"texts/{name}.csv", dtype=str).dropna(subset="text")
        tables[name] = table[~held_out(table["text"])]
    tables["debates"] = pd.read_csv(DATA / "checkworthy/debates_en.csv")[["text"]][::4]
    found = pd.concat(table.assign(origin=name) for name, table in tables.items()).reset_index(drop=True)
    return found.assign(is_false=found["label"].isin(["conspiracy", "fake"]))


def corpus() -> Corpus:
    lines = (line.split() for line in (LABELLED / "cue_sentences.txt").read_text("utf-8").splitlines()[1:])
    labels = {each: cues for cues, *keys in lines for each in keys}
    real = documents().assign(language=lambda table: table["text"].map(language_of))
    real = (
        real.assign(text=real["text"].map(lambda text: sentences(text)[:120]))
        .explode("text")
        .dropna(subset="text")
    )
    real = real.reset_index(names="document").assign(key=lambda table: table["text"].map(key))
    real = real.drop_duplicates("key").assign(cues=lambda table: table["key"].map(labels))
    written = yaml.safe_load((LABELLED / "cues.yaml").read_text("utf-8"))
    listed = [
        (text, cues.replace(" ", ",")) for cues, block in written.items() for text in block.splitlines()
    ]
    listed += [(text, name) for name in LEARNED[:6] for text in built_in()[name]["examples"][:4]]
    made = pd.DataFrame(listed, columns=["text", "cues"]).assign(
        origin="synthetic", document=-1, is_false=False
    )
    rows = pd.concat([real, made])
    # Each labelled sentence is also learned as a caption would give it.
    plain = rows.dropna(subset="cues").assign(text=lambda table: table["text"].map(bare))
    rows = pd.concat([rows, plain]).reset_index(drop=True)
    spelled, finder = [words(without_links(text)) for text in rows["text"]], CueFinder(cue_book())
    languages = [each if isinstance(each, str) else None for each in rows["language"]]
    return Corpus(
        rows, remembered(list(rows["text"])), word_features(spelled), finder.matched(spelled, languages)
    )


def fit(data: Corpus, used: np.ndarray) -> dict[str, np.ndarray]:
    rows, vectors, spelled, matched = (
        data.rows[used],
        data.vectors[used],
        data.words[used],
        data.matched[used],
    )
    is_labelled = rows["cues"].notna().to_numpy()[:, None]
    traced = np.array([[cue in _TRACED.get(origin, ()) for cue in LEARNED] for origin in rows["origin"]])
    shown = np.array([[cue in str(cues).split(",") for cue in LEARNED] for cues in rows["cues"]])
    targets = np.where(is_labelled, shown, _TRACE * traced * rows["is_false"].to_numpy(bool)[:, None]).astype(
        "f"
    )
    # A long text must not outvote many short ones.
    lengths = rows.groupby("document")["text"].transform("size").to_numpy()[:, None]
    weights = np.where(is_labelled, 1 + shown, _WEAK_WEIGHT * np.clip(20 / lengths, 0.5, 3)).astype("f")
    cuts = np.cumsum([vectors.shape[1], BUCKETS, 1])

    def loss(flat: np.ndarray) -> tuple[float, np.ndarray]:
        values = flat.reshape(-1, len(LEARNED)).astype("f")
        meaning, by_word, phrase, bias = np.split(values, cuts)
        odds = vectors @ meaning + spelled @ by_word + (matched * phrase + bias) / 4
        error = weights * (expit(odds) - targets)
        slopes = [vectors.T @ error, spelled.T @ error, (matched * error).sum(0) / 4, error.sum(0) / 4]
        values[-2:] = 0
        total = (weights * (np.logaddexp(0, odds) - targets * odds)).sum(dtype=float)
        total += _PENALTY * np.square(values).sum(dtype=float)
        return total, (np.vstack(slopes) + 2 * _PENALTY * values).ravel().astype(float)

    start = np.zeros((cuts[-1] + 1) * len(LEARNED))
    best = optimize.minimize(
        loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 120, "maxcor": 6}
    ).x
    meaning, by_word, phrase, bias = np.split(best.reshape(-1, len(LEARNED)).astype("f"), cuts)
    scale = np.abs(by_word).max(axis=0) / 127
    return {
        "meaning": meaning,
        "words": np.round(by_word / scale).astype(np.int8),
        "scale": scale,
        "phrase": phrase[0] / 4,
        "bias": bias[0] / 4,
    } | _fit_manner(data, used & (data.rows["document"] >= 0).to_numpy())


def _fit_manner(data: Corpus, used: np.ndarray) -> dict[str, np.ndarray]:
    """On whole texts, as the mean of their sentences. Each set weighs its two labels alike, so no set is learned."""
    used = used & (data.rows["origin"] != "debates").to_numpy()
    rows = data.rows[used]
    text = pd.factorize(rows["document"])[0]
    lengths = rows["text"].map(word_count).to_numpy() + 1e-9
    mean = sparse.csr_array((lengths / np.bincount(text, lengths)[text], (text, np.arange(len(rows)))))
    texts = rows.drop_duplicates("document").replace({"origin": {"news": "youtube"}})
    weights = (1 + 2 * (texts["origin"] == "youtube")) / texts.groupby(["origin", "is_false"])[
        "text"
    ].transform("size")
    # The vectors are held back, since they mostly tell the subject.
    features = sparse.hstack([mean @ data.vectors[used] / 2, mean @ data.words[used] * 2]).tocsr()
    found = LogisticRegression(C=_MANNER_FREEDOM, max_iter=200).fit(
        features, texts["is_false"].astype(bool), weights / weights.mean()
    )
    meaning, by_word = np.split(found.coef_[0], [data.vectors.shape[1]])
    return {
        "manner_meaning": (meaning / 2).astype("f"),
        "manner_words": (by_word * 2).astype("f"),
        "manner_bias": found.intercept_.astype("f"),
    }


def main() -> None:
    data = corpus()
    np.savez_compressed(FOLDER / "cues.npz", allow_pickle=False, **fit(data, np.ones(len(data.rows), bool)))


if __name__ == "__main__":
    main()
