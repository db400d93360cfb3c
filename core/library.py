"""The fact-check library: importing, rating and searching it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from core.factchecks.rating_words import mapped_rating, rating_key
from core.factchecks.reading import read_factchecks
from core.factchecks.record import FactCheck
from core.factchecks.search import Index
from core.phrasing import count
from core.progress import Progress, silent
from core.text.embeddings import embed
from core.workspace import Workspace, factchecks, settings
from core.workspace.memo import until_changed

_OWN_RATINGS = "own_ratings"


@dataclass(frozen=True)
class Imported:
    file: str
    found: int
    new: int
    unrated: int
    without_claim: int

    def __str__(self) -> str:
        left_out = f" {count(self.without_claim, 'record')} had no claim." * bool(self.without_claim)
        return f"{self.file}: {count(self.found, 'fact-check')}, {self.new:,} new, {self.unrated:,} unrated.{left_out}"


def import_factchecks(workspace: Workspace, path: Path, progress: Progress = silent) -> Imported:
    found, without_claim = read_factchecks(path)
    own = own_ratings(workspace)
    rated = [replace(each, rating=own.get(rating_key(each.publisher_rating), each.rating)) for each in found]
    new = factchecks.unknown(workspace, rated)
    claims, titles = np.split(
        embed([*(each.claim for each in new), *(each.title for each in new)], progress), 2
    )
    if new:
        factchecks.add(workspace, new, claims, titles * np.array([bool(each.title) for each in new])[:, None])
    return Imported(
        path.name, len(found), len(new), sum(each.rating is None for each in rated), without_claim
    )


def own_ratings(workspace: Workspace) -> dict[str, str]:
    """The analyst's verdicts for publishers' words. They hold for later imports too."""
    return settings.get(workspace, _OWN_RATINGS, {})


def map_rating(workspace: Workspace, written: str, rating: str | None) -> None:
    """None goes back to Factloom's own reading of the words."""
    key = rating_key(written)
    with workspace.transaction():
        own = {words: verdict for words, verdict in own_ratings(workspace).items() if words != key}
        settings.put(workspace, _OWN_RATINGS, own | ({key: rating} if rating else {}))
        spellings = [each for each in factchecks.written_ratings(workspace) if rating_key(each) == key]
        for each in spellings:
            factchecks.rate(workspace, each, rating or mapped_rating(each))


def search(
    workspace: Workspace, texts: Sequence[str], most: int = 5, progress: Progress = silent
) -> list[list[tuple[FactCheck, float]]]:
    """For each text, the nearest fact-checks with their similarity."""
    entries, index = _index(workspace)
    return [[(entries[row], score) for row, score in found] for found in index.nearest(texts, most, progress)]


@until_changed("library")
def _index(workspace: Workspace) -> tuple[list[FactCheck], Index]:
    with workspace.snapshot():
        entries = list(factchecks.listed(workspace).values())[::-1]
        claims, titles = (factchecks.vectors(workspace, column)[1] for column in ("claim", "title"))
    return entries, Index([each.claim for each in entries], [each.title for each in entries], claims, titles)
