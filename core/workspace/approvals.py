"""Each case's latest approval, and whether the desk asks for one."""

from typing import NamedTuple

from core.workspace import settings
from core.workspace.database import Workspace

_REQUIRED = "requires_approval"


class Approval(NamedTuple):
    by: str
    time: str
    digest: str
    """Of what was approved."""


def latest(workspace: Workspace, case_id: str) -> Approval | None:
    rows = workspace.rows("SELECT approver, time, digest FROM approvals WHERE case_id = ?", case_id)
    return Approval(*rows[0]) if rows else None


def put(workspace: Workspace, case_id: str, approval: Approval | None) -> None:
    if approval:
        workspace.write("INSERT OR REPLACE INTO approvals VALUES (?, ?, ?, ?)", case_id, *approval)
    else:
        workspace.write("DELETE FROM approvals WHERE case_id = ?", case_id)


def are_required(workspace: Workspace) -> bool:
    return bool(settings.get(workspace, _REQUIRED, True))


def require(workspace: Workspace, is_required: bool) -> None:
    settings.put(workspace, _REQUIRED, is_required)
