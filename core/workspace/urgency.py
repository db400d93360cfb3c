"""Lets bulk work, in any process, give way to a case that a person is waiting for."""

import time
from contextlib import AbstractContextManager
from pathlib import Path

from core.base.messages import Message
from core.base.progress import Progress
from core.workspace import files
from core.workspace.database import Workspace

_MARK = "urgent"
_LOOK_EVERY_S = 0.1


def urgent(workspace: Workspace) -> AbstractContextManager[Path]:
    """Bulk work pauses while the block runs. The mark of a killed process counts for nothing."""
    return files.scratch(workspace, _MARK)


def giving_way(workspace: Workspace, progress: Progress) -> Progress:
    """Each report waits until nothing is urgent, so report only between transactions."""

    def report(stage: Message, done: float) -> None:
        progress(stage, done)
        while files.is_in_use(workspace.folder, _MARK):
            progress(Message("{stage} (paused for a new case)", stage=stage), done)
            time.sleep(_LOOK_EVERY_S)

    return report
