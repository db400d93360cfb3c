"""Words with their times and confidence, and the speech for which no words were found."""

import functools
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from statistics import fmean
from typing import Any

import numpy as np
from rapidfuzz import fuzz

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.base.timed_text import Word
from core.base.words import fold
from core.media.languages import Stretch, pieces, stretches
from core.media.reading import Speech, Voice
from core.media.sound import SAMPLE_RATE
from core.media.spoken import WINDOW_S, Span, Spoken, gaps
from core.media.voice import STEP_S, voice_series
from core.pretrained.catalogue import DEFAULT_WHISPER, DRAFT_WHISPER, whisper_folder, whisper_for

OnTime = Callable[[float, Speech], None]
"""Told how far the sound has been read, and the speech so far."""
_SILENCE = 1e-4
_WINDOWS_AT_ONCE = 3
_SECOND_LISTEN_S, _MARGIN_S = 12, 0.4
_LEAST_UNHEARD_S = 2.0
_QUICK_MODELS, _BEAMS = ("tiny", "base"), 5
"""A quick model takes each likeliest word, unless the sound is hard. A larger one always weighs five wordings."""
_SURE = 0.8


def read_speech(
    blocks: Iterable[np.ndarray],
    choice: str,
    threads: int,
    on_download: Progress,
    on_time: OnTime,
    language: str | None = None,
) -> tuple[Speech, Voice]:
    """`choice` is a model's name, or one of the catalogue's two ways of choosing by language."""

    @functools.cache
    def model_named(name: str) -> Any:
        from core.media.whisper import load_whisper

        return load_whisper(whisper_folder(name, on_download), threads)

    speech = Speech(
        model=whisper_for(choice, language or "en"), language=language, is_language_chosen=bool(language)
    )
    voice = Voice(step_s=STEP_S, pitch_hz=[], loudness_db=[])
    offset_s = 0.0
    for block in blocks:
        pitch, loudness = voice_series(block)
        voice.pitch_hz += pitch
        voice.loudness_db += loudness
        if np.abs(block).max() > _SILENCE and (spoken := Spoken(block)).length_s:
            for words, unheard in _Listener(spoken, choice, model_named).listen(language):
                speech.words += [_placed(word, spoken, offset_s) for word in words]
                speech.unheard += [_shifted(spoken.in_block(span), offset_s) for span in unheard]
                on_time(speech.words[-1].end_s or 0 if speech.words else offset_s, speech)
        offset_s += len(block) / SAMPLE_RATE
        on_time(offset_s, speech)
    if heard := Counter(word.language or "" for word in speech.words):
        speech.language = heard.most_common(1)[0][0]
        speech.model = " and ".join(
            dict.fromkeys(whisper_for(choice, each) for each, _ in heard.most_common())
        )
        speech.is_draft = any(_is_draft(choice, each) for each in heard)
    return speech, voice


def translated(
    blocks: Iterator[np.ndarray], spans: Sequence[Span], name: str, threads: int, progress: Progress
) -> Iterator[Word]:
    """Each span in English, as one long word."""
    from core.media.whisper import load_whisper

    model = load_whisper(whisper_folder(name, progress), threads)
    held, offset = np.zeros(0, np.float32), 0
    for number, (start_s, end_s) in enumerate(spans):
        progress(Message("Translating"), number / len(spans))
        start, end = (max(round(each * SAMPLE_RATE), offset) for each in (start_s - 0.2, end_s + 0.2))
        while offset + len(held) < end and (block := next(blocks, None)) is not None:
            held = np.concatenate([held, block])
        held, offset = held[start - offset :], start
        sound = held[: min(end - start, WINDOW_S * SAMPLE_RATE)]
        yield Word(text=model.in_english(sound) if len(sound) else "", start_s=start_s, end_s=end_s)


def _is_draft(choice: str, language: str) -> bool:
    return choice == DRAFT_WHISPER and whisper_for(DEFAULT_WHISPER, language) != whisper_for(choice, language)


class _Listener:
    """One block's speech: its languages, then its words, and then whatever the first listening passed over."""

    def __init__(self, spoken: Spoken, choice: str, model_named: Callable[[str], Any]) -> None:
        self._spoken, self._choice, self._model_named = spoken, choice, model_named
        self._encodings: dict[tuple[str, Span], np.ndarray] = {}

    def listen(self, language: str | None) -> Iterator[tuple[list[Word], list[Span]]]:
        """For each window: its words, and where speech was not understood."""
        whole = (0.0, self._spoken.length_s)
        for run in [Stretch(*whole, language)] if language else self._languages(whole):
            windows = self._spoken.windows((run.start_s, run.end_s))
            for first in range(0, len(windows), _WINDOWS_AT_ONCE):
                batch = windows[first : first + _WINDOWS_AT_ONCE]
                for window, words in zip(batch, self._words(batch, run.language), strict=True):
                    yield self._completed(words, window, run.language)

    def _languages(self, whole: Span) -> list[Stretch]:
        name = whisper_for(self._choice, "en")
        model, windows = self._model_named(name), self._spoken.windows(whole)
        guesses = [
            Stretch(
                window[0] + start,
                window[0] + end,
                *model.language_in(self._encoding(name, window), (start, end)),
            )
            for window in windows
            for start, end in pieces(self._spoken.part(window))
        ]
        guesses[-1] = guesses[-1]._replace(end_s=whole[1])

        def listen(start_s: float, end_s: float) -> tuple[str, float]:
            return model.language_in(self._encoding(name, (start_s, min(end_s, start_s + WINDOW_S))))

        return stretches(guesses, listen(*windows[0])[0], listen)

    def _words(self, windows: Sequence[Span], language: str) -> list[list[Word]]:
        name = whisper_for(self._choice, language)
        if language not in (model := self._model_named(name)).supported_languages:
            raise FactloomError(
                "Whisper does not know the language “{language}”; choose another, or none.", language=language
            )
        encodings = [self._encoding(name, each) for each in windows]
        lengths_s = [min(end - start, WINDOW_S) for start, end in windows]
        found = model.words_in(encodings, lengths_s, language, 1 if name in _QUICK_MODELS else _BEAMS)
        if name in _QUICK_MODELS and not _is_draft(self._choice, language):
            for at, words in enumerate(found):
                if words and self._is_hard(windows[at], words):
                    found[at] = model.words_in([encodings[at]], [lengths_s[at]], language, _BEAMS)[0] or words
        return [
            [_timed(word, _shifted(_span(word), window[0])) for word in words]
            for window, words in zip(windows, found, strict=True)
        ]

    def _is_hard(self, window: Span, words: Sequence[Word]) -> bool:
        return fmean(word.confidence or 0 for word in words) < _SURE or self._spoken.has_far_voice(window)

    def _completed(self, words: list[Word], window: Span, language: str) -> tuple[list[Word], list[Span]]:
        """Whisper sometimes skips a sentence among others, and hears it well by itself.

        Whatever is still without words after two more tries is marked, so speech is either written or marked.
        """
        mistimed: list[Word] = []  # written already, though at another time

        def open_gaps() -> list[Span]:
            return gaps([*words, *mistimed], window)

        def widened(span: Span) -> Span:
            return max(span[0] - _MARGIN_S, window[0]), min(span[1] + _MARGIN_S, window[1])

        for cut in (widened, self._spoken.clear_of):
            for span in [each for gap in open_gaps() for each in self._spoken.windows(gap, _SECOND_LISTEN_S)]:
                (again,) = self._words([cut(span)], language)
                if _are_written(again, words):
                    mistimed += again
                elif again:
                    words = _merged(words, again, span)
        return words, [(start, end) for start, end in open_gaps() if end - start >= _LEAST_UNHEARD_S]

    def _encoding(self, name: str, span: Span) -> np.ndarray:
        if (name, span) not in self._encodings:
            self._encodings[name, span] = self._model_named(name).encoding(self._spoken.part(span))
        return self._encodings[name, span]


def _are_written(again: list[Word], words: list[Word]) -> bool:
    return len(words) >= len(again) and fuzz.partial_ratio(_plain(again), _plain(words)) > 80


def _merged(words: list[Word], again: list[Word], gap: Span) -> list[Word]:
    """With the words of a second listening in the gap."""
    before = [word for word in words if sum(_span(word)) < sum(gap)]
    # A word that was stretched over the gap goes with the side that it does not repeat.
    after = words[len(before) :]
    if before and _plain(before[-1:]) == _plain(again[-1:]):
        before = before[:-1]
    again = again[bool(before) and _plain(before[-1:]) == _plain(again[:1]) :]
    after = after[bool(after and again) and _plain(after[:1]) == _plain(again[-1:]) :]
    first, last = (_span(again[0])[0], _span(again[-1])[1]) if again else gap
    return [
        *(_timed(word, (min(_span(word)[0], first), min(_span(word)[1], first))) for word in before),
        *again,
        *(_timed(word, (max(_span(word)[0], last), max(_span(word)[1], last))) for word in after),
    ]


def _plain(words: Sequence[Word]) -> str:
    return "".join(filter(str.isalnum, fold("".join(word.text for word in words))))


def _span(word: Word) -> Span:
    return word.start_s or 0, word.end_s or 0


def _shifted(span: Span, by_s: float) -> Span:
    return round(span[0] + by_s, 2), round(span[1] + by_s, 2)


def _timed(word: Word, span: Span) -> Word:
    return word.model_copy(update={"start_s": span[0], "end_s": span[1]})


def _placed(word: Word, spoken: Spoken, offset_s: float) -> Word:
    return _timed(word, _shifted(spoken.in_block(_span(word)), offset_s))
