"""The queue of background work. It lives in the database, so it outlasts a reload and a restart."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from core.base.messages import Message, Words, dumps, loads
from core.workspace import files, owners, settings
from core.workspace.database import Workspace

MAX_ATTEMPTS = 2

_WAITING = Message("Waiting")
_MADE = "cases_made_by_jobs"


@dataclass(frozen=True)
class Job:
    id: int
    kind: str
    title: Words
    arguments: dict[str, Any]
    state: str
    """waiting, running or failed. A finished job is removed."""
    stage: Words
    """What it is doing, or why it failed."""
    done: float
    lane: str
    preview: str
    """What can be shown of its result so far."""


def submit(
    workspace: Workspace, kind: str, title: Words, lane: str, folder: Path | None = None, **arguments: Any
) -> int:
    """Gives the job's id. The job takes over the folder, if one is given."""
    with workspace.transaction():
        job_id = workspace.write(
            "INSERT INTO jobs (kind, title, stage, lane, arguments) VALUES (?, ?, ?, ?, ?)",
            *(kind, dumps(title), dumps(_WAITING), lane, json.dumps(arguments)),
        ).lastrowid
        if folder and job_id:
            files.move_in(folder, files.job_folder(workspace, job_id))
    return job_id or 0


def note_case(workspace: Workspace, job_id: int, case_id: str) -> None:
    """So that whoever waits for the job can open its case. Only the latest few are remembered."""
    with workspace.transaction():
        settings.put(workspace, _MADE, [*settings.get(workspace, _MADE, [])[-50:], [job_id, case_id]])


def case_made_by(workspace: Workspace, job_id: int) -> str | None:
    return dict(settings.get(workspace, _MADE, [])).get(job_id)


def listed(workspace: Workspace) -> list[Job]:
    rows = workspace.rows(
        "SELECT id, kind, title, arguments, state, stage, done, lane, preview FROM jobs ORDER BY id"
    )
    return [
        Job(row[0], row[1], loads(row[2]), json.loads(row[3]), row[4], loads(row[5]), *row[6:])
        for row in rows
    ]


def has_work(workspace: Workspace, lane: str | None) -> bool:
    """Whether a job waits, or was left by a process that died. Takes no lock."""
    rows = workspace.rows(
        "SELECT state, owner FROM jobs WHERE state != 'failed' AND lane = coalesce(?, lane)", lane
    )
    return any(state == "waiting" or not owners.is_alive(owner) for state, owner in rows)


def claim(workspace: Workspace, lane: str | None = None) -> Job | None:
    """The lane's oldest waiting job, now owned by this process. Jobs of dead processes wait again, or fail."""
    if not has_work(workspace, lane):
        return None
    with workspace.transaction():
        for row in workspace.rows("SELECT id, owner, attempts FROM jobs WHERE state = 'running'"):
            if owners.is_alive(row["owner"]):
                continue
            if row["attempts"] < MAX_ATTEMPTS:
                _set(workspace, row["id"], "waiting", Message("Waiting to resume"))
            else:
                fail(workspace, row["id"], Message("Factloom was stopped twice during this; try it again."))
        job = next(
            (job for job in listed(workspace) if job.state == "waiting" and lane in (None, job.lane)), None
        )
        if job:
            workspace.write(
                "UPDATE jobs SET state = 'running', owner = ?, attempts = attempts + 1 WHERE id = ?",
                *(owners.this_process(), job.id),
            )
        return job


def report(workspace: Workspace, job_id: int, stage: Message, done: float) -> bool:
    """False once the job has been cancelled."""
    return bool(
        workspace.write(
            "UPDATE jobs SET stage = ?, done = ? WHERE id = ?", dumps(stage), done, job_id
        ).rowcount
    )


def show_preview(workspace: Workspace, job_id: int, preview: str) -> None:
    workspace.write("UPDATE jobs SET preview = ? WHERE id = ?", preview, job_id)


def fail(workspace: Workspace, job_id: int, message: Message) -> None:
    _set(workspace, job_id, "failed", message)


def retry(workspace: Workspace, job_id: int) -> None:
    workspace.write(
        "UPDATE jobs SET state = 'waiting', stage = ?, attempts = 0 WHERE id = ? AND state = 'failed'",
        dumps(_WAITING),
        job_id,
    )


def remove(workspace: Workspace, job_id: int) -> None:
    workspace.write("DELETE FROM jobs WHERE id = ?", job_id)
    files.remove(files.job_folder(workspace, job_id))


def _set(workspace: Workspace, job_id: int, state: str, stage: Message) -> None:
    workspace.write(
        "UPDATE jobs SET state = ?, stage = ?, done = 0, preview = '' WHERE id = ?",
        state,
        dumps(stage),
        job_id,
    )
