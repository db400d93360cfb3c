"""Recording a verdict."""

from core.base.errors import FactloomError
from core.base.phrasing import listing
from core.base.ratings import VERDICTS
from core.case import Case
from core.workspace import Workspace, verdicts


def give_verdict(workspace: Workspace, case: Case, verdict: str | None, note: str = "") -> None:
    """None withdraws the verdict."""
    if verdict is not None and verdict not in VERDICTS:
        raise FactloomError(f"“{verdict}” is not a verdict; use {listing(VERDICTS, 'or')}.")
    verdicts.add(workspace, case.id, verdict, note.strip())
