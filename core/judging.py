"""Recording a verdict."""

from core.case import Case
from core.errors import FactloomError
from core.phrasing import listing
from core.ratings import VERDICTS
from core.workspace import Workspace, verdicts


def record_verdict(workspace: Workspace, case: Case, verdict: str | None, note: str = "") -> None:
    """None withdraws the verdict."""
    if verdict is not None and verdict not in VERDICTS:
        raise FactloomError(f"“{verdict}” is not a verdict; use {listing(VERDICTS, 'or')}.")
    verdicts.add(workspace, case.id, verdict, note.strip())
