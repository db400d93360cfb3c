"""The word lists in languages/, a file a language. en.yaml explains each list.

A text's language is often unknown or mixed, so most callers take a list of all languages together.
"""

import functools
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import yaml

from core.base.words import fold

FOLDER = Path(__file__).with_name("languages")
_FIRST = ("en", "pt", "es")
"""The order of saved cue books. Other languages follow, so they never take precedence over these."""


def read_yaml(path: Path) -> dict[str, Any]:
    """Every value is text, also "no" and "true"."""
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}


@functools.cache
def files() -> dict[str, dict[str, Any]]:
    others = sorted({path.stem for path in FOLDER.glob("[!.]*.yaml")} - {*_FIRST})
    return {code: read_yaml(FOLDER / f"{code}.yaml") for code in (*_FIRST, *others)}


def by_language(name: str) -> dict[str, Any]:
    """Of the languages that have it. A list within a group is named like "columns.date"."""
    group, _, part = name.partition(".")
    found = {code: lists[group] for code, lists in files().items() if lists.get(group)}
    return {code: lists[part] for code, lists in found.items() if lists.get(part)} if part else found


def listed(name: str) -> tuple[str, ...]:
    """As written, and in order."""
    return tuple(dict.fromkeys(entry for entries in by_language(name).values() for entry in entries))


def folded(name: str) -> frozenset[str]:
    return frozenset(map(fold, listed(name)))


def parts(group: str) -> Iterable[str]:
    """The names of a group's lists, those of English first."""
    return dict.fromkeys(part for lists in by_language(group).values() for part in lists)


def any_of(name: str, spelling: Callable[[str], str] = str) -> str:
    """A regular expression for any entry: the /patterns/ in order, then the plain words from the longest."""
    entries = listed(name)
    patterns = [entry for entry in entries if re.fullmatch("/.+/", entry)]
    plain = sorted((spelling(entry) for entry in entries if entry not in patterns), key=len, reverse=True)
    return f"(?:{'|'.join([*(each[1:-1] for each in patterns), *map(re.escape, plain)]) or '(?!)'})"
