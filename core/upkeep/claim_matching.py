"""Compares each case's statements with the fact-checks that it has not met yet."""

import functools
import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core.base.messages import Message
from core.base.progress import Progress
from core.base.vectors import unit
from core.base.words import word_count
from core.case import Case
from core.claims.statements import Statement, follows, nearest
from core.desk.newsroom import load_desk
from core.factchecks.factcheck import FactCheck
from core.factchecks.matching import Query, matches, may_match
from core.factchecks.search import Shelf
from core.intake import library
from core.scoring.own_measures import refuted_passages
from core.text.embeddings import embed
from core.workspace import Workspace, cases, claim_matches, comparisons, factchecks
from core.workspace.batches import Cases

_READ_AS_ONE_WORDS = 80
_FEWEST_OF_A_WHOLE, _WINDOW_WORDS = 25, 250
MOST_REREAD = 6
"""Pairs of a case. Each costs the second reader about a fifth of a second on two cores."""


def match_claims(workspace: Workspace, only: Cases, progress: Progress) -> None:
    latest = factchecks.embedded_up_to(workspace)
    waiting = comparisons.behind(workspace, "factchecks_seen", latest, only)
    if not waiting:
        return
    library.renew_older(workspace, progress)
    shelf = library.shelf(workspace, min(waiting.values()))
    for done, (case_id, seen) in enumerate(waiting.items()):
        progress(Message("Comparing cases with the library"), done / len(waiting))
        with workspace.snapshot():
            case = cases.load(workspace, case_id) if cases.exists(workspace, case_id) else None
        if case:
            first, end = np.searchsorted(shelf.keys, [seen, latest], "right")
            unmet = shelf if end - first == len(shelf.keys) else shelf.part(slice(first, end))
            _match(workspace, case, unmet, seen, latest, progress)


def queries(case: Case, listed: Sequence[Statement]) -> list[Query]:
    """One for each statement, in their order, then for neighbours, and then for the whole or its windows."""
    passages, refuted = case.content.passages, refuted_passages(case)
    found = []
    for each in listed:
        is_own = each.row is None or bool(each.kept and each.kept.wording not in ("", each.said))
        text, vector = (each.text, _embedded(each.text)) if is_own else (each.said, case.vectors[each.row])
        place = (each.start_s, each.end_s, each.row is not None and bool(refuted[each.row]))
        found.append(Query(text, vector, 1 if each.kept else each.worth, each.is_claim, *place))

    def joined(parts: Sequence[int]) -> Query:
        own = [found[part] for part in parts]
        return Query(
            " ".join(each.text for each in own),
            unit(np.sum([each.vector * np.sqrt(word_count(each.text)) for each in own], axis=0)),
            max(each.worth for each in own),
            any(each.is_claim for each in own),
            *(own[0].start_s, own[-1].end_s, any(each.refuted for each in own), tuple(parts)),
        )

    placed = [(at, each.row) for at, each in enumerate(listed) if each.row is not None]
    runs = [
        [a, b]
        for (a, before), (b, row) in itertools.pairwise(placed)
        if row == before + 1 and follows(passages, row)
    ]
    for _, group in itertools.groupby(placed, lambda pair: passages[pair[1]].source):
        whole = [at for at, _ in group]
        if len(whole) > 2 and sum(word_count(found[at].text) for at in whole) <= _READ_AS_ONE_WORDS:
            runs.append(whole)
    windows = _windows({at: word_count(found[at].text) for at, _ in placed})
    return [*found, *map(joined, runs), *(replace(joined(each), is_whole=True) for each in windows)]


def _windows(lengths: dict[int, int]) -> list[list[int]]:
    """Runs of statements that are about equally long. None for a text that is only a sentence or two."""
    total = sum(lengths.values())
    if len(lengths) < 2 or total < _FEWEST_OF_A_WHOLE:
        return []
    size = total / math.ceil(total / _WINDOW_WORDS)
    starts = dict(zip(lengths, itertools.accumulate(lengths.values(), initial=0), strict=False))
    return [list(run) for _, run in itertools.groupby(lengths, lambda at: starts[at] // size)]


def follow_corrections(workspace: Workspace, case: Case) -> None:
    """A decision moves to the statement that its words became."""
    decided = claim_matches.of_case(workspace, case.id)
    for match in decided:
        if all(each.id != match.claim_id for each in case.statements):
            held = [each for each in case.statements if each.said in match.excerpt.passage]
            place = max(held, key=lambda each: each.worth, default=None)
            if place := place or nearest(match.excerpt.passage, match.excerpt.start_s, case.statements):
                claim_matches.move(workspace, case.id, match.claim_id, place.id)


def _match(
    workspace: Workspace, case: Case, unmet: Shelf, seen: int, latest: int, progress: Progress
) -> None:
    listed, desk = [each for each in case.statements if not each.is_dismissed], load_desk(workspace).title
    filed = {each.claim for each in factchecks.own(workspace, case.id).values()}

    @functools.cache
    def entry_of(key: int) -> FactCheck | None:
        """None for the case's own verdicts, which may come back in a feed."""
        entry = factchecks.load(workspace, key)
        if entry is None or (entry.url and entry.url == case.content.review_url):
            return None
        is_ours = entry.publisher == desk and entry.claim in filed
        return None if is_ours and factchecks.case_of(workspace, key) in (None, case.id) else entry

    asked, found = queries(case, listed), None
    # A match is judged against its rivals, so a promising newcomer has the whole library searched again.
    if not seen or may_match(asked, unmet):
        found = matches(
            asked, library.shelf(workspace) if seen else unmet, entry_of, len(listed), MOST_REREAD, progress
        )
    with workspace.transaction():
        is_as_it_was = cases.revision(workspace, case.id) == case.revision
        if (
            is_as_it_was
            and comparisons.advance(workspace, "factchecks_seen", case.id, seen, latest)
            and found is not None
        ):
            claim_matches.forget(workspace, case.id)
            claim_matches.add(
                workspace, case.id, {(listed[at].id, key): each for (at, key), each in found.items()}
            )


@functools.lru_cache(maxsize=5000)
def _embedded(text: str) -> np.ndarray:
    return embed([text])[0]
