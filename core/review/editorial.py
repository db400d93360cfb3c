"""What goes out with the verdicts: the sources, a second person's approval, and corrections."""

import hashlib
import json
from dataclasses import dataclass, field

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.words import words
from core.case import Case
from core.desk import casework
from core.sources.evidence import KeptSource, cited_numbers
from core.workspace import (
    Workspace,
    approvals,
    cases,
    claim_matches,
    evidence,
    narratives,
    tracking,
    verdicts,
)
from core.workspace.approvals import Approval
from core.workspace.database import now
from core.workspace.tracking import DONE, IN_PROGRESS, IN_REVIEW, Event
from core.workspace.verdicts import Verdict


@dataclass(frozen=True)
class Editorial:
    sources: list[KeptSource] = field(default_factory=list)
    """Those that are published. The analyst's own note is among them only once it is quoted or cited."""
    approval: Approval | None = None
    """None too where something changed since."""
    is_draft: bool = False
    """It has verdicts, and lacks an approval that the desk requires."""
    corrections: list[Verdict] = field(default_factory=list)
    """Verdicts that replaced another after publication, the oldest first."""
    history: list[Verdict] = field(default_factory=list)
    """All that were given, the newest first."""


def editorial_of(workspace: Workspace, case: Case) -> Editorial:
    history, approval = verdicts.history(workspace, case.id), standing_approval(workspace, case)
    is_draft = not approval and _needs_approval(workspace, case.id)
    corrections = [each for each in reversed(history) if each.corrects]
    return Editorial(_published_sources(workspace, case.id), approval, is_draft, corrections, history)


def lacks_approval(workspace: Workspace, case_id: str) -> bool:
    """Whether its exports say "draft". Only a case that was once approved has to be loaded."""
    if not _needs_approval(workspace, case_id):
        return False
    return not (
        approvals.latest(workspace, case_id) and standing_approval(workspace, cases.load(workspace, case_id))
    )


def standing_approval(workspace: Workspace, case: Case) -> Approval | None:
    latest = approvals.latest(workspace, case.id)
    return latest if latest and latest.digest == published_digest(workspace, case) else None


def send_to_review(workspace: Workspace, case_id: str, author: str) -> None:
    _demand_verdicts(workspace, case_id)
    casework.set_status(workspace, case_id, IN_REVIEW, author)


def approve(workspace: Workspace, case_id: str, by: str, seen: str | None = None, note: str = "") -> Approval:
    """`seen` is the digest of what the approver had before them."""
    with workspace.transaction():
        by, digest = (
            casework.person(workspace, by),
            published_digest(workspace, cases.load(workspace, case_id)),
        )
        authors = [words(each.author) for each in _demand_verdicts(workspace, case_id)]
        if not words(by):
            raise FactloomError("An approval needs the name of who gives it; give your name.")
        if words(by) in authors:
            raise FactloomError(
                "{by} wrote a verdict on this case, and cannot approve it; ask a colleague.", by=by
            )
        if seen not in (None, digest):
            raise FactloomError(
                "The case changed while you were reading it; read it again, and then approve it."
            )
        approvals.put(workspace, case_id, approval := Approval(by, now(), digest))
        said = Message("Approved: {note}", note=note.strip()) if note.strip() else Message("Approved.")
        tracking.record(workspace, case_id, Event("review", said, by))
        casework.set_status(workspace, case_id, DONE, by)
    return approval


def send_back(workspace: Workspace, case_id: str, note: str, by: str) -> None:
    if not note.strip() or len(note) > casework.MAX_NOTE:
        raise FactloomError("Sending a case back needs a short note; say what should change.")
    with workspace.transaction():
        approvals.put(workspace, case_id, None)
        tracking.record(
            workspace, case_id, Event("review", Message("Sent back: {note}", note=note.strip()), by)
        )
        casework.set_status(workspace, case_id, IN_PROGRESS, by)


def published_digest(workspace: Workspace, case: Case) -> str:
    """Of all that people decided and readers see. The published address is left out: it is often known only later."""
    narrative = narratives.chosen(workspace, case.id)
    parts = [
        [vars(each) for each in verdicts.history(workspace, case.id)],
        [each.model_dump() for each in _published_sources(workspace, case.id)],
        sorted(
            (each.claim_id, each.factcheck.url, each.factcheck.claim, each.decision)
            for each in claim_matches.of_case(workspace, case.id)
            if each.decision in ("confirmed", "debunks")
        ),
        [case.title, case.content.claim, case.content.link, case.text_digest, narrative and narrative.text],
    ]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def _needs_approval(workspace: Workspace, case_id: str) -> bool:
    return bool(verdicts.standing(workspace, case_id)) and approvals.are_required(workspace)


def _published_sources(workspace: Workspace, case_id: str) -> list[KeptSource]:
    cited = {
        number
        for each in verdicts.standing(workspace, case_id).values()
        for number in cited_numbers(each.note)
    }
    return [
        each
        for each in evidence.listed(workspace, case_id)
        if not each.is_note or each.quotations or each.number in cited
    ]


def _demand_verdicts(workspace: Workspace, case_id: str) -> list[Verdict]:
    if not (standing := verdicts.standing(workspace, case_id)):
        raise FactloomError("This case has no verdict to review; record one first.")
    return list(standing.values())
