"""Who works on a case, how far they are, and what happened to it."""

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import listing, shorten
from core.base.translation import _
from core.base.words import fold
from core.case import Case
from core.workspace import Workspace, cases, tracking, verdicts
from core.workspace.tracking import DONE, IN_PROGRESS, IN_REVIEW, NEW, STATUSES, Event

MAX_NOTE = 10_000
_MAX_NAME = 120


def person(workspace: Workspace, written: str) -> str:
    """In the spelling that the desk already knows, so that “ana” and “Ana” are one person."""
    name = " ".join(written.split())[:_MAX_NAME]
    return next((known for known in tracking.people(workspace) if fold(known) == fold(name)), name)


def status_named(written: str) -> str:
    status = " ".join(written.lower().replace("-", " ").replace("_", " ").split())
    if status not in STATUSES:
        raise FactloomError(
            "“{written}” is not a status; use {choices}.", written=written, choices=listing(STATUSES, "or")
        )
    return status


def set_status(workspace: Workspace, case_id: str, status: str, author: str) -> None:
    tracking.change(workspace, case_id, "status", status_named(status), author)


def assign(workspace: Workspace, case_id: str, assignee: str, author: str) -> None:
    tracking.change(workspace, case_id, "assignee", person(workspace, assignee), author)


def add_note(workspace: Workspace, case_id: str, text: str, author: str) -> None:
    if not text.strip() or len(text) > MAX_NOTE:
        raise FactloomError(
            "A note needs words, and at most {limit:,} characters; write it again.", limit=MAX_NOTE
        )
    tracking.record(workspace, case_id, Event("note", text.strip(), author))


def follow_verdicts(
    workspace: Workspace, case_id: str, author: str, is_on_main: bool, may_finish: bool = True
) -> None:
    """A verdict on the main claim finishes the case. Any other, or a withdrawal, shows that work is going on."""
    if tracking.of_case(workspace, case_id).status == IN_REVIEW and verdicts.standing(workspace, case_id):
        return
    if is_on_main:
        set_status(
            workspace,
            case_id,
            DONE if may_finish and verdicts.of_case(workspace, case_id) else IN_PROGRESS,
            author,
        )
    elif tracking.of_case(workspace, case_id).status == NEW:
        set_status(workspace, case_id, IN_PROGRESS, author)


def history(workspace: Workspace, case: Case) -> list[Event]:
    """The newest first."""
    judged = [
        Event(
            "verdict",
            Message(
                "{verdict}, on “{claim}”",
                verdict=each.name,
                claim=shorten(each.claim, 120),
            ),
            each.author,
            each.time,
        )
        for each in reversed(verdicts.history(workspace, case.id))
    ]
    later = sorted([*judged, *tracking.events(workspace, case.id)], key=lambda event: event.time)
    return [*reversed(later), Event("added", case.file, "", case.created)]


def in_words(event: Event) -> str:
    """In the reader's language."""
    return {
        "added": _("The case was added."),
        "verdict": _("Verdict: {verdict}", verdict=event.text),
        "status": _("Status: {status}.", status=_(str(event.text))),
        "assignee": _("Assigned to {name}.", name=event.text or _("nobody")),
        "correction": _("Corrected {what}", what=event.text),
    }.get(event.kind, str(event.text))


def matching(
    workspace: Workspace, query: str = "", status: str = "", assignee: str | None = None
) -> set[str]:
    """The ids of the cases that fit. An empty assignee finds those that nobody has."""
    found, status = cases.search(workspace, query), status and status_named(status)
    return {
        case_id
        for case_id, standing in tracking.by_case(workspace).items()
        if case_id in found
        and status in ("", standing.status)
        and (assignee is None or fold(assignee.strip()) == fold(standing.assignee))
    }
