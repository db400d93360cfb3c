"""Work on many cases, in batches that let other writers and urgent work in."""

import time
from collections.abc import Callable, Collection, Iterable

from core.base.messages import Message
from core.base.progress import Progress
from core.workspace import Workspace

Cases = Collection[str] | None
"""The ids of the cases to work on; None for all."""
_BATCH_S = 0.05


def in_batches(
    workspace: Workspace,
    case_ids: Iterable[str],
    only: Cases,
    work: Callable[[str], None],
    stage: Message,
    progress: Progress,
) -> None:
    """Each batch is one transaction."""
    waiting = [case_id for case_id in case_ids if only is None or case_id in only]
    total = len(waiting)
    while waiting:
        progress(stage, 1 - len(waiting) / total)
        with workspace.transaction():
            deadline = time.monotonic() + _BATCH_S
            while waiting and time.monotonic() < deadline:
                work(waiting.pop())
