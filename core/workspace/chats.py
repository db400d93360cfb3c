"""Stored groups, people and messages."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from core.chats.message import KINDS, Message, person_key
from core.chats.viral import digest, is_long, loose_digest
from core.workspace import files, videos
from core.workspace.database import Workspace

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
    source: str = ""
    """As a `Chat` has it. Empty too for a group from an older workspace."""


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
        for row in workspace.rows("SELECT id, name, messages, first, last, source FROM groups ORDER BY name")
    ]


def writers(workspace: Workspace, group_id: int) -> list[str]:
    sql = "SELECT name FROM people WHERE id IN (SELECT person_id FROM messages WHERE group_id = ?)"
    return [row[0] for row in workspace.rows(sql, group_id)]


def keys_between(workspace: Workspace, group_id: int, first: int, last: int, most: int = -1) -> set[int]:
    sql = "SELECT key FROM messages WHERE group_id = ? AND time BETWEEN ? AND ? AND person_id IS NOT NULL"
    return {
        row[0]
        for row in workspace.rows(f"{sql} LIMIT {most}", group_id, first // 60 * 60, last // 60 * 60 + 59)
    }


def messages_between(workspace: Workspace, group_id: int, first: int, last: int) -> list[Message]:
    """Without notices and attachments."""
    rows = workspace.rows(
        "SELECT time, name, kind, coalesce(text, '') FROM messages JOIN people ON people.id = person_id "
        "LEFT JOIN texts ON texts.id = text_id WHERE group_id = ? AND time BETWEEN ? AND ? ORDER BY time, place",
        *(group_id, first, last),
    )
    return [Message(time, name, KINDS[kind], text) for time, name, kind, text in rows]


def under_known_names(workspace: Workspace, messages: list[Message]) -> list[Message]:
    """Somebody with an id keeps the name that they were first stored under, by which their messages are known."""
    ids = {each.author_id for each in messages} - {""}
    names = (
        {row[0]: row[1] for row in workspace.rows("SELECT key, name FROM people") if row[0] in ids}
        if ids
        else {}
    )
    bearers = Counter(names.get(key, name) for key, name in {(m.author_id, m.author) for m in messages})
    names = {key: name for key, name in names.items() if bearers[name] == 1}  # two people must not share one
    return (
        [each._replace(author=names.get(each.author_id, each.author)) for each in messages]
        if names
        else messages
    )


def add_group(workspace: Workspace, name: str) -> int:
    return workspace.write("INSERT INTO groups VALUES (NULL, ?, 0, 0, 0, '')", name).lastrowid or 0


def learn_source(workspace: Workspace, group_id: int, source: str) -> None:
    """Only where that says more than is known."""
    workspace.write("UPDATE groups SET source = ?1 WHERE id = ?2 AND instr(?1, source) = 1", source, group_id)


def add_messages(
    workspace: Workspace,
    group_id: int,
    messages: Sequence[Message],
    keys: Sequence[int],
    attachments: Mapping[str, int],
) -> int:
    """How many were new."""
    authors = _person_keys(workspace, group_id, {m.author: m.author_id for m in messages if m.author})
    workspace.write_many("INSERT OR IGNORE INTO people (name, key) VALUES (?, ?)", authors.items())
    people = {row["key"]: row["id"] for row in workspace.rows("SELECT key, id FROM people")}
    texts = {text: digest(text) for text in dict.fromkeys(m.text for m in messages) if text}
    workspace.write_many(
        "INSERT OR IGNORE INTO texts (digest, loose, long, text) VALUES (?, ?, ?, ?)",
        ((key, loose_digest(text), is_long(text), text) for text, key in texts.items()),
    )
    workspace.write_many(
        "INSERT INTO messages VALUES (?, ?, ?, ?, ?, (SELECT id FROM texts WHERE digest = ?), ?, ?, ?) "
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
                m.origin or None,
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
    return workspace.value("SELECT messages FROM groups WHERE id = ?", group_id) - before


def _person_keys(workspace: Workspace, group_id: int, ids: Mapping[str, str]) -> dict[str, str]:
    """By name. A group that was exported once with ids and once without keeps its people."""
    sql = "SELECT name, key FROM people WHERE id IN (SELECT person_id FROM messages WHERE group_id = ?)"
    here = {row[0]: row[1] for row in workspace.rows(sql, group_id)}
    return {
        name: here[name]
        if name in here and (not own or here[name] == person_key(name))
        else own or person_key(name)
        for name, own in ids.items()
    }


def forwards(workspace: Workspace) -> list[tuple[str, int, int]]:
    """Each origin, a person who forwarded from it, and how often."""
    rows = workspace.rows(
        "SELECT origin, coalesce(merged_into, people.id), count(*) FROM messages JOIN people ON people.id = person_id "
        "WHERE origin IS NOT NULL GROUP BY 1, 2"
    )
    return [(row[0], row[1], row[2]) for row in rows]


def delete_group(workspace: Workspace, group_id: int) -> None:
    """With the texts, recordings and people that no other group has."""
    with workspace.transaction():
        workspace.write("DELETE FROM groups WHERE id = ?", group_id)
        for rows in _UNUSED:
            workspace.write(f"DELETE FROM {rows}")
    videos.drop_stray_marks(workspace)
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


def merges(workspace: Workspace) -> dict[int, tuple[str, str]]:
    rows = workspace.rows("SELECT a.id, a.name, b.name FROM people a JOIN people b ON a.merged_into = b.id")
    return {row[0]: (row[1], row[2]) for row in rows}
