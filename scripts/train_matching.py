"""Trains the second reader of likely pairs, and the model that matches a whole message. Run train_pairs first.

Run it with: python -m scripts.train_matching

second_reader.npz learns from likely pairs of train_pairs' sources, and from denials: half of the headlines of Brazilian
debunks (kamplus/FakeNewsSetGen) beside their claims, and our invented claims in denying frames.
whole.npz learns from half of the hoaxes that Boatos.org checked (Rodrigoguigo/FakeOnlineTCC-Corpus), and from ordinary
YouTube transcripts (Alfano et al.), which repeat nothing.
"""

import itertools
import random
from collections.abc import Iterator

import numpy as np
import pandas as pd
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import StandardScaler

from core.base.translation import uncapital
from core.claims.differences import differences
from core.factchecks import second_reader
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import READ_FROM, nearest_to, pairs_of
from core.factchecks.pairs import chances, features
from core.text import entailment
from core.text.language import likeliest
from core.text.markup import bare_words
from core.text.trained import FOLDER
from core.upkeep.claim_matching import queries
from scripts import train_pairs
from scripts.public_data import held_out, hoaxes, texts
from scripts.train_pairs import Search, queries_of, shelf_of
from scripts.vectors import case_of

_FRAMES = {
    "en": ["It is not true that {}", "No evidence shows that {}", "Officials dismissed the rumour that {}"],
    "pt": ["Não procede que {}", "Especialistas desmentem que {}", "É boato que {}"],
    "es": ["Es un bulo que {}", "No hay pruebas de que {}", "Las autoridades niegan que {}"],
}
_A_SOURCE = 350


def headlines(kept: bool) -> Search:
    """Each denies the claim at its own position in the library, which holds no headline."""
    found = [each for each in train_pairs.brazilian_library() if each.rating == "fake" and each.title]
    found = [each for each in found if held_out([each.claim])[0] == kept and each.claim not in each.title]
    library = [FactCheck(str(at), each.claim) for at, each in enumerate(found)]
    said = [each.title.partition(" | ")[0] for each in found]
    return Search(said, library, lambda row, entry: False if entry.id == str(row) else None)


def _framed(draw: random.Random) -> Search:
    claims = [draw.choice(each["checked"]) for each in train_pairs.invented(kept=False)]
    said = [
        draw.choice(_FRAMES.get(likeliest(each), _FRAMES["en"])).format(uncapital(each)) for each in claims
    ]
    library = [FactCheck(str(at), each) for at, each in enumerate(claims)]
    return Search(said, library, lambda row, entry: False if entry.id == str(row) else None, 0.4)


def _likely_pairs(search: Search, draw: random.Random) -> Iterator[tuple[str, str, float, bool, float]]:
    shelf, asked = shelf_of(search.library), queries_of(search.statements)
    found = pairs_of(asked, nearest_to(asked, shelf), shelf, search.library.__getitem__)
    likely = [
        (pair.text, pair.entry.claim, chance, label, min(search.weight, 1))
        for (row, pair), chance in zip(found, chances([each for _, each in found], shelf, 1), strict=True)
        if chance >= READ_FROM and (label := search.is_same(row, pair.entry)) is not None
    ]
    yield from draw.sample(likely, min(len(likely), _A_SOURCE))


def second_reader_rows() -> pd.DataFrame:
    draw, entails = random.Random(0), entailment.load()
    assert entails, "The entailment model could not be fetched."
    searches = [
        *itertools.islice(train_pairs.spoken(draw), 2),
        next(train_pairs.posted(draw)),
        next(train_pairs.of_invented_claims(draw)),
        train_pairs.whatsapp(kept=False),
        headlines(kept=False),
        _framed(draw),
    ]
    return pd.DataFrame(
        [*second_reader.features(bare_words(text), claim, chance, entails), label, weight]
        for search in searches
        for text, claim, chance, label, weight in _likely_pairs(search, draw)
        if not differences(text, claim)  # such a pair is held back unread
    )


def hoax_library(table: pd.DataFrame, seed: int) -> list[FactCheck]:
    """It lacks a third of the claims, whose hoaxes nobody has checked."""
    return [
        FactCheck(each, each)
        for each in table["claim"].drop_duplicates().sample(frac=2 / 3, random_state=seed)
    ]


def whole_rows() -> pd.DataFrame:
    table, rows = hoaxes(kept=False), []
    videos = texts().query("source == 'youtube_en' and is_hoax == 0")["text"]
    ordinary = pd.DataFrame({"text": videos[~held_out(videos)], "claim": "none"})
    for asked, library in (
        (table, hoax_library(table, 0)),
        (table, hoax_library(table, 1) + train_pairs.brazilian_library()),
        (table, hoax_library(table, 2)[:15]),
        (ordinary, train_pairs.english_library()),
    ):
        whole = [
            (query, claim)
            for text, claim in asked[["text", "claim"]].to_numpy()
            for case in [case_of(text)]
            for query in queries(case, case.statements)
            if query.is_whole
        ]
        shelf, windows = shelf_of(library), [query for query, _ in whole]
        found = pairs_of(windows, nearest_to(windows, shelf), shelf, library.__getitem__)
        given = features([pair for _, pair in found], shelf)
        rows += [
            [*own, pair.entry.id == whole[row][1], 1] for own, (row, pair) in zip(given, found, strict=True)
        ]
    return pd.DataFrame(rows)


def fit(name: str, table: pd.DataFrame) -> None:
    """The last two columns are the label and the weight."""
    given, labels, weights = (
        table.iloc[:, :-2].to_numpy(float),
        table.iloc[:, -2].astype(bool),
        table.iloc[:, -1],
    )
    scaler = StandardScaler().fit(given)
    model = LogisticRegression(max_iter=1000).fit(scaler.transform(given), labels, weights)
    own = model.coef_[0] / scaler.scale_
    np.savez_compressed(
        FOLDER / f"{name}.npz", allow_pickle=False, weights=own, bias=model.intercept_ - scaler.mean_ @ own
    )


def main() -> None:
    fit("whole", whole_rows())
    fit("second_reader", second_reader_rows())


if __name__ == "__main__":
    main()
