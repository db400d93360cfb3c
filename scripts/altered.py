"""Altered copies of a video, as sharing makes them. None keeps the sound."""

import itertools
import zlib
from collections.abc import Callable, Iterable, Iterator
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
    speed: float = 1
    draw: Callable[[np.ndarray, float], np.ndarray] = lambda image, time_s: image
    spliced: bool = False


def _cropped(image: np.ndarray, left: float, top: float) -> np.ndarray:
    height, width = image.shape[:2]
    return image[
        round(top * height) : round((top + 0.8) * height), round(left * width) : round((left + 0.8) * width)
    ]


def _on_blur(image: np.ndarray, time_s: float) -> np.ndarray:
    """A wide video in an upright frame, or the reverse."""
    size = (270, 480) if image.shape[1] > image.shape[0] else (480, 270)
    return _inset(image, cv2.GaussianBlur(cv2.resize(image, size), (0, 0), 9))


def _inset(image: np.ndarray, ground: np.ndarray) -> np.ndarray:
    scale = min(ground.shape[0] / image.shape[0], ground.shape[1] / image.shape[1])
    image = cv2.resize(image, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)[
        : len(ground), : ground.shape[1]
    ]
    top, left = ((outer - inner) // 2 for outer, inner in zip(ground.shape[:2], image.shape, strict=False))
    ground[top : top + image.shape[0], left : left + image.shape[1]] = image
    return ground


def _captioned(image: np.ndarray, time_s: float) -> np.ndarray:
    image, (height, width) = image.copy(), image.shape[:2]
    image[: height // 7] = (200, 0, 0)
    lines = {
        0.11: "SHARE THIS NOW",
        0.75: ("THEY HID IT", "LOOK CLOSELY")[int(time_s / 2) % 2],
        0.9: "WATCH TO THE END",
    }
    for place, words in lines.items():
        for colour, thickness in ((0, 6), (255, 2)):
            cv2.putText(
                image,
                words,
                (width // 8, int(place * height)),
                0,
                min(width / 400, height / 280),
                (colour,) * 3,
                thickness,
            )
    return image


def _filler(seed: int, frames: int) -> Iterator[np.ndarray]:
    wide = cv2.resize(np.random.default_rng(seed).integers(0, 256, (9, 60, 3), np.uint8), (1800, 270))
    return (wide[:, 4 * at : 4 * at + 480] for at in range(frames))


ALTERATIONS = {
    "muted": Alteration(),
    "recompressed": Alteration(quality=36, frame_rate=15),
    "resized": Alteration(long_side=240),
    "trimmed": Alteration(keep=(0.23, 0.8)),
    "letterboxed": Alteration(bars=True),
    "all at once": Alteration(360, 32, (0.17, 0.85), True, 20),
    "mirrored": Alteration(400, draw=lambda image, _: image[:, ::-1]),
    "cropped": Alteration(400, draw=lambda image, _: _cropped(image, 0.1, 0.1)),
    "cropped off centre": Alteration(400, draw=lambda image, _: _cropped(image, 0.03, 0.16)),
    "faster": Alteration(400, speed=1.25),
    "slower": Alteration(400, speed=0.75),
    "on a blurred background": Alteration(400, draw=_on_blur),
    "captioned": Alteration(400, draw=_captioned),
    "in a compilation": Alteration(
        400, spliced=True, draw=lambda image, _: _inset(image, np.zeros((270, 480, 3), np.uint8))
    ),
}


def alter(source: Path, target: Path, how: Alteration, duration_s: float) -> Path:
    with av.open(str(source)) as original:
        video = original.streams.video[0]
        scale = Scaler(how.long_side, "rgb24", pixel_aspect(video))
        frames = ((frame.time, scale(frame)) for frame in original.decode(video))
        return write_altered(
            itertools.takewhile(lambda pair: pair[0] <= duration_s, frames), target, how, duration_s
        )


def write_altered(
    frames: Iterable[tuple[float, np.ndarray]], target: Path, how: Alteration, duration_s: float
) -> Path:
    ticker, (start_s, end_s) = Ticker(how.frame_rate), (share * duration_s for share in how.keep)

    def drawn(image: np.ndarray, time_s: float) -> np.ndarray:
        if (scale := how.long_side / max(image.shape)) < 1:
            image = cv2.resize(image, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        return how.draw(_with_bars(image) if how.bars else image, time_s)

    own = (
        drawn(image, at)
        for at, image in frames
        if at <= end_s
        for _ in ticker.due((at - start_s) / how.speed)
    )
    seed, length = zlib.crc32(target.name.encode()), how.spliced * 7 * how.frame_rate
    with av.open(str(target), "w") as copy:
        stream = copy.add_stream("libx264", how.frame_rate, {"crf": str(how.quality), "preset": "superfast"})
        for image in itertools.chain(_filler(seed, length), own, _filler(seed + 1, length)):
            image = np.ascontiguousarray(image[: image.shape[0] // 2 * 2, : image.shape[1] // 2 * 2])
            if not stream.codec_context.is_open:
                stream.height, stream.width = image.shape[:2]
            copy.mux(stream.encode(av.VideoFrame.from_ndarray(image, "rgb24")))
        copy.mux(stream.encode())
    return target


def _with_bars(image: np.ndarray) -> np.ndarray:
    tall, wide = ((max(image.shape) + 40 - side) // 2 for side in image.shape[:2])
    return cv2.copyMakeBorder(image, tall, tall, wide, wide, cv2.BORDER_CONSTANT)
