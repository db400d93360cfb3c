"""Many files in one go: a bad one is reported and the rest are still read."""

import itertools
import re
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from core.base.errors import FactloomError, about, plain_message
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.case import Case
from core.intake import copy_search, drafts, renewal
from core.intake.analyse import analyse_file, embed_ahead
from core.intake.from_link import analyse_link
from core.intake.kinds import ReadMedia, accepted_suffixes
from core.pretrained.catalogue import DEFAULT_WHISPER
from core.workspace import Workspace, cases, files

Thing = Path | str
"""A file, or a link."""
Outcome = Case | FactloomError

_RENEWAL_S = 15
"""Spent on older cases first, so that a desk with no dashboard gets their fingerprints too."""


def expand(things: Sequence[Thing]) -> list[Thing]:
    """Folders become the files in them that can be cases, at any depth."""
    found: list[Thing] = []
    for thing in things:
        if isinstance(thing, str) and re.match(r"\s*https?://", thing, re.IGNORECASE):
            found.append(thing.strip())
            continue
        path = Path(thing)
        inside = [
            p
            for p in sorted(path.rglob("*"))
            if p.suffix.lower() in accepted_suffixes() and p.name[0] != "." and p.is_file()
        ]
        if path.is_dir() and not inside:
            raise FactloomError(
                "{path} holds no video, audio, picture, PDF or transcript; choose another folder.", path=path
            )
        found += inside or [path]
    return found


def analyse_all(
    workspace: Workspace,
    paths: Sequence[Thing],
    read: ReadMedia,
    progress_for: Callable[[str], AbstractContextManager[Progress]],
    at_once: int = 1,
    **options: Any,
) -> Iterator[Outcome]:
    """Each case is stored as it finishes, so a second run picks up where the first stopped.

    `options` go to `analyse_file`. Outcomes keep the order of the paths, and a link may give several.
    """
    files.sweep(workspace)
    copy_search.index_attachments(workspace, read)  # what an interrupted chat import left
    renewal.renew(workspace, read, within_s=_RENEWAL_S)

    def attempt(path: Thing, progress: Progress) -> Sequence[Outcome]:
        try:
            if isinstance(path, str):
                return analyse_link(workspace, path, read, progress=progress, **options)
            case = analyse_file(workspace, path, read, progress=progress, **options)
            if case.reading.speech.is_draft and options.get("whisper", DEFAULT_WHISPER) == DEFAULT_WHISPER:
                drafts.improve(workspace, case.id, read, progress)  # the dashboard had met it first
                case = cases.load(workspace, case.id)
            return [case]
        except (FactloomError, OSError, sqlite3.OperationalError) as error:
            message = plain_message(error) or Message("{error}; try again.", error=error)
            return [FactloomError(about(_name(path), message))]

    pool = ThreadPoolExecutor(at_once)
    try:
        ahead = [pool.submit(attempt, path, silent) for path in paths] if at_once > 1 else []
        for index, (path, following) in enumerate(itertools.pairwise([*paths, ""])):
            with progress_for(
                (f"[{index + 1}/{len(paths)}] " if len(paths) > 1 else "") + _name(path)
            ) as progress:
                if ahead:
                    progress(Message("Reading"), 0)
                outcomes = ahead.pop(0).result() if ahead else attempt(path, progress)
            if at_once == 1 and isinstance(following, Path):
                embedding = pool.submit(
                    embed_ahead, following, read, options.get("caption", ""), options.get("language")
                )
                yield from outcomes
                embedding.result()
            else:
                yield from outcomes
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _name(thing: Thing) -> str:
    return thing.name if isinstance(thing, Path) else thing
