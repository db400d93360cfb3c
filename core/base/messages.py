"""What Factloom has to say, kept as data until it is shown."""

import json
import numbers
from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from core.base.translation import ENGLISH, PLACEHOLDER, _, date_in_words, ngettext, pgettext, writing_in

# As in gettext's own files: an id is "context, CONTEXT, text" or "singular, PLURAL, plural".
CONTEXT, PLURAL = "\x04", "\x00"


_MOMENT, _DEEPEST = "{moment}", 10


class Message:
    """An id, which is the English template, and its values. `str` puts it into the language being written.

    A value is never translated, unless it is a message itself.
    """

    def __init__(self, message_id: str, /, **values: object) -> None:
        self.id = message_id
        self.values: dict[str, Any] = {name: _storable(value) for name, value in values.items()}

    def __str__(self) -> str:
        if self.id == _MOMENT:
            return date_in_words(datetime.fromisoformat(str(self.values.get("moment"))), with_time=True)
        if CONTEXT in self.id:
            return pgettext(*self.id.split(CONTEXT, 1))
        if PLURAL in self.id and isinstance(self.values.get("n"), int):
            singular, plural = self.id.split(PLURAL, 1)
            return ngettext(singular, plural, self.values["n"], **self.values)
        return _(self.id, **self.values)

    def __repr__(self) -> str:
        return f"Message({self.id!r}, **{self.values})"

    def __bool__(self) -> bool:
        return bool(self.id)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.id, self.values) == (other.id, other.values)

    def __hash__(self) -> int:
        return hash(self.id)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> Any:
        from pydantic_core import core_schema

        return core_schema.no_info_plain_validator_function(
            from_json, serialization=core_schema.plain_serializer_function_ser_schema(to_json)
        )


Words = Message | str
"""Ours, or text that is shown as it is: a user's, or what an earlier release stored."""


def in_context(context: str, message_id: str) -> Message:
    """As `pgettext`."""
    return Message(context + CONTEXT + message_id)


def joined(separator: str, parts: Iterable[Words]) -> Message:
    """As `str.join`, without the empty parts."""
    values = {f"part{at}": part for at, part in enumerate(filter(None, parts))}
    return Message(separator.join(f"{{{name}}}" for name in values), **values)


def to_json(value: Any) -> Any:
    if not isinstance(value, Message):
        return value
    return {"id": value.id, "values": {name: to_json(each) for name, each in value.values.items()}}


def from_json(stored: Any, depth: int = 0) -> Any:
    """The inverse of `to_json`. A bundle may hold anything, so what could not be shown is a ValueError."""
    match stored:
        case {"id": str(message_id), "values": dict(values)} if depth < _DEEPEST:
            uses = Counter(name for name, _form in PLACEHOLDER.findall(message_id))
            if max(uses.values(), default=0) <= 2:  # or nesting could blow a short message up
                message = Message(
                    message_id, **{name: from_json(each, depth + 1) for name, each in values.items()}
                )
                in_english(message)
                return message
        case Message() | str() | int() | float():
            return stored
    raise ValueError("not a message")


def in_english(words: Words) -> str:
    """For a column that is searched, and for JSON that scripts read."""
    with writing_in(ENGLISH):
        return str(words)


def dumps(words: Words) -> str:
    return json.dumps(to_json(words))


def loads(stored: str) -> Words:
    return from_json(json.loads(stored))


def _storable(value: object) -> Words | float:
    if isinstance(value, datetime):
        return Message(_MOMENT, moment=value.isoformat())
    if isinstance(value, numbers.Real):
        return int(value) if isinstance(value, numbers.Integral) else float(value)
    return value if isinstance(value, Message) else str(value)
