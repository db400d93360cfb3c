"""A picture's fingerprint: miniatures of each frame, in layers.

Bars or a blurred background may be the footage's own or added by a copy, and finding their edge is a guess. So the
whole frame is one layer, and what lies inside each border is another.
"""

import cv2
import numpy as np

VIDEO_SIDE, STILL_SIDE = 48, 128
Box = tuple[int, int, int, int]
_CHUNK = 18
_CUT = 22
_STEP = 5
_EMPTY = 1.2
_LAYERS = 4


class Fingerprinter:
    """The borders are found again for every few seconds, since each clip of a compilation has its own."""

    def __init__(self, side: int = VIDEO_SIDE) -> None:
        self._side = side
        self._chunk: list[np.ndarray] = []
        self._parts: list[list[np.ndarray]] = []
        """By chunk and layer. Equal layers share one array."""

    def add_frame(self, grey: np.ndarray) -> None:
        if len(self._chunk) >= _CHUNK or (self._chunk and cv2.absdiff(grey, self._chunk[-1]).mean() > _CUT):
            self._flush()
        self._chunk.append(grey)

    def result(self) -> np.ndarray:
        """By layer and frame."""
        self._flush()
        if not self._parts:
            return np.zeros((0, 0, self._side, self._side), np.uint8)
        kept, frames = [0], sum(len(part[0]) for part in self._parts)
        for layer in range(1, _LAYERS):
            if sum(len(part[0]) for part in self._parts if part[layer] is not part[kept[-1]]) > min(
                frames / 5, _CHUNK
            ):
                kept.append(layer)
        return np.array([np.concatenate([part[layer] for part in self._parts]) for layer in kept])

    def _flush(self) -> None:
        frames, self._chunk = self._chunk, []
        if not frames:
            return
        layers = [self._miniatures(frames)]
        for find in (_inside_bars, footage_box, footage_box):
            top, bottom, left, right = find(frames[::3])
            if (bottom - top) * (right - left) < 0.95 * frames[0].size:
                frames = [grey[top:bottom, left:right] for grey in frames]
                layers.append(self._miniatures(frames))
            else:
                layers.append(layers[-1])
        self._parts.append(layers)

    def _miniatures(self, frames: list[np.ndarray]) -> np.ndarray:
        return np.array(
            [cv2.resize(grey, (self._side,) * 2, interpolation=cv2.INTER_AREA) for grey in frames]
        )


def of_still(grey: np.ndarray) -> np.ndarray:
    scale = min(480 / max(grey.shape), 1)
    small = cv2.resize(
        grey, [max(round(side * scale), 4) for side in grey.shape[::-1]], interpolation=cv2.INTER_AREA
    )
    (printer := Fingerprinter(STILL_SIDE)).add_frame(small)
    return printer.result()


def _inside_bars(frames: list[np.ndarray]) -> Box:
    stack, found = np.array(frames), list[int]()
    for axes in ((0, 2), (0, 1)):
        drawn = np.flatnonzero(stack.std(axis=axes) > 3)
        is_enough = len(drawn) and drawn[-1] - drawn[0] > 12
        found += [int(drawn[0]), int(drawn[-1]) + 1] if is_enough else [0, stack.shape[3 - axes[1]]]
    return found[0], found[1], found[2], found[3]


def footage_box(frames: list[np.ndarray]) -> Box:
    """Footage lies between two straight edges that have nothing sharp outside them."""
    stack = np.array(frames, np.int16)
    detail = np.mean([np.abs(cv2.Laplacian(grey, cv2.CV_16S)) for grey in frames], axis=0)
    height, width = detail.shape
    (top, bottom), (left, right) = (0, height), (0, width)
    for _ in range(2):  # an inset picture's edges span only the other axis's footage
        top, bottom = _between(stack[:, :, left:right], detail[:, left:right])
        turned = stack[:, top:bottom].transpose(0, 2, 1)
        left, right = _between(turned, detail[top:bottom].T)
    return top, bottom, left, right


def _between(stack: np.ndarray, detail: np.ndarray) -> tuple[int, int]:
    size = len(detail)
    if size < 24:
        return 0, size
    busy = np.quantile(detail, 0.7, axis=1) > 2 * _EMPTY
    steps = np.abs(stack[:, 2:] - stack[:, :-2]).max(axis=0).astype(np.float32)
    around = np.minimum(np.roll(steps, 3, axis=0), np.roll(steps, -3, axis=0))
    straight = np.pad((steps > _STEP + 2 * around).mean(axis=1), 1)

    def is_empty(rows: slice) -> bool:
        # A caption or a phone's buttons may lie there.
        return not len(busy[rows]) or (busy[rows].mean() < 0.4 and np.median(detail[rows]) < _EMPTY)

    def edges(rows: range) -> list[int]:
        return [at for at in rows if straight[at] > 0.35 and straight[at] == straight[at - 1 : at + 2].max()]

    pairs = [
        (first, last)
        for first in edges(range(3, size // 2))
        if is_empty(slice(0, first - 2))
        for last in edges(range(size // 2, size - 3))
        if last - first > size / 5 and abs(first + last - size) < size / 5 and is_empty(slice(last + 3, size))
    ]
    if pairs:
        # Of a centred pair, else of any, the outermost.
        first, last = min(pairs, key=lambda pair: (abs(sum(pair) - size) > 4, pair[0] - pair[1]))
        return first + 1, last
    return 0, size
