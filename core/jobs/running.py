"""Runs one job."""

import contextlib
import logging
import sqlite3
import time

from core.base.errors import UNEXPECTED, FactloomError, plain_message
from core.base.messages import Message
from core.base.progress import Progress
from core.intake.kinds import ReadMedia
from core.jobs.handlers import BULK, HANDLERS, Running
from core.jobs.submitting import ask_to_catch_up
from core.workspace import Workspace, jobs, urgency
from core.workspace.jobs import Job

_REPORT_EVERY_S = 0.3
_log = logging.getLogger(__name__)


class _StoppedError(Exception):
    pass


def run_next(workspace: Workspace, read: ReadMedia, lane: str | None = None) -> bool:
    """Runs one waiting job, of the lane or of any, if there is one."""
    job = jobs.claim(workspace, lane)
    if job is None:
        return False
    try:
        with contextlib.suppress(_StoppedError):
            _run(workspace, job, read)
        with workspace.transaction():  # so that a page never sees an empty queue in between
            jobs.remove(workspace, job.id)
            ask_to_catch_up(workspace)
    except Exception as error:  # the analyst is told, and the queue goes on
        message = plain_message(error)
        if message is None:
            _log.exception("Job %s failed", job.id)
        _store_failure(workspace, job, message or UNEXPECTED)
    return True


def _run(workspace: Workspace, job: Job, read: ReadMedia) -> None:
    if job.kind not in HANDLERS:
        raise FactloomError(
            "This Factloom knows no job called “{kind}”; dismiss it, or upgrade.", kind=job.kind
        )
    handler, progress = HANDLERS[job.kind], _reporter(workspace, job)
    if job.lane == BULK:
        handler.run(Running(workspace, job, read, urgency.giving_way(workspace, progress)))
        return
    with urgency.urgent(workspace):
        handler.run(Running(workspace, job, read, progress))


def _reporter(workspace: Workspace, job: Job) -> Progress:
    """Writes seldom, since each write waits for the disk."""
    due = 0.0

    def report(stage: Message, done: float) -> None:
        nonlocal due
        if time.monotonic() < due:
            return
        due = time.monotonic() + _REPORT_EVERY_S
        # Upkeep steps aside for an import, and is asked for again.
        if not jobs.report(workspace, job.id, stage, done) or (
            HANDLERS[job.kind].is_upkeep
            and any(
                other.lane == job.lane == BULK and other.state == "waiting" and other.kind != job.kind
                for other in jobs.listed(workspace)
            )
        ):
            raise _StoppedError

    return report


def _store_failure(workspace: Workspace, job: Job, message: Message) -> None:
    """On a full disk even this write fails, so it waits for room."""
    while True:
        with contextlib.suppress(sqlite3.OperationalError):
            return jobs.fail(workspace, job.id, message)
        time.sleep(2)
