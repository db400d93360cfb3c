"""Pitch and loudness over time."""

import numpy as np

from core.media.sound import SAMPLE_RATE, STEP

STEP_S = STEP / SAMPLE_RATE

_WINDOW = 640
_LOWEST_HZ, _HIGHEST_HZ = 65, 450
_APERIODIC = 0.25


def voice_series(samples: np.ndarray) -> tuple[list[float], list[float]]:
    """Pitch in hertz (0 for none) and loudness in decibels, a value a step."""
    steps = samples[: len(samples) // STEP * STEP].reshape(-1, STEP)
    loudness = 10 * np.log10(np.square(steps).mean(axis=1) + 1e-9)
    pitches = _pitch(steps.reshape(-1, _WINDOW)).reshape(len(steps), STEP // _WINDOW)
    typical = np.ma.median(np.ma.masked_equal(pitches, 0), axis=1).filled(0) if len(steps) else loudness
    return typical.astype(float).round(1).tolist(), loudness.astype(float).round(1).tolist()


def _pitch(windows: np.ndarray) -> np.ndarray:
    """YIN (de Cheveigné and Kawahara, 2002): the first lag at which a window nearly repeats."""
    longest, shortest = SAMPLE_RATE // _LOWEST_HZ, SAMPLE_RATE // _HIGHEST_HZ
    span = _WINDOW - longest
    spectra = np.fft.rfft(windows, 1024) * np.fft.rfft(windows[:, :span], 1024).conj()
    energy = np.cumsum(np.square(windows), axis=1)
    shifted = energy[:, span:] - energy[:, :longest]
    difference = energy[:, span - 1, None] + shifted - 2 * np.fft.irfft(spectra)[:, 1 : longest + 1]
    scaled = difference * np.arange(1, longest + 1) / np.maximum(np.cumsum(difference, axis=1), 1e-9)
    dips = (scaled[:, shortest:-1] < _APERIODIC) & (scaled[:, shortest:-1] < scaled[:, shortest + 1 :])
    voiced = dips.any(axis=1) & (energy[:, -1] > 1e-4)
    return np.where(voiced, SAMPLE_RATE / (dips.argmax(axis=1) + shortest + 1), 0)
