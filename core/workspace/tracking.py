"""Each case's status and assignee, and what people noted or changed on it."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from core.base.messages import Message, Words, dumps, in_english, loads
from core.workspace.database import Workspace, now

NEW, IN_PROGRESS, IN_REVIEW, DONE = STATUSES = ("new", "in progress", "in review", "done")


class Standing(NamedTuple):
    status: str
    assignee: str


@dataclass(frozen=True)
class Event:
    kind: Literal[
        "added",
        "status",
        "assignee",
        "note",
        "correction",
        "objection",
        "verdict",
        "source",
        "review",
        "claim",
        "article",
    ]
    text: Words
    author: str
    time: str = field(default_factory=now)


def by_case(workspace: Workspace) -> dict[str, Standing]:
    return {
        row[0]: Standing(row[1], row[2]) for row in workspace.rows("SELECT id, status, assignee FROM cases")
    }


def of_case(workspace: Workspace, case_id: str) -> Standing:
    rows = workspace.rows("SELECT status, assignee FROM cases WHERE id = ?", case_id)
    return Standing(*rows[0]) if rows else Standing(NEW, "")


def change(
    workspace: Workspace, case_id: str, what: Literal["status", "assignee"], to: str, author: str
) -> None:
    with workspace.transaction():
        if workspace.write(
            f"UPDATE cases SET {what} = ?1 WHERE id = ?2 AND {what} != ?1", to, case_id
        ).rowcount:
            record(workspace, case_id, Event(what, to, author))


def record(workspace: Workspace, case_id: str, event: Event) -> None:
    workspace.write(
        "INSERT INTO case_events SELECT NULL, id, ?, ?, ?, ?, ? FROM cases WHERE id = ?",
        *(event.kind, in_english(event.text), event.author, event.time),
        dumps(event.text) if isinstance(event.text, Message) else None,
        case_id,
    )


def events(workspace: Workspace, case_id: str) -> list[Event]:
    """The oldest first."""
    sql = "SELECT kind, text, author, time, message FROM case_events WHERE case_id = ? ORDER BY id"
    return [
        Event(kind, loads(message) if message else text, author, time)
        for kind, text, author, time, message in workspace.rows(sql, case_id)
    ]


def people(workspace: Workspace) -> list[str]:
    """Everyone who has signed something here."""
    rows = workspace.rows(
        "SELECT assignee FROM cases UNION SELECT author FROM case_events UNION SELECT author FROM verdicts "
        "UNION SELECT author FROM model_versions"
    )
    return sorted(filter(None, (row[0] for row in rows)), key=str.casefold)
