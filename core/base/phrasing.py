"""Numbers, times and lists as a reader expects them."""

import difflib
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Literal

from core.base.messages import PLURAL, Message, Words, joined
from core.base.translation import date_in_words, local


def clock(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def calendar_day(seconds: float, with_time: bool = False) -> str:
    """For a time in a chat, which is on the phone's own clock."""
    return date_in_words(datetime(1970, 1, 1) + timedelta(seconds=float(seconds)), with_time)


def figure(value: float, form: str = ".2f") -> str:
    """A value that rounds to zero has no minus sign."""
    return local(format(value if any(digit in format(value, form) for digit in "123456789") else 0, form))


def number(value: float) -> str:
    """At most three telling digits, and never an exponent."""
    size = abs(value)
    text = f"{value:,.{0 if size >= 100 else 1 if size >= 10 else 2}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else local(text)


def count(amount: int, noun: str, plural: str = "") -> Message:
    return Message(PLURAL.join([f"{{n}} {noun}", f"{{n}} {plural or noun + 's'}"]), n=int(amount))


def listing(items: Iterable[Words], last: Literal["and", "or"] = "and") -> Message:
    words = list(items)
    if len(words) < 2:
        return joined("", words)
    values = {"others": joined(", ", words[:-1]), "last": words[-1]}
    return (
        Message("{others} and {last}", **values) if last == "and" else Message("{others} or {last}", **values)
    )


def shorten(text: str, length: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1].rsplit(" ", 1)[0] + "…"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def readable(name: str) -> str:
    return capital(name.replace("_", " "))


def suggestion(word: str, known: Iterable[str]) -> Message:
    """The remedy for a name that does not exist."""
    names = {name.casefold(): name for name in known}
    close = difflib.get_close_matches(word.casefold(), names, n=1)
    if close:
        return Message("did you mean {name}?", name=names[close[0]])
    if 0 < len(names) <= 8:
        return Message("use {choices}.", choices=listing(names.values(), "or"))
    return Message("check the spelling.")


def file_name(name: str) -> str:
    """As text that can be stored, whatever bytes the file system allowed in it."""
    return name.encode(errors="surrogateescape").decode(errors="replace")
