"""Verdicts on cases and on their claims. A new one never erases an earlier one."""

import json
import sqlite3
from dataclasses import dataclass, field

from core.workspace.database import Workspace, now

WHOLE_CASE = ""
_COLUMNS = "verdict, note, time, claim_id, claim, sources, author, corrects"


@dataclass(frozen=True)
class Verdict:
    verdict: str | None
    """None where the verdict was withdrawn."""
    note: str
    """The explanation."""
    time: str = field(default_factory=now)
    claim_id: str = WHOLE_CASE
    claim: str = ""
    """As it was worded then."""
    sources: tuple[str, ...] = ()
    author: str = ""
    corrects: str = ""
    """The verdict that readers were given before, where this one changed it after publication."""


def add(workspace: Workspace, case_id: str, given: Verdict) -> None:
    values = vars(given) | {"sources": json.dumps(given.sources)}
    with workspace.transaction():
        workspace.write(
            f"INSERT INTO verdicts (case_id, {_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            case_id,
            *values.values(),
        )
        workspace.write("UPDATE case_checks SET filed = 0 WHERE case_id = ?", case_id)


def history(workspace: Workspace, case_id: str) -> list[Verdict]:
    """On the case and on its claims, the newest first."""
    rows = workspace.rows(f"SELECT {_COLUMNS} FROM verdicts WHERE case_id = ? ORDER BY id DESC", case_id)
    return list(map(_verdict, rows))


def standing(workspace: Workspace, case_id: str) -> dict[str, Verdict]:
    """By claim, with the whole case's under WHOLE_CASE."""
    latest = {each.claim_id: each for each in reversed(history(workspace, case_id))}
    return {claim_id: each for claim_id, each in latest.items() if each.verdict}


def of_case(workspace: Workspace, case_id: str) -> Verdict | None:
    return standing(workspace, case_id).get(WHOLE_CASE)


def current(workspace: Workspace) -> dict[str, Verdict]:
    """By case, for the cases that were judged as a whole."""
    return {case_id: each for case_id, each in all_standing(workspace) if each.claim_id == WHOLE_CASE}


def all_standing(workspace: Workspace) -> list[tuple[str, Verdict]]:
    rows = workspace.rows(
        f"SELECT {_COLUMNS}, case_id FROM verdicts "
        "WHERE id IN (SELECT max(id) FROM verdicts GROUP BY case_id, claim_id) AND verdict IS NOT NULL"
    )
    return [(row["case_id"], _verdict(row)) for row in rows]


def _verdict(row: sqlite3.Row) -> Verdict:
    return Verdict(row[0], row[1], row[2], row[3], row[4], tuple(json.loads(row[5])), row[6], row[7])
