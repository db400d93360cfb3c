"""A sound's fingerprint, after Haitsma and Kalker: 32 bits a moment, on how the energy moves between bands."""

import numpy as np

from core.copies.prints import Overlap

STEP_S = 0.032
_STEP, _FRAME, _RATE = 512, 4096, 16_000
_EDGES = np.round(np.geomspace(300, 3000, 34) * _FRAME / _RATE).astype(int)
_WEAK_BITS = 3
_QUIET = 1e-2
_WINDOW = 31
_SAME_BITS = 0.3
"""The share of bits that may differ. Between unrelated sounds it is a half."""
_LEAST_S, _EXCERPT_S = 2, 8


class SoundPrinter:
    """Takes 16 kHz mono sound in blocks of any size."""

    def __init__(self) -> None:
        self._left = np.zeros(0, np.float32)
        self._energies = [np.zeros((0, 33), np.float32)]

    def add(self, block: np.ndarray) -> None:
        samples = np.concatenate([self._left, block])
        count = max((len(samples) - _FRAME) // _STEP + 1, 0)
        for first in range(0, count, 256):
            frames = np.lib.stride_tricks.sliding_window_view(samples, _FRAME)[::_STEP][first : first + 256]
            power = np.abs(np.fft.rfft(frames * np.hanning(_FRAME).astype(np.float32))[:, : _EDGES[-1]]) ** 2
            self._energies.append(np.add.reduceat(power, _EDGES[:-1], axis=1))
        self._left = samples[count * _STEP :]

    def result(self) -> np.ndarray:
        """For each moment, its bits and a mask of the least certain; zeros where it is quiet or steady."""
        energies = np.concatenate(self._energies)
        total = energies.sum(axis=1, keepdims=True)
        slopes = np.diff(np.log(energies + 1e-3 * total + 1e-9), axis=1)
        change = slopes[2:] - slopes[:-2]
        weakest = np.argsort(np.abs(change[:, :24]), axis=1)[:, :_WEAK_BITS]
        found = np.column_stack([(change > 0) @ (1 << np.arange(32)), (1 << weakest).sum(axis=1)]).astype(
            np.uint32
        )
        is_heard = total[2:] > max(_QUIET, 1e-3 * float(np.median(total)) if len(total) else 0)
        return found * (is_heard & (np.abs(change).mean(axis=1, keepdims=True) > 0.1))


def overlap(first: np.ndarray, second: np.ndarray, offset: int) -> Overlap | None:
    """`offset` is how many moments later the common sound comes in the first."""
    a = np.arange(max(offset, 0), min(len(first), offset + len(second)))
    heard = (first[a, 1] != 0) & (second[a - offset, 1] != 0)
    a = a[heard]
    if len(a) * STEP_S < _LEAST_S:
        return None
    differing = np.bitwise_count(first[a, 0] ^ second[a - offset, 0]) / 32
    agree = np.convolve(differing - _SAME_BITS, np.ones(_WINDOW), "same") < 0
    totals = np.append(0, np.cumsum(np.where(agree, 1, -1)))
    end = int((totals - np.minimum.accumulate(totals)).argmax())
    start, shorter = (
        int(totals[: end + 1].argmin()),
        min(np.count_nonzero(each[:, 1]) for each in (first, second)),
    )
    if agree[start:end].sum() < max(min(shorter / 2, _EXCERPT_S / STEP_S), _LEAST_S / STEP_S):
        return None
    seconds = (
        np.array([a[start], a[end - 1], a[start] - offset, a[end - 1] - offset]) * STEP_S + _FRAME / _RATE / 2
    )
    return Overlap("sound", round(float(agree[start:end].mean()), 3), *seconds.round(2).tolist())
