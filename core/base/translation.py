"""The language being written: that of `writing_in`, else the dashboard's reader's, else English."""

import contextlib
import functools
import gettext
import io
import re
import string
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel.messages.catalog import Catalog

CATALOGUES = Path(__file__).with_name("catalogues")
ENGLISH = "en"
LANGUAGES = (ENGLISH, *sorted((path.stem for path in CATALOGUES.glob("*.po")), reverse=True))
_LONGEST_STORED = 1500
_JOINT = re.compile(r"([:;] |^- |\.$)")
_DECIMAL = re.compile(r"[+-]?(?:0\.\d+|\d+\.\d\d?)%?")
"""As English writes it. A number such as 1.200 may be in the reader's own form already."""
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
    return sentence if language() == ENGLISH else _translated(sentence, language())


@functools.lru_cache(maxsize=5000)
def _translated(text: str, code: str) -> str:
    if (whole := _(text)) != text or not re.search("[a-z]{2}", text) or len(text) > _LONGEST_STORED:
        return whole
    if "\n" in text:
        return "\n".join(map(translated, text.split("\n")))
    if counted := re.fullmatch(r"(\d[\d,]*) (.+)", text):
        amount, singular = int(counted[1].replace(",", "")), _singulars().get(f"{{n}} {counted[2]}")
        if singular:
            return ngettext(singular, singular, amount)
    first, *others = re.split(r"(?<=\.) (?=[A-Z\d])", text, maxsplit=1)
    if others and (opening := translated(first)) != first:
        return f"{opening} {translated(others[0])}"
    for pattern, template in _templates(code):
        if found := pattern.fullmatch(text):
            return _(template, **{name: _value(value) for name, value in found.groupdict().items()})
    return _in_pieces(text)


def _value(text: str) -> str:
    return local(text) if _DECIMAL.fullmatch(text) else translated(pgettext("model", text))


def _in_pieces(text: str) -> str:
    """A message can be put together from phrases that the catalogue holds one by one."""
    pieces = _JOINT.split(text, maxsplit=1)
    return _value(pieces[0]) + pieces[1] + translated(pieces[2]) if pieces[1:] else text


@functools.cache
def _singulars() -> dict[str, str]:
    """By either English form of each message that counts something."""
    counting = [each.id for each in _source(LANGUAGES[-1]) if not isinstance(each.id, str)]
    return {form: forms[0] for forms in counting for form in forms}


@functools.cache
def _source(code: str) -> "Catalog":
    from babel.messages.pofile import read_po

    with (CATALOGUES / f"{code}.po").open("rb") as file:
        return read_po(file)


@functools.cache
def _templates(code: str) -> list[tuple[re.Pattern[str], str]]:
    """Each whole sentence of the catalogue that takes values, as a pattern. The most specific comes first."""
    found = []
    for template in vars(_catalogue(code))["_catalog"]:
        parts = list(string.Formatter().parse(template)) if isinstance(template, str) else []
        names = [name for _, name, _, _ in parts if name]
        fixed = sum(len(words) for words, *_ in parts)
        is_example = any(form for _, _, form, _ in parts)  # of YAML, whose braces hold no values
        if (
            names
            and len(set(names)) == len(names)
            and fixed >= 8
            and "\x04" not in template
            and not is_example
        ):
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

    write_mo(compiled := io.BytesIO(), _source(code))
    return gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))
