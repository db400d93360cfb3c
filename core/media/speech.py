"""Words with their times and confidence, from Whisper."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from core.base.progress import Progress
from core.base.timed_text import Word
from core.media.reading import Speech, Voice
from core.media.sound import SAMPLE_RATE, sound_blocks
from core.media.voice import STEP_S, voice_series
from core.pretrained.catalogue import whisper_folder

OnTime = Callable[[float, Speech], None]
"""Told how far the sound has been read, and the speech so far."""
_SILENCE = 1e-4


def read_speech(
    path: Path, model_name: str, threads: int, on_download: Progress, on_time: OnTime
) -> tuple[Speech, Voice]:
    speech = Speech(model=model_name)
    voice = Voice(step_s=STEP_S, pitch_hz=[], loudness_db=[])
    offset_s = 0.0
    for block in sound_blocks(path):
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
    segments, found = model.transcribe(
        np.concatenate([block[part["start"] : part["end"]] for part in spoken]),
        language=speech.language,
        beam_size=1,
        temperature=(0.0, 0.4),
        best_of=2,
        condition_on_previous_text=False,  # it makes loops of one repeated sentence
        word_timestamps=True,
    )
    for segment in restore_speech_timestamps(segments, spoken, SAMPLE_RATE):
        if not _invented(segment):
            speech.language = found.language
            speech.words += [
                Word(
                    text=word.word,
                    start_s=round(offset_s + word.start, 2),
                    end_s=round(offset_s + word.end, 2),
                    confidence=round(word.probability, 2),
                )
                for word in segment.words
            ]
        on_time(offset_s + segment.end, speech)


def _invented(segment: Any) -> bool:
    confidence = np.mean([word.probability for word in segment.words] or [0])
    return bool(confidence < 0.25 or (segment.no_speech_prob > 0.6 and confidence < 0.5))
