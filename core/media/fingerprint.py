"""A video's fingerprint: six miniatures a second, with any bars around the picture cut away."""

import cv2
import numpy as np

SIDE = 16

_FLAT = 10


class Fingerprinter:
    def __init__(self) -> None:
        self._box: tuple[int, int, int, int] | None = None
        self._miniatures = bytearray()

    def add_frame(self, grey: np.ndarray) -> None:
        if box := _content_box(grey):
            # The box only grows, so that a dark scene is not taken for a wider bar.
            known = self._box or box
            self._box = (
                min(known[0], box[0]),
                max(known[1], box[1]),
                min(known[2], box[2]),
                max(known[3], box[3]),
            )
        top, bottom, left, right = self._box or (0, grey.shape[0], 0, grey.shape[1])
        miniature = cv2.resize(grey[top:bottom, left:right], (SIDE, SIDE), interpolation=cv2.INTER_AREA)
        self._miniatures += miniature.tobytes()

    def result(self) -> np.ndarray:
        return np.frombuffer(self._miniatures, np.uint8).reshape(-1, SIDE, SIDE)


def _content_box(grey: np.ndarray) -> tuple[int, int, int, int] | None:
    """What is left once rows and columns of black or white bars are gone."""
    picture = (grey > 2 * _FLAT) if np.median(grey[[0, 0, -1, -1], [0, -1, 0, -1]]) < 245 else (grey < 245)
    rows, columns = np.flatnonzero(picture.mean(axis=1) > 0.04), np.flatnonzero(picture.mean(axis=0) > 0.04)
    if len(rows) < SIDE or len(columns) < SIDE:
        return None
    return int(rows[0]), int(rows[-1]) + 1, int(columns[0]), int(columns[-1]) + 1
