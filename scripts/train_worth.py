"""Trains core/text/trained/worth.npz, which says how much a sentence deserves a fact-check.

It learns from the training rows of ClaimBuster's debates (Arslan et al., as split by CheckThat! 2024), half of
that task's Spanish posts, some claims that Snopes checked (Shaar et al.), half of the claims that Aos Fatos checked
in speech, and our own model-labelled sentences in labelled/claims.yaml and labelled/statements.txt.
The loop is our own because scikit-learn's
networks and regressions gave an AUC 0.02 lower on the Spanish posts.
The other rows are kept for benchmarks/worth.py. Run it with: python -m scripts.train_worth
"""

from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from scipy import sparse
from scipy.special import expit

from core.base.metrics import Confusion, auc
from core.claims.worth import BUCKETS, forms, word_buckets
from core.text.language import likeliest
from core.text.trained import FOLDER
from scripts.public_data import DATA, held_out, quotations
from scripts.train_wholeness import labelled_statements
from scripts.vectors import remembered

_HIDDEN, _NETWORKS, _EPOCHS, _BATCH = 48, 4, 8, 256
_DROPOUT, _WITHOUT_WORDS = 0.2, 0.3
"""Some rows lose their words in each step, as a sentence in any other language does."""


def rows() -> pd.DataFrame:
    debates = pd.read_csv(DATA / "checkworthy/debates_en.csv").query("split == 'train'")
    posts = pd.read_csv(DATA / "checkworthy/posts_es.csv")
    checked = pd.read_csv(DATA / "factchecks/checkthat2020/claims.csv")["claim"].sample(1000, random_state=0)
    own = yaml.safe_load((Path(__file__).parent / "labelled/claims.yaml").read_text("utf-8"))
    portuguese = labelled_statements().loc[lambda table: table["text"].map(likeliest) == "pt"]
    parts = {
        "debates": debates.assign(weight=1),
        "posts": posts[~held_out(posts["text"])].assign(weight=3),
        "checked": pd.DataFrame({"text": checked, "label": 1, "weight": 0.5}),
        "spoken": quotations(kept=False).groupby("claim_id").head(3).assign(label=1, weight=0.3),
        "portuguese": portuguese.assign(label=portuguese["is_checkable"].astype(int), weight=0.4),
        "checkable": pd.DataFrame({"text": own["checkable"], "label": 1, "weight": 6}),
        "other": pd.DataFrame({"text": own["other"], "label": 0, "weight": 6}),
    }
    return pd.concat(parts, names=["source"]).reset_index(level=0).reset_index(drop=True)


def inputs(texts: list[str]) -> tuple[np.ndarray, sparse.csr_array]:
    buckets = list(map(word_buckets, texts))
    lengths = np.array(list(map(len, buckets)))
    cells = (
        np.repeat(1 / np.sqrt(lengths + 4), lengths),
        np.concatenate(buckets),
        np.append(0, lengths.cumsum()),
    )
    return np.hstack([remembered(texts), forms(texts)]), sparse.csr_array(
        cells, (len(texts), BUCKETS), np.float32
    )


def network(
    dense: np.ndarray, words: sparse.csr_array, table: pd.DataFrame, seed: int
) -> dict[str, np.ndarray]:
    """One hidden layer beside a weight for each word, fitted together by Adam. The words learn by plain steps."""
    random = np.random.default_rng(seed)
    model = {
        "first": random.normal(0, 0.3, (dense.shape[1], _HIDDEN)).astype(np.float32),
        "first_bias": np.zeros(_HIDDEN, np.float32),
        "second": random.normal(0, 0.15, _HIDDEN).astype(np.float32),
        "bias": np.zeros(1, np.float32),
    }
    by_word = np.zeros(BUCKETS, np.float32)
    moments = {name: np.zeros((2, *each.shape), np.float32) for name, each in model.items()}
    labels, weights = table["label"].to_numpy(np.float32), table["weight"].to_numpy(np.float32)
    batches = [
        part
        for _ in range(_EPOCHS)
        for part in np.array_split(random.permutation(len(table)), len(table) // _BATCH)
    ]
    for step, batch in enumerate(batches):
        given = (
            dense[batch]
            * (random.random((len(batch), dense.shape[1]), np.float32) > _DROPOUT)
            / (1 - _DROPOUT)
        )
        given[:, -7:] = dense[batch, -7:]
        has_words, own = random.random(len(batch)) > _WITHOUT_WORDS, words[batch]
        hidden = np.maximum(given @ model["first"] + model["first_bias"], 0)
        odds = hidden @ model["second"] + model["bias"] + has_words * (own @ by_word)
        error = ((expit(odds) - labels[batch]) * weights[batch]).astype(np.float32)
        back = np.outer(error, model["second"]) * (hidden > 0)
        slopes = {
            "first": given.T @ back,
            "first_bias": back.sum(0),
            "second": error @ hidden,
            "bias": error.sum(),
        }
        pace = 1 - step / len(batches)
        for name, slope in slopes.items():
            moments[name][0] += 0.1 * (slope - moments[name][0])
            moments[name][1] += 0.01 * (slope**2 - moments[name][1])
            model[name] -= (
                0.01 * pace * (moments[name][0] / (np.sqrt(moments[name][1]) + 1e-6) + 0.02 * model[name])
            )
        by_word -= 0.25 * pace * (own.T @ (error * has_words))
    return model | {"words": by_word}


def fitted(dense: np.ndarray, words: sparse.csr_array, table: pd.DataFrame) -> dict[str, np.ndarray]:
    """The mean of several networks, as one wide one."""
    each = [network(dense, words, table, seed) for seed in range(_NETWORKS)]
    joined = {
        name: np.concatenate([one[name] for one in each], axis=-1)
        for name in ("first", "first_bias", "second")
    }
    means = {name: np.mean([one[name] for one in each], axis=0) for name in ("words", "bias")}
    return joined | means | {"second": joined["second"] / _NETWORKS}


def main() -> None:
    table = rows()
    dense, words = inputs(list(table["text"]))
    spare = np.arange(len(table)) % 5 == 0
    trial = fitted(dense[~spare], words[np.flatnonzero(~spare)], table[~spare])
    odds = (
        np.maximum(dense @ trial["first"] + trial["first_bias"], 0) @ trial["second"] + words @ trial["words"]
    )
    odds += trial["bias"]
    public = spare & table["source"].isin(["debates", "posts"]).to_numpy()

    # The lowest cut whose F1 on the spare fifth is near the best: a missed claim costs more than a needless one.
    f1 = {cut: Confusion.of(table["label"][public], odds[public] > cut).f1 for cut in np.arange(-3, 1, 0.05)}
    cut = min(cut for cut, found in f1.items() if found > max(f1.values()) - 0.01)
    for source in ("debates", "posts"):
        chosen = spare & (table["source"] == source).to_numpy()
        found = Confusion.of(table["label"][chosen], odds[chosen] > cut)
        print(
            f"{source}, spare fifth: AUC {auc(table['label'][chosen], odds[chosen]):.3f}, F1 {found.f1:.3f}"
        )
    model = fitted(dense, words, table)
    model["bias"] -= cut
    np.savez_compressed(
        FOLDER / "worth.npz", allow_pickle=False, **{n: a.astype(np.float16) for n, a in model.items()}
    )


if __name__ == "__main__":
    main()
