"""Stored groups, people and messages."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from core.whatsapp.corpus import Corpus
from core.whatsapp.message import KINDS, Message, person_key
from core.whatsapp.viral import digest, is_long, loose_digest
from core.workspace import files, settings
from core.workspace.database import Workspace

_SYSTEM = KINDS.index("system")
_UNUSED = (
    "texts WHERE id NOT IN (SELECT text_id FROM messages WHERE text_id IS NOT NULL)",
    "attachments WHERE id NOT IN (SELECT attachment_id FROM messages WHERE attachment_id IS NOT NULL)",
    "people WHERE id NOT IN (SELECT person_id FROM messages WHERE person_id IS NOT NULL)",
)


@dataclass(frozen=True)
class GroupRow:
    id: int
    name: str
    messages: int
    first: int
    last: int


def message_keys(messages: Sequence[Message]) -> list[int]:
    """The same in any export of a chat: to the minute, and blind to whether media was included."""
    people = {author: person_key(author or "") for author in {message.author for message in messages}}
    seen: Counter[str] = Counter()
    keys = []
    for message in messages:
        said = "" if message.kind == "media" else message.text
        identity = f"{message.seconds // 60}\0{people[message.author]}\0{message.kind}\0{said}"
        seen[identity] += 1
        keys.append(digest(f"{identity}\0{seen[identity]}"))
    return keys


def groups(workspace: Workspace) -> list[GroupRow]:
    return [
        GroupRow(*row)
        for row in workspace.rows("SELECT id, name, messages, first, last FROM groups ORDER BY name")
    ]


def keys_between(workspace: Workspace, group_id: int, first: int, last: int) -> set[int]:
    sql = "SELECT key FROM messages WHERE group_id = ? AND time BETWEEN ? AND ? AND person_id IS NOT NULL"
    return {row[0] for row in workspace.rows(sql, group_id, first // 60 * 60, last // 60 * 60 + 59)}


def messages_between(workspace: Workspace, group_id: int, first: int, last: int) -> list[Message]:
    """Without notices and attachments."""
    rows = workspace.rows(
        "SELECT time, name, kind, coalesce(text, '') FROM messages JOIN people ON people.id = person_id "
        "LEFT JOIN texts ON texts.id = text_id WHERE group_id = ? AND time BETWEEN ? AND ? ORDER BY time, place",
        *(group_id, first, last),
    )
    return [Message(time, name, KINDS[kind], text) for time, name, kind, text in rows]


def add_group(workspace: Workspace, name: str) -> int:
    return workspace.write("INSERT INTO groups VALUES (NULL, ?, 0, 0, 0)", name).lastrowid or 0


def add_messages(
    workspace: Workspace,
    group_id: int,
    messages: Sequence[Message],
    keys: Sequence[int],
    attachments: Mapping[str, int],
) -> int:
    """How many were new."""
    authors = {author: person_key(author) for author in dict.fromkeys(m.author for m in messages) if author}
    workspace.write_many("INSERT OR IGNORE INTO people (name, key) VALUES (?, ?)", authors.items())
    people = {row["key"]: row["id"] for row in workspace.rows("SELECT key, id FROM people")}
    texts = {text: digest(text) for text in dict.fromkeys(m.text for m in messages) if text}
    workspace.write_many(
        "INSERT OR IGNORE INTO texts (digest, loose, long, text) VALUES (?, ?, ?, ?)",
        ((key, loose_digest(text), is_long(text), text) for text, key in texts.items()),
    )
    workspace.write_many(
        "INSERT INTO messages VALUES (?, ?, ?, ?, ?, (SELECT id FROM texts WHERE digest = ?), ?, ?) "
        "ON CONFLICT DO UPDATE SET attachment_id = coalesce(attachment_id, excluded.attachment_id), "
        "text_id = coalesce(text_id, excluded.text_id)",
        (
            (
                group_id,
                key,
                m.seconds,
                m.author and people[authors[m.author]],
                KINDS.index(m.kind),
                texts.get(m.text),
                attachments.get(m.attachment or ""),
                place,
            )
            for place, (m, key) in enumerate(zip(messages, keys, strict=True))
        ),
    )
    before = workspace.value("SELECT messages FROM groups WHERE id = ?", group_id)
    workspace.write(
        "UPDATE groups SET (messages, first, last) = "
        "(SELECT count(*), min(time), max(time) FROM messages WHERE group_id = ?1) WHERE id = ?1",
        group_id,
    )
    settings.touch(workspace, "chats")
    return workspace.value("SELECT messages FROM groups WHERE id = ?", group_id) - before


def delete_group(workspace: Workspace, group_id: int) -> None:
    """With the texts, recordings and people that no other group has."""
    with workspace.transaction():
        workspace.write("DELETE FROM groups WHERE id = ?", group_id)
        for rows in _UNUSED:
            workspace.write(f"DELETE FROM {rows}")
        settings.touch(workspace, "chats", "links")
    files.sweep(workspace)
    workspace.scrub()


def merge_people(workspace: Workspace, person_id: int, into: int | None) -> None:
    """None separates them again."""
    with workspace.transaction():
        if person_id != into:
            workspace.write(
                "UPDATE people SET merged_into = ?2 WHERE id = ?1 OR merged_into = ?1", person_id, into
            )
            workspace.write("UPDATE people SET merged_into = NULL WHERE id = ?", into)
        settings.touch(workspace, "chats")


def merges(workspace: Workspace) -> dict[int, tuple[str, str]]:
    rows = workspace.rows("SELECT a.id, a.name, b.name FROM people a JOIN people b ON a.merged_into = b.id")
    return {row[0]: (row[1], row[2]) for row in rows}


def text_of(workspace: Workspace, text_id: int) -> str:
    return workspace.value("SELECT text FROM texts WHERE id = ?", int(text_id)) or ""


def long_texts(workspace: Workspace) -> list[tuple[int, str]]:
    """Those that could be viral, and those with a link."""
    return [
        (row[0], row[1])
        for row in workspace.rows("SELECT id, text FROM texts WHERE long OR instr(text, '/')")
    ]


def search_texts(workspace: Workspace, query: str, most: int = 100_000) -> list[int]:
    """The ids of the texts that hold every word."""
    terms = [re.sub(r"[\\%_]", r"\\\g<0>", term) for term in query.split()[:20]]
    conditions = " AND ".join(["1", *["text LIKE '%' || ? || '%' ESCAPE '\\'"] * len(terms)])
    return [row[0] for row in workspace.rows(f"SELECT id FROM texts WHERE {conditions} LIMIT {most}", *terms)]


def label_item(workspace: Workspace, text_id: int, label: float | None, loose: bool) -> None:
    column = "loose" if loose else "id"
    with workspace.transaction():
        workspace.write(
            f"UPDATE texts SET label = ? WHERE {column} = (SELECT {column} FROM texts WHERE id = ?)",
            label,
            int(text_id),
        )
        settings.touch(workspace, "labels")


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
        settings.touch(workspace, "labels")
    return found


def labels(workspace: Workspace) -> dict[int, float]:
    return {row[0]: row[1] for row in workspace.rows("SELECT id, label FROM texts WHERE label IS NOT NULL")}


def load_corpus(workspace: Workspace, loose: bool) -> Corpus:
    """Without labels. The extra column `text` is each message's own text, of which `item` may join several."""
    people = workspace.rows("SELECT id, name, coalesce(merged_into, id) FROM people")
    names = {row[0]: row[1] for row in people if row[0] == row[2]}
    group_names = {row.id: row.name for row in groups(workspace)}
    messages = _frame(
        workspace,
        f"SELECT person_id, group_id, time, kind, coalesce(text_id, 0), coalesce(attachment_id, 0), place "
        f"FROM messages WHERE kind != {_SYSTEM}",
        ["user", "group", "time", "kind", "text", "attachment", "place"],
    )
    # Android's times are whole minutes, within which only the place in the file says who was first.
    messages = messages.sort_values(["time", "group", "place"], ignore_index=True).drop(columns="place")
    texts = _frame(
        workspace, "SELECT id, loose, long FROM texts UNION ALL SELECT 0, 0, 0", ["id", "loose", "long"]
    )
    texts["item"] = texts.groupby("loose")["id"].transform("min") if loose else texts["id"]
    own = texts.set_index("id").loc[messages["text"]]
    messages["user"] = pd.Index(list(names)).get_indexer(
        messages["user"].map({row[0]: row[2] for row in people})
    )
    messages["group"] = pd.Index(list(group_names)).get_indexer(messages["group"])
    messages["item"] = own["item"].to_numpy()
    counts = (messages["kind"] == KINDS.index("text")) & own["long"].to_numpy(bool)
    messages["viral"] = counts & messages["item"].where(counts, 0).duplicated(keep=False)
    messages["label"] = np.nan
    return Corpus(messages, list(names.values()), list(names), list(group_names.values()), list(group_names))


def _frame(workspace: Workspace, sql: str, columns: list[str]) -> pd.DataFrame:
    cursor = workspace.connection.cursor()
    cursor.row_factory = None
    return pd.DataFrame(np.fromiter(cursor.execute(sql), np.dtype((np.int64, len(columns)))), columns=columns)
