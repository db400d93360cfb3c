"""The phrases and example sentences that define each cue. They are data, and a model can replace them."""

import functools
import hashlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from core.base.messages import Message
from core.base.phrasing import listing, suggestion
from core.base.translation import N_
from core.base.word_lists import by_language, parts, read_yaml

LANGUAGES = tuple(by_language("cues"))
LISTS = (*LANGUAGES, "examples")
COUNTEREXAMPLES = "counterexamples"
"""Sentences that do not show the cue, though they may seem to. The built-in book has none."""
HELPERS = {
    "ordinary": N_("Ordinary speech"),
    "quoting": N_("Quoting a claim"),
    "refuting": N_("Refuting a claim"),
    "dismissing": N_("Dismissing a refutation"),
    "negating": N_("Negation"),
    "accused": N_("Hint: who is accused"),
    "deceiving": N_("Hint: deceit"),
    "concealing": N_("Hint: concealment"),
    "distancing": N_("Hint: someone else's view"),
}
"""Entries that decide whether a cue counts, and are no cues themselves."""

CueBook = dict[str, dict[str, list[str]]]


@functools.cache
def built_in() -> CueBook:
    examples = read_yaml(Path(__file__).with_name("cues.yaml"))
    return {
        name: by_language(f"cues.{name}") | {"examples": examples.get(name, [])} for name in parts("cues")
    }


def cue_book(replacements: CueBook | None = None) -> CueBook:
    """The built-in book with a model's own lists in place of the built-in ones."""
    own = replacements or {}
    book = {
        name: {key: list(map(str, own.get(name, {}).get(key, entry.get(key, [])))) for key in LISTS}
        for name, entry in built_in().items()
    }
    for name, entry in own.items():
        if entry.get(COUNTEREXAMPLES):
            book[name][COUNTEREXAMPLES] = list(map(str, entry[COUNTEREXAMPLES]))
    return book


def digest(book: CueBook) -> str:
    return hashlib.sha256(json.dumps(book, sort_keys=True).encode()).hexdigest()[:16]


def cue_problems(replacements: Any) -> Iterator[tuple[Message, Message]]:
    """Each fault in a model's `cues`, with its remedy."""
    if not isinstance(replacements, dict):
        yield (
            Message("has cues that are not listed by name"),
            Message("write them like {urgency: {en: [act now]}}."),
        )
        return
    for name, entry in replacements.items():
        if name not in built_in():
            yield Message("has an unknown cue “{name}”", name=name), suggestion(name, built_in())
        elif not isinstance(entry, dict) or not all(
            key in (*LISTS, COUNTEREXAMPLES) and isinstance(items, list) for key, items in entry.items()
        ):
            yield (
                Message("has a malformed cue “{name}”", name=name),
                Message("give it lists named {choices}.", choices=listing([*LISTS, COUNTEREXAMPLES], "or")),
            )
