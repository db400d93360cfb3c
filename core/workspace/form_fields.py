"""What each person has entered in a form and not yet saved. Its owner is their name, or else their browser's."""

from core.workspace.database import Workspace

_ONE = "person = ? AND case_id IS nullif(?, '') AND field = ?"


def get(workspace: Workspace, owner: str, case_id: str, field: str) -> str | None:
    """A field that belongs to no case has an empty `case_id`."""
    return workspace.value(f"SELECT text FROM unsent WHERE {_ONE}", owner, case_id, field)


def put(workspace: Workspace, owner: str, case_id: str, field: str, text: str | None) -> None:
    """None forgets it. Nothing is kept for a case that was deleted."""
    if text == get(workspace, owner, case_id, field):
        return
    with workspace.transaction():
        workspace.write(f"DELETE FROM unsent WHERE {_ONE}", owner, case_id, field)
        if text is not None:
            workspace.write(
                "INSERT INTO unsent SELECT ?1, nullif(?2, ''), ?3, ?4 WHERE ?2 = '' OR ?2 IN (SELECT id FROM cases)",
                *(owner, case_id, field, text),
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
