"""Asking for background work, and calling it off."""

import threading
from pathlib import Path
from typing import Any

from core.base.messages import Message, Words
from core.base.phrasing import shorten
from core.case import PASTED_FILE
from core.intake.kinds import expected_kind
from core.jobs.handlers import BULK, HANDLERS, MEDIA, QUICK, UPLOAD
from core.text.markup import bare_words
from core.upkeep import catch_up
from core.web.guard import host_of
from core.workspace import Workspace, attachments, files, jobs, settings
from core.workspace.attachments import Attachment
from core.workspace.jobs import Job

WAKE = {lane: threading.Event() for lane in (QUICK, MEDIA, BULK)}
"""Spares this process's lanes the wait for their next look at the queue."""
_QUICK_CASES = 50
_POSTPONED = "upkeep_postponed_at"


def submit(
    workspace: Workspace,
    name: str,
    title: Words,
    folder: Path | None = None,
    lane: str = "",
    **arguments: Any,
) -> int:
    """Gives the job's id. The job takes over the folder, if one is given."""
    usual = HANDLERS[name].lane
    job_id = jobs.submit(workspace, name, title, lane or usual, folder, **arguments)
    WAKE[lane or usual].set()
    return job_id


def submit_once(workspace: Workspace, name: str, title: Words, **arguments: Any) -> None:
    """Unless the same work is waiting or running."""
    with workspace.transaction():
        queued = [
            (job.kind, job.title, job.arguments) for job in jobs.listed(workspace) if job.state != "failed"
        ]
        if (name, title, arguments) not in queued:
            submit(workspace, name, title, **arguments)


def submit_factchecks(workspace: Workspace, path: Path) -> None:
    """The job takes over the file's folder."""
    submit(workspace, "factchecks", path.name, path.parent)


def submit_attachment(workspace: Workspace, attachment: Attachment) -> int:
    return submit(
        workspace,
        "analyse",
        attachment.name,
        lane=_lane(attachment.name),
        path=str(attachment.path),
        caption=attachments.commonest_caption(workspace, attachment.id),
    )


def submit_upload(workspace: Workspace, name: str, data: bytes | memoryview, caption: str = "") -> int:
    with files.scratch(workspace) as folder:
        (folder / UPLOAD).write_bytes(data)
        return submit(workspace, "analyse", name, folder, _lane(name), caption=caption)


def submit_text(workspace: Workspace, text: str, caption: str = "") -> int:

    title = shorten(bare_words(text[:500]), 70) or PASTED_FILE
    with files.scratch(workspace) as folder:
        (folder / UPLOAD).write_text(text, "utf-8", errors="replace")
        arguments = {"caption": caption, "name": PASTED_FILE}
        job_id = jobs.submit(workspace, "analyse", title, QUICK, folder, **arguments)
    WAKE[QUICK].set()
    return job_id


def submit_link(workspace: Workspace, address: str, caption: str = "") -> int:
    host_of(address)
    return submit(workspace, "link", address, caption=caption)


def ask_to_catch_up(workspace: Workspace) -> bool:
    """Queues whatever upkeep is due, and says whether some of it is quick. Costs a few queries."""
    if settings.get(workspace, _POSTPONED) == _state(workspace):
        return False
    queued = jobs.listed(workspace)
    names = {job.kind for job in queued}
    if any(job.kind == "sample" and job.state != "failed" for job in queued):
        return False  # it catches up by itself
    changed, waiting = catch_up.changed_cases(workspace), catch_up.waiting_cases(workspace)
    # While the bulk lane works, every case keeps falling behind it, and it will come back to them.
    quick = changed if "catch_up" in names or len(waiting) > _QUICK_CASES else waiting
    is_quick = 0 < len(quick) <= _QUICK_CASES
    if is_quick and "connect" not in names:
        submit(workspace, "connect", Message("The cases"), cases=sorted(quick))
    if "catch_up" not in names and (len(waiting) > _QUICK_CASES or catch_up.has_bulk_work(workspace)):
        submit(workspace, "catch_up", Message("Catching up"))
    return is_quick and "connect" not in names


def cancel(workspace: Workspace, job: Job) -> None:
    """Upkeep that is cancelled waits for the next change of the workspace, or the dashboard's next start."""
    with workspace.transaction():
        if job.kind in HANDLERS and HANDLERS[job.kind].is_upkeep:
            settings.put(workspace, _POSTPONED, _state(workspace))
        jobs.remove(workspace, job.id)


def resume_upkeep(workspace: Workspace) -> None:
    if settings.get(workspace, _POSTPONED):
        settings.put(workspace, _POSTPONED, None)


def _state(workspace: Workspace) -> list[int]:
    """Of what people change, and upkeep does not."""
    stamps = workspace.stamps()
    return [
        stamps[table]
        for table in ("messages", "factcheck_grams", "verdicts", "case_contents", "model_versions")
    ]


def _lane(name: str) -> str:
    return MEDIA if expected_kind(name).has else QUICK
