"""The steps of the model draft, the last of which is the draft itself."""

import json

from core.glmp.model import Document
from core.workspace.database import Workspace

_UNDO_DEPTH = 200


def last(workspace: Workspace) -> tuple[str, Document] | None:
    """The version that the draft started from, and its document."""
    rows = workspace.rows("SELECT base, document FROM draft_steps ORDER BY id DESC LIMIT 1")
    return (rows[0][0], json.loads(rows[0][1])) if rows else None


def push(workspace: Workspace, base: str, document: Document) -> None:
    workspace.write("INSERT INTO draft_steps VALUES (NULL, ?, ?)", base, json.dumps(document))
    workspace.write(
        "DELETE FROM draft_steps WHERE id NOT IN (SELECT id FROM draft_steps ORDER BY id DESC LIMIT ?)",
        _UNDO_DEPTH,
    )


def pop(workspace: Workspace) -> None:
    workspace.write("DELETE FROM draft_steps WHERE id = (SELECT max(id) FROM draft_steps)")


def clear(workspace: Workspace) -> None:
    workspace.write("DELETE FROM draft_steps")
