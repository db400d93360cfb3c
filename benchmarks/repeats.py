"""Claim matching on claims that the pair model never saw, and its cost beside the last release."""

import random
from collections.abc import Sequence

import pandas as pd

from benchmarks import releases
from benchmarks.common import timed
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import MOST_OF_A_STRENGTH, SAME, Excerpt, Query, matches
from core.factchecks.search import Shelf
from core.text.passages import text_passages
from core.upkeep.claim_matching import queries
from scripts import train_pairs
from scripts.public_data import DATA, quotations, texts
from scripts.train_pairs import Search, by_id, queries_of, shelf_of
from scripts.vectors import case_of

_EARLIER_TUNING = ("20170803_Trump_WV", "20180525_Trump_Naval")
_TIME_THE_RELEASE = """import json, sys, time
from benchmarks.repeats import FactCheck, sentences, shelf_of, shown
library, videos = json.load(sys.stdin)
entries = [FactCheck("", *each) for each in library]
shelf = shelf_of(entries)
for _ in range(2):
    start = time.perf_counter()
    for text in videos:
        shown(sentences(text), entries, shelf)
print(time.perf_counter() - start)"""


def shown(
    asked: Sequence[Query], library: Sequence[FactCheck], shelf: Shelf, statements: int = 1
) -> dict[tuple[int, int], Excerpt]:
    kept: dict[tuple[int, int], Excerpt] = {}
    counts: dict[tuple[int, str], int] = {}
    for (row, key), each in matches(asked, shelf, library.__getitem__, statements).items():
        counts[row, each.strength] = counts.get((row, each.strength), 0) + 1
        if counts[row, each.strength] <= MOST_OF_A_STRENGTH:
            kept[row, key] = each
    return kept


def figures(search: Search) -> dict[str, float]:
    """Of the statements whose claim is in the library, how many have it counted and shown."""
    found = shown(queries_of(search.statements), search.library, shelf_of(search.library))
    table = (
        pd.DataFrame(
            [
                (row, search.is_same(row, search.library[key]), each.strength == SAME, each.chance)
                for (row, key), each in found.items()
            ],
            columns=["row", "is_right", "is_same", "chance"],
        )
        .dropna()
        .astype({"is_right": bool})
    )
    named = [each for each in search.library if each.id != "stranger"]
    repeats = sum(any(search.is_same(row, each) for each in named) for row in range(len(search.statements)))
    same, right = table[table["is_same"]], table[table["is_right"]]
    return {
        "library": len(search.library),
        "repeats": repeats,
        "same, right": same["is_right"].mean(),
        "their mean chance": same["chance"].mean(),
        "counted": right[right["is_same"]]["row"].nunique() / repeats,
        "shown": right["row"].nunique() / repeats,
        "shown a statement": len(table) / len(search.statements),
    }


def searches() -> dict[str, Search]:
    quotes = quotations(kept=True)
    firsts = quotes.drop_duplicates("claim_id")
    library = [FactCheck(*row) for row in firsts[["claim_id", "text"]].to_numpy()]
    said = sorted({each.text for text in texts()["text"] for each in text_passages(text)})
    checked = [each.claim for each in (*train_pairs.english_library(), *train_pairs.brazilian_library())]
    strangers = [FactCheck("stranger", text) for text in (*checked, *said, *said)][: 100_000 - len(library)]
    posts = pd.read_csv(DATA / "factchecks/checkthat2020/queries.csv", dtype=str).query("split == 'dev'")
    invented, draw = train_pairs.invented(kept=True), random.Random(0)
    across = [
        (text, str(at) * (kind == "said"))
        for at, each in enumerate(invented)
        for kind in ("said", "other")
        for text in each[kind][1:]
    ]
    english = [FactCheck(str(at), each["checked"][0]) for at, each in enumerate(invented)]
    return {
        "Portuguese speech": by_id(quotes.drop(firsts.index), library),
        "the same, among strangers": by_id(quotes.drop(firsts.index), library + strangers),
        "English posts": by_id(posts, train_pairs.english_library()),
        "across languages (invented)": by_id(
            pd.DataFrame(across, columns=["text", "claim_id"]),
            english + draw.sample(strangers[:10_000], 2000),
        ),
        "WhatsApp (model-labelled)": train_pairs.whatsapp(kept=True),
    }


def english_speeches() -> None:
    pairs = pd.read_csv(DATA / "factchecks/speech_pairs.csv")
    library, said = [FactCheck("", claim) for claim in pairs["claim"].unique()], list(pairs["text"].unique())
    found = shown(queries_of(said), library, shelf_of(library))
    strengths = {(said[row], library[key].claim): each.strength for (row, key), each in found.items()}
    pairs["strength"] = [strengths.get(pair) for pair in zip(pairs["text"], pairs["claim"], strict=True)]
    for is_earlier, rows in pairs.groupby(pairs["event"].isin(_EARLIER_TUNING)):
        agree, unrelated = (rows[rows["label"] == label] for label in ("agree", "unrelated"))
        is_shown = agree.groupby("text")["strength"].count() > 0
        print(
            f"English speeches, {'first' if is_earlier else 'second'} half: shown for {is_shown.mean():.0%} of "
            f"{len(is_shown)} sentences; the same for {(agree['strength'] == SAME).mean():.0%} of {len(agree)} "
            f"agreeing pairs and {(unrelated['strength'] == SAME).mean():.1%} of {len(unrelated)} unrelated"
        )


def ordinary_videos() -> None:
    library, videos = (
        train_pairs.english_library(),
        list(texts().query("source == 'youtube_en' and is_hoax == 0")["text"]),
    )
    shelf = shelf_of(library)

    def has_same(text: str) -> bool:
        case = case_of(text)
        found = shown(queries(case, case.statements), library, shelf, len(case.statements))
        return any(each.strength == SAME for each in found.values())

    print(f"{sum(map(has_same, videos))} of {len(videos)} ordinary videos have a same match")
    release, given = releases.LAST, [[(each.claim, each.title) for each in library], videos[:30]]
    ratios = sorted(
        timed(lambda: list(map(has_same, videos[:30])))[0]
        / float(releases.run_in(release, _TIME_THE_RELEASE, given, remember=False))
        for _ in range(3)
    )
    print(
        f"Matching 30 videos takes {ratios[1]:.2f} times as long as in {release} ({ratios[0]:.2f} to {ratios[2]:.2f})"
    )


def main() -> None:
    print(pd.DataFrame({name: figures(search) for name, search in searches().items()}).T.round(3).to_string())
    english_speeches()
    ordinary_videos()


if __name__ == "__main__":
    main()
