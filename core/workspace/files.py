"""Stored files. They are made in a scratch folder and moved in within the transaction that records them."""

import contextlib
import hashlib
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from pathlib import Path

from core.sources.evidence import FILE_PREFIX
from core.workspace import owners
from core.workspace.database import Workspace

TABLES_WITH_FOLDERS = ("cases", "jobs", "attachments")
_KEPT_SOURCES = (
    "SELECT case_id, json_extract(record, '$.sha256') FROM evidence "
    "UNION SELECT case_id, json_extract(record, '$.parts_sha256') FROM evidence"
)


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def case_folder(workspace: Workspace, case_id: str) -> Path:
    return workspace.folder / "cases" / case_id


def attachment_folder(workspace: Workspace, attachment_id: int) -> Path:
    return workspace.folder / "attachments" / str(attachment_id)


def job_folder(workspace: Workspace, job_id: int) -> Path:
    return workspace.folder / "jobs" / str(job_id)


@contextlib.contextmanager
def scratch(workspace: Workspace, mark: str = "") -> Iterator[Path]:
    folder = workspace.folder / "scratch" / f"{owners.this_process()}.{uuid.uuid4().hex[:8]}{mark}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        remove(folder)


@contextlib.contextmanager
def swept_on_failure(workspace: Workspace) -> Iterator[None]:
    """A transaction that fails takes back its rows, but not the files that it moved in."""
    try:
        yield
    except Exception:
        with contextlib.suppress(sqlite3.Error):
            sweep(workspace)
        raise


def is_in_use(workspace_folder: Path, mark: str = "") -> bool:
    """Whether a living process has a scratch folder there, as the dashboard always does."""
    return any(map(_has_living_owner, workspace_folder.glob(f"scratch/*{mark}")))


def move_in(source: Path, target: Path) -> None:
    remove(target)
    target.parent.mkdir(parents=True, exist_ok=True)
    source.rename(target)


def remove(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)


def sweep(workspace: Workspace) -> None:
    """Removes the files of deleted rows, and what killed processes left behind."""
    for folder in workspace.folder.glob("scratch/*"):
        if not _has_living_owner(folder):
            remove(folder)
    with workspace.transaction():
        for table in TABLES_WITH_FOLDERS:
            known = {str(row[0]) for row in workspace.rows(f"SELECT id FROM {table}")}
            for folder in workspace.folder.glob(f"{table}/*"):
                if folder.name not in known:
                    remove(folder)
        kept = set(map(tuple, workspace.rows(_KEPT_SOURCES)))
        for path in workspace.folder.glob(f"cases/*/{FILE_PREFIX}*"):
            if (path.parent.name, path.name.removeprefix(FILE_PREFIX)) not in kept:
                path.unlink(missing_ok=True)


def _has_living_owner(scratch_folder: Path) -> bool:
    return owners.is_alive(scratch_folder.name.split(".")[0])
