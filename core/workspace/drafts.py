"""The steps of each person's model draft, the last of which is the draft itself."""

import json
from typing import NamedTuple

from core.glmp.model import Document
from core.workspace.database import Workspace

_UNDO_DEPTH = 200


class Step(NamedTuple):
    base: str
    """The version that the draft started from."""
    document: Document
    latest_then: int
    """The number of that model's latest version when the draft began, and below, the desk's default then."""
    default_then: str


def last(workspace: Workspace, author: str) -> Step | None:
    sql = "SELECT base, document, latest_then, default_then FROM draft_steps WHERE author = ? ORDER BY id DESC LIMIT 1"
    return next(
        (Step(row[0], json.loads(row[1]), row[2], row[3]) for row in workspace.rows(sql, author)), None
    )


def authors(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT DISTINCT author FROM draft_steps")]


def push(workspace: Workspace, author: str, step: Step) -> None:
    workspace.write(
        "INSERT INTO draft_steps VALUES (NULL, ?, ?, ?, ?, ?)",
        *(step.base, json.dumps(step.document), author, step.latest_then, step.default_then),
    )
    workspace.write(
        "DELETE FROM draft_steps WHERE id IN "
        "(SELECT id FROM draft_steps WHERE author = ? ORDER BY id DESC LIMIT -1 OFFSET ?)",
        *(author, _UNDO_DEPTH),
    )


def pop(workspace: Workspace, author: str) -> None:
    workspace.write(
        "DELETE FROM draft_steps WHERE id = (SELECT max(id) FROM draft_steps WHERE author = ?)", author
    )


def clear(workspace: Workspace, author: str) -> None:
    workspace.write("DELETE FROM draft_steps WHERE author = ?", author)


def adopt(workspace: Workspace, author: str) -> None:
    """The draft that bears no name becomes this person's, unless they have one."""
    workspace.write(
        "UPDATE draft_steps SET author = ?1 WHERE author = '' "
        "AND NOT (SELECT count(*) FROM draft_steps WHERE author = ?1)",
        author,
    )
