"""A stamp for each table, which SQLite itself changes with any of the table's rows, in any process."""

import contextlib
import sqlite3
from collections.abc import Iterator
from typing import Any

_tables_read: dict[str, frozenset[str]] = {}


@contextlib.contextmanager
def renewed(connection: sqlite3.Connection) -> Iterator[None]:
    """Around a change of the schema, after which every table has its triggers."""
    for name in _names(connection, "trigger"):
        connection.execute(f"DROP TRIGGER {name}")
    yield
    for table in set(_names(connection, "table")) - {"stamps", "sqlite_sequence"}:
        connection.execute("INSERT OR REPLACE INTO stamps VALUES (?, random())", [table])
        for change in ("INSERT", "UPDATE", "DELETE"):
            connection.execute(
                f"CREATE TRIGGER stamp_{table}_{change} AFTER {change} ON {table} "
                f"BEGIN UPDATE stamps SET stamp = random() WHERE name = '{table}'; END"
            )


def current(connection: sqlite3.Connection) -> dict[str, int]:
    """By table. They are random, so one that was rolled back or restored never comes up again."""
    return dict(map(tuple, connection.execute("SELECT name, stamp FROM stamps")))


def tables_read(connection: sqlite3.Connection, sql: str, values: tuple[Any, ...]) -> frozenset[str]:
    """As SQLite reports them while it compiles the query."""
    if sql not in _tables_read:
        found = set()

        def note(action: int, table: str | None, *_: object) -> int:
            if action == sqlite3.SQLITE_READ and table:
                found.add(table)
            return sqlite3.SQLITE_OK

        connection.set_authorizer(note)
        try:
            connection.execute(f"EXPLAIN {sql}", values).fetchall()
        finally:
            connection.set_authorizer(None)
        _tables_read[sql] = frozenset(found)
    return _tables_read[sql]


def _names(connection: sqlite3.Connection, kind: str) -> list[str]:
    return [row[0] for row in connection.execute("SELECT name FROM sqlite_master WHERE type = ?", [kind])]
