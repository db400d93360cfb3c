"""Verdicts on cases. A new one never erases an earlier one."""

from dataclasses import dataclass

from core.workspace import settings
from core.workspace.database import Workspace, now


@dataclass(frozen=True)
class Verdict:
    verdict: str | None
    """None where the verdict was withdrawn."""
    note: str
    time: str


def add(workspace: Workspace, case_id: str, verdict: str | None, note: str, time: str = "") -> None:
    with workspace.transaction():
        workspace.write(
            "INSERT INTO verdicts VALUES (NULL, ?, ?, ?, ?)", case_id, verdict, note, time or now()
        )
        workspace.write("UPDATE case_checks SET filed = 0 WHERE case_id = ?", case_id)
        settings.touch(workspace, "verdicts")


def history(workspace: Workspace, case_id: str) -> list[Verdict]:
    """The newest first."""
    rows = workspace.rows(
        "SELECT verdict, note, time FROM verdicts WHERE case_id = ? ORDER BY id DESC", case_id
    )
    return [Verdict(*row) for row in rows]


def current(workspace: Workspace) -> dict[str, Verdict]:
    """By case, for the cases that have one."""
    rows = workspace.rows(
        "SELECT case_id, verdict, note, time FROM verdicts "
        "WHERE id IN (SELECT max(id) FROM verdicts GROUP BY case_id) AND verdict IS NOT NULL"
    )
    return {row[0]: Verdict(*row[1:]) for row in rows}


def of_case(workspace: Workspace, case_id: str) -> Verdict | None:
    latest = history(workspace, case_id)[:1]
    return latest[0] if latest and latest[0].verdict else None
