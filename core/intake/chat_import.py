"""An export becomes stored groups and messages: all of a file, or none of it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.phrasing import count
from core.base.translation import _, ngettext
from core.chats.message import Chat, Message, as_time, person_key
from core.chats.overlap import aligned
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, read_table
from core.intake.chat_formats import read_export
from core.workspace import Workspace, attachments, chat_texts, chats, files

_TWO_DAYS_S = 2 * 86_400
_SAME_CHAT_SHARE = 0.8
_SAME_CHAT_MESSAGES = 10
_GLANCE = 100


@dataclass(frozen=True)
class Imported:
    group: str
    first: str
    last: str
    people: int
    messages: int
    new: int
    skipped: int
    unknown_labels: int
    private_left_out: int = 0
    """Chats of the same file, told with the last that was stored."""
    kept_apart_from: str = ""
    """A group of the same name, which nothing shows to be the same group."""

    def __str__(self) -> str:
        told = _(
            "{group}: {messages} from {people}, {first} to {last}; {skipped}.",
            group=self.group,
            messages=ngettext(
                "{all} ({n} new)", "{all} ({n} new)", self.new, all=count(self.messages, "message")
            ),
            people=count(self.people, "person", "people"),
            first=self.first,
            last=self.last,
            skipped=count(self.skipped, "line skipped", "lines skipped"),
        )
        if self.unknown_labels:
            told += f" {count(self.unknown_labels, 'label not understood', 'labels not understood')}."
        if self.private_left_out:
            told += _(" Private chats left out: {n:,}.", n=self.private_left_out)
        if self.kept_apart_from:
            told += " " + _(
                "Nothing shows that it is the known “{name}”. If it is, delete it and import it into that group.",
                name=self.kept_apart_from,
            )
        return told


def import_chat(
    workspace: Workspace,
    path: Path,
    date_order: str | None = None,
    group: str = "",
    with_private: bool = False,
) -> list[Imported]:
    """`group` names the group to add to, where the file does not say."""
    with files.scratch(workspace) as folder, files.swept_on_failure(workspace):
        export = read_export(path, date_order, folder)
        if not any(chat.messages for chat in export.chats):
            raise FactloomError(
                "{file} has no row with both a time and a user; use one that holds messages.", file=path.name
            )
        left_out = 0 if with_private else sum(chat.is_private for chat in export.chats)
        export.chats = [chat for chat in export.chats if with_private or not chat.is_private]
        if not any(chat.messages for chat in export.chats):
            raise FactloomError(
                "{file} holds only one-to-one chats, which are left out; ask for them to be included.",
                file=path.name,
            )
        attached = {message.attachment for chat in export.chats for message in chat.messages}
        with workspace.transaction():
            recordings = {
                name: attachments.add(workspace, name.rpartition("/")[2], file)
                for name, file in export.recordings.items()
                if name in attached
            }
            stored: list[Imported] = []
            for chat in filter(lambda chat: chat.messages, export.chats):
                # A table's groups go by their names. An account may hold two chats of one name, or a renamed one.
                named = group if len(export.chats) == 1 else "" if chat.is_export else chat.name
                stored.append(_store(workspace, chat, recordings, named, {each.group for each in stored}))
            return [*stored[:-1], replace(stored[-1], private_left_out=left_out)]


def import_labels(workspace: Workspace, path: Path) -> str:
    """Labels for texts that are in the chats. Returns what happened, in words."""
    rows = read_table(path, {**TEXT_COLUMN, **LABEL_COLUMN})
    labels = fake_labels(rows["label"])
    by_text = pd.Series(labels, rows["text"]).dropna().groupby(level=0)
    usable, disputed = by_text.max().to_dict(), int((by_text.nunique() > 1).sum())
    found = chat_texts.label_texts(workspace, usable)
    return (
        _(
            "{file}: {texts} labelled, {n:,} not found in the chats, {np:,} with an empty or unknown label.",
            file=path.name,
            texts=count(found, "text"),
            n=len(usable) - found,
            np=int(np.isnan(labels).sum()),
        )
    ) + (_(" {texts} had both labels, and got fake.", texts=count(disputed, "text")) if disputed else "")


def _store(
    workspace: Workspace, chat: Chat, recordings: Mapping[str, int], group: str, siblings: set[str]
) -> Imported:
    """`siblings` are the groups that the same file has filled, and so are other chats."""
    every = chats.groups(workspace)
    known = [
        row for row in every if group or (row.name not in siblings and _may_be_one(row.source, chat.source))
    ]
    by_id = (
        None
        if group
        else next((row for row in every if ":" in row.source and row.source == chat.source), None)
    )
    chat = replace(chat, messages=chats.under_known_names(workspace, chat.messages))
    namesake = by_id or next(
        (row for row in known if row.name.casefold() == (group or chat.name).casefold()), None
    )
    if namesake and chat.is_export:
        first, last = _period(chat)
        stored = chats.messages_between(workspace, namesake.id, first - _TWO_DAYS_S, last + _TWO_DAYS_S)
        chat = replace(chat, messages=aligned(chat.messages, stored, bool(by_id)))
    keys, (first, last) = chats.message_keys(chat.messages), _period(chat)
    if group or by_id:
        same = namesake
    else:
        by_key = dict(zip(keys, chat.messages, strict=True))
        same = next((row for row in known if _is_same_group(workspace, row, chat, by_key, first, last)), None)
    name = same.name if same else _free_name(group or chat.name or "Unnamed chat", every)
    group_id = same.id if same else chats.add_group(workspace, name)
    chats.learn_source(workspace, group_id, chat.source)
    new = chats.add_messages(workspace, group_id, chat.messages, keys, recordings)
    chat_texts.label_texts(workspace, chat.labels, replace=False)  # the analyst may have corrected one
    people = len({person_key(author) for author in {m.author for m in chat.messages} if author})
    period = (as_time(moment).date().isoformat() for moment in (first, last))
    return Imported(
        name,
        next(period),
        next(period),
        people,
        len(keys),
        new,
        chat.skipped,
        chat.unknown_labels,
        kept_apart_from=chat.name if chat.name and not same and not group and name != chat.name else "",
    )


def _may_be_one(source: str, other: str) -> bool:
    """Not where their platforms or their ids differ."""
    return all(
        a == b for a, b in zip(*(filter(None, each.split(":")) for each in (source, other)), strict=False)
    )


def _has_same_writers(workspace: Workspace, row: chats.GroupRow, chat: Chat) -> bool:
    ours = {person_key(each.author) for each in chat.messages if each.author}
    theirs = set(map(person_key, chats.writers(workspace, row.id)))
    return len(ours & theirs) > min(len(ours), len(theirs)) / 2


def _period(chat: Chat) -> tuple[int, int]:
    return min(m.seconds for m in chat.messages), max(m.seconds for m in chat.messages)


def _is_same_group(
    workspace: Workspace, row: chats.GroupRow, chat: Chat, keys: dict[int, Message], first: int, last: int
) -> bool:
    """Names mislead: groups are renamed, and many are called Family. The messages decide, or else the writers."""
    same_name = row.name.casefold() == chat.name.casefold()
    start, end = max(first, row.first), min(last, row.last)
    if start // 60 > end // 60:
        return same_name and _has_same_writers(workspace, row, chat)
    if not same_name and keys.keys().isdisjoint(chats.keys_between(workspace, row.id, start, end, _GLANCE)):
        return False
    ours = {key for key, m in keys.items() if m.author and start // 60 <= m.seconds // 60 <= end // 60}
    theirs = chats.keys_between(workspace, row.id, start, end)
    shared = len(ours & theirs)
    if same_name:
        is_too_little = min(len(ours), len(theirs)) < _SAME_CHAT_MESSAGES
        return shared > 0 or (is_too_little and _has_same_writers(workspace, row, chat))
    # One person forwarding to two groups also makes equal messages, so a few prove nothing.
    is_copy = ours == theirs and (not chat.name or row.name.startswith((chat.name, "Unnamed")))
    return shared >= (1 if is_copy else _SAME_CHAT_MESSAGES) and shared >= _SAME_CHAT_SHARE * max(
        len(ours), len(theirs)
    )


def _free_name(name: str, known: list[chats.GroupRow]) -> str:
    taken = {row.name.casefold() for row in known}
    return next(
        each
        for each in (name, *(f"{name} ({n})" for n in range(2, len(known) + 2)))
        if each.casefold() not in taken
    )
