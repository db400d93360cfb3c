"""Works through the job queue on a thread of the dashboard's server."""

import contextlib
import logging
import sqlite3
import threading
import time
from pathlib import Path

from core import connections, copy_search, corrections, demo, library, viral_texts
from core.analyse import analyse_file
from core.errors import plain_message
from core.media.reader import Reader
from core.progress import Progress
from core.workspace import Workspace, files, jobs, videos
from core.workspace.attachments import Attachment
from core.workspace.jobs import Job

_UPLOAD = "upload"
_IDLE_S = 0.3
_UNLOAD_AFTER_S = 600
_log = logging.getLogger(__name__)


class _CancelledError(Exception):
    pass


def submit_factchecks(workspace: Workspace, path: Path) -> None:
    """The job takes over the file's folder."""
    jobs.submit(workspace, "factchecks", path.name, path.parent)


def submit_attachment(workspace: Workspace, attachment: Attachment) -> None:
    jobs.submit(workspace, "analyse", attachment.name, path=str(attachment.path), caption="")


def submit_upload(workspace: Workspace, name: str, data: bytes | memoryview, caption: str = "") -> None:
    with files.scratch(workspace) as folder:
        (folder / _UPLOAD).write_bytes(data)
        jobs.submit(workspace, "analyse", name, folder, caption=caption)


def catch_up_on_chats(workspace: Workspace) -> None:
    """Queues the slow work that imported chats still need, unless that is under way or has failed."""
    if not any(job.kind in ("chats", "sample") for job in jobs.listed(workspace)) and (
        videos.unindexed_attachments(workspace) or viral_texts.unread(workspace)
    ):
        jobs.submit(workspace, "chats", "The chats")


def start(workspace: Workspace) -> threading.Thread:
    thread = threading.Thread(target=_serve, args=[workspace], name="factloom-jobs", daemon=True)
    thread.start()
    return thread


def run_next(workspace: Workspace, reader: Reader) -> bool:
    """Runs one waiting job, if there is one."""
    job = jobs.claim(workspace)
    if job is None:
        return False

    def progress(stage: str, done: float) -> None:
        if not jobs.report(workspace, job.id, stage, done):
            raise _CancelledError

    try:
        _run(workspace, job, reader, progress)
        jobs.remove(workspace, job.id)
    except _CancelledError:
        pass
    except Exception as error:  # the analyst is told, and the queue goes on
        message = plain_message(error)
        if message is None:
            _log.exception("Job %s failed", job.id)
        _record_failure(workspace, job, message or "Something unexpected went wrong; see the server's log.")
    return True


def _record_failure(workspace: Workspace, job: Job, message: str) -> None:
    """On a full disk even this write fails, so it waits for room."""
    while True:
        with contextlib.suppress(sqlite3.OperationalError):
            return jobs.fail(workspace, job.id, message)
        time.sleep(2)


def _run(workspace: Workspace, job: Job, reader: Reader, progress: Progress) -> None:
    given = job.arguments
    if job.kind == "analyse":
        path = Path(given.get("path") or files.job_folder(workspace, job.id) / _UPLOAD)
        analyse_file(
            workspace, path, reader.read, name=job.title, caption=given["caption"], progress=progress
        )
        connections.refresh(workspace, progress)
    elif job.kind == "transcribe":
        corrections.transcribe_again(workspace, given["case"], given["whisper"], reader.read, progress)
    elif job.kind == "expressions":
        corrections.add_expressions(workspace, progress)
    elif job.kind == "chats":
        copy_search.index_attachments(workspace, reader.read, progress)
        connections.refresh(workspace, progress)
        viral_texts.read(workspace, progress=progress)
    elif job.kind == "factchecks":
        library.import_factchecks(workspace, files.job_folder(workspace, job.id) / job.title, progress)
        connections.refresh(workspace, progress)
    else:
        demo.load_sample(workspace, reader.read, progress)


def _serve(workspace: Workspace) -> None:
    while workspace.folder.is_dir():
        # The scratch folder marks the workspace as in use.
        with (
            contextlib.suppress(sqlite3.OperationalError, OSError),
            files.scratch(workspace),
            Reader() as reader,
        ):
            files.sweep(workspace)
            _work_through(workspace, reader)
        time.sleep(1)  # the disk is full, or the database busy, for now


def _work_through(workspace: Workspace, reader: Reader) -> None:
    last_work = time.monotonic()
    while workspace.folder.is_dir():
        if run_next(workspace, reader):
            last_work = time.monotonic()
            continue
        if time.monotonic() - last_work > _UNLOAD_AFTER_S:
            reader.close()
        time.sleep(_IDLE_S)
