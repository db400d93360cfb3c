"""Each case's latest approval, and whether the desk asks for one."""

import json
from typing import NamedTuple

from core.workspace import settings
from core.workspace.database import Workspace

_REQUIRED = "requires_approval"


class Approval(NamedTuple):
    by: str
    time: str
    digests: dict[str, str]
    """Of each part that was approved."""
    is_known_to_have_lapsed: bool = False


def latest(workspace: Workspace, case_id: str) -> Approval | None:
    rows = workspace.rows("SELECT approver, time, digests, lapsed FROM approvals WHERE case_id = ?", case_id)
    return next(
        (Approval(by, time, json.loads(parts), bool(lapsed)) for by, time, parts, lapsed in rows), None
    )


def put(workspace: Workspace, case_id: str, approval: Approval | None) -> None:
    """It counts as checked against the case as that stands."""
    if approval:
        values = (approval.by, approval.time, json.dumps(approval.digests), approval.is_known_to_have_lapsed)
        workspace.write("INSERT OR REPLACE INTO approvals VALUES (?, ?, ?, ?, ?, 0)", case_id, *values)
    else:
        workspace.write("DELETE FROM approvals WHERE case_id = ?", case_id)


def unchecked(workspace: Workspace) -> list[str]:
    """The approved cases that something has touched since. SQLite's triggers mark them."""
    return [row[0] for row in workspace.rows("SELECT case_id FROM approvals WHERE unchecked")]


def are_required(workspace: Workspace) -> bool:
    return bool(settings.get(workspace, _REQUIRED, True))


def require(workspace: Workspace, is_required: bool) -> None:
    settings.put(workspace, _REQUIRED, is_required)
