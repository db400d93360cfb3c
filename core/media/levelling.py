"""Brings quiet voices up to the loud ones, for the voice filter and for Whisper. Loudness is measured before this."""

import numpy as np

from core.media.sound import SAMPLE_RATE

_FRAME = SAMPLE_RATE // 20
_REACH = 8
"""Frames on either side whose peak sets a frame's gain: long enough to span a word, short enough for a new speaker."""
_TARGET_PEAK, _MOST_GAIN = 0.5, 300


def levelled(sound: np.ndarray) -> np.ndarray:
    frames = np.pad(np.abs(sound), (0, -len(sound) % _FRAME)).reshape(-1, _FRAME).max(axis=1)
    nearby = np.lib.stride_tricks.sliding_window_view(np.pad(frames, _REACH, "edge"), 2 * _REACH + 1).max(
        axis=1
    )
    gain = np.log(np.minimum(_TARGET_PEAK / np.maximum(nearby, 1e-9), _MOST_GAIN))
    smooth = np.convolve(np.pad(gain, _REACH // 2, "edge"), np.ones(_REACH + 1) / (_REACH + 1), "valid")
    middles = (np.arange(len(frames)) + 0.5) * _FRAME
    return sound * np.interp(np.arange(len(sound)), middles, np.exp(smooth)).astype(np.float32)
