"""The sound track in blocks, so that memory does not grow with the video's length."""

from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np

from core.media.container import audio_stream, open_media, start_s
from core.media.frames import decoded

SAMPLE_RATE = 16_000
STEP = SAMPLE_RATE // 5
"""Blocks are cut on whole steps, so that series computed from them line up."""

_BLOCK = 120 * SAMPLE_RATE
_SEARCH = 10 * SAMPLE_RATE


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
        origin, position, setup, resampler = start_s(container), 0, None, None
        for packet in container.demux(audio_stream(container)):
            for frame in decoded(packet):
                # Silence fills a late start or a gap, so that word times match the player's.
                gap = round(((frame.time or 0) - origin) * SAMPLE_RATE) - position
                if gap > STEP:
                    position += gap
                    yield from np.array_split(np.zeros(gap, np.float32), gap // _SEARCH + 1)
                if resampler is None or setup != (frame.format.name, frame.layout.name, frame.rate):
                    setup = (frame.format.name, frame.layout.name, frame.rate)
                    resampler = av.AudioResampler("s16", "mono", SAMPLE_RATE)
                frame.pts = None
                for part in resampler.resample(frame):
                    position += part.samples
                    yield part.to_ndarray()[0].astype(np.float32) / 32768
