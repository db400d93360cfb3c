"""The fact-check library: importing, rating and searching it."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message, Words, joined
from core.base.phrasing import count, suggestion
from core.base.progress import Progress, silent, steady
from core.base.translation import _, ngettext
from core.base.words import fold
from core.factchecks.factcheck import FactCheck
from core.factchecks.rating_words import mapped_rating, rating_key
from core.factchecks.search import Shelf, nearest
from core.factchecks.sources import read_factchecks
from core.text.embeddings import embed, load_embedder
from core.text.spelling import spelled_out
from core.workspace import Workspace, factchecks, feeds, settings
from core.workspace.memo import until_changed

_OWN_RATINGS, _MUTED = "own_ratings", "muted_publishers"
_STORED_AT_ONCE, _EMBEDDED_AT_ONCE = 1000, 250


_LAST_IMPORT = "last_library_import"


@dataclass(frozen=True)
class Imported:
    file: str
    found: int
    new: int
    unrated: int
    without_claim: int
    rated_again: int = 0
    unchanged: bool = False
    """A feed that was as it had been."""

    def __str__(self) -> str:
        if self.unchanged:
            return _("{file}: nothing has changed.", file=self.file)
        figures: list[Words] = [
            count(self.found, "fact-check"),
            count(self.new, "new", "new"),
            count(self.unrated, "unrated", "unrated"),
        ]
        if self.rated_again:
            figures.append(_("{n:,} with a changed rating", n=self.rated_again))
        left_out = ngettext(" {n} record had no claim.", " {n} records had no claim.", self.without_claim)
        return f"{self.file}: {joined(', ', figures)}.{left_out if self.without_claim else ''}"


def note_import(workspace: Workspace, imported: Imported) -> None:
    """For one that ran in the background, whose result the page shows afterwards."""
    settings.put(workspace, _LAST_IMPORT, asdict(imported))


def last_import(workspace: Workspace) -> Imported | None:
    stored = settings.get(workspace, _LAST_IMPORT)
    return Imported(**stored) if stored else None


def import_factchecks(workspace: Workspace, path: Path, progress: Progress = silent) -> Imported:
    found, without_claim = read_factchecks(path)
    return replace(store(workspace, found, path.name, progress), without_claim=without_claim)


def store(
    workspace: Workspace, found: Sequence[FactCheck], source: str, progress: Progress = silent
) -> Imported:
    """They can be searched by their words at once. `embed_waiting` adds their meaning."""
    own, silenced = own_ratings(workspace), set(map(fold, muted(workspace)))
    rated = [
        replace(each, rating=own.get(rating_key(each.publisher_rating), each.rating))
        for each in found
        if fold(each.publisher) not in silenced
    ]
    new = factchecks.unknown(workspace, rated)
    for first in range(0, len(new), _STORED_AT_ONCE):
        progress(Message("Storing the fact-checks"), first / len(new))
        factchecks.add(workspace, new[first : first + _STORED_AT_ONCE])
    unrated = sum(each.rating is None for each in rated)
    return Imported(source, len(found), len(new), unrated, 0, factchecks.revise(workspace, rated))


def embed_waiting(workspace: Workspace, progress: Progress = silent) -> None:
    """If it is interrupted, the next call carries on."""
    total, done = factchecks.count_unembedded(workspace), 0
    while waiting := factchecks.unembedded(workspace, _EMBEDDED_AT_ONCE):
        load_embedder(progress)
        texts = [*(each.claim for each in waiting.values()), *(each.title for each in waiting.values())]
        tick = steady(
            progress, Message("Reading the fact-checks for their meaning"), done / max(total, done + 1)
        )
        claims, titles = np.split(embed(texts, tick) * np.array(list(map(bool, texts)))[:, None], 2)
        factchecks.store_vectors(workspace, list(waiting), claims, titles)
        done += len(waiting)


def muted(workspace: Workspace) -> list[str]:
    return settings.get(workspace, _MUTED, [])


def mute(workspace: Workspace, publisher: str) -> None:
    """Its fact-checks are set aside, but for those that the desk has decided on, and later imports pass it over."""
    known = {fold(name): name for name in factchecks.publishers(workspace)}
    if (name := known.get(fold(publisher.strip()))) is None:
        raise FactloomError(
            "The library has no publisher “{publisher}”; {remedy}",
            publisher=publisher,
            remedy=suggestion(publisher, known.values()),
        )
    with workspace.transaction():
        settings.put(workspace, _MUTED, sorted({*muted(workspace), name}))
        undecided = factchecks.undecided_of(workspace, name)
        factchecks.set_aside(workspace, fold(name), list(undecided.values()))
        factchecks.delete(workspace, list(undecided))


def unmute(workspace: Workspace, publisher: str) -> None:
    """What was set aside comes back at once, and what imports passed over comes with the next."""
    with workspace.transaction():
        settings.put(
            workspace, _MUTED, [name for name in muted(workspace) if fold(name) != fold(publisher.strip())]
        )
        feeds.fetch_whole_next_time(workspace)
        store(workspace, factchecks.take_back(workspace, fold(publisher.strip())), publisher)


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
    return [
        [(entry, score) for key, score in found if (entry := factchecks.load(workspace, key))]
        for found in nearest(texts, query_vectors(texts, progress), shelf(workspace), most)
    ]


def query_vectors(texts: Sequence[str], progress: Progress = silent) -> np.ndarray:
    return embed([spelled_out(text) for text in texts], progress)


def shelf(workspace: Workspace, after: int = 0) -> Shelf:
    """The whole is kept in memory. Its latest few are quicker read again."""
    return factchecks.shelf(workspace, after) if after else _whole_shelf(workspace)


def renew_older(workspace: Workspace, progress: Progress = silent) -> None:
    """What an earlier release imported lacks its spelling."""
    waiting = list(factchecks.without_grams(workspace).items())
    for first in range(0, len(waiting), _STORED_AT_ONCE):
        progress(Message("Indexing the fact-checks"), first / len(waiting))
        factchecks.renew(workspace, dict(waiting[first : first + _STORED_AT_ONCE]))


@until_changed()
def _whole_shelf(workspace: Workspace) -> Shelf:
    return factchecks.shelf(workspace)
