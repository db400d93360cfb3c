"""Works through the queue for the dashboard: a thread a lane."""

import contextlib
import sqlite3
import threading
import time

from core.base.children import start_module
from core.jobs.handlers import BULK
from core.jobs.running import run_next
from core.jobs.submitting import WAKE, resume_upkeep
from core.media.reader import Reader
from core.workspace import Workspace, files, jobs

_LOOK_EVERY_S = 1.0
_UNLOAD_AFTER_S = 600


def start(workspace: Workspace) -> list[threading.Thread]:
    """They end when the workspace's folder is gone."""
    threads = [
        threading.Thread(target=_serve, args=[workspace, lane], name=f"factloom-{lane}", daemon=True)
        for lane in WAKE
    ]
    for thread in threads:
        thread.start()
    return threads


def _serve(workspace: Workspace, lane: str) -> None:
    while workspace.folder.is_dir():
        # The scratch folder marks the workspace as in use.
        with (
            contextlib.suppress(sqlite3.OperationalError, OSError),
            files.scratch(workspace),
            Reader() as reader,
        ):
            if lane == BULK:
                files.sweep(workspace)
                resume_upkeep(workspace)
            _work_through(workspace, reader, lane)
        time.sleep(1)  # the disk is full, or the database busy, for now


def _work_through(workspace: Workspace, reader: Reader, lane: str) -> None:
    last_work = time.monotonic()
    while workspace.folder.is_dir():
        WAKE[lane].clear()
        if lane == BULK and jobs.has_work(workspace, lane):
            # In a process of its own it cannot hold the interpreter's lock against the pages.
            start_module("core.jobs.bulk", {"FACTLOOM_HOME": str(workspace.folder)}).wait()
        elif lane != BULK and run_next(workspace, reader.read, lane):
            last_work = time.monotonic()
            continue
        if time.monotonic() - last_work > _UNLOAD_AFTER_S:
            reader.close()
        if lane == BULK:
            workspace.finish_erasure()
        WAKE[lane].wait(_LOOK_EVERY_S)
