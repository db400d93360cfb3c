"""What each person has typed and not yet saved."""

from core.workspace.database import Workspace


def get(workspace: Workspace, person: str, case_id: str, field: str) -> str | None:
    """A field that belongs to no case has an empty `case_id`."""
    sql = "SELECT text FROM unsent WHERE person = ? AND case_id IS nullif(?, '') AND field = ?"
    return workspace.value(sql, person, case_id, field)


def put(workspace: Workspace, person: str, case_id: str, field: str, text: str | None) -> None:
    """None forgets it. Nothing is kept for a case that was deleted."""
    with workspace.transaction():
        workspace.write(
            "DELETE FROM unsent WHERE person = ? AND case_id IS nullif(?, '') AND field = ?",
            person,
            case_id,
            field,
        )
        if text is not None:
            workspace.write(
                "INSERT INTO unsent SELECT ?1, nullif(?2, ''), ?3, ?4 WHERE ?2 = '' OR ?2 IN (SELECT id FROM cases)",
                *(person, case_id, field, text),
            )


def adopt(workspace: Workspace, person: str) -> None:
    """What was typed before a name was given becomes this person's, unless they have text there already."""
    workspace.write(
        "UPDATE unsent SET person = ?1 WHERE person = '' AND NOT EXISTS (SELECT 1 FROM unsent AS own "
        "WHERE own.person = ?1 AND own.case_id IS unsent.case_id AND own.field = unsent.field)",
        person,
    )
