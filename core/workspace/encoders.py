"""Which sentence model made the stored vectors. Those of two models cannot be compared."""

from core.pretrained.catalogue import ENCODER
from core.workspace import settings
from core.workspace.database import Workspace

_RENEWED_FOR = "encoder"


def has_changed(workspace: Workspace) -> bool:
    """Whether any vector may be another model's."""
    return settings.get(workspace, _RENEWED_FOR) != ENCODER


def drop_others(workspace: Workspace) -> None:
    """Of the library, the chats and the test set, which are then embedded again as if they were new."""
    with workspace.transaction():
        for sql in (
            "UPDATE factchecks SET embedded = 0 WHERE key IN (SELECT key FROM factcheck_vectors WHERE encoder != ?)",
            "DELETE FROM factcheck_vectors WHERE encoder != ?",
            "DELETE FROM text_vectors WHERE encoder != ?",
            "DELETE FROM test_values WHERE EXISTS (SELECT 1 FROM test_rows WHERE encoder != ?)",
            "UPDATE test_rows SET vectors = NULL, encoder = ?1 WHERE encoder != ?1",
        ):
            workspace.write(sql, ENCODER)


def cases_of_others(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT case_id FROM case_contents WHERE encoder != ?", ENCODER)]


def sources_of_others(workspace: Workspace) -> list[tuple[str, int]]:
    rows = workspace.rows("SELECT case_id, number FROM evidence WHERE encoder != ?", ENCODER)
    return [(row[0], row[1]) for row in rows]


def finish_change(workspace: Workspace) -> None:
    settings.put(workspace, _RENEWED_FOR, ENCODER)
