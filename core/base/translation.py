"""The language that reports are written in. Everything is English, except inside `writing_in`."""

import contextlib
import functools
import gettext
import io
import re
import string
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


def translated(sentence: str) -> str:
    """For a sentence that was stored in English with its values filled in, such as an error."""
    if language() == ENGLISH or (whole := _(sentence)) != sentence:
        return sentence if language() == ENGLISH else whole
    for pattern, template in _templates(language()):
        if found := pattern.fullmatch(sentence):
            return _(template, **{name: translated(value) for name, value in found.groupdict().items()})
    return sentence


@functools.cache
def _templates(code: str) -> list[tuple[re.Pattern[str], str]]:
    """Each whole sentence of the catalogue that takes values, as a pattern. The most specific comes first."""
    found = []
    for template in vars(_catalogue(code))["_catalog"]:
        parts = list(string.Formatter().parse(template)) if isinstance(template, str) else []
        names = [name for _, name, _, _ in parts if name]
        fixed = sum(len(words) for words, *_ in parts)
        if names and len(set(names)) == len(names) and fixed >= 8 and "\x04" not in template:
            pattern = "".join(
                re.escape(words) + (f"(?P<{name}>.*?)" if name else "") for words, name, *_ in parts
            )
            found.append((-fixed, re.compile(pattern, re.DOTALL), template))
    return [(pattern, template) for _, pattern, template in sorted(found, key=lambda each: each[0])]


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
