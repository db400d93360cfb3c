"""Recording a verdict."""

from collections.abc import Sequence
from dataclasses import replace

from core.base.errors import FactloomError
from core.base.phrasing import listing
from core.base.ratings import VERDICTS
from core.case import Case
from core.desk import casework
from core.review import claims
from core.sources.evidence import cited_numbers, one_by_one
from core.workspace import Workspace, cases, evidence, verdicts, videos
from core.workspace.verdicts import WHOLE_CASE, Verdict


def give_verdict(
    workspace: Workspace,
    case: Case,
    verdict: str | None,
    note: str = "",
    *,
    claim_id: str = WHOLE_CASE,
    sources: Sequence[str] = (),
    author: str = "",
) -> Verdict:
    """On one claim, or on the whole case. None withdraws the verdict."""
    if verdict is not None and verdict not in VERDICTS:
        raise FactloomError(
            "“{verdict}” is not a verdict; use {choices}.", verdict=verdict, choices=listing(VERDICTS, "or")
        )
    claim = claims.find(workspace, case, claim_id) if claim_id else None
    given = Verdict(
        verdict,
        note.strip(),
        claim_id=claim.id if claim else WHOLE_CASE,
        claim=claim.text if claim else claims.main_claim(case, claims.claims_of(workspace, case), verdict),
        sources=tuple(dict.fromkeys(filter(None, map(str.strip, sources)))),
        author=casework.person(workspace, author),
    )
    with workspace.transaction():
        given = replace(
            given,
            note=_with_citations(workspace, case.id, given.note),
            corrects=_corrected(workspace, case.id, given),
        )
        if claim and verdict:  # so that a corrected transcript cannot change what was judged
            claims.keep(workspace, case.id, claim.statement, wording=claim.text)
        verdicts.add(workspace, case.id, given)
        for copy in videos.copies_by_case(workspace, case.id).get(case.id, []):
            cases.drop_carried(workspace, copy.case_id, ["same_video"])
        casework.follow_verdicts(workspace, case.id, given.author, is_on_whole=not claim)
    return given


def _with_citations(workspace: Workspace, case_id: str, explanation: str) -> str:
    """In a case that keeps no sources, a number in brackets is the writer's own affair."""
    known = {each.number for each in evidence.listed(workspace, case_id)}
    explanation = one_by_one(explanation) if known else explanation
    if known and (absent := set(cited_numbers(explanation)) - known):
        raise FactloomError(
            "The explanation cites [{absent}], and the case has no such source; add it, or change the number.",
            absent=min(absent),
        )
    return explanation


def _corrected(workspace: Workspace, case_id: str, given: Verdict) -> str:
    """What readers were told before. A case counts as published once it has its published address."""
    earlier = [
        each
        for each in verdicts.history(workspace, case_id)
        if each.claim_id == given.claim_id or (given.verdict and each.verdict and each.claim == given.claim)
    ]
    if (
        not earlier
        or earlier[0].verdict == given.verdict
        or not cases.load(workspace, case_id).content.review_url
    ):
        return ""
    told = next((each.verdict for each in earlier if each.verdict), "")
    if not earlier[0].verdict and not earlier[0].corrects:  # withdrawn before anybody read it
        return ""
    return "withdrawn" if told == given.verdict else told
