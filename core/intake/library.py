"""The fact-check library: importing, rating and searching it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from core.base.phrasing import count
from core.base.progress import Progress, silent, steady
from core.base.vectors import DIMENSIONS
from core.factchecks.factcheck import FactCheck
from core.factchecks.rating_words import mapped_rating, rating_key
from core.factchecks.search import Index
from core.factchecks.sources import read_factchecks
from core.text.embeddings import embed, load_embedder
from core.workspace import Workspace, factchecks, settings
from core.workspace.memo import until_changed

_OWN_RATINGS = "own_ratings"
_STORED_AT_ONCE, _EMBEDDED_AT_ONCE = 1000, 250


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
    """They can be searched by their words at once. `embed_waiting` adds their meaning."""
    found, without_claim = read_factchecks(path)
    own = own_ratings(workspace)
    rated = [replace(each, rating=own.get(rating_key(each.publisher_rating), each.rating)) for each in found]
    new = factchecks.unknown(workspace, rated)
    for first in range(0, len(new), _STORED_AT_ONCE):
        progress("Storing the fact-checks", first / len(new))
        factchecks.add(workspace, new[first : first + _STORED_AT_ONCE])
    return Imported(
        path.name, len(found), len(new), sum(each.rating is None for each in rated), without_claim
    )


def embed_waiting(workspace: Workspace, progress: Progress = silent) -> None:
    """If it is interrupted, the next call carries on."""
    total, done = factchecks.count_unembedded(workspace), 0
    while waiting := factchecks.unembedded(workspace, _EMBEDDED_AT_ONCE):
        load_embedder(progress)
        texts = [*(each.claim for each in waiting.values()), *(each.title for each in waiting.values())]
        tick = steady(progress, "Reading the fact-checks for their meaning", done / max(total, done + 1))
        claims, titles = np.split(embed(texts, tick) * np.array(list(map(bool, texts)))[:, None], 2)
        factchecks.store_vectors(workspace, list(waiting), claims, titles)
        done += len(waiting)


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
    """For each text, the nearest fact-checks with their similarity. Those not yet embedded are found by words."""
    entries, index, vectors = _searchable(workspace)
    nearest = index.nearest(texts, vectors, most, progress)
    return [[(entries[row], score) for row, score in found] for found in nearest]


@until_changed("library", "library_vectors")
def _searchable(workspace: Workspace) -> tuple[list[FactCheck], Index, np.ndarray]:
    with workspace.snapshot():
        entries, index = _by_words(workspace)
        vectors = np.zeros((2, len(entries), DIMENSIONS), np.float32)
        for table, column in zip(vectors, ("claim", "title"), strict=True):
            keys, stored = factchecks.vectors(workspace, column)
            table[np.searchsorted(list(entries), keys)] = stored
    return list(entries.values()), index, vectors


@until_changed("library")
def _by_words(workspace: Workspace) -> tuple[dict[int, FactCheck], Index]:
    entries = dict(reversed(factchecks.listed(workspace).items()))
    return entries, Index(
        [each.claim for each in entries.values()], [each.title for each in entries.values()]
    )
