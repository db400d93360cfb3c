"""What goes out with the verdicts: the article, the sources, a second person's approval, and corrections."""

from dataclasses import dataclass, field

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing
from core.base.words import words
from core.case import Case
from core.desk import casework
from core.sources.evidence import KeptSource
from core.workspace import (
    Workspace,
    approvals,
    articles,
    cases,
    claim_matches,
    factchecks,
    published,
    tracking,
    verdicts,
)
from core.workspace.approvals import Approval
from core.workspace.articles import Article
from core.workspace.database import now
from core.workspace.tracking import DONE, IN_PROGRESS, IN_REVIEW, Event
from core.workspace.verdicts import Verdict


@dataclass(frozen=True)
class Editorial:
    sources: list[KeptSource] = field(default_factory=list)
    """Those that are published."""
    approval: Approval | None = None
    """None too where something changed since."""
    is_draft: bool = False
    """It has verdicts, and lacks an approval that the desk requires."""
    corrections: list[Verdict] = field(default_factory=list)
    """Verdicts that replaced another after publication, the oldest first."""
    history: list[Verdict] = field(default_factory=list)
    """All that were given, the newest first."""
    article: Article = field(default_factory=Article)
    draft_matches: frozenset[int] = frozenset()
    """The keys of the confirmed fact-checks that are the desk's own, and not approved yet."""


def editorial_of(workspace: Workspace, case: Case) -> Editorial:
    history, approval = verdicts.history(workspace, case.id), standing_approval(workspace, case)
    decided = [each.key for each in claim_matches.of_case(workspace, case.id) if each.decision]
    return Editorial(
        published.sources(workspace, case.id),
        approval,
        not approval and _needs_approval(workspace, case.id),
        [each for each in reversed(history) if each.corrects],
        history,
        articles.of_case(workspace, case.id),
        frozenset(
            key for key in decided if lacks_approval(workspace, factchecks.case_of(workspace, key) or "")
        ),
    )


def lacks_approval(workspace: Workspace, case_id: str) -> bool:
    """Whether its exports say "draft". Only a case that was once approved has to be loaded."""
    if not _needs_approval(workspace, case_id):
        return False
    return not (
        approvals.latest(workspace, case_id) and standing_approval(workspace, cases.load(workspace, case_id))
    )


def standing_approval(workspace: Workspace, case: Case) -> Approval | None:
    latest = approvals.latest(workspace, case.id)
    return latest if latest and latest.digests == published.digests(workspace, case) else None


def why_lapsed(workspace: Workspace, case: Case, approval: Approval) -> Message:
    present = published.digests(workspace, case)
    changed = [Message(name) for name, digest in approval.digests.items() if present.get(name) != digest]
    return Message(
        "The approval by {by} was withdrawn. What changed since: {parts}.",
        by=approval.by,
        parts=listing(changed or [Message("the case")]),
    )


def settle(workspace: Workspace) -> None:
    """Sends each case that changed after its approval back to review, and notes why."""
    for case_id in approvals.unchecked(workspace):
        with workspace.transaction():
            if not (approval := approvals.latest(workspace, case_id)):
                continue
            case = cases.load(workspace, case_id)
            has_lapsed = not standing_approval(workspace, case)
            approvals.put(workspace, case_id, approval._replace(is_known_to_have_lapsed=has_lapsed))
            if has_lapsed == approval.is_known_to_have_lapsed:
                continue
            restored = Message("The case is again as {by} approved it.", by=approval.by)
            said = why_lapsed(workspace, case, approval) if has_lapsed else restored
            tracking.record(workspace, case_id, Event("review", said, ""))
            if not has_lapsed or _needs_approval(workspace, case_id):
                casework.set_status(workspace, case_id, IN_REVIEW if has_lapsed else DONE, "")


def send_to_review(workspace: Workspace, case_id: str, author: str) -> None:
    _demand_verdicts(workspace, case_id)
    casework.set_status(workspace, case_id, IN_REVIEW, author)


def has_written(workspace: Workspace, case_id: str, name: str) -> bool:
    """A verdict on the case, even one that was replaced, or its article."""
    judges = [each.author for each in verdicts.history(workspace, case_id) if each.verdict]
    return bool(words(name)) and words(name) in map(
        words, judges + articles.of_case(workspace, case_id).authors
    )


def demand_name(workspace: Workspace, author: str) -> None:
    """Otherwise whoever wrote it could approve it."""
    if not words(author) and approvals.are_required(workspace):
        raise FactloomError("A colleague approves this, so it needs its author; give your name.")


def approve(
    workspace: Workspace, case_id: str, by: str, seen: dict[str, str] | None = None, note: str = ""
) -> Approval:
    """`seen` holds the digests of what the approver had before them."""
    with workspace.transaction():
        _demand_verdicts(workspace, case_id)
        by, digests = (
            casework.person(workspace, by),
            published.digests(workspace, cases.load(workspace, case_id)),
        )
        if not words(by):
            raise FactloomError("An approval needs the name of who gives it; give your name.")
        if has_written(workspace, case_id, by):
            raise FactloomError(
                "{by} wrote a verdict on this case or its article, and cannot approve it; ask a colleague.",
                by=by,
            )
        if seen not in (None, digests):
            raise FactloomError(
                "The case changed while you were reading it; read it again, and then approve it."
            )
        approvals.put(workspace, case_id, approval := Approval(by, now(), digests))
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


def _needs_approval(workspace: Workspace, case_id: str) -> bool:
    return bool(verdicts.standing(workspace, case_id)) and approvals.are_required(workspace)


def _demand_verdicts(workspace: Workspace, case_id: str) -> None:
    if not verdicts.standing(workspace, case_id):
        raise FactloomError("This case has no verdict to review; record one first.")
