"""A case's words as sentences, each with where and when it appears."""

import bisect
import itertools
import re
from collections.abc import Sequence
from typing import Literal

from pydantic import BaseModel
from rapidfuzz import fuzz

from core.base.timed_text import ScreenText, Word
from core.base.words import fold
from core.text.language import language_of
from core.text.sentences import sentence_spans, sentences

_WRAPPED_LINE = re.compile(r"(?<=[a-zà-ÿ,])\n(?=[a-zà-ÿ])")


class Passage(BaseModel):
    source: Literal["speech", "screen", "caption"]
    text: str
    language: str | None = None
    start_s: float | None = None
    end_s: float | None = None
    subtitle: bool = False
    """On-screen text that only repeats the speech, and so must not count twice."""


def spoken_passages(words: Sequence[Word], language: str | None) -> list[Passage]:
    text = _WRAPPED_LINE.sub(" ", "".join(word.text for word in words))
    ends = list(itertools.accumulate(len(word.text) for word in words))
    return [
        Passage(
            source="speech",
            text=" ".join(text[start:end].split()),
            language=language,
            start_s=words[bisect.bisect_right(ends, start)].start_s,
            end_s=words[bisect.bisect_left(ends, end)].end_s,
        )
        for start, end in sentence_spans(text)
    ]


def screen_passages(texts: Sequence[ScreenText], spoken: Sequence[Passage]) -> list[Passage]:
    language = language_of(" ".join(shown.text for shown in texts))
    return [
        Passage(source="screen", language=language, subtitle=_repeats(shown, spoken), **shown.model_dump())
        for shown in texts
    ]


def caption_passages(caption: str) -> list[Passage]:
    parts = sentences(caption)
    language = language_of(caption) if parts else None
    return [Passage(source="caption", text=part, language=language) for part in parts]


def _repeats(shown: ScreenText, spoken: Sequence[Passage]) -> bool:
    nearby = " ".join(
        passage.text
        for passage in spoken
        if passage.start_s is None
        or (passage.start_s - 5 < shown.end_s and shown.start_s < (passage.end_s or 0) + 5)
    )
    return len(nearby) >= 0.8 * len(shown.text) and fuzz.partial_ratio(fold(shown.text), fold(nearby)) > 80
