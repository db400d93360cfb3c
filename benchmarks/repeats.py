"""Spoken repeats of checked claims, and the matches that ordinary videos collect by chance.

The thresholds were set on two of the four speeches and half of the videos. The figures are for the others.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from core.case import Case, Content
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import MOST_OF_A_STRENGTH, SAME, Excerpt, matches
from core.factchecks.search import Shelf, spelling_of
from core.media.reading import FileFacts, Reading
from core.review.claim_matching import queries
from core.text.passages import Passage
from core.text.sentences import sentences
from core.text.spelling import weighted
from scripts.public_data import DATA, held_out
from scripts.vectors import remembered

TUNED_ON = ("20170803_Trump_WV", "20180525_Trump_Naval")


def shelf_of(entries: Sequence[FactCheck]) -> Shelf:
    titles = remembered([each.title for each in entries]) * np.array([[bool(each.title)] for each in entries])
    claims = remembered([each.claim for each in entries])
    wordings, runs = zip(*spelling_of(entries), strict=True)
    return Shelf(np.arange(len(entries)), claims, titles, weighted(runs), np.array(wordings))


def shown(parts: Sequence[str], entries: Sequence[FactCheck], shelf: Shelf) -> list[tuple[str, Excerpt]]:
    """The matches that a case of these sentences would show."""
    passages = [Passage(source="speech", text=part, language="en") for part in parts]
    content = Content(reading=Reading(facts=FileFacts()), passages=passages)
    case = Case("", "", "", content, remembered(parts), Path(), "text")
    found, kept = (
        matches(queries(case, case.statements), shelf, entries.__getitem__, len(parts)),
        dict[tuple[int, str], list](),
    )
    for (row, key), each in found.items():
        kept.setdefault((row, each.strength), []).append((entries[key].claim, each))
    return [pair for pairs in kept.values() for pair in pairs[:MOST_OF_A_STRENGTH]]


def main() -> None:
    pairs = pd.read_csv(DATA / "factchecks/speech_pairs.csv")
    entries = [FactCheck("", claim) for claim in pairs["claim"].unique()]
    shelf = shelf_of(entries)
    strengths = {
        (text, claim): each.strength
        for text in pairs["text"].unique()
        for claim, each in shown([text], entries, shelf)
    }
    pairs["strength"] = [strengths.get(pair) for pair in zip(pairs["text"], pairs["claim"], strict=True)]
    for is_tuned, rows in pairs.groupby(pairs["event"].isin(TUNED_ON)):
        agree, unrelated = (rows[rows["label"] == label] for label in ("agree", "unrelated"))
        found = agree.groupby("text")["strength"].count() > 0
        print(
            f"{'tuned on' if is_tuned else 'held out'}: shown for {found.mean():.0%} of {len(found)} "
            f"sentences; the same for "
            f"{(agree['strength'] == SAME).mean():.0%} of {len(agree)} agreeing pairs "
            f"and {(unrelated['strength'] == SAME).mean():.1%} of {len(unrelated)} unrelated"
        )

    checked = pd.read_csv(DATA / "factchecks/checkthat2020/claims.csv").fillna("")
    entries = [FactCheck("", *row) for row in zip(checked["claim"], checked["title"], strict=True)]
    shelf, videos = (
        shelf_of(entries),
        pd.read_csv(DATA / "transcripts/youtube.csv").query("label == 'ordinary'"),
    )
    for is_held, texts in videos["text"].groupby(held_out(videos["text"])):
        hit = sum(
            any(each.strength == SAME for _, each in shown(sentences(text), entries, shelf)) for text in texts
        )
        print(
            f"{'held out' if is_held else 'tuned on'}: {hit} of {len(texts)} ordinary videos have a same match"
        )


if __name__ == "__main__":
    main()
