"""Many files in one go: a bad one is reported and the rest are still read."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from core.base.errors import FactloomError, plain_message
from core.base.progress import Progress, silent
from core.case import Case
from core.intake import copy_search
from core.intake.analyse import analyse_file
from core.intake.kinds import ReadMedia, accepted_suffixes
from core.workspace import Workspace, files

Outcome = Case | FactloomError


def expand(paths: Sequence[Path]) -> list[Path]:
    """Folders become the media and transcripts in them, at any depth."""
    found = []
    for path in paths:
        inside = [
            p
            for p in sorted(path.rglob("*"))
            if p.suffix.lower() in accepted_suffixes() and p.name[0] != "." and p.is_file()
        ]
        if path.is_dir() and not inside:
            raise FactloomError(f"{path} holds no video, audio or transcript; choose another folder.")
        found += inside or [path]
    return found


def analyse_all(
    workspace: Workspace,
    paths: Sequence[Path],
    read: ReadMedia,
    progress_for: Callable[[str], AbstractContextManager[Progress]],
    at_once: int = 1,
    **options: Any,
) -> Iterator[Outcome]:
    """Each case is stored as it finishes, so a second run picks up where the first stopped.

    `options` go to `analyse_file`. Outcomes keep the order of the paths.
    """
    files.sweep(workspace)
    copy_search.index_attachments(workspace, read)  # what an interrupted chat import left

    def attempt(path: Path, progress: Progress) -> Outcome:
        try:
            return analyse_file(workspace, path, read, progress=progress, **options)
        except (FactloomError, OSError, sqlite3.OperationalError) as error:
            message = plain_message(error) or f"{error}; try again."
            return FactloomError(message if path.name in message else f"{path.name}: {message}")

    pool = ThreadPoolExecutor(at_once)
    try:
        ahead = [pool.submit(attempt, path, silent) for path in paths] if at_once > 1 else []
        for index, path in enumerate(paths):
            with progress_for(f"[{index + 1}/{len(paths)}] " * (len(paths) > 1) + path.name) as progress:
                if ahead:
                    progress("Reading", 0)
                outcome = ahead.pop(0).result() if ahead else attempt(path, progress)
            yield outcome
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
