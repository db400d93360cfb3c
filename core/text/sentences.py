"""Cuts text into sentences, short enough to embed and to quote.

sentencex finds the ends of punctuated sentences. This module adds what messages need beyond that: line breaks,
formatting, links, a few abbreviations, and speech that has no punctuation at all.
"""

import itertools
import re
from collections.abc import Iterator

import sentencex

from core.base.word_lists import any_of
from core.base.words import word_count
from core.text.boundaries import LONGEST, sentence_starts
from core.text.common_words import COMMON
from core.text.language import language_of
from core.text.markup import hide_links, mark_positions, without_links

Span = tuple[int, int]

_LONGEST_WITHOUT_PAUSE = 28
_LONGEST_QUOTING = 20
"""sentencex never cuts inside quotation marks or brackets. A longer sentence than this is cut there too."""
_NARROWEST_COLUMN, _WIDEST_COLUMN = 30, 100
_TOKEN = re.compile(r"\S+")
_PAUSE = re.compile(r"[.!?]\W*$|[,;:] ")
_ENCLOSING = re.compile(r"""["“”«»‘’'()\[\]]""")
_TITLE = re.compile(rf"\b{any_of('abbreviations_before_names')}\.\s*$")
_BEFORE_SMALL_LETTER = re.compile(rf"\b(?:([A-Z])\1|{any_of('abbreviations_before_small_letters')})\.\s*$")
_DOUBLED_INITIALS = re.compile(r"\b([A-Z])\1\. +([A-Z])\2\.")
"""Spanish plurals, such as FF. AA."""
_INITIALS = re.compile(r" [^\W\d]\.[^\W\d]\.")
_BEFORE_NUMBER = re.compile(rf"\b{any_of('abbreviations_before_numbers')}\.\s*$", re.IGNORECASE)
_CHAT_FURNITURE = re.compile(
    r"^ *\[?(?=[^\n]{0,12}\d:\d\d)\d[\d/.:, ]{12,22}(?:[AaPp]\.? ?[Mm]\.?)?[\d/., ]{0,12}(?:\]| -) [^:\n]{1,40}: "
    r"|\d{1,2}:\d\d ?[✓✔]+",
    re.MULTILINE,
)
"""The time and sender that a copied message begins with, or the time and ticks that it ends with."""
_AFTER_EMOJI = re.compile(
    r"[\U0001f300-\U0001faff\u2600-\u27bf]\ufe0f? +(?=[A-ZÀ-Ý]+\b [a-zà-ÿ]|[A-ZÀ-Ý][a-zà-ÿ])"
)
_FEWEST_BESIDE_EMOJI = 5
_LIST_NUMBER = re.compile(r"\s*\d{1,2}\.\s*")


def sentences(text: str, language: str | None = None) -> list[str]:
    return [sentence for _, sentence in placed_sentences(text, language)]


def placed_sentences(text: str, language: str | None = None) -> list[tuple[Span, str]]:
    """Each sentence's place in the text, and its words on one line without formatting marks."""
    marks = mark_positions(text)
    return [
        ((start, end), " ".join("".join(text[at] for at in range(start, end) if at not in marks).split()))
        for start, end in sentence_spans(text, language)
    ]


def sentence_spans(text: str, language: str | None = None) -> list[Span]:
    """Where each sentence starts and ends. The language is detected unless it is given."""
    language = language or language_of(text) or "en"
    marks = mark_positions(text)
    plain = "".join(" " if at in marks else letter for at, letter in enumerate(hide_links(text)))
    plain = _cut_at_emoji(_unwrapped(_CHAT_FURNITURE.sub(lambda found: "\n" * len(found[0]), plain)))
    return [
        (start, end)
        for line in re.finditer(r"[^\n]+", plain)
        for sentence in _punctuated(plain, line.span(), language)
        for start, end in _spoken(text, sentence)
        if word_count(without_links(text[start:end]))
    ]


def _unwrapped(text: str) -> str:
    """A line break ends a sentence, unless the line was only wrapped. Those breaks become spaces."""
    lines = text.split("\n")
    width = max(len(line.rstrip()) for line in lines)
    breaks = [" " if _is_wrapped(*pair, width) else "\n" for pair in itertools.pairwise(lines)]
    return "".join(line + end for line, end in zip(lines, [*breaks, ""], strict=True))


def _cut_at_emoji(text: str) -> str:
    """Emoji stand in for a full stop where a capital follows, and there are words enough on both sides."""

    def cut(found: re.Match[str]) -> str:
        before = re.split(r"[\n.!?]", text[max(found.start() - 200, 0) : found.start()])[-1]
        after = re.split(r"[\n.!?]", text[found.end() : found.end() + 200])[0]
        is_stop = min(word_count(before), word_count(after)) >= _FEWEST_BESIDE_EMOJI
        return found[0][:-1] + "\n" if is_stop else found[0]

    return _AFTER_EMOJI.sub(cut, text)


def _is_wrapped(line: str, following: str, width: int) -> bool:
    line, next_words = line.strip(), following.split()
    if not line or not next_words or not (line[-1].isalnum() or line[-1] == ","):
        return False
    if next_words[0][0].islower():
        return True
    # Before a name or a number, the line must be too full for that word, and stop on a small word such as "of".
    is_full = _NARROWEST_COLUMN <= width <= _WIDEST_COLUMN and len(line) + len(next_words[0]) >= width - 5
    last = line.split()[-1]
    is_small = (last.islower() and len(last) <= 4) or (last.isupper() and last.lower() in COMMON)
    return (
        is_full
        and (next_words[0][0].isalnum() or next_words[0][0] in "$€£")
        and (last[-1] == "," or is_small)
    )


def _punctuated(text: str, line: Span, language: str) -> Iterator[Span]:
    for start, end in _segments(text[line[0] : line[1]], line[0], language):
        sentence = text[start:end]
        if len(sentence.split()) <= _LONGEST_QUOTING or not _ENCLOSING.search(sentence):
            yield start, end
        else:
            yield from _segments(sentence, start, language, inside_quotations=True)


def _segments(line: str, offset: int, language: str, inside_quotations: bool = False) -> list[Span]:
    readable = line.encode(errors="replace").decode()  # sentencex refuses half of a surrogate pair
    if inside_quotations:
        readable = _ENCLOSING.sub(" ", readable)
    starts = [0]
    for found in sentencex.get_sentence_boundaries(language, readable)[1:]:
        at = found["start_index"]
        while line[at - 1] in '"“«‘([' and line[at - 2 : at - 1].isspace():  # it opens the next sentence
            at -= 1
        if at > starts[-1] and not _runs_on(line[starts[-1] : at], line[at:]):
            starts.append(at)
    return [(offset + start, offset + end) for start, end in itertools.pairwise([*starts, len(line)])]


def _runs_on(before: str, after: str) -> bool:
    """Whether the full stop between the two belongs to an abbreviation, or to an item's number."""
    following = after.lstrip()[:1]
    if (following.isupper() and _TITLE.search(before)) or _INITIALS.fullmatch(before[-3:] + after[:2]):
        return True
    if (following.islower() and _BEFORE_SMALL_LETTER.search(before)) or _DOUBLED_INITIALS.search(
        before[-5:] + after[:4]
    ):
        return True
    return bool(
        ((not following.isupper() or "$" in after[:5]) and _BEFORE_NUMBER.search(before))
        or _LIST_NUMBER.fullmatch(before)
    )


def _spoken(text: str, span: Span) -> list[Span]:
    """Speech without punctuation is cut where its words suggest."""
    tokens = list(_TOKEN.finditer(text, *span))
    if not tokens:
        return []
    is_run_on = len(tokens) > (LONGEST if _PAUSE.search(text, *span) else _LONGEST_WITHOUT_PAUSE)
    firsts = sentence_starts([token[0] for token in tokens]) if is_run_on else [0]
    return [(tokens[a].start(), tokens[b - 1].end()) for a, b in itertools.pairwise([*firsts, len(tokens)])]
