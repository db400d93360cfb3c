"""The desk's own verdicts join the library."""

import functools
from collections.abc import Sequence

import numpy as np

from core.base.messages import Message
from core.base.phrasing import capital
from core.base.progress import Progress
from core.case import Case
from core.desk.newsroom import load_desk
from core.factchecks.factcheck import FactCheck
from core.review.claims import Claim, claims_of, whole_claim
from core.text.embeddings import embed
from core.workspace import Workspace, cases, comparisons, factchecks, verdicts
from core.workspace.batches import Cases, in_batches
from core.workspace.verdicts import Verdict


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


def judged_claims(case: Case, listed: Sequence[Claim], whole: Verdict | None) -> dict[str, str]:
    """The words of each verdict's claim. A whole case's verdict gives way to one on the same claim."""
    spoken = sorted(listed, key=lambda each: (each.statement.row is None, each.statement.row))
    found = {each.id: each.text for each in spoken if each.verdict}
    if whole:
        text = whole_claim(case, listed, whole)
        found |= {} if text in found.values() else {verdicts.WHOLE_CASE: text}
    return found


def _file(workspace: Workspace, case_id: str) -> None:
    if not comparisons.advance(workspace, "filed", case_id, 0, 1):
        return
    entries, said = [], {}
    if standing := verdicts.standing(workspace, case_id):
        case, desk = cases.load(workspace, case_id), load_desk(workspace).title
        said = dict(zip((passage.text for passage in case.content.passages), case.vectors, strict=True))
        judged = judged_claims(case, claims_of(workspace, case), standing.get(verdicts.WHOLE_CASE))
        for claim_id, text in judged.items():
            given = standing[claim_id]
            published = (
                case.content.review_url,
                given.time[:10],
                capital(given.verdict or ""),
                given.verdict,
            )
            entries.append(FactCheck(f"{case.id}-{claim_id}".rstrip("-"), text, "", desk, *published))
    for key, entry in factchecks.file_own(workspace, case_id, entries).items():
        vector = said[entry.claim][None] if entry.claim in said else embed([entry.claim])
        factchecks.store_vectors(workspace, [key], vector, np.zeros_like(vector))
