"""The desk's own verdicts join the library."""

import functools

import numpy as np

from core.base.phrasing import capital
from core.base.progress import Progress
from core.base.vectors import unit
from core.desk.newsroom import load_desk
from core.factchecks.factcheck import FactCheck
from core.review.own_measures import refuted_passages
from core.review.slices import Cases, in_slices
from core.text.embeddings import embed
from core.workspace import (
    Workspace,
    cases,
    comparisons,
    factchecks,
    verdicts,
)


def file_verdicts(workspace: Workspace, only: Cases, progress: Progress) -> None:
    waiting = comparisons.behind(workspace, "filed", 1)
    in_slices(
        workspace, waiting, only, functools.partial(_file_verdict, workspace), "Filing the verdicts", progress
    )


def _file_verdict(workspace: Workspace, case_id: str) -> None:
    if not comparisons.advance(workspace, "filed", case_id, 0, 1):
        return
    given = verdicts.of_case(workspace, case_id)
    if given is None or given.verdict is None:
        factchecks.amend_own(workspace, case_id, None)
        return
    case, desk = cases.load(workspace, case_id), load_desk(workspace).title
    published = (case.content.review_url, given.time[:10], capital(given.verdict), given.verdict)
    entry = FactCheck(case.id, case.claim, "", desk, *published)
    if not factchecks.amend_own(workspace, case_id, entry):
        # Until the analyst words a claim, its text stands for one, without what it quotes to refute.
        vector = (
            embed([entry.claim])
            if case.content.claim
            else unit(case.vectors[~refuted_passages(case)].sum(axis=0))[None]
        )
        factchecks.store_vectors(
            workspace, factchecks.add(workspace, [entry], case_id), vector, np.zeros_like(vector)
        )
