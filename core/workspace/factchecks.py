"""The library of fact-checks."""

from collections.abc import Sequence
from dataclasses import astuple, fields

import numpy as np

from core.base.vectors import pack, unpack
from core.factchecks.factcheck import FactCheck
from core.workspace import settings
from core.workspace.database import Workspace

COLUMNS = ", ".join(field.name for field in fields(FactCheck))


def unknown(workspace: Workspace, found: Sequence[FactCheck]) -> list[FactCheck]:
    """Those that are not stored yet, each once."""
    known = {row[0] for row in workspace.rows("SELECT identity FROM factchecks")}
    distinct = {each.identity: each for each in reversed(found)}
    return [each for identity, each in reversed(distinct.items()) if identity not in known]


def add(workspace: Workspace, found: Sequence[FactCheck], case_id: str | None = None) -> list[int]:
    """The keys of those that were new. They have no vectors yet. `case_id` marks a verdict of the desk's own."""
    sql = f"INSERT OR IGNORE INTO factchecks (embedded, identity, case_id, {COLUMNS}) VALUES (0, {', '.join('?' * 10)})"
    rows = [(case_id or each.identity, case_id, *vars(each.with_id()).values()) for each in found]
    with workspace.transaction():
        added = [workspace.write(sql, *row) for row in rows]
        settings.touch(workspace, "library")
    return [cursor.lastrowid or 0 for cursor in added if cursor.rowcount]


def unembedded(workspace: Workspace, most: int) -> dict[int, FactCheck]:
    rows = workspace.rows(
        f"SELECT key, {COLUMNS} FROM factchecks WHERE NOT embedded ORDER BY key LIMIT ?", most
    )
    return {row[0]: FactCheck(*row[1:]) for row in rows}


def count_unembedded(workspace: Workspace) -> int:
    return workspace.value("SELECT count(*) FROM factchecks WHERE NOT embedded")


def embedded_up_to(workspace: Workspace) -> int:
    """Every fact-check up to this key has its vectors."""
    return workspace.value(
        "SELECT coalesce((SELECT min(key) - 1 FROM factchecks WHERE NOT embedded), "
        "(SELECT max(key) FROM factchecks), 0)"
    )


def store_vectors(workspace: Workspace, keys: Sequence[int], claims: np.ndarray, titles: np.ndarray) -> None:
    with workspace.transaction():
        workspace.write_many(
            "INSERT OR REPLACE INTO factcheck_vectors SELECT key, ?, ? FROM factchecks WHERE key = ?",
            zip(map(pack, claims), map(pack, titles), keys, strict=True),
        )
        workspace.write_many("UPDATE factchecks SET embedded = 1 WHERE key = ?", [(key,) for key in keys])
        settings.touch(workspace, "library_vectors")


def listed(
    workspace: Workspace, rating: str | None = None, most: int = -1, skip: int = 0
) -> dict[int, FactCheck]:
    """By key, the latest added first. The rating "" selects the unrated."""
    rows = workspace.rows(
        f"SELECT key, {COLUMNS} FROM factchecks WHERE ?1 IS NULL OR coalesce(rating, '') = ?1 "
        "ORDER BY key DESC LIMIT ?2 OFFSET ?3",
        *(rating, most, skip),
    )
    return {row[0]: FactCheck(*row[1:]) for row in rows}


def load(workspace: Workspace, key: int) -> FactCheck | None:
    rows = workspace.rows(f"SELECT {COLUMNS} FROM factchecks WHERE key = ?", key)
    return FactCheck(*rows[0]) if rows else None


def vectors(workspace: Workspace, column: str, after: int = 0) -> tuple[np.ndarray, np.ndarray]:
    """Keys in rising order, and the vectors of their `claim` or `title`."""
    rows = workspace.rows(f"SELECT key, {column} FROM factcheck_vectors WHERE key > ? ORDER BY key", after)
    return np.array([row[0] for row in rows], int), unpack(b"".join(row[1] for row in rows))


def by_rating(workspace: Workspace) -> dict[str | None, int]:
    return {
        row[0]: row[1] for row in workspace.rows("SELECT rating, count(*) FROM factchecks GROUP BY rating")
    }


def unmapped(workspace: Workspace) -> dict[str, int]:
    """The publishers' words that have no verdict of ours, the commonest first."""
    rows = workspace.rows(
        "SELECT publisher_rating, count(*) FROM factchecks WHERE rating IS NULL AND publisher_rating != '' "
        "GROUP BY 1 ORDER BY 2 DESC"
    )
    return {row[0]: row[1] for row in rows}


def rate(workspace: Workspace, written: str, rating: str | None) -> None:
    """Gives a verdict to every imported fact-check that its publisher rated in these words."""
    workspace.write(
        "UPDATE factchecks SET rating = ? WHERE publisher_rating = ? AND case_id IS NULL", rating, written
    )
    settings.touch(workspace, "library")


def written_ratings(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT DISTINCT publisher_rating FROM factchecks")]


def publishers(workspace: Workspace) -> dict[str, int]:
    sql = "SELECT publisher, count(*) FROM factchecks WHERE case_id IS NULL GROUP BY 1 ORDER BY 2 DESC"
    return {row[0]: row[1] for row in workspace.rows(sql)}


def delete_publisher(workspace: Workspace, publisher: str) -> None:
    with workspace.transaction():
        workspace.write("DELETE FROM factchecks WHERE publisher = ? AND case_id IS NULL", publisher)
        settings.touch(workspace, "library")


def amend_own(workspace: Workspace, case_id: str, entry: FactCheck | None) -> bool:
    """Updates a case's entry in place, which keeps the decisions on its matches. Another claim removes it."""
    with workspace.transaction():
        changed = workspace.write(
            "DELETE FROM factchecks WHERE case_id = ? AND claim IS NOT ?", case_id, entry and entry.claim
        ).rowcount
        kept = (
            entry
            and workspace.write(
                f"UPDATE factchecks SET ({COLUMNS}) = ({', '.join('?' * 8)}) WHERE case_id = ?",
                *astuple(entry),
                case_id,
            ).rowcount
        )
        if changed or kept:
            settings.touch(workspace, "library")
    return bool(kept)
