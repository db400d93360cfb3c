"""The queue of background work. It lives in the database, so it outlasts a reload and a restart."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from core.workspace import files, owners
from core.workspace.database import Workspace

MAX_ATTEMPTS = 2


@dataclass(frozen=True)
class Job:
    id: int
    kind: str
    title: str
    arguments: dict[str, Any]
    state: str
    """waiting, running or failed. A finished job is removed."""
    stage: str
    """What it is doing, or why it failed."""
    done: float


def submit(workspace: Workspace, kind: str, title: str, folder: Path | None = None, **arguments: Any) -> None:
    """The job takes over the folder, if one is given."""
    with workspace.transaction():
        job_id = workspace.write(
            "INSERT INTO jobs (kind, title, arguments) VALUES (?, ?, ?)", kind, title, json.dumps(arguments)
        ).lastrowid
        if folder and job_id:
            files.move_in(folder, files.job_folder(workspace, job_id))


def listed(workspace: Workspace) -> list[Job]:
    rows = workspace.rows("SELECT id, kind, title, arguments, state, stage, done FROM jobs ORDER BY id")
    return [Job(**{**row, "arguments": json.loads(row["arguments"])}) for row in map(dict, rows)]


def claim(workspace: Workspace) -> Job | None:
    """The oldest waiting job, now owned by this process. Jobs of dead processes wait again, or fail."""
    if not workspace.value("SELECT 1 FROM jobs WHERE state != 'failed'"):
        return None
    with workspace.transaction():
        for row in workspace.rows("SELECT id, owner, attempts FROM jobs WHERE state = 'running'"):
            if owners.is_alive(row["owner"]):
                continue
            if row["attempts"] < MAX_ATTEMPTS:
                _set(workspace, row["id"], "waiting", "Waiting to resume")
            else:
                fail(workspace, row["id"], "Factloom was stopped twice during this; try it again.")
        job = next((job for job in listed(workspace) if job.state == "waiting"), None)
        if job:
            workspace.write(
                "UPDATE jobs SET state = 'running', owner = ?, attempts = attempts + 1 WHERE id = ?",
                *(owners.this_process(), job.id),
            )
        return job


def report(workspace: Workspace, job_id: int, stage: str, done: float) -> bool:
    """False once the job has been cancelled."""
    return bool(
        workspace.write("UPDATE jobs SET stage = ?, done = ? WHERE id = ?", stage, done, job_id).rowcount
    )


def fail(workspace: Workspace, job_id: int, message: str) -> None:
    _set(workspace, job_id, "failed", message)


def retry(workspace: Workspace, job_id: int) -> None:
    workspace.write("UPDATE jobs SET state = 'waiting', stage = 'Waiting', attempts = 0 WHERE id = ?", job_id)


def remove(workspace: Workspace, job_id: int) -> None:
    workspace.write("DELETE FROM jobs WHERE id = ?", job_id)
    files.remove(files.job_folder(workspace, job_id))


def _set(workspace: Workspace, job_id: int, state: str, stage: str) -> None:
    workspace.write("UPDATE jobs SET state = ?, stage = ?, done = 0 WHERE id = ?", state, stage, job_id)
