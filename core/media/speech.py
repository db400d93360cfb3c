"""Words with their times and confidence, from Whisper."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.base.progress import Progress
from core.base.timed_text import Word
from core.media.languages import Stretch, pieces, stretches
from core.media.reading import Speech, Voice
from core.media.sound import SAMPLE_RATE
from core.media.voice import STEP_S, voice_series
from core.pretrained.catalogue import whisper_folder

OnTime = Callable[[float, Speech], None]
"""Told how far the sound has been read, and the speech so far."""
_SILENCE = 1e-4
_WINDOW_S = 30
_DECODING = {
    "beam_size": 1,
    "temperature": (0.0, 0.4),
    "best_of": 2,
    "condition_on_previous_text": False,  # it makes loops of one repeated sentence
    "word_timestamps": True,
}


def read_speech(
    blocks: Iterable[np.ndarray],
    model_name: str,
    threads: int,
    on_download: Progress,
    on_time: OnTime,
    language: str | None = None,
) -> tuple[Speech, Voice]:
    speech = Speech(model=model_name, language=language, is_language_chosen=bool(language))
    voice = Voice(step_s=STEP_S, pitch_hz=[], loudness_db=[])
    offset_s = 0.0
    for block in blocks:
        pitch, loudness = voice_series(block)
        voice.pitch_hz += pitch
        voice.loudness_db += loudness
        if np.abs(block).max() > _SILENCE:
            from core.media.whisper import load_whisper

            model = load_whisper(whisper_folder(model_name, on_download), threads)
            _transcribe(model, block, offset_s, speech, on_time)
        offset_s += len(block) / SAMPLE_RATE
        on_time(offset_s, speech)
    return speech, voice


def _transcribe(model: Any, block: np.ndarray, offset_s: float, speech: Speech, on_time: OnTime) -> None:
    from faster_whisper.transcribe import restore_speech_timestamps
    from faster_whisper.vad import get_speech_timestamps

    # Whisper invents words for music and noise, so it only hears what the voice filter passes.
    spoken = get_speech_timestamps(block)
    if not spoken:
        return
    if speech.language and speech.language not in model.supported_languages:
        raise FactloomError(
            f"Whisper does not know the language “{speech.language}”; choose another, or none."
        )
    sound, earlier = (
        np.concatenate([block[part["start"] : part["end"]] for part in spoken]),
        list(speech.words),
    )

    def write(segments: Iterable[Any], language: str) -> None:
        for segment in restore_speech_timestamps(segments, spoken, SAMPLE_RATE):
            speech.words += [
                Word(
                    text=word.word,
                    start_s=round(offset_s + word.start, 2),
                    end_s=round(offset_s + word.end, 2),
                    confidence=round(word.probability, 2),
                    language=language,
                )
                for word in (() if _invented(segment) else segment.words)
            ]
            on_time(offset_s + segment.end, speech)

    def part(start_s: float, end_s: float) -> np.ndarray:
        return sound[round(start_s * SAMPLE_RATE) : round(end_s * SAMPLE_RATE)]

    segments, found = model.transcribe(sound, language=speech.language, **_DECODING)
    guesses = [Stretch(start_s, end_s, found.language, 0) for start_s, end_s in pieces(sound)]
    is_open = not speech.is_language_chosen and model.model.is_multilingual
    write(_guessing(model, segments, guesses) if is_open else segments, found.language)
    runs = stretches(guesses, found.language, lambda *span: model.detect_language(part(*span))[:2])
    if [run.language for run in runs] != [found.language]:
        speech.words = earlier
        for run in runs:
            segments, _ = model.transcribe(part(run.start_s, run.end_s), language=run.language, **_DECODING)
            write((_later(segment, run.start_s) for segment in segments), run.language)
    if speech.words:
        speech.language = Counter(word.language for word in speech.words).most_common(1)[0][0]


def _guessing(model: Any, segments: Iterable[Any], guesses: list[Stretch]) -> Iterator[Any]:
    """Passes the segments on. While each window is encoded anyway, guesses the language of its pieces."""
    for segment in segments:
        window_s = segment.seek / model.frames_per_second
        for place, piece in enumerate(guesses):
            start_s, end_s = max(piece.start_s - window_s, 0), min(piece.end_s - window_s, _WINDOW_S)
            if not piece.chance and end_s - start_s >= (piece.end_s - piece.start_s) * 0.45 > 0.2:
                guesses[place] = Stretch(piece.start_s, piece.end_s, *model.language_between(start_s, end_s))
        yield segment


def _later(segment: Any, by_s: float) -> Any:
    for timed in (segment, *segment.words):
        timed.start, timed.end = timed.start + by_s, timed.end + by_s
    return segment


def _invented(segment: Any) -> bool:
    confidence = np.mean([word.probability for word in segment.words] or [0])
    return bool(confidence < 0.25 or (segment.no_speech_prob > 0.6 and confidence < 0.5))
