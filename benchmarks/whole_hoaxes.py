"""Whole hoaxes and debunks' headlines against a library, beside the last release. No model learned from any of them."""

import json
import sys

import pandas as pd

from benchmarks import releases
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import SAME, matches
from core.upkeep.claim_matching import MOST_REREAD, queries
from scripts import train_pairs
from scripts.public_data import hoaxes
from scripts.train_matching import headlines, hoax_library
from scripts.vectors import case_of

_IN_THE_RELEASE = """import json, sys
from benchmarks.repeats import FactCheck, case_of, matches, queries, shelf_of
claims, texts = json.load(sys.stdin)
library = [FactCheck(*each) for each in claims]
shelf, rows = shelf_of(library), []
for at, case in enumerate(map(case_of, texts)):
    found = matches(queries(case, case.statements), shelf, library.__getitem__, len(case.statements))
    for (_, key), each in found.items():
        is_same = each.strength == "same"
        rows.append((at, library[key].id, each.chance, is_same and not each.refuted, is_same or each.is_held_back))
print(json.dumps(rows))"""
_COLUMNS = ["row", "id", "chance", "counts", "is_likely"]


def matched(texts: list[str], library: list[FactCheck]) -> pd.DataFrame:
    shelf, rows = train_pairs.shelf_of(library), []
    for at, case in enumerate(map(case_of, texts)):
        asked = queries(case, case.statements)
        found = matches(asked, shelf, library.__getitem__, len(case.statements), MOST_REREAD)
        rows += [
            (at, library[key].id, e.chance, e.strength == SAME and not e.refuted, e.is_likely)
            for (_, key), e in found.items()
        ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def in_last_release(texts: list[str], library: list[FactCheck]) -> pd.DataFrame:
    given = [[(each.id, each.claim, each.title) for each in library], texts]
    return pd.DataFrame(releases.run_in(releases.LAST, _IN_THE_RELEASE, given), columns=_COLUMNS)


def figures(table: pd.DataFrame, library: list[FactCheck], found: pd.DataFrame) -> dict[str, float]:
    claims = table["claim"].reset_index(drop=True)
    is_checked = claims.isin([each.id for each in library])
    found = found.assign(is_right=found["id"] == found["row"].map(claims)).sort_values(
        "chance", ascending=False
    )
    top = found[found["is_likely"]].drop_duplicates(["row", "id"]).groupby("row").head(3)
    counted = found[found["counts"]].drop_duplicates(["row", "id"])
    return {
        "checked hoaxes": is_checked.sum(),
        "own fact-check on top": top["is_right"].sum() / is_checked.sum(),
        "unchecked with one on top": claims.index[~is_checked].isin(top["row"]).mean(),
        "counted that are right": counted["is_right"].mean(),
        "repeats that count": counted["is_right"].sum() / is_checked.sum(),
    }


def main() -> None:
    kept = "--training" not in sys.argv  # thresholds are chosen on the other half
    table, denials = hoaxes(kept), headlines(kept)
    library, said, denied = hoax_library(table, 0), list(denials.statements)[:300], list(denials.library)
    for name, match in (("today", matched), (releases.LAST, in_last_release)):
        print(
            name,
            json.dumps(
                {
                    k: round(float(v), 3)
                    for k, v in figures(table, library, match(list(table["text"]), library)).items()
                }
            ),
        )
        found = match(said, denied)
        own = found[found["counts"] & (found["id"] == found["row"].astype(str))]
        print(f"{name}: {own['row'].nunique() / len(said):.1%} of {len(said)} debunks' headlines count")


if __name__ == "__main__":
    main()
