"""The score on the first 800 words of real transcripts, beside a count of their words.

Each transcript is scored by cue models that were trained without it, and then without its whole subject.
"""

import numpy as np
import pandas as pd
from sklearn.cluster import KMeans
from sklearn.metrics import roc_auc_score

from benchmarks.common import bare
from benchmarks.vectors import remembered
from core import models
from core.base.vectors import unit
from core.glmp.evaluation import Evaluation, evaluate
from core.glmp.explanation import bands
from core.models.precedents import TABLE
from core.models.scoring import rates_of
from core.text.cue_book import cue_book
from core.text.cues import CueFinder
from core.text.sentences import sentences
from scripts.train_cues import Corpus, corpus, documents, fit

_WORDS, FOLDS, _SUBJECTS = 800, 5, 8


def transcripts() -> pd.DataFrame:
    table = documents().query("origin in ['youtube', 'news']")
    text = table["text"].map(lambda each: " ".join(each.split()[:_WORDS]))
    return table.assign(text=text, bare=text.map(bare), kind=table["label"].fillna("news"))


def finders(data: Corpus, folds: pd.Series) -> pd.Series:
    by_fold = {
        fold: CueFinder(cue_book(), fit(data, ~data.rows["document"].isin(own.index).to_numpy()))
        for fold, own in folds.groupby(folds)
    }
    return folds.map(by_fold)


def measures(texts: pd.Series, finder: pd.Series) -> dict[str, np.ndarray]:
    parts = texts.map(sentences)
    table = pd.DataFrame(rates_of(finder[row], own, remembered(own), "en") for row, own in parts.items())
    return {str(name): column.to_numpy() for name, column in table.items()}


def figures(kind: pd.Series, given: np.ndarray, plain: np.ndarray) -> dict[str, float]:
    def auc(other: str) -> float:
        among = kind.isin(["conspiracy", other])
        return roc_auc_score(kind[among] == "conspiracy", plain[among])

    high = {f"{name} that score high": np.mean(given[kind == name] >= 0.5) for name in sorted(set(kind))}
    change = np.abs(given - plain)[kind == "news"].mean()
    return high | {
        "AUC against ordinary": auc("ordinary"),
        "AUC against news": auc("news"),
        "change when bare": change,
    }


def write_precedents(kind: pd.Series, given: Evaluation) -> None:
    order = given.model.nodes[given.model.root].terms_by_level
    shares = pd.crosstab(kind, bands(given), normalize="index").reindex(columns=order, fill_value=0)
    reached = shares[order[::-1]].cumsum(axis=1).assign(**{order[0]: shares[order[0]]})
    TABLE.write_text(f"{reached[order].round(3).to_json(indent=1)}\n", encoding="utf-8")


def main() -> None:
    table, data, model = transcripts(), corpus(), models.resolve(None).model
    means = unit(np.array([remembered(sentences(text)).mean(axis=0) for text in table["bare"]]))
    splits = {
        "other videos": pd.Series(table.index % FOLDS, table.index),
        "other subjects": pd.Series(
            KMeans(_SUBJECTS, n_init=5, random_state=0).fit_predict(means), table.index
        ),
    }
    found = {}
    for name, folds in splits.items():
        finder = finders(data, folds)
        given, plain = (evaluate(model, measures(table[form], finder)) for form in ("text", "bare"))
        found[f"trained on {name}"] = figures(table["kind"], given.score, plain.score)
        if name == "other videos":
            write_precedents(table["kind"], given)
    lengths = table["bare"].str.split().str.len().to_numpy()
    found["word count"] = {
        k: v for k, v in figures(table["kind"], lengths, lengths).items() if k.startswith("AUC")
    }
    print(pd.DataFrame(found).round(3).to_string())


if __name__ == "__main__":
    main()
