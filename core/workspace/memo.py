"""Keeps what is slow to compute until the rows that it rests on change, in any process."""

import functools
from collections.abc import Callable
from typing import Any, Concatenate, ParamSpec, TypeVar

from core.workspace import settings
from core.workspace.database import Workspace

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
Reader = Callable[Concatenate[Workspace, Arguments], Result]

_KEPT = 4


def until_changed(*topics: str) -> Callable[[Reader[Arguments, Result]], Reader[Arguments, Result]]:
    """A topic is a name that writers pass to `settings.touch`. Results are shared, so never change one."""

    def decorate(compute: Reader[Arguments, Result]) -> Reader[Arguments, Result]:
        kept: dict[Any, tuple[list[str | None], Result]] = {}

        @functools.wraps(compute)
        def remembered(workspace: Workspace, /, *args: Arguments.args, **options: Arguments.kwargs) -> Result:
            key = (workspace.folder, args, tuple(options.items()))
            stamps = [settings.stamp(workspace, topic) for topic in topics]
            found = kept.pop(key, None)
            if found is None or found[0] != stamps:
                found = (stamps, compute(workspace, *args, **options))
            kept[key] = found
            for old in list(kept)[:-_KEPT]:
                kept.pop(old, None)
            return found[1]

        return remembered

    return decorate
