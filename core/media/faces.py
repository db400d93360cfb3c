"""Where a face is, whether it faces the camera, and whether it smiles. Nobody is identified."""

import functools
from pathlib import Path
from typing import Any

import cv2
import numpy as np

from core.media.reading import Face

Box = tuple[int, int, int, int]

_SEARCH_SIDE = 400
_CROP_SIDE = 48
_MAX_CROPS = 40


class FaceWatcher:
    def __init__(self, duration_s: float) -> None:
        self.samples = 0
        self.faces: list[Face] = []
        self.crops: dict[float, np.ndarray] = {}
        self._crop_gap_s = max(duration_s / _MAX_CROPS, 1)
        self._last: Box | None = None
        self._is_flipped = False

    def add_frame(self, time_s: float, grey: np.ndarray) -> None:
        self.samples += 1
        box = self._frontal(grey)
        facing = box is not None
        box = box or self._profile(grey, time_s)
        if box is None:
            return
        x, y, w, h = box
        crop, width = grey[y : y + h, x : x + w], grey.shape[1]
        self.faces.append(
            Face(
                time_s=time_s,
                x=round((x + w / 2) / width, 4),
                y=round((y + h / 2) / width, 4),
                width=round(w / width, 4),
                facing=facing,
                smiling=facing and _smiles(crop),
            )
        )
        if facing and time_s >= max(self.crops, default=-np.inf) + self._crop_gap_s:
            self.crops[time_s] = cv2.resize(crop, (_CROP_SIDE, _CROP_SIDE), interpolation=cv2.INTER_AREA)

    def _frontal(self, grey: np.ndarray) -> Box | None:
        """The cascade misses some faces that it finds in a mirror, so after a miss it looks the other way."""
        seen = cv2.flip(grey, 1) if self._is_flipped else grey
        self._last = box = self._near_last(seen) or _search(seen, "frontalface_alt2")
        if box is None:
            self._is_flipped = not self._is_flipped
        return (grey.shape[1] - box[0] - box[2], *box[1:]) if box and self._is_flipped else box

    def _near_last(self, grey: np.ndarray) -> Box | None:
        """A face seldom goes far in half a second, and a small search is ten times as fast."""
        if self._last is None:
            return None
        x, y, w, h = self._last
        left, top = max(x - w // 2, 0), max(y - h // 2, 0)
        found = _search(grey[top : y + h + h // 2, left : x + w + w // 2], "frontalface_alt2", 96, 32, 3)
        return (found[0] + left, found[1] + top, found[2], found[3]) if found else None

    def _profile(self, grey: np.ndarray, time_s: float) -> Box | None:
        if not self.faces or time_s - self.faces[-1].time_s > 5:
            return None  # on its own this cascade finds faces in scenery
        if found := _search(grey, "profileface", 320):
            return found
        mirrored = _search(cv2.flip(grey, 1), "profileface", 320)
        return (grey.shape[1] - mirrored[0] - mirrored[2], *mirrored[1:]) if mirrored else None


@functools.cache
def _cascade(name: str) -> Any:
    # Read here, because OpenCV cannot open a Windows path with accents.
    text = (Path(cv2.data.haarcascades) / f"haarcascade_{name}.xml").read_text(encoding="utf-8")
    storage = cv2.FileStorage(text, cv2.FILE_STORAGE_READ | cv2.FILE_STORAGE_MEMORY)
    cascade = cv2.CascadeClassifier()
    cascade.read(storage.getFirstTopLevelNode())
    return cascade


def _search(
    grey: np.ndarray, cascade: str, side: int = _SEARCH_SIDE, smallest: int = 24, votes: int = 4
) -> Box | None:
    scale = side / max(grey.shape)
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    boxes = _cascade(cascade).detectMultiScale(small, 1.15, votes, minSize=(smallest, smallest))
    if len(boxes) == 0:
        return None
    x, y, w, h = (int(edge / scale) for edge in max(boxes, key=lambda box: box[2]))
    return x, y, w, h


def _smiles(face: np.ndarray) -> bool:
    mouth = cv2.resize(face, (128, 128), interpolation=cv2.INTER_AREA)[70:]
    return len(_cascade("smile").detectMultiScale(mouth, 1.15, 25, minSize=(48, 24))) > 0
