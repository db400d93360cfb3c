"""The library of fact-checks."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import astuple, fields

import numpy as np

from core.base.vectors import DIMENSIONS, pack, unpack
from core.factchecks.factcheck import FactCheck
from core.factchecks.publishers import publisher_name
from core.factchecks.search import Shelf, spelling_of
from core.pretrained.catalogue import ENCODER
from core.text.spelling import weighted
from core.workspace import feeds
from core.workspace.database import Workspace

COLUMNS = ", ".join(field.name for field in fields(FactCheck))


def unknown(workspace: Workspace, found: Sequence[FactCheck]) -> list[FactCheck]:
    """Those that are not stored yet, each once."""
    known = {row[0] for row in workspace.rows("SELECT identity FROM factchecks")}
    distinct = {each.identity: each for each in reversed(found)}
    return [each for identity, each in reversed(distinct.items()) if identity not in known]


def add(workspace: Workspace, found: Sequence[FactCheck], case_id: str | None = None) -> list[int]:
    """The keys of those that were new. They have no vectors yet. `case_id` marks verdicts of the desk's own."""
    sql = f"INSERT OR IGNORE INTO factchecks (embedded, identity, case_id, {COLUMNS}) VALUES (0, {', '.join('?' * 10)})"
    rows = [
        (each.id if case_id else each.identity, case_id, *vars(each.with_id()).values()) for each in found
    ]
    spellings = spelling_of(found)
    with workspace.transaction():
        added = [workspace.write(sql, *row) for row in rows]
        new = {row.lastrowid or 0: runs for row, runs in zip(added, spellings, strict=True) if row.rowcount}
        _store_grams(workspace, new)
    return list(new)


def revise(workspace: Workspace, found: Sequence[FactCheck]) -> int:
    """Takes over the ratings that publishers have changed, and says how many. A record with none changes nothing."""
    stored = dict(map(tuple, workspace.rows("SELECT identity, publisher_rating FROM factchecks")))
    first = {each.identity: each for each in reversed(found) if each.publisher_rating}
    changed = [
        (each.publisher_rating, each.rating, identity)
        for identity, each in first.items()
        if stored.get(identity, each.publisher_rating) != each.publisher_rating
    ]
    if changed:
        workspace.write_many(
            "UPDATE factchecks SET publisher_rating = ?, rating = ? WHERE identity = ?", changed
        )
    return len(changed)


def without_grams(workspace: Workspace, most: int = -1) -> dict[int, FactCheck]:
    """Those that an earlier release stored."""
    if workspace.value("SELECT (SELECT count(*) FROM factchecks) = (SELECT count(*) FROM factcheck_grams)"):
        return {}
    sql = f"SELECT key, {COLUMNS} FROM factchecks WHERE key NOT IN (SELECT key FROM factcheck_grams) LIMIT ?"
    return {row[0]: FactCheck(*row[1:]) for row in workspace.rows(sql, most)}


def renew(workspace: Workspace, entries: Mapping[int, FactCheck]) -> None:
    """Gives them their spelling and their publishers' names."""
    spellings = dict(zip(entries, spelling_of(list(entries.values())), strict=True))
    with workspace.transaction():
        names = [(publisher_name(each.publisher, each.url), key) for key, each in entries.items()]
        workspace.write_many("UPDATE factchecks SET publisher = ? WHERE key = ?", names)
        _store_grams(workspace, spellings)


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
            "INSERT OR REPLACE INTO factcheck_vectors SELECT key, ?, ?, ? FROM factchecks WHERE key = ?",
            [
                (pack(claim), pack(title), ENCODER, key)
                for claim, title, key in zip(claims, titles, keys, strict=True)
            ],
        )
        workspace.write_many("UPDATE factchecks SET embedded = 1 WHERE key = ?", [(key,) for key in keys])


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


def key_of(workspace: Workspace, entry: FactCheck) -> int | None:
    sql = "SELECT key FROM factchecks WHERE identity = ? OR (identity = ? AND case_id IS NOT NULL)"
    return workspace.value(sql, entry.identity, entry.id)


def case_of(workspace: Workspace, key: int) -> str | None:
    """None for one that was imported."""
    return workspace.value("SELECT case_id FROM factchecks WHERE key = ?", key)


def shelf(workspace: Workspace, after: int = 0, most: int = -1) -> Shelf:
    """What ranking needs of the fact-checks past this key."""
    rows = workspace.rows(
        "SELECT key, coalesce(v.claim, ?2), coalesce(v.title, ?2), coalesce(grams, x''), "
        "coalesce(wording, -key) FROM factchecks "
        "LEFT JOIN factcheck_vectors v USING (key) LEFT JOIN factcheck_grams USING (key) WHERE key > ?1 "
        "ORDER BY key LIMIT ?3",
        *(after, pack(np.zeros(DIMENSIONS)), most),
    )
    claims, titles = (unpack(b"".join(row[column] for row in rows)) for column in (1, 2))
    spelling = weighted([np.frombuffer(row[3], "<i4") for row in rows])
    return Shelf(
        np.array([row[0] for row in rows], int),
        claims,
        titles,
        spelling,
        np.array([row[4] for row in rows], int),
    )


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


def written_ratings(workspace: Workspace) -> list[str]:
    return [row[0] for row in workspace.rows("SELECT DISTINCT publisher_rating FROM factchecks")]


def publishers(workspace: Workspace) -> dict[str, int]:
    sql = "SELECT publisher, count(*) FROM factchecks WHERE case_id IS NULL GROUP BY 1 ORDER BY 2 DESC"
    return {row[0]: row[1] for row in workspace.rows(sql)}


def delete(workspace: Workspace, keys: Sequence[int]) -> None:
    workspace.write_many("DELETE FROM factchecks WHERE key = ?", [(key,) for key in keys])


def delete_publisher(workspace: Workspace, publisher: str) -> None:
    with workspace.transaction():
        workspace.write("DELETE FROM factchecks WHERE publisher = ? AND case_id IS NULL", publisher)
        feeds.fetch_whole_next_time(workspace)


def set_aside(workspace: Workspace, publisher: str, found: Sequence[FactCheck]) -> None:
    """For a muted publisher. They are neither searched nor matched."""
    rows = [(publisher, json.dumps(vars(each))) for each in found]
    workspace.write_many("INSERT OR IGNORE INTO muted_factchecks VALUES (?, ?)", rows)


def take_back(workspace: Workspace, publisher: str) -> list[FactCheck]:
    """Removes and gives what was set aside."""
    rows = workspace.rows(
        "SELECT factcheck FROM muted_factchecks WHERE publisher = ? ORDER BY rowid", publisher
    )
    workspace.write("DELETE FROM muted_factchecks WHERE publisher = ?", publisher)
    return [FactCheck(**json.loads(row[0])) for row in rows]


def undecided_of(workspace: Workspace, publisher: str) -> dict[int, FactCheck]:
    rows = workspace.rows(
        f"SELECT key, {COLUMNS} FROM factchecks WHERE publisher = ? AND case_id IS NULL "
        "AND key NOT IN (SELECT factcheck FROM matches WHERE decision IS NOT NULL)",
        publisher,
    )
    return {row[0]: FactCheck(*row[1:]) for row in rows}


def own(workspace: Workspace, case_id: str) -> dict[int, FactCheck]:
    rows = workspace.rows(f"SELECT key, {COLUMNS} FROM factchecks WHERE case_id = ?", case_id)
    return {row[0]: FactCheck(*row[1:]) for row in rows}


def file_own(workspace: Workspace, case_id: str, entries: Sequence[FactCheck]) -> dict[int, FactCheck]:
    """Makes these the case's entries, and gives those that need vectors. Decisions on an entry outlast its
    rewording.
    """
    stored = {each.claim: (key, each) for key, each in own(workspace, case_id).items()}
    wanted = {each.claim for each in entries}
    reworded = {each.id: (key, each) for key, each in stored.values() if each.claim not in wanted}
    new = {}
    with workspace.transaction():
        for entry in entries:
            key, old = stored.get(entry.claim) or reworded.get(entry.id) or (0, None)
            if old and old.claim == entry.claim:
                del stored[entry.claim]
                if old != entry:
                    sql = f"UPDATE factchecks SET ({COLUMNS}) = ({', '.join('?' * 8)}) WHERE key = ?"
                    workspace.write(sql, *astuple(entry), key)
                continue
            # A new key, because cases are only compared with keys that they have not met.
            workspace.write("UPDATE factchecks SET identity = key WHERE key = ?", key)
            (added,) = add(workspace, [entry], case_id)
            workspace.write(
                "UPDATE matches SET factcheck = ? WHERE factcheck = ? AND decision IS NOT NULL", added, key
            )
            new[added] = entry
        for key, _ in stored.values():
            workspace.write("DELETE FROM factchecks WHERE key = ?", key)
    return new


def _store_grams(workspace: Workspace, by_key: Mapping[int, tuple[int, np.ndarray]]) -> None:
    workspace.write_many(
        "INSERT OR REPLACE INTO factcheck_grams SELECT key, ?, ? FROM factchecks WHERE key = ?",
        [(wording, runs.tobytes(), key) for key, (wording, runs) in by_key.items()],
    )
