"""Each case's shortlist of claims. It is the desk's working note, so no score or export reads it."""

from core.workspace.database import Workspace


def of_case(workspace: Workspace, case_id: str) -> list[str]:
    return [
        row[0] for row in workspace.rows("SELECT claim_id FROM starred_claims WHERE case_id = ?", case_id)
    ]


def mark(workspace: Workspace, case_id: str, claim_id: str, is_starred: bool) -> None:
    add = "INSERT OR IGNORE INTO starred_claims SELECT id, ?2 FROM cases WHERE id = ?1"
    remove = "DELETE FROM starred_claims WHERE case_id = ?1 AND claim_id = ?2"
    workspace.write(add if is_starred else remove, case_id, claim_id)
