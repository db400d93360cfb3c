"""The sound track in blocks, so that memory does not grow with the video's length."""

from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np

from core.media.container import audio_stream, open_media
from core.media.frames import decoded
from core.media.timeline import Timeline

SAMPLE_RATE = 16_000
STEP = SAMPLE_RATE // 5
"""Blocks are cut on whole steps, so that series computed from them line up."""

_BLOCK = 120 * SAMPLE_RATE
_SEARCH = 10 * SAMPLE_RATE
_MEMORY = 0.98
"""From one packet to the next: about a second in all."""


def sound_blocks(path: Path) -> Iterator[np.ndarray]:
    """Mono blocks of about two minutes, each cut at a quiet moment."""
    held: list[np.ndarray] = []
    length = 0
    for samples in _samples(path):
        held.append(samples)
        length += len(samples)
        if length >= _BLOCK + _SEARCH:
            joined = np.concatenate(held)
            energy = np.square(joined[_BLOCK - _SEARCH : _BLOCK]).reshape(-1, STEP).sum(axis=1)
            cut = _BLOCK - _SEARCH + STEP * (1 + int(np.argmin(energy[:-1] + energy[1:])))
            yield joined[:cut]
            held, length = [joined[cut:]], length - cut
    if length:
        yield np.concatenate(held)


def _samples(path: Path) -> Iterator[np.ndarray]:
    with open_media(path) as container:
        position, setup, resampler, mix = 0, None, None, _Downmix()
        for packet in Timeline(container).packets(audio_stream(container)):
            for frame in decoded(packet):
                # Silence fills a late start or a gap, so that word times match the player's.
                gap = round((frame.time or 0) * SAMPLE_RATE) - position
                if gap > STEP:
                    position += gap
                    yield from np.array_split(np.zeros(gap, np.float32), gap // _SEARCH + 1)
                if resampler is None or setup != (frame.format.name, frame.layout.name, frame.rate):
                    setup = (frame.format.name, frame.layout.name, frame.rate)
                    resampler = av.AudioResampler(
                        "fltp", "stereo" if frame.layout.nb_channels > 1 else "mono", SAMPLE_RATE
                    )
                frame.pts = None
                for part in resampler.resample(frame):
                    position += part.samples
                    yield mix(part.to_ndarray())


class _Downmix:
    """Two channels as one. Where one is wired the wrong way round, their sum would be silence."""

    def __init__(self) -> None:
        self._agreement = self._power = 0.0

    def __call__(self, channels: np.ndarray) -> np.ndarray:
        left, right = channels[0], channels[-1]
        self._agreement = _MEMORY * self._agreement + float(left @ right)
        self._power = _MEMORY * self._power + float(left @ left + right @ right) / 2
        return (left - right if self._agreement < -self._power / 2 else left + right) / 2
