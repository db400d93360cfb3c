"""The language that reports are written in. Everything is English, except inside `writing_in`."""

import contextlib
import functools
import gettext
import io
from collections.abc import Iterator
from contextvars import ContextVar
from pathlib import Path

CATALOGUES = Path(__file__).with_name("catalogues")
ENGLISH = "en"
LANGUAGES = (ENGLISH, *sorted((path.stem for path in CATALOGUES.glob("*.po")), reverse=True))
_language = ContextVar("language", default=ENGLISH)


@contextlib.contextmanager
def writing_in(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def language() -> str:
    return _language.get()


def _(message: str, **values: object) -> str:
    """A message that no catalogue holds stays as it is."""
    text = _catalogue(language()).gettext(message) if message else ""
    return text.format(**values) if values else text


def ngettext(singular: str, plural: str, amount: int, **values: object) -> str:
    """`{n}` stands for the amount."""
    return _catalogue(language()).ngettext(singular, plural, amount).format(n=local(f"{amount:,}"), **values)


def pgettext(context: str, message: str) -> str:
    return _catalogue(language()).pgettext(context, message) if message else ""


def N_(message: str) -> str:
    """Marks a message for the catalogues. It stays English until it is passed to `_`."""
    return message


def local(digits: str) -> str:
    """A number as Python formats it, with the language's own separators."""
    return digits if language() == ENGLISH else digits.translate(_separators(language()))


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

    compiled = io.BytesIO()
    with (CATALOGUES / f"{code}.po").open("rb") as file:
        write_mo(compiled, read_po(file))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))
