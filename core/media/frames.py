"""Decoded frames as upright images."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import av
import numpy as np

from core.media import hdr


def decoded(packet: Any) -> list[Any]:
    """A damaged packet costs its own frames, not the file."""
    try:
        return packet.decode()
    except av.FFmpegError:
        return []


class Orientation(NamedTuple):
    """What a display matrix asks for: any quarter turn or flip is these three, in this order."""

    transposed: bool = False
    mirrored: bool = False
    upside_down: bool = False

    @classmethod
    def of(cls, frame: Any) -> "Orientation":
        matrix = frame.side_data.get("DISPLAYMATRIX")
        a, b, _, c, d = (
            (1, 0, 0, 0, 1) if matrix is None else np.frombuffer(bytes(matrix), np.int32)[:5].tolist()
        )
        return cls(True, c < 0, b < 0) if abs(b) > abs(a) else cls(False, a < 0, d < 0)

    def upright(self, image: np.ndarray) -> np.ndarray:
        image = image.swapaxes(0, 1) if self.transposed else image
        return np.ascontiguousarray(image[:: -1 if self.upside_down else 1, :: -1 if self.mirrored else 1])


class Scaler:
    """Scales frames to a longest side, never up, and turns them as their metadata says."""

    def __init__(self, long_side: int, pixel_format: str, pixel_aspect: float = 1) -> None:
        self._long_side, self._format, self._aspect = long_side, pixel_format, pixel_aspect
        self._reformatter = av.video.reformatter.VideoReformatter()
        self._size: list[int] = []
        self._orientation = Orientation()

    def __call__(self, frame: Any) -> np.ndarray:
        if not self._size:  # fixed by the first frame, since some streams change size midway
            sides = (frame.width * self._aspect, frame.height)
            scale = min(self._long_side / max(sides), 1)
            self._size = [max(round(side * scale / 2) * 2, 2) for side in sides]
            self._orientation = Orientation.of(frame)
        is_hdr = frame.color_trc in hdr.TRANSFERS
        wanted = "rgb48le" if is_hdr else self._format
        image = self._reformatter.reformat(frame, *self._size, wanted, interpolation="AREA").to_ndarray()
        return self._orientation.upright(
            hdr.as_sdr(image, frame.color_trc, self._format) if is_hdr else image
        )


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
