"""The desk's own verdicts join the library."""

import functools

import numpy as np

from core.base.messages import Message
from core.base.phrasing import capital
from core.base.progress import Progress
from core.desk.newsroom import load_desk
from core.factchecks.factcheck import FactCheck
from core.review.claims import claims_of, one_a_wording
from core.text.embeddings import embed
from core.workspace import Workspace, cases, comparisons, factchecks, verdicts
from core.workspace.batches import Cases, in_batches


def file_verdicts(workspace: Workspace, only: Cases, progress: Progress) -> None:
    waiting = comparisons.behind(workspace, "filed", 1, only)
    in_batches(
        workspace,
        waiting,
        only,
        functools.partial(_file, workspace),
        Message("Filing the verdicts"),
        progress,
    )


def _file(workspace: Workspace, case_id: str) -> None:
    if not comparisons.advance(workspace, "filed", case_id, 0, 1):
        return
    entries, said = [], {}
    if standing := verdicts.standing(workspace, case_id):
        case, desk = cases.load(workspace, case_id), load_desk(workspace).title
        said = dict(zip((passage.text for passage in case.content.passages), case.vectors, strict=True))
        for claim in one_a_wording(claims_of(workspace, case)):
            given, name = standing[claim.id], case.id if claim.is_main else f"{case.id}-{claim.id}"
            rated = (given.rating or capital(given.verdict or ""), given.verdict)
            entries.append(
                FactCheck(name, claim.text, "", desk, case.content.review_url, given.time[:10], *rated)
            )
    for key, entry in factchecks.file_own(workspace, case_id, entries).items():
        vector = said[entry.claim][None] if entry.claim in said else embed([entry.claim])
        factchecks.store_vectors(workspace, [key], vector, np.zeros_like(vector))
