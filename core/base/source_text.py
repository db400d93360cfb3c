"""A source's text as a reader sees it. What print sets apart, by raising or striking it, stays apart."""

import re
from collections.abc import Iterable
from typing import NamedTuple

CELL_EDGE = " | "
SOFT_HYPHEN, DOUBTFUL_HYPHEN = "\xad", "\u2010"
"""A hyphen at a line's end may belong to the word or not. The first is likelier not to, and the second to."""
_STRIKE = "\u0336"
_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ASIDE = re.compile(rf" ?⁽[^⁽⁾\n]{{1,30}}⁾| ?(?:.{_STRIKE})+")
_TEN = re.compile(r"(?<![\d.,])10$")
_UNIT = re.compile(r"(?<![^\W\d])(?:[kcdm]?m|ft|s)$")
_BROKEN_WORD = re.compile(rf"\b(\w{{1,40}})[{SOFT_HYPHEN}{DOUBTFUL_HYPHEN}](?=(\w{{1,40}}))")


class Block(NamedTuple):
    """A paragraph, or a table's row."""

    text: str
    page: int = 0
    """In a PDF, from 1."""
    is_main: bool = True
    """False for menus, adverts and page headers, which can be quoted but are never ranked or analysed."""
    headings: str = ""
    """Of a row: its table's headings, written as a row."""


def paragraphs_of(text: str) -> list[Block]:
    return [Block(line) for line in text.splitlines() if line.strip()]


def main_text(blocks: Iterable[Block]) -> str:
    """A paragraph a line."""
    lines = (without_asides(each.text).strip() for each in blocks if each.is_main)
    return "\n".join(filter(None, lines)).replace(SOFT_HYPHEN, "").replace(DOUBTFUL_HYPHEN, "-")


def raised(mark: str, before: str) -> str:
    """A power or an ending joins the word before it, as in 10³, m² and 1st. Any other number is a note's."""
    if not any(map(str.isdigit, mark)) and not mark.startswith("["):
        return mark
    if re.fullmatch(r"[-−–+]?\d{1,2}", mark) and (
        _TEN.search(before) or (_UNIT.search(before) and mark[-1] in "123" and mark != "1")
    ):
        return mark.translate(_RAISED)
    return note_mark(mark)


def note_mark(mark: str) -> str:
    return f" ⁽{mark.strip('[]() ').translate(_RAISED)}⁾"


def lowered(mark: str, before: str) -> str:
    return mark.translate(_LOWERED) if before[-1:].isdigit() else mark


def struck(text: str) -> str:
    return f" {''.join(letter + _STRIKE for letter in text)} " if text else ""


def without_asides(text: str) -> str:
    """As one reads it aloud: without the marks of notes, and without what is struck out."""
    return _ASIDE.sub("", text) if _STRIKE in text or "⁽" in text else text


def with_hyphens_as_in(typed: str, text: str) -> str:
    """Settles each hyphen that may belong to its word: it does where `typed` has it."""
    if SOFT_HYPHEN not in text and DOUBTFUL_HYPHEN not in text:
        return text
    wanted = typed.lower().replace(DOUBTFUL_HYPHEN, "-")
    return _BROKEN_WORD.sub(lambda word: word[1] + "-" * (f"{word[1]}-{word[2]}".lower() in wanted), text)
