"""Compares cases with the fact-checks that they have not met yet."""

import functools

import numpy as np

from core.base.progress import Progress
from core.case import Case
from core.desk.newsroom import load_desk
from core.factchecks import matching
from core.review.own_measures import refuted_passages
from core.review.slices import Cases, in_slices
from core.workspace import (
    Workspace,
    cases,
    claim_matches,
    comparisons,
    factchecks,
)


def match_claims(workspace: Workspace, only: Cases, progress: Progress) -> None:
    latest = factchecks.embedded_up_to(workspace)
    waiting = comparisons.behind(workspace, "factchecks_seen", latest, only)
    if not waiting:
        return
    keys, claims = factchecks.vectors(workspace, "claim", min(waiting.values()))

    entry_of, desk = functools.cache(functools.partial(factchecks.load, workspace)), load_desk(workspace)

    def claim_of(case: Case, key: int) -> str | None:
        """None for the case's own verdict, which may come back in a feed."""
        entry = entry_of(key)
        if entry is None or (entry.url and entry.url == case.content.review_url):
            return None
        return None if (entry.publisher, entry.claim) == (desk.title, case.claim) else entry.claim

    def match(case_id: str) -> None:
        if not comparisons.advance(workspace, "factchecks_seen", case_id, waiting[case_id], latest):
            return
        first = np.searchsorted(keys, waiting[case_id], "right")
        if near := matching.candidates(cases.vectors_of(workspace, case_id), claims[first:]):
            case = cases.load(workspace, case_id)
            by_key = [(span, int(keys[first + position]), cosine) for span, position, cosine in near]
            if excerpts := matching.excerpts(
                case.content.passages, refuted_passages(case), by_key, functools.partial(claim_of, case)
            ):
                claim_matches.add(workspace, case_id, excerpts)

    in_slices(workspace, waiting, only, match, "Comparing cases with the library", progress)
