"""Parts of a miniature, as a crop or a mirror would show them."""

import functools
import itertools
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from core.base.vectors import unit


class Window(NamedTuple):
    """In shares of the frame."""

    left: float = 0
    top: float = 0
    width: float = 1
    height: float = 1

    def inside(self, outer: "Window") -> "Window":
        """This part of a crop, in the frame that the crop was taken from."""
        left, top = outer.left + self.left * outer.width, outer.top + self.top * outer.height
        return Window(left, top, self.width * outer.width, self.height * outer.height)

    def undone(self) -> "Window":
        """The frame that this crop was taken from, in the crop's own shares."""
        return Window(-self.left / self.width, -self.top / self.height, 1 / self.width, 1 / self.height)


WHOLE = Window()
CROPS = (
    Window(0.05, 0.05, 0.9, 0.9),
    *(Window(left, top, 0.8, 0.8) for left, top in itertools.product((0.1, 0, 0.2), repeat=2)),
    Window(0.1, 0, 0.8, 1),
    Window(0, 0.1, 1, 0.8),
    Window(0, 0, 1, 0.8),
    Window(0, 0.2, 1, 0.8),
    Window(0.15, 0.15, 0.7, 0.7),
    Window(0.2, 0.2, 0.6, 0.6),
    Window(0.342, 0, 0.316, 1),  # the upright middle of a wide frame, and the reverse
    Window(0, 0.342, 1, 0.316),
)


def seen(frames: np.ndarray, window: Window, side: int) -> np.ndarray:
    rows = _sampler(frames.shape[1], round(window.top, 4), round(window.height, 4), side)
    columns = _sampler(frames.shape[2], round(window.left, 4), round(window.width, 4), side)
    return rows @ (frames.reshape(-1, frames.shape[2]) @ columns.T).reshape(len(frames), -1, side)


def looks(frames: np.ndarray) -> np.ndarray:
    """Unit vectors of local contrast, flattened so that a bright caption weighs no more than a faint outline."""
    contrast = (frames - ndimage.uniform_filter(frames, (1, 5, 5), mode="nearest")).reshape(len(frames), -1)
    typical = np.abs(contrast).mean(axis=1, keepdims=True)
    return unit(np.tanh(contrast / (0.7 * typical + 0.5))) * (typical > 0.5)


@functools.lru_cache(maxsize=2000)
def _sampler(size: int, start: float, length: float, side: int) -> np.ndarray:
    centres = np.clip((start + (np.arange(side) + 0.5) * length / side) * size - 0.5, 0, size - 1)
    weights = np.maximum(1 - np.abs(centres[:, None] - np.arange(size)) / max(length * size / side, 1), 0)
    return (weights / weights.sum(axis=1, keepdims=True)).astype(np.float32)
