"""The texts of stored messages, each kept once, and their labels."""

import json
from collections.abc import Mapping
from typing import NamedTuple

from core.chats.viral import digest, loose_digest
from core.workspace.database import Workspace
from core.workspace.searching import patterns


def text_of(workspace: Workspace, text_id: int) -> str:
    return workspace.value("SELECT text FROM texts WHERE id = ?", int(text_id)) or ""


def latest(workspace: Workspace) -> int:
    return workspace.value("SELECT max(id) FROM texts") or 0


def long_texts(workspace: Workspace) -> list[tuple[int, str]]:
    """Those that could be viral, and those with a link."""
    return [
        (row[0], row[1])
        for row in workspace.rows("SELECT id, text FROM texts WHERE long OR instr(text, '/')")
    ]


def search_texts(workspace: Workspace, query: str, most: int = 100_000) -> list[int]:
    """The ids of the texts that hold every word."""
    wanted = patterns(query)
    conditions = " AND ".join(["1", *["text GLOB ?"] * len(wanted)])
    return [
        row[0] for row in workspace.rows(f"SELECT id FROM texts WHERE {conditions} LIMIT {most}", *wanted)
    ]


class Sent(NamedTuple):
    time: int
    person: int
    name: str
    group: str
    text: str


def search_messages(workspace: Workspace, query: str, most: int) -> list[Sent]:
    """Viral or not, the latest first."""
    rows = workspace.rows(
        "SELECT time, coalesce(merged_into, people.id), people.name, groups.name, text FROM messages "
        "JOIN people ON people.id = person_id JOIN groups ON groups.id = group_id JOIN texts ON texts.id = text_id "
        "WHERE text_id IN (SELECT value FROM json_each(?)) ORDER BY time DESC LIMIT ?",
        *(json.dumps(search_texts(workspace, query, -1)), most),
    )
    return [Sent(*row) for row in rows]


def label_item(workspace: Workspace, text_id: int, label: float | None, loose: bool) -> None:
    column = "loose" if loose else "id"
    workspace.write(
        f"UPDATE texts SET label = ? WHERE {column} = (SELECT {column} FROM texts WHERE id = ?)",
        label,
        int(text_id),
    )


def label_texts(workspace: Workspace, labels: Mapping[str, float], replace: bool = True) -> int:
    """How many of the texts were found. One that was retyped is found by the loose match."""
    update = f"UPDATE texts SET label = {'?' if replace else 'coalesce(label, ?)'} WHERE"
    found = 0
    with workspace.transaction():
        for text, label in labels.items():
            found += bool(
                workspace.write(f"{update} digest = ?", label, digest(text)).rowcount
                or workspace.write(f"{update} loose = ?", label, loose_digest(text)).rowcount
            )
    return found


def labels(workspace: Workspace) -> dict[int, float]:
    return {row[0]: row[1] for row in workspace.rows("SELECT id, label FROM texts WHERE label IS NOT NULL")}
