"""The speech in a block of sound, levelled, with the pauses and the music between cut out.

Whisper invents words for music and noise, so it hears only this. Times here run over the speech alone.
"""

import itertools
from collections.abc import Sequence

import numpy as np

from core.base.timed_text import Word
from core.media.levelling import levelled
from core.media.sound import SAMPLE_RATE

Span = tuple[float, float]

WINDOW_S = 30
"""The most that Whisper hears at once."""
_LONGEST_WORD_S, _WORD_EDGE_S = 1.5, 0.4
_LEAST_GAP_S = 1.6
_FAR_VOICE, _FAR_VOICE_S = 10 ** (-25 / 20), 2


class Spoken:
    def __init__(self, block: np.ndarray) -> None:
        from faster_whisper.vad import SpeechTimestampsMap, VadOptions, get_speech_timestamps

        options = VadOptions(
            min_silence_duration_ms=300, speech_pad_ms=250, max_speech_duration_s=WINDOW_S - 2
        )
        even = levelled(block)
        parts = get_speech_timestamps(even, options)
        self.sound, self._original = (
            np.concatenate([each[:0], *(each[part["start"] : part["end"]] for part in parts)])
            for each in (even, block)
        )
        self.length_s = len(self.sound) / SAMPLE_RATE
        self._pauses = (np.cumsum([part["end"] - part["start"] for part in parts]) / SAMPLE_RATE).tolist()
        self._times = SpeechTimestampsMap(parts, SAMPLE_RATE)

    def part(self, span: Span) -> np.ndarray:
        return self.sound[round(span[0] * SAMPLE_RATE) : round(span[1] * SAMPLE_RATE)]

    def has_far_voice(self, span: Span) -> bool:
        """Whether some of it was far quieter than the loudest speech, before levelling."""
        step, size = _FAR_VOICE_S * SAMPLE_RATE, np.abs(self._original)
        starts = range(round(span[0] * SAMPLE_RATE), round(span[1] * SAMPLE_RATE) - step, step)
        return any(size[start : start + step].max() < _FAR_VOICE * size.max() for start in starts)

    def windows(self, span: Span, longest_s: float = WINDOW_S) -> list[Span]:
        """As few as hold the span, cut at pauses."""
        start, end = span
        edges = [start]
        for before, pause in itertools.pairwise(
            [start, *(each for each in self._pauses if start < each < end), end]
        ):
            if pause - edges[-1] > longest_s and before > edges[-1]:
                edges.append(before)
        return list(itertools.pairwise([*edges, end]))

    def clear_of(self, span: Span) -> Span:
        """Without the tail of the word before it, after which Whisper may stop as if all were said."""
        start, end = span
        pause = next(
            (each for each in self._pauses if start < each < min(start + _LONGEST_WORD_S, end - 1)), None
        )
        return pause or start + _WORD_EDGE_S, end

    def in_block(self, span: Span) -> Span:
        """A word lies wholly in the part that holds its middle."""
        first, last = (self._times.get_chunk_index(each) for each in (span[0] + 0.01, span[1] - 0.01))
        if span[1] - span[0] <= _LONGEST_WORD_S:
            first = last = self._times.get_chunk_index(sum(span) / 2)
        return self._times.get_original_time(span[0], first), self._times.get_original_time(span[1], last)


def gaps(words: Sequence[Word], span: Span) -> list[Span]:
    """Where the voice filter heard speech and nothing was written.

    Where Whisper skips a sentence it stretches a neighbouring word over it, so a long word covers only its own ends.
    """
    covered = [(span[0], span[0])]
    for start, end in ((word.start_s or 0, word.end_s or 0) for word in words):
        is_stretched = end - start > _LONGEST_WORD_S
        covered += (
            [(start, start + _WORD_EDGE_S), (end - _WORD_EDGE_S, end)] if is_stretched else [(start, end)]
        )
    covered.sort()
    reached = itertools.accumulate((end for _, end in covered), max)
    between = zip(reached, [*(start for start, _ in covered[1:]), span[1]], strict=True)
    found: list[Span] = []
    for start, end in (each for each in between if each[1] - each[0] >= _LEAST_GAP_S / 2):
        is_continued = found and start - found[-1][1] <= 2 * _WORD_EDGE_S + 0.01
        found.append((found.pop()[0] if is_continued else start, end))
    return [(start, end) for start, end in found if end - start >= _LEAST_GAP_S]
