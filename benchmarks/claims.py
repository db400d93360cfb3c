"""Claim matching on CheckThat! 2020, beside the sum of two plain cosines, and a query against 100,000 claims."""

import functools
import statistics
from collections.abc import Sequence

import numpy as np
import pandas as pd
from sklearn.feature_extraction.text import TfidfVectorizer

from benchmarks.common import timed
from benchmarks.generated import Writer, unit_vectors
from core.factchecks.factcheck import FactCheck
from core.factchecks.search import Shelf, nearest
from core.text.embeddings import embed
from core.text.spelling import grams, spelled_out, weighted
from scripts.public_data import DATA
from scripts.train_pairs import shelf_of
from scripts.vectors import remembered

FOLDER = DATA / "factchecks" / "checkthat2020"


def map_at_5(ranked: Sequence[Sequence[str]], queries: pd.DataFrame) -> dict[str, float]:
    precision = [
        sum((found == wanted) / rank for rank, found in enumerate(ids, 1))
        for ids, wanted in zip(ranked, queries["claim_id"], strict=True)
    ]
    return pd.Series(precision).groupby(queries["split"]).mean().round(3).to_dict()


def main() -> None:
    claims, queries = (
        pd.read_csv(FOLDER / name, dtype=str).fillna("") for name in ("claims.csv", "queries.csv")
    )
    library = shelf_of([FactCheck("", *row) for row in zip(claims["claim"], claims["title"], strict=True)])
    asked = list(queries["text"])
    ranked = nearest(asked, remembered(list(map(spelled_out, asked))), library, 5)
    print("factloom", map_at_5([[claims["id"][key] for key, _ in found] for found in ranked], queries))

    texts, posts = list(claims["claim"] + " " + claims["title"]), list(queries["text"])
    counter = TfidfVectorizer(analyzer="char_wb", ngram_range=(3, 5), sublinear_tf=True)
    spelling = counter.fit_transform(texts)
    plain = remembered(posts) @ remembered(texts).T + (counter.transform(posts) @ spelling.T).toarray()
    print("two cosines", map_at_5(claims["id"].to_numpy()[np.argsort(-plain)[:, :5]].tolist(), queries))

    writer = Writer()
    many = [f"{text} {writer.sentence(3)}" for text in (texts * 10)[:100_000]]
    vectors = unit_vectors(len(many))
    shelf = Shelf(np.arange(len(many)), vectors, vectors, weighted(grams(many)), np.arange(len(many)))
    spelling = counter.transform(many)

    def ours(post: str) -> object:
        return nearest([post], embed([post]), shelf, 5)

    def peer(post: str) -> np.ndarray:
        return vectors @ embed([post])[0] + (spelling @ counter.transform([post]).T).toarray()[:, 0]

    ours_s = statistics.median(timed(functools.partial(ours, post))[0] for post in posts[:50])
    theirs_s = statistics.median(timed(functools.partial(peer, post))[0] for post in posts[:50])
    print(
        f"Among {len(many):,} claims a query takes {1000 * ours_s:.0f} ms, "
        f"{theirs_s / ours_s:.1f} times as fast as the two cosines"
    )


if __name__ == "__main__":
    main()
