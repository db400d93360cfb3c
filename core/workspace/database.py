"""Opening the workspace, and transactions on it."""

import contextlib
import sqlite3
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.base.folders import workspace_folder
from core.base.messages import Message
from core.workspace import stamps
from core.workspace.schema import MIGRATIONS, TRIGGERS, VERSION

DATABASE_FILE = "factloom.sqlite3"

ERASURE_PENDING = Message(
    "Another program is reading the workspace, so erasing the deleted text from the disk is pending; "
    "Factloom finishes it as soon as it can."
)
_ERASURE_FILE = "erasure-pending"
_WAIT_S = 120


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


@dataclass(eq=False)
class Query:
    """One that a remembered result ran."""

    sql: str
    values: tuple[Any, ...]
    fetch: Callable[[sqlite3.Cursor], Any]
    digest: int
    rows: int
    stamps: dict[str, int | None]
    """Of its tables, from no later than when it got that answer."""

    def holds(self, workspace: "Workspace", now: dict[str, int]) -> bool:
        own = {table: now.get(table) for table in self.stamps}
        if own != self.stamps:
            if _digest(self.fetch(workspace._connection.execute(self.sql, self.values))) != self.digest:
                return False
            self.stamps = own
        return True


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
    def _connection(self) -> sqlite3.Connection:
        """Private, so that nothing is read without being noted."""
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
        return self._read(sql, values, sqlite3.Cursor.fetchall)

    def integers(self, sql: str, columns: int) -> np.ndarray:
        """For millions of rows."""

        def fetch(cursor: sqlite3.Cursor) -> np.ndarray:
            cursor.row_factory = None
            return np.fromiter(cursor, np.dtype((np.int64, columns)))

        return self._read(sql, (), fetch)

    def value(self, sql: str, *values: Any) -> Any:
        rows = self.rows(sql, *values)
        return rows[0][0] if rows else None

    def write(self, sql: str, *values: Any) -> sqlite3.Cursor:
        return self._connection.execute(sql, values)

    def write_many(self, sql: str, rows: Iterable[Sequence[Any]]) -> int:
        with self.transaction():
            return self._connection.executemany(sql, rows).rowcount

    @contextlib.contextmanager
    def transaction(self) -> Iterator[None]:
        """All of it is stored or none, and no other writer comes between. An inner one joins the outer."""
        if self._connection.in_transaction:
            yield
            return
        self._connection.execute("BEGIN IMMEDIATE")
        try:
            yield
            self._connection.commit()
        except BaseException:
            self._connection.rollback()
            raise

    @contextlib.contextmanager
    def snapshot(self) -> Iterator[None]:
        """Several reads see one state, without holding up a writer."""
        self._connection.execute("SAVEPOINT reading")
        try:
            yield
        finally:
            self._connection.execute("RELEASE reading")

    def stamps(self) -> dict[str, int]:
        """By table. A stamp differs after each change to its table."""
        return stamps.current(self._connection)

    @contextlib.contextmanager
    def noting_queries(self) -> Iterator[set[Query]]:
        """Gathers all that this thread reads in the block."""
        outer, queries = getattr(self._local, "noting", None), set[Query]()
        self._local.noting = (queries, self.stamps())
        try:
            yield queries
        finally:
            self._local.noting = outer

    def note_queries(self, queries: set[Query]) -> None:
        if noting := getattr(self._local, "noting", None):
            noting[0].update(queries)

    def copy_into(self, other: sqlite3.Connection) -> None:
        self._connection.backup(other)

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
        self._connection.close()
        del self._local.connection

    def _read(self, sql: str, values: tuple[Any, ...], fetch: Callable[[sqlite3.Cursor], Any]) -> Any:
        answer = fetch(self._connection.execute(sql, values))
        if noting := getattr(self._local, "noting", None):
            queries, before = noting
            read = {table: before.get(table) for table in stamps.tables_read(self._connection, sql, values)}
            queries.add(Query(sql, values, fetch, _digest(answer), len(answer), read))
        return answer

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
            with self.transaction(), stamps.renewed(self._connection):
                found = self._version()
                for statement in (
                    *(part for step in MIGRATIONS[found:] for part in step.split(";")),
                    *TRIGGERS,
                ):
                    self.write(statement)
                if 0 < found < 11:
                    from core.workspace import whole_case_verdicts

                    whole_case_verdicts.migrate(self)
                self.write(f"PRAGMA user_version = {VERSION}")


def _digest(answer: Any) -> int:
    return hash(tuple(answer) if isinstance(answer, list) else answer.tobytes())
