"""The links and the formatting in a message. WhatsApp writes *bold*, _italic_, ~struck~ and `fixed width`."""

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from core.base.phrasing import capital
from core.base.word_lists import any_of

LINK = re.compile(r"(?:https?://|www\.|pic\.twitter\.com/)\S+", re.IGNORECASE)
MARKS = "*_~`"

_STYLES = {"*": "bold", "_": "italic", "~": "struck", "`": "fixed"}
# A mark opens before a word and closes after one, on the same line. So 2*3*4 and snake_case_names hold none.
_MARKED = re.compile(r"(?<![^\W_])(([*_~`])\2{0,2})(?=\S)([^\n]{1,2000}?)(?<=\S)\1(?![^\W_])")
_STRAY = re.compile(r"^(?:\d{1,2}[.)] |\d\ufe0f?\u20e3)|(?<!\S)[_~] ")
"""The number of a list's item, or a mark that formats nothing."""
_SHOUT = re.compile(r"[^\W\d_]+(?: [^\W\d_]+)? ?[:!]+ ")
_SOUND_NOTE = re.compile(
    rf" ?[\[(] ?(?:\w+ )?(?:{any_of('sound_notes')}|[♪♫]+)\.? ?[\])](?!\w)", re.IGNORECASE
)
"""How captions note a sound. Other brackets stay, because an editor puts a missing name in them."""
_BETWEEN_ORNAMENTS = re.compile(
    r"""(?:["“‘«(\[¿¡$€£#@]*|[-−](?=\d))[^\W_](?:.*[^\W_])?[\u0300-\u036f\u0900-\u0dff]*"""
    r"""[%$€£°.!?…。！？"”’»)\]]*"""
)


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    styles: frozenset[str]
    """Any of bold, italic, struck, fixed and link."""


def without_links(text: str) -> str:
    return LINK.sub(" ", text)


def mark_positions(text: str) -> set[int]:
    """Where the characters stand that only format the text."""
    return {at for _, opening, closing in _pairs(text) for at in (*opening, *closing)}


def without_marks(text: str) -> str:
    marks = mark_positions(text)
    return "".join(letter for at, letter in enumerate(text) if at not in marks) if marks else text


def runs(text: str) -> list[Run]:
    """The text as a phone would show it."""
    styles: list[set[str]] = [set() for _ in text]
    spans = [(style, opening.stop, closing.start) for style, opening, closing in _pairs(text)]
    for style, start, end in [*spans, *(("link", *span) for span in _link_spans(text))]:
        for at in range(start, end):
            styles[at].add(style)
    marks = mark_positions(text)
    shown = (at for at in range(len(text)) if at not in marks)
    return [
        Run("".join(text[at] for at in group), style)
        for style, group in itertools.groupby(shown, key=lambda at: frozenset(styles[at]))
    ]


def hide_links(text: str) -> str:
    """The same length, with each link turned into one plain word."""
    letters = list(text)
    for start, end in _link_spans(text):
        letters[start:end] = "X" * (end - start)
    return "".join(letters)


def _link_spans(text: str) -> Iterator[tuple[int, int]]:
    """Without the punctuation that follows a link in a sentence."""
    for found in LINK.finditer(text):
        yield found.start(), found.start() + len(found[0].rstrip(f".,;:!?)”\"'{MARKS}"))


def _pairs(text: str) -> Iterator[tuple[str, range, range]]:
    """Each style, with the places of its opening and closing marks."""
    waiting = [(0, hide_links(text))] if any(mark in text for mark in MARKS) else []
    while waiting:
        offset, part = waiting.pop()
        for found in _MARKED.finditer(part):
            if found[3].strip(MARKS):
                start, end = offset + found.start(3), offset + found.end(3)
                yield (
                    _STYLES[found[2]],
                    range(offset + found.start(), start),
                    range(end, offset + found.end()),
                )
                waiting.append((start, found[3]))


def without_shout(words: str) -> str:
    """Such as "URGENT!!!". One in capitals only, since a name before a colon belongs to the claim."""
    found = _SHOUT.match(words)
    return capital(words[found.end() :]) if found and found[0].isupper() and words[found.end() :] else words


def bare_words(text: str) -> str:
    """Without links, stray marks, notes such as [Music], or the emoji and bullets at either end."""
    plain = " ".join(_SOUND_NOTE.sub("", without_links(without_marks(text))).replace("*", "").split())
    plain = _STRAY.sub("", plain)
    inner = _BETWEEN_ORNAMENTS.search(plain)
    return re.sub(r"\s+(?=[.!?]+$)", "", inner[0]) if inner else plain
