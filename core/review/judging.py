"""Recording a verdict on a claim, and choosing the main claim, whose verdict is the case's."""

from collections.abc import Sequence
from dataclasses import replace

from core.base.messages import Message
from core.base.phrasing import shorten
from core.case import Case
from core.desk import casework, ratings
from core.desk.ratings import Rating
from core.review import claims, research
from core.review.claims import Claim
from core.workspace import Workspace, approvals, cases, tracking, verdicts, videos
from core.workspace.tracking import Event
from core.workspace.verdicts import WITHDRAWN, Verdict


def give_verdict(
    workspace: Workspace,
    case: Case,
    rating: str | None,
    note: str = "",
    *,
    claim_id: str = "",
    is_main: bool | None = None,
    sources: Sequence[str] = (),
    author: str = "",
    may_finish: bool = True,
) -> Verdict:
    """`rating` is one of ours or of the desk's, and None withdraws the verdict.

    Without a claim's id, the main claim is meant, and a case that has none gets one. `may_finish` is
    False where the case is done only once it is approved.
    """
    with workspace.transaction():
        case, standing = cases.load(workspace, case.id), verdicts.standing(workspace, case.id)
        earlier = standing.get(claim_id.strip().lower() or case.content.main_claim)
        chosen = None if rating is None else ratings.named(scale_for(workspace, earlier), rating)
        if claim_id:
            claim = claims.find(workspace, case, claim_id)
        else:
            claim, is_main = claims.main_or_likeliest(workspace, case, chosen.means if chosen else None), True
        given = Verdict(
            chosen.means if chosen else None,
            research.with_citations(workspace, case.id, note.strip()),
            claim_id=claim.id,
            claim=claim.text,
            sources=tuple(dict.fromkeys(filter(None, map(str.strip, sources)))),
            author=casework.person(workspace, author),
        )
        if chosen:
            given = replace(given, rating=chosen.name, colour=chosen.colour, definition=chosen.definition)
            # So that a corrected transcript cannot change what was judged.
            case = claims.keep(workspace, case.id, claim.statement, wording=claim.text, dismissed=False)
            is_main = is_main_by_default(case, claim, standing) if is_main is None else is_main
            if bool(is_main) != claim.is_main:
                _store_main(workspace, case, claim.id if is_main else "")
        elif not claim.verdict:
            return given
        given = replace(given, corrects=_corrected(workspace, case, given))
        verdicts.add(workspace, case.id, given)
        _outweigh_carried(workspace, case.id)
        casework.follow_verdicts(workspace, case.id, given.author, is_main or claim.is_main, may_finish)
    return given


def make_main(workspace: Workspace, case_id: str, claim: Claim, author: str = "") -> None:
    with workspace.transaction():
        _store_main(workspace, claims.keep(workspace, case_id, claim.statement), claim.id)
        said = Message("The main claim is now “{claim}”.", claim=shorten(claim.text, 120))
        tracking.record(workspace, case_id, Event("claim", said, author))
        _outweigh_carried(workspace, case_id)
        casework.follow_verdicts(workspace, case_id, author, True, not approvals.are_required(workspace))


def is_main_by_default(case: Case, claim: Claim | None, standing: dict[str, Verdict]) -> bool | None:
    """None where the analyst has to say: one false figure does not make an interview a hoax."""
    if claim and (claim.is_main or claim.verdict or case.content.main_claim in standing):
        return claim.is_main
    return True if case.is_short else None


def scale_for(workspace: Workspace, standing: Verdict | None) -> list[Rating]:
    """The desk's, with the rating of a verdict that stands, which the desk may have removed since."""
    scale = ratings.offered(workspace)
    if standing and all((each.name, each.means) != (standing.rating, standing.verdict) for each in scale):
        past = Rating(standing.rating, standing.verdict or "", standing.colour, standing.definition)
        return [past, *scale] if any(each.name == past.name != "" for each in scale) else [*scale, past]
    return scale


def _store_main(workspace: Workspace, case: Case, claim_id: str) -> None:
    cases.update(workspace, replace(case, content=case.content.model_copy(update={"main_claim": claim_id})))


def _outweigh_carried(workspace: Workspace, case_id: str) -> None:
    for copy in videos.copies_by_case(workspace, case_id).get(case_id, []):
        cases.drop_carried(workspace, copy.case_id, ["same_video"])


def _corrected(workspace: Workspace, case: Case, given: Verdict) -> str:
    """What readers were told before. A case counts as published once it has its published address."""

    def rating_of(each: Verdict) -> str:
        return each.rating or each.verdict or ""

    earlier = [
        each
        for each in verdicts.history(workspace, case.id)
        if each.claim_id == given.claim_id or (given.verdict and each.verdict and each.claim == given.claim)
    ]
    if not earlier or not case.content.review_url:
        return ""
    if (earlier[0].verdict, earlier[0].rating) == (given.verdict, given.rating):
        return ""
    if not earlier[0].verdict and not earlier[0].corrects:  # withdrawn before anybody read it
        return ""
    told = next(filter(None, map(rating_of, earlier)), "")
    return WITHDRAWN if told == rating_of(given) else told
