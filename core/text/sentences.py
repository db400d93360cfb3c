"""Cuts text into pieces short enough to embed and to quote."""

import itertools
import re

from core.base.words import word_count
from core.text.boundaries import LONGEST, sentence_starts

_LONGEST_WITHOUT_PAUSE = 28
_TOKEN = re.compile(r"\S+")
_PAUSE = re.compile(r"[.!?]\W*$|[,;:] ")

_LINK = re.compile(r"(?:https?://|www\.|pic\.twitter\.com/)\S+", re.IGNORECASE)
_END = re.compile(r"""(?<=[.!?…؟।])["”’»)*_]*\s+|(?<=[。！？])|\n+""")
_ABBREVIATION = re.compile(r"(?:\b(?:Dr|Dra|Mr|Mrs|Ms|Sr|Sra|Prof|St|Gov|Sen|vs|Av)|\b[A-Z])\.$")


def without_links(text: str) -> str:
    return _LINK.sub(" ", text)


def sentence_spans(text: str) -> list[tuple[int, int]]:
    """Where each sentence starts and ends. Speech without punctuation is cut where its words suggest."""
    spans, start = [], 0
    for end in _END.finditer(text):
        if "\n" in end.group() or not _ABBREVIATION.search(text, max(end.start() - 6, 0), end.start()):
            spans.append((start, end.end()))
            start = end.end()
    spans.append((start, len(text)))
    return [
        part
        for start, end in spans
        for part in _parts(text, start, end)
        if word_count(without_links(text[part[0] : part[1]]))
    ]


def sentences(text: str) -> list[str]:
    return [" ".join(text[start:end].split()) for start, end in sentence_spans(text)]


def _parts(text: str, start: int, end: int) -> list[tuple[int, int]]:
    tokens = list(_TOKEN.finditer(text, start, end))
    if not tokens:
        return []
    is_run_on = len(tokens) > (LONGEST if _PAUSE.search(text, start, end) else _LONGEST_WITHOUT_PAUSE)
    firsts = sentence_starts([token[0] for token in tokens]) if is_run_on else [0]
    return [(tokens[a].start(), tokens[b - 1].end()) for a, b in itertools.pairwise([*firsts, len(tokens)])]
