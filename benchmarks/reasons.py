"""Prints main reasons with their quotations, for someone who has not seen them to accept or reject.

All those of the transcripts come first, from cue models trained without each transcript. Held-out posts in three
languages fill the list to 100.
"""

import random
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.common import DATA, held_out
from benchmarks.transcripts import FOLDS, finders
from benchmarks.vectors import remembered
from core import models
from core.case import Case, Content
from core.glmp.explanation import explain
from core.measures import rhetoric
from core.measures.declaration import Subject
from core.measures.marked_text import MarkedText
from core.media.reading import FileFacts, Reading
from core.review.assess import Assessment
from core.review.connections import unconnected
from core.text.cue_book import cue_book
from core.text.cues import CueFinder
from core.text.language import language_of
from core.text.passages import Passage
from core.text.sentences import sentences
from scripts.train_cues import TEXT_SETS, corpus, documents

_WANTED, _POSTS_A_SET = 100, 700


def reasons(text: str, finder: CueFinder) -> Iterator[str]:
    parts, language, version = sentences(text), language_of(text), models.resolve(None)
    passages, vectors = (
        [Passage(source="speech", text=part, language=language) for part in parts],
        remembered(parts),
    )
    marked = MarkedText(passages, finder.find(parts, vectors, [language] * len(parts)))
    case = Case("", "", "", Content(reading=Reading(facts=FileFacts())), vectors, Path(), "text")
    if isinstance(taken := rhetoric.cues(Subject(case, marked)), dict):
        for each in Assessment(
            case, version, marked, explain(version.model, taken), None, unconnected(), []
        ).reasons():
            yield f"{each.sentence} “{each.evidence[0].text[:400]}”"


def main() -> None:
    table = documents().query("origin in ['youtube', 'news']")
    finder = finders(corpus(), pd.Series(table.index % FOLDS, table.index))
    found = [
        ("transcript", each) for row, text in table["text"].items() for each in reasons(text, finder[row])
    ]
    shipped, posts = CueFinder(cue_book()), []
    for name in TEXT_SETS:
        texts = pd.read_csv(DATA / f"texts/{name}.csv", dtype=str)["text"].dropna()
        posts += [
            (name, each)
            for text in texts[held_out(texts)].sample(frac=1, random_state=1)[:_POSTS_A_SET]
            for each in reasons(text, shipped)
        ]
    random.Random(0).shuffle(posts)
    for number, (source, reason) in enumerate([*found, *dict.fromkeys(posts)][:_WANTED], 1):
        print(f"{number}. [{source}] {reason}")


if __name__ == "__main__":
    main()
