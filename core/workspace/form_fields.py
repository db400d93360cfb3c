"""What each person has entered in a form and not yet saved. Its owner is their name, or else their browser's."""

import hashlib

from core.workspace.database import Workspace

_ONE = "person = ? AND case_id IS nullif(?, '') AND field = ?"


def get(workspace: Workspace, owner: str, case_id: str, field: str) -> str | None:
    """A field that belongs to no case has an empty `case_id`."""
    return workspace.value(f"SELECT text FROM unsent WHERE {_ONE}", owner, case_id, field)


def base_of(workspace: Workspace, owner: str, case_id: str, field: str) -> str:
    """A digest of the saved value from which they began. Empty where that is unknown."""
    return workspace.value(f"SELECT base FROM unsent WHERE {_ONE}", owner, case_id, field) or ""


def digest(text: str) -> str:
    """Short, and safe in a widget's key. A field is stored under that of its name."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


def put(workspace: Workspace, owner: str, case_id: str, field: str, text: str | None, base: str = "") -> None:
    """None forgets it. Nothing is kept for a case that was deleted."""
    if text == get(workspace, owner, case_id, field):
        return
    with workspace.transaction():
        base = base_of(workspace, owner, case_id, field) or base
        workspace.write(f"DELETE FROM unsent WHERE {_ONE}", owner, case_id, field)
        if text is not None:
            workspace.write(
                "INSERT INTO unsent SELECT ?1, nullif(?2, ''), ?3, ?4, ?5 "
                "WHERE ?2 = '' OR ?2 IN (SELECT id FROM cases)",
                *(owner, case_id, field, text, base),
            )


def hand_over(workspace: Workspace, giver: str, taker: str) -> None:
    """Where both have entered something, the giver's is the one that was on screen."""
    if giver == taker or not workspace.value("SELECT 1 FROM unsent WHERE person = ?", giver):
        return
    with workspace.transaction():
        workspace.write(
            "DELETE FROM unsent WHERE person = ?2 AND EXISTS (SELECT 1 FROM unsent AS given "
            "WHERE given.person = ?1 AND given.case_id IS unsent.case_id AND given.field = unsent.field)",
            *(giver, taker),
        )
        workspace.write("UPDATE unsent SET person = ?2 WHERE person = ?1", giver, taker)
