"""Each case's own measures, under one key for the cues and the measures' versions. This is only a cache."""

import json
from collections.abc import Collection

from core.workspace.database import Workspace


def stored(workspace: Workspace, key: str) -> dict[str, dict[str, float]]:
    rows = workspace.rows("SELECT case_id, measures FROM case_values WHERE cues = ?", key)
    return {case_id: json.loads(measures) for case_id, measures in rows}


def lacking(workspace: Workspace, key: str, only: Collection[str] | None = None) -> list[str]:
    if only is not None:
        sql = (
            "SELECT count(*) FROM case_values WHERE case_id = ? AND +cues = ?"  # + keeps to the case's index
        )
        return [case_id for case_id in only if not workspace.value(sql, case_id, key)]
    if workspace.value(
        "SELECT (SELECT count(*) FROM cases) = (SELECT count(*) FROM case_values WHERE cues = ?)", key
    ):
        return []  # counting is far quicker than comparing
    rows = workspace.rows("SELECT id FROM cases EXCEPT SELECT case_id FROM case_values WHERE cues = ?", key)
    return [row[0] for row in rows]


def store(workspace: Workspace, key: str, case_id: str, values: dict[str, float]) -> None:
    workspace.write("DELETE FROM case_values WHERE case_id = ?", case_id)
    workspace.write("INSERT INTO case_values VALUES (?, ?, ?)", case_id, key, json.dumps(values))
