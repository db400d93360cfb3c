"""The steps of each person's model draft, the last of which is the draft itself."""

import json

from core.glmp.model import Document
from core.workspace.database import Workspace

_UNDO_DEPTH = 200


def last(workspace: Workspace, author: str) -> tuple[str, Document] | None:
    """The version that the draft started from, and its document."""
    rows = workspace.rows(
        "SELECT base, document FROM draft_steps WHERE author = ? ORDER BY id DESC LIMIT 1", author
    )
    return (rows[0][0], json.loads(rows[0][1])) if rows else None


def authors(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT DISTINCT author FROM draft_steps")]


def push(workspace: Workspace, author: str, base: str, document: Document) -> None:
    workspace.write("INSERT INTO draft_steps VALUES (NULL, ?, ?, ?)", base, json.dumps(document), author)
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
