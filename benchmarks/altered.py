"""Altered copies of a video, as sharing makes them. None keeps the sound."""

from dataclasses import dataclass
from pathlib import Path

import av
import cv2
import numpy as np

from core.media.frames import Scaler, Ticker, pixel_aspect


@dataclass(frozen=True)
class Alteration:
    long_side: int = 640
    quality: int = 23
    """H.264's constant rate factor: higher is worse."""
    keep: tuple[float, float] = (0, 1)
    bars: bool = False
    frame_rate: int = 25


ALTERATIONS = {
    "muted": Alteration(),
    "recompressed": Alteration(quality=36, frame_rate=15),
    "resized": Alteration(long_side=240),
    "trimmed": Alteration(keep=(0.23, 0.8)),
    "letterboxed": Alteration(bars=True),
    "all at once": Alteration(360, 32, (0.17, 0.85), True, 20),
}


def alter(source: Path, target: Path, how: Alteration, duration_s: float) -> Path:
    with av.open(str(source)) as original, av.open(str(target), "w") as copy:
        video = original.streams.video[0]
        scale, ticker = Scaler(how.long_side, "rgb24", pixel_aspect(video)), Ticker(how.frame_rate)
        stream = copy.add_stream("libx264", how.frame_rate, {"crf": str(how.quality), "preset": "veryfast"})
        start_s, end_s = (share * duration_s for share in how.keep)
        for frame in original.decode(video):
            for _ in ticker.due(frame.time - start_s) if frame.time <= end_s else ():
                image = _with_bars(scale(frame)) if how.bars else scale(frame)
                image = np.ascontiguousarray(image[: image.shape[0] // 2 * 2, : image.shape[1] // 2 * 2])
                if not stream.codec_context.is_open:
                    stream.height, stream.width = image.shape[:2]
                copy.mux(stream.encode(av.VideoFrame.from_ndarray(image, "rgb24")))
        copy.mux(stream.encode())
    return target


def _with_bars(image: np.ndarray) -> np.ndarray:
    tall, wide = ((max(image.shape) + 40 - side) // 2 for side in image.shape[:2])
    return cv2.copyMakeBorder(image, tall, tall, wide, wide, cv2.BORDER_CONSTANT)
