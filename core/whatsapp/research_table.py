"""Messages as researchers keep them: a row each, with time, user, group, text and perhaps a label."""

from pathlib import Path

import numpy as np

from core.base.phrasing import file_name
from core.base.word_lists import listed
from core.chats.message import MAX_MESSAGES, Chat, Message, clean_name
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, USER_COLUMN, read_table
from core.files.times import times
from core.whatsapp.content import classify
from core.whatsapp.parser import too_many_messages

_REQUIRED = {
    "time": ("timestamp", "datetime", *listed("columns.date"), "sent"),
    "user": (*USER_COLUMN["user"], "name", "phone", "id"),
    **TEXT_COLUMN,
}
_OPTIONAL = {
    "group": (*listed("columns.group"), "group id", "group name", "topic", "thread", "forum"),
    "day": listed("columns.date"),
    "hour": listed("columns.hour"),
    "media": (*listed("columns.media"), "has media"),
    **LABEL_COLUMN,
}


def read_research_table(path: Path, date_order: str | None) -> list[Chat]:
    rows = read_table(path, _REQUIRED, _OPTIONAL)
    if len(rows) > MAX_MESSAGES:
        raise too_many_messages(path.name)
    stamps = rows["time"]
    if "hour" in rows and not stamps.str.contains(":").any():
        stamps = (stamps + " " + rows["hour"]).rename("time")
    elif "day" in rows and not stamps.str.contains(r"\d[./-]\d+[./-]\d|\d{9}").any():
        stamps = (rows["day"] + " " + stamps).rename("time")
    rows = rows.reindex(columns=["user", "text", "group", "media", "label"], fill_value="")
    names = {name: clean_name(name) for name in rows["user"].unique()}
    is_media = rows["media"].str.lower().isin(["1", "1.0", "true", "yes"])
    columns = (
        times(stamps.str.strip(), path.name, date_order),
        *(rows[name] for name in ("user", "text", "group", "label")),
    )
    chats: dict[str, Chat] = {}
    for time, user, body, group, written, label, media in zip(
        *columns, fake_labels(rows["label"]), is_media, strict=True
    ):
        chat = chats.get(group.casefold()) or chats.setdefault(
            group.casefold(), Chat(group or file_name(path.stem), [], is_export=False)
        )
        if np.isnan(time) or not user:
            chat.skipped += 1
            continue
        kind, text, _ = classify(body)
        chat.messages.append(
            Message(int(time), None if kind == "system" else names[user], "media" if media else kind, text)
        )
        if text and not np.isnan(label):
            chat.labels[text] = max(label, chat.labels.get(text, 0))
        chat.unknown_labels += bool(np.isnan(label)) and written not in ("", "-1")
    for chat in chats.values():
        chat.messages.sort(key=lambda message: message.seconds)
    return list(chats.values())
