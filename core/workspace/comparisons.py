"""How far each case has been compared with the library and the chats. Changing a case starts it again."""

from collections.abc import Collection

import numpy as np

from core.base.vectors import pack, unpack
from core.workspace.database import Workspace


def unstarted(workspace: Workspace, only: Collection[str] | None = None) -> list[str]:
    if only is not None:
        sql = "SELECT count(*) FROM case_checks WHERE case_id = ?"
        return [case_id for case_id in only if not workspace.value(sql, case_id)]
    if workspace.value("SELECT (SELECT count(*) FROM cases) = (SELECT count(*) FROM case_checks)"):
        return []  # counting is far quicker than comparing
    return [
        row[0]
        for row in workspace.rows("SELECT id FROM cases WHERE id NOT IN (SELECT case_id FROM case_checks)")
    ]


def start(workspace: Workspace, case_id: str, vector: np.ndarray) -> None:
    workspace.write(
        "INSERT OR REPLACE INTO case_checks (case_id, vector) VALUES (?, ?)", case_id, pack(vector)
    )


def behind(
    workspace: Workspace, column: str, latest: int, only: Collection[str] | None = None
) -> dict[str, int]:
    """The cases whose `factchecks_seen`, `texts_seen` or `filed` is below the latest, with their own."""
    rows = workspace.rows(f"SELECT case_id, {column} FROM case_checks WHERE {column} < ?", latest)
    return {row[0]: row[1] for row in rows if only is None or row[0] in only}


def advance(workspace: Workspace, column: str, case_id: str, seen: int, latest: int) -> bool:
    """False if the case has changed or gone since it was found behind."""
    sql = f"UPDATE case_checks SET {column} = ? WHERE case_id = ? AND {column} = ?"
    return bool(workspace.write(sql, latest, case_id, seen).rowcount)


def vectors(workspace: Workspace, only: str | None = None) -> tuple[list[str], np.ndarray]:
    """A vector for each case's whole text; zero where it has none. `only` comes with the cases that were judged."""
    chosen = "WHERE case_id IN (SELECT case_id FROM verdicts UNION SELECT ?)" if only else "WHERE ? IS NULL"
    rows = workspace.rows(f"SELECT case_id, vector FROM case_checks {chosen} ORDER BY case_id", only)
    return [row[0] for row in rows], unpack(b"".join(row[1] for row in rows))
