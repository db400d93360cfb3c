"""Claim matching on CheckThat! 2020, beside the sum of two plain cosines, and a query against 100,000 claims."""

import functools
import json
import statistics
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.feature_extraction.text import TfidfVectorizer

from benchmarks.common import DATA, FACTLOOM, run_measured, timed
from benchmarks.generated import Writer, unit_vectors
from core.factchecks.search import Index
from core.text.embeddings import embed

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
    with tempfile.TemporaryDirectory() as name:
        home, output = Path(name) / "home", Path(name) / "output"
        run_measured([*FACTLOOM, "factchecks", "import", str(FOLDER / "claims.csv")], home, output)
        run_measured([*FACTLOOM, "factchecks", "match", str(FOLDER / "queries.csv"), "--json"], home, output)
        lines = map(json.loads, output.read_text("utf-8").splitlines())
        print("factloom", map_at_5([[each["id"] for each in line["matches"]] for line in lines], queries))

    texts, posts = list(claims["claim"] + " " + claims["title"]), list(queries["text"])
    counter = TfidfVectorizer(analyzer="char_wb", ngram_range=(3, 5), sublinear_tf=True)
    spelling = counter.fit_transform(texts)
    plain = embed(posts) @ embed(texts).T + (counter.transform(posts) @ spelling.T).toarray()
    print("two cosines", map_at_5(claims["id"].to_numpy()[np.argsort(-plain)[:, :5]].tolist(), queries))

    writer = Writer()
    many = [f"{text} {writer.sentence(3)}" for text in (texts * 10)[:100_000]]
    vectors = unit_vectors(len(many))
    load_s, index = timed(lambda: Index(many, [""] * len(many)))
    both = np.stack([vectors, vectors])
    spelling = counter.transform(many)

    def peer(post: str) -> np.ndarray:
        return vectors @ embed([post])[0] + (spelling @ counter.transform([post]).T).toarray()[:, 0]

    ours_s = statistics.median(
        timed(functools.partial(index.nearest, [post], both, 5))[0] for post in posts[:50]
    )
    theirs_s = statistics.median(timed(functools.partial(peer, post))[0] for post in posts[:50])
    print(
        f"{len(many):,} claims load in {load_s:.0f} s; a query takes {1000 * ours_s:.0f} ms, "
        f"{theirs_s / ours_s:.1f} times as fast as the two cosines"
    )


if __name__ == "__main__":
    main()
