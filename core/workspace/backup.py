"""The whole workspace as one zip file, and back."""

import contextlib
import json
import re
import sqlite3
import uuid
import zipfile
import zlib
from datetime import datetime
from pathlib import Path

from core.base.errors import FactloomError
from core.files.archives import extract
from core.files.writing import whole_file
from core.workspace import files
from core.workspace.database import DATABASE_FILE, Workspace, now
from core.workspace.schema import VERSION

FORMAT = 1

_MANIFEST = "backup.json"
_STORED_FILE = re.compile(rf"({'|'.join(files.TABLES_WITH_FOLDERS)})/[0-9a-f]+/(?!\.\.?$)[^/\\:]+")
_HOLDS_WORK = (
    "SELECT 1 FROM cases UNION SELECT 1 FROM groups UNION SELECT 1 FROM factchecks "
    "UNION SELECT 1 FROM model_versions WHERE NOT shipped"
)


def back_up(workspace: Workspace, target: Path) -> None:
    """Safe while the dashboard runs. The target appears only once it is whole."""
    with (
        whole_file(target, 0o600) as file,  # as private as the workspace
        files.scratch(workspace) as folder,
        zipfile.ZipFile(file, "w", strict_timestamps=False) as archive,
    ):
        _write(workspace, folder / DATABASE_FILE, archive)


def restore(source: Path, folder: Path, replace: bool = False) -> Path | None:
    """Checks the backup before it touches anything. Gives the folder in which the old workspace was kept."""
    if files.is_in_use(folder):
        raise FactloomError(
            "The workspace in {folder} is in use; stop the dashboard and try again.", folder=folder
        )
    holds_work = _holds_work(folder)
    if holds_work and not replace:
        raise FactloomError(
            "{folder} already holds a workspace; "
            "add --replace to set that aside, or choose another FACTLOOM_HOME.",
            folder=folder,
        )
    staged = folder / "restoring"
    files.remove(staged)
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    try:
        _unpack(source, staged)
        aside = folder / f"replaced-{datetime.now():%Y%m%d-%H%M%S}-{uuid.uuid4().hex[:4]}"
        # The database leaves first and arrives last, so that it never stands beside another's files.
        for name in (
            DATABASE_FILE,
            f"{DATABASE_FILE}-wal",
            f"{DATABASE_FILE}-shm",
            *files.TABLES_WITH_FOLDERS,
        ):
            if (folder / name).exists():
                files.move_in(folder / name, aside / name)
        for name in (*files.TABLES_WITH_FOLDERS, DATABASE_FILE):
            if (staged / name).exists():
                (staged / name).rename(folder / name)
    finally:
        files.remove(staged)
    return aside if aside.exists() else None


def _write(workspace: Workspace, snapshot: Path, archive: zipfile.ZipFile) -> None:
    with contextlib.closing(sqlite3.connect(snapshot, isolation_level=None)) as copy:
        workspace.copy_into(copy)
        if not _is_sound(copy):
            raise FactloomError(
                "The workspace's database is damaged, so no backup was made; restore an earlier one."
            )
        copy.execute("PRAGMA foreign_keys = ON")
        for table in files.TABLES_WITH_FOLDERS:
            for (row_id,) in copy.execute(f"SELECT id FROM {table}").fetchall():
                for path in sorted(workspace.folder.glob(f"{table}/{row_id}/*")):
                    with contextlib.suppress(FileNotFoundError):
                        archive.write(path, f"{table}/{row_id}/{path.name}")
                if not workspace.value(f"SELECT 1 FROM {table} WHERE id = ?", row_id):  # deleted meanwhile
                    copy.execute(f"DELETE FROM {table} WHERE id = ?", [row_id])
    archive.write(snapshot, DATABASE_FILE, zipfile.ZIP_DEFLATED)
    archive.writestr(_MANIFEST, json.dumps({"format": FORMAT, "schema": VERSION, "created": now()}))


def _unpack(source: Path, staged: Path) -> None:
    if not source.is_file():
        raise FactloomError("{source} is not a file that exists; check the path.", source=source)
    try:
        with zipfile.ZipFile(source) as archive:
            manifest = json.loads(archive.read(_MANIFEST))
            if manifest["format"] > FORMAT or manifest["schema"] > VERSION:
                raise FactloomError(
                    "{file} was made by a later version of Factloom; upgrade to restore it.", file=source.name
                )
            for name in (DATABASE_FILE, *filter(_STORED_FILE.fullmatch, archive.namelist())):
                (staged / name).parent.mkdir(parents=True, exist_ok=True)
                extract(archive, name, staged / name)
        with contextlib.closing(sqlite3.connect(staged / DATABASE_FILE)) as restored:
            if not _is_sound(restored):
                raise ValueError(source.name)
        Workspace(staged).close()
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        TypeError,
        ValueError,
        RuntimeError,
        sqlite3.DatabaseError,
    ) as error:
        raise FactloomError(
            "{file} is not a whole Factloom backup; use a file that 'factloom backup' made.", file=source.name
        ) from error


def _is_sound(database: sqlite3.Connection) -> bool:
    (version,), (integrity,) = (
        database.execute(f"PRAGMA {name}").fetchone() for name in ("user_version", "integrity_check")
    )
    return version > 0 and integrity == "ok"


def _holds_work(folder: Path) -> bool:
    """What cannot be opened may hold anything."""
    try:
        if not (folder / DATABASE_FILE).exists():
            return any(folder.glob("cases/*"))
        with contextlib.closing(Workspace(folder)) as workspace:
            return bool(workspace.value(_HOLDS_WORK))
    except (FactloomError, sqlite3.DatabaseError):
        return True
