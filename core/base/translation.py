"""The language being written: that of `writing_in`, else the dashboard's reader's, else English."""

import contextlib
import functools
import gettext
import io
import numbers
import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextvars import ContextVar
from datetime import datetime
from pathlib import Path

CATALOGUES = Path(__file__).with_name("catalogues")
ENGLISH = "en"
PLACEHOLDER = re.compile(r"\{(\w+)(?::(uncapital|clause|\+?z?,?(?:\.\d)?[fg%]?))?\}")
"""A value's name, and perhaps a number's format or how to fit a sentence into another. Other braces are text."""
_FILES = {
    path.stem: path
    for folder in filter(None, [CATALOGUES, os.environ.get("FACTLOOM_CATALOGUES")])
    for path in Path(folder).glob("*.po")
}
LANGUAGES = (ENGLISH, *sorted(_FILES, reverse=True))
_language = ContextVar("language", default="")
_reader: list[Callable[[], str]] = [lambda: ENGLISH]


def follow(reader_language: Callable[[], str]) -> None:
    """The dashboard says here how to find the language of whoever it is drawing for."""
    _reader[0] = reader_language


@contextlib.contextmanager
def writing_in(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def language() -> str:
    return _language.get() or _reader[0]()


def _(message: str, /, **values: object) -> str:
    """For words that are shown at once. What is stored or handed on is a `Message`."""
    return _fill(_catalogue(language()).gettext(message) if message else "", values)


def ngettext(singular: str, plural: str, amount: int, /, **values: object) -> str:
    """`{n}` stands for the amount."""
    template = _catalogue(language()).ngettext(singular, plural, amount)
    return _fill(template, values | {"n": local(f"{amount:,}")})


def pgettext(context: str, message: str) -> str:
    return _catalogue(language()).pgettext(context, message) if message else ""


def N_(message: str) -> str:
    """Marks a constant for the catalogues. It stays English until it is passed to `_`."""
    return message


def local(digits: str) -> str:
    """A number as Python formats it, with the language's own separators."""
    return digits if language() == ENGLISH else digits.translate(_separators(language()))


def date_in_words(moment: datetime, with_time: bool = False) -> str:
    if language() == ENGLISH:
        day = f"{moment.day} {moment:%B %Y}"
    else:
        from babel.dates import format_date

        day = format_date(moment, "long", language())
    return f"{day}, {moment:%H:%M}" if with_time else day


def uncapital(text: str) -> str:
    """For a title inside a sentence; acronyms keep their capitals."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def _fill(template: str, values: Mapping[str, object]) -> str:
    """Not `str.format`, through which a template from a bundle could reach into Python's objects."""

    def written(placeholder: re.Match[str]) -> str:
        name, form = placeholder.groups()
        value = values.get(name, placeholder[0])
        if form == "uncapital":
            return uncapital(str(value))
        if form == "clause":
            return str(value).removesuffix(".")
        return local(format(value, form)) if form and isinstance(value, numbers.Real) else str(value)

    return PLACEHOLDER.sub(written, template) if values else template


@functools.cache
def _separators(code: str) -> dict[int, str]:
    from babel.numbers import get_decimal_symbol, get_group_symbol

    return {ord("."): get_decimal_symbol(code), ord(","): get_group_symbol(code)}


@functools.cache
def _catalogue(code: str) -> gettext.NullTranslations:
    """Compiled in memory, so that a translator edits the .po file and nothing else."""
    if code == ENGLISH:
        return gettext.NullTranslations()
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    with _FILES[code].open("rb") as file:
        write_mo(compiled := io.BytesIO(), read_po(file))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))
