"""No sentence is lost in silence."""

import numpy as np
import pytest
from faster_whisper import decode_audio
from hypothesis import given
from hypothesis import strategies as st

from core.base.progress import silent
from core.base.timed_text import Word
from core.media.levelling import levelled
from core.media.sound import SAMPLE_RATE
from core.media.speech import read_speech
from core.media.spoken import Spoken, gaps
from core.media.whisper import _Whisper


def listen(sound):
    return read_speech([sound], "base", 2, silent, lambda *_: None, "en")


def said(speech):
    return "".join(word.text for word in speech.words).lower()


@pytest.fixture
def sentence(shared):
    return decode_audio(str(shared / "data/speech/en.wav"))


@given(st.floats(0.002, 0.9), st.floats(0.002, 0.9))
def test_levelling_evens_two_voices_and_never_clips(first, second):
    tone = np.sin(np.arange(3 * SAMPLE_RATE) / 7).astype(np.float32)
    result = np.abs(levelled(np.concatenate([tone * first, tone * second])))
    assert result[:SAMPLE_RATE].max() == pytest.approx(result[-SAMPLE_RATE:].max(), rel=0.02)
    assert result.max() <= 1


def test_a_gap_is_found_between_words_and_under_a_stretched_one():
    def at(*spans):
        return [Word(text=" a", start_s=start, end_s=end) for start, end in spans]

    assert gaps(at((0, 1), (1.2, 2), (2.5, 3)), (0, 3.5)) == []
    assert gaps(at((0, 1), (6, 7)), (0, 7)) == [(1, 6)]
    assert gaps(at((0, 1), (1, 7)), (0, 7)) == [(1.4, 6.6)]


def test_a_far_voice_is_heard_and_measured_as_quiet(sentence):
    speech, voice = listen(np.concatenate([sentence, np.zeros(SAMPLE_RATE, np.float32), sentence / 100]))
    assert said(speech).count("middle classes") == 2
    near, far = (max(filter(None, half)) for half in np.array_split(voice.loudness_db, 2))
    assert near - far == pytest.approx(40, abs=3)


@pytest.mark.parametrize("failures", [1, 99])
def test_skipped_speech_is_listened_to_again_and_else_marked(sentence, monkeypatch, failures):
    real, calls = _Whisper.words_in, []

    def skipping(model, encodings, *others):
        calls.append(1)
        return [[] for _ in encodings] if len(calls) <= failures else real(model, encodings, *others)

    monkeypatch.setattr(_Whisper, "words_in", skipping)
    speech, _ = listen(sentence)
    assert ("middle classes" in said(speech)) == (failures == 1) == (not speech.unheard)
    assert failures == 1 or sum(end - start for start, end in speech.unheard) > 3


def test_only_a_window_with_a_far_voice_is_called_so(sentence):
    even, uneven = (Spoken(np.concatenate([sentence, sentence / quieter])) for quieter in (2, 100))
    assert not even.has_far_voice((0, even.length_s))
    assert uneven.has_far_voice((0, uneven.length_s)) and not uneven.has_far_voice((0, 4))
