"""Up to workspace 10 and bundle 3, a verdict could be on a whole case. It becomes that of a main claim."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace

from core.base.phrasing import shorten
from core.case import Case
from core.claims.statements import KeptClaim, id_of
from core.text.markup import bare_words
from core.workspace import approvals, cases, claim_matches, form_fields, narratives, published, verdicts
from core.workspace.approvals import Approval
from core.workspace.database import Workspace
from core.workspace.verdicts import Verdict

_OLD_FIELDS = ("verdict", "note", "time", "claim_id", "claim", "sources", "author", "corrects")


def migrate(workspace: Workspace) -> None:
    """An approval that stood before stands afterwards. Storing a case again renews its title and its matches."""
    for (case_id,) in workspace.rows("SELECT id FROM cases"):
        case, history = cases.load(workspace, case_id), verdicts.history(workspace, case_id)
        approved = workspace.rows("SELECT approver, time, digests FROM approvals WHERE case_id = ?", case_id)
        stood = bool(approved) and approved[0]["digests"] == _old_digest(workspace, case, history)
        filed = workspace.value("SELECT claim FROM factchecks WHERE id = ?1 AND case_id = ?1", case_id)
        case, history = upgraded(case, history[::-1], filed or "")
        cases.update(workspace, case)
        workspace.write("DELETE FROM verdicts WHERE case_id = ?", case_id)
        for each in history:
            verdicts.add(workspace, case_id, each)
        _move_typed_explanation(workspace, case)
        for by, time, _ in approved:
            digests = published.digests(workspace, case) if stood else {}
            approvals.put(workspace, case_id, Approval(by, time, digests, not stood))


def upgraded(case: Case, history: Sequence[Verdict], filed: str = "") -> tuple[Case, list[Verdict]]:
    """`history` has the oldest first. `filed` is the claim under which the library holds the case's verdict."""
    whole, own = ([each for each in history if bool(each.claim_id) == kind] for kind in (False, True))
    standing = {key: each for key, each in {each.claim_id: each for each in own}.items() if each.verdict}
    main, kept = next(iter(standing), "") if case.is_short else "", case.content.kept_claims
    if whole or case.content.claim:
        claim = _as_claim(case, _words(case, whole, list(standing.values()), filed), own)
        kept = [*(each for each in kept if each.id != claim.id), claim]
        history = [
            each if each.claim_id else replace(each, claim_id=claim.id, claim=each.claim or claim.wording)
            for each in history
        ]
        main = claim.id if whole or not main else main
    is_first_words = case.content.title == shorten(bare_words(case.text[:500]), 70)  # which nobody chose
    title = "" if is_first_words else case.content.title
    content = case.content.model_copy(
        update={"claim": "", "main_claim": main, "kept_claims": kept, "title": title}
    )
    return replace(case, content=content), list(history)


def _words(case: Case, whole: Sequence[Verdict], standing: Sequence[Verdict], filed: str) -> str:
    """Those that the exports gave. Before publication, they avoided a claim that was judged otherwise."""
    latest = next((each for each in reversed(whole) if each.verdict), Verdict(None, ""))
    disputed = {
        each.claim for each in standing if each.verdict != latest.verdict and not case.content.review_url
    }
    best = sorted((each for each in case.statements if each.is_claim), key=lambda each: -each.worth)
    undisputed = (
        each for each in (latest.claim, filed, *(each.text for each in best)) if each not in disputed
    )
    return case.content.claim or next(filter(None, undisputed), shorten(case.text or _old_title(case), 300))


def _as_claim(case: Case, words: str, own: Sequence[Verdict]) -> KeptClaim:
    """A claim with verdicts of its own keeps them apart, so that neither history overrules the other."""
    judged = {each.claim_id for each in own}
    for each in case.statements:
        if each.text == words and each.id not in judged:
            return each.to_keep().model_copy(update={"wording": words, "dismissed": False})
    return KeptClaim(id=id_of(f"the whole case {words}"), said=words, wording=words, written=True)


def _move_typed_explanation(workspace: Workspace, case: Case) -> None:
    """To the form that the case opens on, unless that holds words already."""
    claim_id = case.content.main_claim or next((each.id for each in case.statements if each.is_claim), "")
    workspace.write(
        "UPDATE unsent SET field = ?3 WHERE case_id = ?1 AND field = ?2 "
        "AND person NOT IN (SELECT person FROM unsent WHERE case_id = ?1 AND field = ?3)",
        *(case.id, form_fields.digest("explanation "), form_fields.digest(f"explanation {claim_id}")),
    )


def _old_title(case: Case) -> str:
    return case.content.title or (
        case.file.removesuffix(".txt") if case.file.endswith("….txt") else case.file
    )


def _old_digest(workspace: Workspace, case: Case, history: Sequence[Verdict]) -> str:
    narrative = narratives.chosen(workspace, case.id)
    parts = [
        [{name: getattr(each, name) for name in _OLD_FIELDS} for each in history],
        [each.model_dump(exclude={"parts_sha256"}) for each in published.sources(workspace, case.id)],
        sorted(
            (each.claim_id, each.factcheck.url, each.factcheck.claim, each.decision)
            for each in claim_matches.of_case(workspace, case.id)
            if each.decision in ("confirmed", "debunks")
        ),
        [
            _old_title(case),
            case.content.claim,
            case.content.link,
            case.text_digest,
            narrative and narrative.text,
        ],
    ]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()
