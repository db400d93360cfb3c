"""Telegram Desktop's JSON, of one chat or of a whole account."""

import json
import re
from collections import defaultdict
from datetime import timedelta
from typing import Any

from core.base.errors import FactloomError
from core.chats.message import EPOCH, Chat, Message, clean_name
from core.files.encoding import too_deep
from core.telegram.common import NOT_INCLUDED, UNNAMED, seconds_of

_ONE_TO_ONE = ("personal_chat", "bot_chat", "saved_messages", "replies", "verification_codes")
_ESCAPE = re.compile(r"\\(?:x([0-9A-Fa-f]{2})|.)")
_BARE_PATH = re.compile(r'((?<!\\)"document_id":\s*)([^"\s,}][^"\n}]*?)(?=\s*(?:,\s*"|\}))')
_OTHER_MEDIA = ("contact_information", "location_information", "game_title", "invoice_information")


def read_json(text: str, file_name: str, date_order: str | None = None) -> list[Chat]:
    try:
        export = _loaded(text)
        if "messages" in export:
            return [_chat(_with_iso_dates(export, file_name, date_order), is_of_account=False)]
        listed = [*export["chats"]["list"], *export.get("left_chats", {}).get("list", [])]
        return [_chat(_with_iso_dates(each, file_name, date_order), is_of_account=True) for each in listed]
    except RecursionError:
        raise too_deep(file_name) from None
    except ValueError as error:
        raise FactloomError(
            "{file_name} is cut short or damaged; export it again from Telegram Desktop.", file_name=file_name
        ) from error
    except (KeyError, TypeError, AttributeError) as error:
        raise FactloomError(
            "{file_name} holds no Telegram chat; use the result.json that Telegram Desktop's export makes.",
            file_name=file_name,
        ) from error


def _loaded(text: str) -> Any:
    try:
        return json.loads(text, strict=False)
    except json.JSONDecodeError:
        # Telegram Desktop writes a control character as \x0C, and some versions left a path unquoted.
        text = _ESCAPE.sub(lambda found: f"\\u00{found[1]}" if found[1] else found[0], text)
        return json.loads(
            _BARE_PATH.sub(lambda found: found[1] + json.dumps(found[2].strip()), text), strict=False
        )


def _with_iso_dates(chat: dict[str, Any], file_name: str, date_order: str | None) -> dict[str, Any]:
    """Telegram writes ISO times, but another program may have saved the file since."""
    entries = [each for each in chat.get("messages", []) if each.get("date")]
    if entries and seconds_of(str(entries[0]["date"])) is None:
        import pandas as pd

        from core.files.times import times

        written = pd.Series([str(each["date"]) for each in entries], name="date")
        for entry, seconds in zip(entries, times(written, file_name, date_order), strict=True):
            entry["date"] = (EPOCH + timedelta(seconds=seconds)).isoformat()
    return chat


def _chat(chat: dict[str, Any], is_of_account: bool) -> Chat:
    entries, name = chat.get("messages", []), clean_name(str(chat.get("name") or ""))
    names = _names(entries)
    messages = [each for entry in entries if (each := _message(entry, names, name))]
    is_private = is_of_account and chat.get("type") in _ONE_TO_ONE
    return Chat(
        name,
        messages,
        skipped=len(entries) - len(messages),
        is_private=is_private,
        source=f"telegram:{chat.get('id') or ''}".rstrip(":"),
    )


def _sender(entry: dict[str, Any]) -> str:
    """Older exports give a user's id as a bare number."""
    written = str(entry.get("from_id") or "")
    return f"user{written}" if written.isdecimal() else written


def _names(entries: list[dict[str, Any]]) -> dict[str, str]:
    """Each id's latest name. Where two ids bear one name, the later ones get their id beside it."""
    latest: dict[str, str] = {}
    for entry in filter(_sender, entries):
        latest[_sender(entry)] = clean_name(str(entry.get("from") or "")) or latest.get(
            _sender(entry), UNNAMED
        )
    bearers = defaultdict(list)
    for sender, name in latest.items():
        bearers[name.casefold()].append(sender)
    return {
        sender: name if bearers[name.casefold()][0] == sender else f"{name} ({sender})"
        for sender, name in latest.items()
    }


def _message(entry: dict[str, Any], names: dict[str, str], chat_name: str) -> Message | None:
    if (seconds := seconds_of(str(entry.get("date")))) is None:
        return None
    if entry.get("type") == "service":
        return Message(seconds, None, "system", "")
    sender = _sender(entry)
    author = names.get(sender) or clean_name(str(entry.get("from") or "")) or chat_name or UNNAMED
    file, text = str(entry.get("photo") or entry.get("file") or ""), _text(entry.get("text") or "")
    kind = "media" if file or any(each in entry for each in _OTHER_MEDIA) else "text"
    text = "\n".join(
        filter(None, [text, *_nested_words([entry.get("rich_message"), entry.get("todo_list")])])
    )
    if poll := entry.get("poll"):
        kind, text = (
            "poll",
            "\n".join([_text(poll["question"]), *(_text(each["text"]) for each in poll["answers"])]),
        )
    origin = clean_name(str(entry["forwarded_from"] or UNNAMED)) if "forwarded_from" in entry else ""
    attachment = file if file and not file.startswith(NOT_INCLUDED) else None
    return Message(seconds, author, kind, text, attachment, sender and f"telegram:{sender}", origin)


def _nested_words(value: Any, is_text: bool = False) -> list[str]:
    """A line for each title, paragraph or item, at any depth."""
    if isinstance(value, dict):
        return [
            line
            for name, each in value.items()
            for line in _nested_words(each, name in ("title", "text", "caption"))
        ]
    if isinstance(value, list):
        lines = [line for each in value for line in _nested_words(each, is_text)]
        return ["".join(lines)] if is_text else lines
    return [value] if is_text and isinstance(value, str) else []


def _text(parts: str | list[Any]) -> str:
    """A link that hides behind words follows them, since a case is found by its address."""
    return "".join(
        part if isinstance(part, str) else part["text"] + (f" ({part['href']})" if part.get("href") else "")
        for part in ([parts] if isinstance(parts, str) else parts)
    ).strip()
