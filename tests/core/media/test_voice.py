from pathlib import Path

import numpy as np
import pytest

from core.base.timed_text import Word
from core.case import Case, Content
from core.measures import delivery
from core.measures.declaration import Subject
from core.media.reading import FileFacts, Reading, Voice
from core.media.voice import STEP_S, voice_series
from tests.core.media.clips import tone


@pytest.mark.parametrize("hertz", [80, 120, 220, 400])
def test_pitch_is_the_fundamental_even_under_a_louder_harmonic(hertz):
    pitch, _ = voice_series(tone(hertz, 1, amplitude=0.2) + tone(2 * hertz, 1, amplitude=0.3))
    assert pitch == pytest.approx([hertz] * round(1 / STEP_S), rel=0.02)


@pytest.mark.parametrize("amplitude", [0, 0.1])
def test_silence_and_noise_have_no_pitch(amplitude):
    pitch, _ = voice_series(np.random.default_rng(0).normal(0, amplitude, 16_000).astype(np.float32))
    assert set(pitch) == {0}


def test_a_tenth_of_the_amplitude_is_twenty_decibels():
    _, loudness = voice_series(np.concatenate([tone(200, 1, amplitude=0.5), tone(200, 1, amplitude=0.05)]))
    assert loudness[0] - loudness[-1] == pytest.approx(20, abs=0.2)


def test_speech_rate_leaves_pauses_out_and_a_monotone_does_not_vary():
    pitch, loudness = voice_series(tone(200, 6))
    reading = Reading(
        facts=FileFacts(container="wav"), voice=Voice(step_s=STEP_S, pitch_hz=pitch, loudness_db=loudness)
    )
    words = [Word(text=" word", start_s=at, end_s=at + 0.5) for at in (0, 0.5, 1, 1.5, 4, 4.5, 5, 5.5)]
    case = Case("id", "tone.wav", "", Content(reading=reading, corrected=words), np.zeros(0), Path(), "audio")
    found = delivery.voice(Subject(case, text=None))
    assert found["speech_rate"].value == pytest.approx(120)
    assert [(pause.start_s, pause.end_s) for pause in found["pauses"].evidence] == [(2, 4)]
    assert found["pitch_variation"].value == pytest.approx(0, abs=0.05)
