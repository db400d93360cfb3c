"""A case's words as sentences, each with where and when it appears."""

import bisect
import hashlib
import itertools
from collections.abc import Sequence
from typing import Literal

from pydantic import BaseModel
from rapidfuzz import fuzz

from core.base.timed_text import ScreenText, Turn, Word
from core.base.words import fold
from core.base.words import words as words_of
from core.text.app_interface import is_furniture, without_time_stamp
from core.text.language import language_of
from core.text.markup import MARKS
from core.text.sentences import placed_sentences, sentences
from core.text.speakers import turn_numbers

_DOUBTFUL_SHARE = 0.12


class Passage(BaseModel):
    source: Literal["speech", "screen", "caption"]
    text: str
    language: str | None = None
    start_s: float | None = None
    end_s: float | None = None
    subtitle: bool = False
    """On-screen text that only repeats the speech, and so must not count twice."""
    furniture: bool = False
    """On-screen text that belongs to the phone or the app, such as a status bar or a button."""
    doubtful: list[str] = []
    """Words that Whisper was unsure of."""
    speaker: str = ""
    opens_turn: bool = False
    """Somebody else begins to speak here, named or not."""

    @property
    def key(self) -> str:
        """Tells it from the case's other lines, and stays while they are corrected."""
        return hashlib.sha256(
            f"{self.source} {self.start_s} {self.text}".encode(errors="replace")
        ).hexdigest()[:8]

    @property
    def counts(self) -> bool:
        """Whether it may hold a claim or a cue."""
        return not self.subtitle and not self.furniture

    def is_doubtful(self, phrase: str = "") -> bool:
        """Whether the phrase holds such a word, or much of the passage is made of them."""
        unsure = words_of(" ".join(self.doubtful))
        is_much = sum(len(word) > 3 for word in unsure) > _DOUBTFUL_SHARE * len(words_of(self.text))
        return is_much or not set(unsure).isdisjoint(phrase.split())


def spoken_passages(
    words: Sequence[Word], language: str | None, turns: Sequence[Turn] = (), places: Sequence[float] = ()
) -> list[Passage]:
    """`places` are the words', among the turns. No sentence spans two speakers."""
    if not turns:
        return _of_one_speaker(words, language)
    found: list[Passage] = []
    numbered = zip(turn_numbers(places, turns), words, strict=True)
    for number, run in itertools.groupby(numbered, key=lambda pair: pair[0]):
        speaker = turns[number].speaker if number >= 0 else ""
        goes_on = bool(speaker and found and found[-1].speaker == speaker)
        for at, passage in enumerate(_of_one_speaker([word for _, word in run], language)):
            passage.speaker, passage.opens_turn = speaker, number >= 0 and not at and not goes_on
            found.append(passage)
    return found


def _of_one_speaker(words: Sequence[Word], language: str | None) -> list[Passage]:
    """A change of language ends a sentence. A word that was typed in goes with the one before it."""
    languages: list[str] = []
    for word in words:
        languages.append(word.language or "".join(languages[-1:]))
    first = next(filter(None, languages), language)
    runs = itertools.groupby(zip(words, languages, strict=True), key=lambda pair: pair[1] or first)
    return [passage for own, run in runs for passage in _sentences([word for word, _ in run], own)]


def line_spans(transcript: str, passages: Sequence[Passage]) -> dict[int, tuple[int, int]]:
    """By row: where each line of speech stands in the transcript, which may hold marks that the line lacks."""
    letters = [at for at, letter in enumerate(transcript) if not letter.isspace() and letter not in MARKS]
    bare, end, spans = "".join(transcript[at] for at in letters), 0, {}
    for row, passage in enumerate(passages):
        own = "".join(letter for letter in passage.text if not letter.isspace() and letter not in MARKS)
        if passage.source == "speech" and own and (start := bare.find(own, end)) >= 0:
            end = start + len(own)
            spans[row] = (letters[start], letters[end - 1] + 1)
    return spans


def _sentences(words: Sequence[Word], language: str | None) -> list[Passage]:
    text = "".join(word.text for word in words)
    ends = list(itertools.accumulate(len(word.text) for word in words))
    return [
        Passage(
            source="speech",
            text=sentence,
            language=language,
            start_s=words[bisect.bisect_right(ends, start)].start_s,
            end_s=words[bisect.bisect_left(ends, end)].end_s,
            doubtful=[
                word.text.strip()
                for word in words[bisect.bisect_right(ends, start) : bisect.bisect_left(ends, end) + 1]
                if word.is_doubtful
            ],
        )
        for (start, end), sentence in placed_sentences(text, language)
    ]


def screen_passages(texts: Sequence[ScreenText], spoken: Sequence[Passage]) -> list[Passage]:
    language = language_of(" ".join(shown.text for shown in texts))
    return [
        Passage(
            source="screen",
            language=language,
            subtitle=_repeats(shown, spoken),
            furniture=is_furniture(shown.text),
            **shown.model_dump(),
        )
        for shown in texts
    ]


def still_passages(texts: Sequence[ScreenText]) -> list[Passage]:
    """A picture's blocks of text are whole paragraphs, and have no time."""
    language = language_of(" ".join(shown.text for shown in texts))
    return [
        Passage(source="screen", text=part, language=language, furniture=is_furniture(part))
        for shown in texts
        for part in (
            [shown.text] if is_furniture(shown.text) else sentences(without_time_stamp(shown.text), language)
        )
    ]


def text_passages(text: str, source: Literal["speech", "caption"] = "speech") -> list[Passage]:
    """For words that have no place in a recording."""
    language = language_of(text)
    return [Passage(source=source, text=part, language=language) for part in sentences(text, language)]


def _repeats(shown: ScreenText, spoken: Sequence[Passage]) -> bool:
    nearby = " ".join(
        passage.text
        for passage in spoken
        if passage.start_s is None
        or (passage.start_s - 5 < shown.end_s and shown.start_s < (passage.end_s or 0) + 5)
    )
    own, said = words_of(shown.text), set(words_of(nearby))
    if len(own) >= 8 and sum(word in said for word in own) >= 0.9 * len(
        own
    ):  # as with a title above a subtitle
        return True
    return len(nearby) >= 0.8 * len(shown.text) and fuzz.partial_ratio(fold(shown.text), fold(nearby)) > 80
