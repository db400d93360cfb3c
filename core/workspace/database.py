"""Opening the workspace, and transactions on it."""

import contextlib
import sqlite3
import threading
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from core.base.errors import FactloomError
from core.base.folders import workspace_folder
from core.base.messages import Message
from core.workspace.schema import MIGRATIONS, VERSION

DATABASE_FILE = "factloom.sqlite3"

ERASURE_PENDING = Message(
    "Another program is reading the workspace, so erasing the deleted text from the disk is pending; "
    "Factloom finishes it as soon as it can."
)
_ERASURE_FILE = "erasure-pending"
_WAIT_S = 120


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


class Workspace:
    """Safe to share between threads and processes: each thread has a connection of its own."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = (folder or workspace_folder()).resolve()
        self.folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        self._local = threading.local()
        version = self._version() if (self.folder / DATABASE_FILE).exists() else 0
        if version == 0 and any(self.folder.glob("cases/*")) and not self._has_tables():
            # A new database beside them would count the stored videos as litter.
            raise FactloomError(
                "{folder} holds cases but its database is gone; restore a backup or move the folder away.",
                folder=self.folder,
            )
        if version < VERSION:
            self._migrate()
        self.finish_erasure()

    @classmethod
    def existing(cls) -> "Workspace | None":
        """For commands that store nothing, and so should not create a workspace either."""
        folder = workspace_folder()
        return cls() if (folder / DATABASE_FILE).is_file() or any(folder.glob("cases/*")) else None

    @property
    def connection(self) -> sqlite3.Connection:
        if not hasattr(self._local, "connection"):
            connection = sqlite3.connect(self.folder / DATABASE_FILE, timeout=_WAIT_S, isolation_level=None)
            connection.row_factory = sqlite3.Row
            for setting in (
                "foreign_keys = ON",
                "secure_delete = ON",
                "synchronous = FULL",
                "cache_size = -64000",
            ):
                connection.execute(f"PRAGMA {setting}")
            self._local.connection = connection
        return self._local.connection

    def rows(self, sql: str, *values: Any) -> list[sqlite3.Row]:
        return self.connection.execute(sql, values).fetchall()

    def value(self, sql: str, *values: Any) -> Any:
        rows = self.rows(sql, *values)
        return rows[0][0] if rows else None

    def write(self, sql: str, *values: Any) -> sqlite3.Cursor:
        return self.connection.execute(sql, values)

    def write_many(self, sql: str, rows: Iterable[Sequence[Any]]) -> int:
        with self.transaction():
            return self.connection.executemany(sql, rows).rowcount

    @contextlib.contextmanager
    def transaction(self) -> Iterator[None]:
        """All of it is stored or none, and no other writer comes between. An inner one joins the outer."""
        if self.connection.in_transaction:
            yield
            return
        self.connection.execute("BEGIN IMMEDIATE")
        try:
            yield
            self.connection.commit()
        except BaseException:
            self.connection.rollback()
            raise

    @contextlib.contextmanager
    def snapshot(self) -> Iterator[None]:
        """Several reads see one state, without holding up a writer."""
        self.connection.execute("SAVEPOINT reading")
        try:
            yield
        finally:
            self.connection.execute("RELEASE reading")

    def scrub(self) -> None:
        """Deleted text lingers in the write-ahead log until that is emptied, which a reader can hold up."""
        (self.folder / _ERASURE_FILE).touch()
        self.finish_erasure(wait_s=2)

    @property
    def erasure_is_pending(self) -> bool:
        return (self.folder / _ERASURE_FILE).exists()

    def finish_erasure(self, wait_s: int = 0) -> None:
        if not self.erasure_is_pending:
            return
        self.rows(f"PRAGMA busy_timeout = {1000 * wait_s}")
        try:
            if not self.value("PRAGMA wal_checkpoint(TRUNCATE)"):
                (self.folder / _ERASURE_FILE).unlink(missing_ok=True)
        finally:
            self.rows(f"PRAGMA busy_timeout = {1000 * _WAIT_S}")

    def close(self) -> None:
        self.connection.close()
        del self._local.connection

    def _has_tables(self) -> bool:
        """Asked again, because another process may have made the workspace meanwhile."""
        return (self.folder / DATABASE_FILE).exists() and self._version() > 0

    def _version(self) -> int:
        version = self.value("PRAGMA user_version")
        if version > VERSION:
            self.close()
            raise FactloomError(
                "The workspace in {folder} was written by a later version of Factloom; upgrade Factloom to open it.",
                folder=self.folder,
            )
        return version

    def _migrate(self) -> None:
        from filelock import FileLock

        # SQLite does not wait its turn for a change of journal, so two first starts would collide.
        with FileLock(self.folder / "migration.lock"):
            self.rows("PRAGMA journal_mode = WAL")
            with self.transaction():
                for migration in MIGRATIONS[self._version() :]:
                    for statement in migration.split(";"):
                        self.write(statement)
                self.write(f"PRAGMA user_version = {VERSION}")
