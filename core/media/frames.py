"""Decoded frames as upright images."""

from collections.abc import Iterator
from typing import Any

import av
import numpy as np


def decoded(packet: Any) -> list[Any]:
    """A damaged packet costs its own frames, not the file."""
    try:
        return packet.decode()
    except av.FFmpegError:
        return []


class Scaler:
    """Scales frames to a longest side, never up, and turns them as their metadata says."""

    def __init__(self, long_side: int, pixel_format: str, pixel_aspect: float = 1) -> None:
        self._long_side, self._format, self._aspect = long_side, pixel_format, pixel_aspect
        self._reformatter = av.video.reformatter.VideoReformatter()
        self._size: list[int] = []
        self._turns = 0

    def __call__(self, frame: Any) -> np.ndarray:
        if not self._size:  # fixed by the first frame, since some streams change size midway
            sides = (frame.width * self._aspect, frame.height)
            scale = min(self._long_side / max(sides), 1)
            self._size = [max(round(side * scale / 2) * 2, 2) for side in sides]
            self._turns = round(frame.rotation / 90)
        scaled = self._reformatter.reformat(frame, *self._size, self._format, interpolation="AREA")
        return np.ascontiguousarray(np.rot90(scaled.to_ndarray(), self._turns))


def pixel_aspect(stream: Any) -> float:
    aspect = float((stream and stream.sample_aspect_ratio) or 1)
    return aspect if 0.25 <= aspect <= 4 else 1


class Ticker:
    """Says which ticks of a steady clock a frame stands for, whatever the video's own frame rate."""

    def __init__(self, per_second: float) -> None:
        self._rate, self._next = per_second, 0

    def due(self, time_s: float) -> Iterator[float]:
        while self._next / self._rate <= time_s + 0.02:
            self._next += 1
            yield (self._next - 1) / self._rate
