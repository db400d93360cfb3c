"""Trains core/text/trained/pairs.npz, which says whether two statements are the same claim.

Run it with: python -m scripts.train_pairs

Each source is searched against libraries of several sizes, with and without the right fact-check in them:
- Spoken quotations that Aos Fatos checked, grouped by their debunk. Half of the claims are kept for the benchmark.
- The training posts of CheckThat! 2020 (Shaar et al.).
- WhatsApp sentences (Cabral et al.) beside Brazilian fact-checks, model-labelled in labelled/pairs.txt. Half are kept.
- Invented claims in three languages, in labelled/same_claims.yaml. A quarter are kept.
"""

import functools
import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import yaml
from sklearn.neural_network import MLPClassifier
from sklearn.preprocessing import StandardScaler

from core.claims.worth import worth
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import Query, nearest_to, pairs_of
from core.factchecks.pairs import Pair, features
from core.factchecks.search import Shelf, spelling_of
from core.factchecks.sources import read_factchecks
from core.text.passages import text_passages
from core.text.spelling import spelled_out, weighted
from core.text.trained import FOLDER
from scripts.labels import LABELLED, key, labels_in
from scripts.public_data import DATA, held_out, quotations, texts
from scripts.vectors import remembered

_NETWORKS, _HIDDEN, _PENALTY = 5, 8, 6
_QUOTES_A_CLAIM = 12


@dataclass(frozen=True)
class Search:
    """Statements, a library, and which pairs of them are the same claim. None where nobody knows."""

    statements: Sequence[str]
    library: Sequence[FactCheck]
    is_same: Callable[[int, FactCheck], bool | None]
    weight: float = 1


def shelf_of(entries: Sequence[FactCheck]) -> Shelf:
    titles = remembered([each.title for each in entries]) * np.array([[bool(each.title)] for each in entries])
    claims = remembered([each.claim for each in entries])
    wordings, runs = zip(*spelling_of(entries), strict=True)
    return Shelf(np.arange(len(entries)), claims, titles, weighted(runs), np.array(wordings))


def queries_of(statements: Sequence[str]) -> list[Query]:
    vectors = remembered(list(map(spelled_out, statements)))
    return [
        Query(*each, is_claim=True)
        for each in zip(statements, vectors, worth(statements, vectors).tolist(), strict=True)
    ]


def by_id(table: pd.DataFrame, library: Sequence[FactCheck], weight: float = 1) -> Search:
    """`table` has each statement's `text`, and the `claim_id` of the fact-check that it repeats."""
    wanted = list(table["claim_id"])
    return Search(list(table["text"]), library, lambda row, entry: entry.id == wanted[row], weight)


@functools.cache
def brazilian_library() -> list[FactCheck]:
    return read_factchecks(DATA / "factchecks/brazil_claimreviews.csv")[0]


@functools.cache
def english_library() -> list[FactCheck]:
    table = pd.read_csv(DATA / "factchecks/checkthat2020/claims.csv", dtype=str).fillna("")
    return [FactCheck(*row) for row in table[["id", "claim", "title"]].to_numpy()]


def invented(kept: bool) -> list[dict[str, list[str]]]:
    claims = yaml.safe_load((LABELLED / "same_claims.yaml").read_text("utf-8"))
    return [each for at, each in enumerate(claims) if (at % 4 == 0) == kept]


def whatsapp(kept: bool) -> Search:
    """Split by the checked claim."""
    labels = labels_in("pairs.txt")
    judged = {each[:8] for each in labels}
    messages = texts().query("source == 'whatsapp_pt'")["text"]
    said = sorted(
        {each.text for text in messages for each in text_passages(text) if key(each.text) in judged}
    )

    def is_same(row: int, entry: FactCheck) -> bool | None:
        label = labels.get(key(said[row]) + key(entry.claim))
        return None if label is None or held_out([entry.claim])[0] != kept else label == "same"

    return Search(said, brazilian_library(), is_same, weight=3)


def searches() -> Iterator[Search]:
    draw = random.Random(0)
    yield from spoken(draw)
    yield from posted(draw)
    yield from of_invented_claims(draw)
    yield whatsapp(kept=False)


def spoken(draw: random.Random) -> Iterator[Search]:
    sizes = [
        (1000, 0),
        (1000, 0),
        (1000, 2651),
        (250, 500),
        (100, 0),
        (100, 0),
        *[(20, 0)] * 4,
        *[(3, 0)] * 10,
    ]
    for size, strangers in sizes:
        quotes = quotations(kept=False).sample(frac=1, random_state=draw.randrange(10**6))
        quotes = quotes.groupby("claim_id").head(_QUOTES_A_CLAIM)
        firsts = quotes.drop_duplicates("claim_id")
        filed = firsts.sample(min(size, int(0.9 * len(firsts))), random_state=0)
        others = quotes.drop(filed.index)
        is_repeat = others["claim_id"].isin(filed["claim_id"])
        asked = pd.concat([others[is_repeat], others[~is_repeat].head(is_repeat.sum() + 30)])
        library = [FactCheck(*row) for row in filed[["claim_id", "text"]].to_numpy()]
        yield by_id(
            asked, library + draw.sample(brazilian_library(), min(strangers, len(brazilian_library())))
        )


def posted(draw: random.Random) -> Iterator[Search]:
    posts = pd.read_csv(DATA / "factchecks/checkthat2020/queries.csv", dtype=str).query("split == 'train'")
    for size in (10_000, 1000):
        lacking = set(posts["claim_id"].sample(frac=0.35, random_state=size))
        wanted = set(posts["claim_id"]) - lacking
        strangers = set(draw.sample([each.id for each in english_library()], size)) - lacking
        yield by_id(
            posts, [each for each in english_library() if each.id in wanted or each.id in strangers], 0.7
        )


def of_invented_claims(draw: random.Random) -> Iterator[Search]:
    for size, strangers in [
        (150, 0),
        (150, 3000),
        (150, 500),
        *[(20, 0)] * 5,
        *[(4, 0)] * 10,
        *[(1, 0)] * 40,
    ]:
        claims = dict(draw.sample(list(enumerate(invented(kept=False))), size))
        library = [FactCheck(str(at), draw.choice(each["checked"])) for at, each in claims.items()]
        asked = [
            (text, "" if kind == "other" else str(at))
            for at, each in claims.items()
            for kind, wordings in each.items()
            for text in wordings
        ]
        library += draw.sample([*english_library(), *brazilian_library()], strangers)
        yield by_id(pd.DataFrame(asked, columns=["text", "claim_id"]), library, 0.7)


def examples(search: Search) -> pd.DataFrame:
    shelf, queries = shelf_of(search.library), queries_of(search.statements)
    found = pairs_of(queries, nearest_to(queries, shelf), shelf, search.library.__getitem__)
    labels = np.array([search.is_same(row, pair.entry) for row, pair in found], float)
    table = pd.DataFrame(features([pair for _, pair in found], shelf))
    table = table.assign(label=labels, weight=search.weight)
    # A small library may happen to hold a stranger that is just as near, with no rivals beside it.
    nearest = [
        at
        for at, (_, pair) in enumerate(found)
        if pair.candidate is pair.others[0] and len(search.library) > 200
    ]
    alone = [
        features(
            [_alone(found[at][1])],
            shelf.part(slice(found[at][1].candidate.row, found[at][1].candidate.row + 1)),
        )[0]
        for at in nearest
    ]
    lonely = pd.DataFrame(alone).assign(
        label=labels[nearest], weight=search.weight * np.where(labels[nearest], 0.3, 0.6)
    )
    return pd.concat([table, lonely]).dropna(subset="label")


def _alone(pair: Pair) -> Pair:
    candidate = pair.candidate._replace(row=0)
    return replace(pair, candidate=candidate, others=[candidate])


def fit(table: pd.DataFrame) -> dict[str, np.ndarray]:
    """The mean of several small networks, as one wide one that takes unscaled features."""
    given = table.drop(columns=["label", "weight"]).to_numpy(float)
    scaler = StandardScaler().fit(given)
    networks = [
        MLPClassifier([_HIDDEN], "tanh", solver="lbfgs", alpha=_PENALTY, max_iter=300, random_state=seed).fit(
            scaler.transform(given), table["label"], table["weight"]
        )
        for seed in range(_NETWORKS)
    ]
    first = np.hstack([each.coefs_[0] for each in networks]) / scaler.scale_[:, None]
    return {
        "first": first,
        "first_bias": np.hstack([each.intercepts_[0] for each in networks]) - scaler.mean_ @ first,
        "second": np.hstack([each.coefs_[1][:, 0] for each in networks]) / _NETWORKS,
        "bias": np.mean([each.intercepts_[1] for each in networks], axis=0),
    }


def main() -> None:
    model = fit(pd.concat(map(examples, searches())))
    np.savez_compressed(FOLDER / "pairs.npz", allow_pickle=False, **model)


if __name__ == "__main__":
    main()
