"""Keeps what is slow to compute for as long as the queries that it ran would get the same answers.

Nobody lists what a result rests on: the workspace reports every query. The tables' stamps say which of those
have to be asked again.
"""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Concatenate, ParamSpec, TypeVar

from core.workspace.database import Query, Workspace

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Reader = Callable[Concatenate[Workspace, Arguments], Result]


@dataclass
class _Memory:
    result: Any
    queries: set[Query]
    stamps: dict[str, int]
    """Under which it is known to hold."""


def until_changed(kept: int = 4) -> Callable[[Reader[Arguments, Result]], Reader[Arguments, Result]]:
    """Keeps the results for that many different arguments. Results are shared, so never change one."""

    def decorate(compute: Reader[Arguments, Result]) -> Reader[Arguments, Result]:
        memories: dict[Any, _Memory] = {}

        @functools.wraps(compute)
        def remembered(workspace: Workspace, /, *args: Arguments.args, **options: Arguments.kwargs) -> Result:
            key, stamps = (workspace.folder, args, tuple(options.items())), workspace.stamps()
            memory = memories.pop(key, None)
            if memory is None or not _holds(memory, workspace, stamps):
                with workspace.noting_queries() as queries:
                    memory = _Memory(compute(workspace, *args, **options), queries, stamps)
            workspace.note_queries(memory.queries)  # for whichever remembered result called this one
            memories[key] = memory
            for old in list(memories)[:-kept]:
                memories.pop(old, None)
            return memory.result

        return remembered

    return decorate


def _holds(memory: _Memory, workspace: Workspace, stamps: dict[str, int]) -> bool:
    if memory.stamps != stamps:
        # The smallest first, so that a change is found before a large table is read.
        if not all(
            each.holds(workspace, stamps) for each in sorted(memory.queries, key=lambda each: each.rows)
        ):
            return False
        memory.stamps = stamps
    return True
