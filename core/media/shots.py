"""Cuts between shots, and a few frames that stand for the whole video."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from core.media.reading import THUMBNAIL_FILE, key_frame_file

MAX_KEY_FRAMES = 12

_CUT_CHANGE = 16


class CutWatcher:
    """A cut is a jump in the picture that is far larger than the movement on either side of it."""

    def __init__(self) -> None:
        self._previous: np.ndarray | None = None
        self._changes: list[tuple[float, float]] = []

    def add_frame(self, time_s: float, grey: np.ndarray) -> None:
        small = _miniature(grey)
        if self._previous is not None:
            self._changes.append((time_s, _difference(small, self._previous)))
        self._previous = small

    def cuts_s(self) -> list[float]:
        sizes = [change for _, change in self._changes]
        cuts: list[float] = []
        for index, (time_s, change) in enumerate(self._changes):
            around = sizes[max(index - 2, 0) : index] + sizes[index + 1 : index + 3]
            if change > _CUT_CHANGE and change > 2.5 * np.median(around or [0]):
                cuts += [round(time_s, 2)] if not cuts or time_s - cuts[-1] > 0.4 else []
        return cuts


@dataclass(eq=False)
class _Candidate:
    time_s: float
    sharpness: float
    miniature: np.ndarray
    frame: Any


class KeyFramePicker:
    """Keeps the sharpest frame of each stretch, unless it looks like one already kept."""

    def __init__(self, duration_s: float, full_size: Callable[[Any], np.ndarray]) -> None:
        self._stretch_s = max(duration_s / (2 * MAX_KEY_FRAMES), 1.5)
        self._full_size = full_size
        self._stretch = 0
        self._best: _Candidate | None = None
        self._kept: list[_Candidate] = []

    def add_frame(self, time_s: float, grey: np.ndarray, frame: Any) -> None:
        if time_s // self._stretch_s != self._stretch:
            self._stretch = int(time_s // self._stretch_s)
            self._keep_best()
        sharpness = float(cv2.Laplacian(grey, cv2.CV_16S).var())
        if self._best is None or sharpness > self._best.sharpness:
            self._best = _Candidate(time_s, sharpness, _miniature(grey), frame)

    def save(self, folder: Path) -> list[float]:
        self._keep_best()
        kept = [candidate for candidate in self._kept if candidate.miniature.std() > 3] or self._kept[:1]
        while len(kept) > MAX_KEY_FRAMES:  # of the two that are most alike, the sharper stays
            pair = min(
                itertools.combinations(kept, 2), key=lambda two: _difference(*(c.miniature for c in two))
            )
            kept.remove(min(pair, key=lambda candidate: candidate.sharpness))
        for index, candidate in enumerate(kept):
            (folder / key_frame_file(index)).write_bytes(candidate.frame)
        image = cv2.imdecode(np.frombuffer(kept[len(kept) // 2].frame, np.uint8), cv2.IMREAD_COLOR)
        scale = 240 / max(image.shape)
        thumbnail = cv2.resize(image, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        (folder / THUMBNAIL_FILE).write_bytes(_jpeg(thumbnail))
        return [candidate.time_s for candidate in kept]

    def _keep_best(self) -> None:
        best, self._best = self._best, None
        if best and all(_difference(best.miniature, kept.miniature) > 5 for kept in self._kept):
            best.frame = _jpeg(self._full_size(best.frame))
            self._kept.append(best)


def _miniature(grey: np.ndarray) -> np.ndarray:
    return cv2.resize(grey, (32, 32), interpolation=cv2.INTER_AREA)


def _difference(first: np.ndarray, second: np.ndarray) -> float:
    return float(cv2.absdiff(first, second).mean())


def _jpeg(image: np.ndarray) -> bytes:
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, 88])[1].tobytes()
