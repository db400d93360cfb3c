"""On-screen text over time. Only frames in which something like text has appeared are read."""

from collections.abc import Callable

import cv2
import numpy as np
from rapidfuzz import fuzz

from core.base.timed_text import ScreenText
from core.base.words import fold
from core.media.blocks import blocks
from core.media.ocr import Line, LineReader

_EDGE_CONTRAST = 70
_LINE_WINDOW = (48, 12)
_NEW_EDGE_SHARE = 0.09
_MIN_GAP_S = 1.0
_MAX_GAP_S = 6.0


class ScreenTextWatcher:
    def __init__(self, threads: int) -> None:
        self._reader = LineReader(threads)
        self.texts: list[ScreenText] = []
        self.unread_s: list[float] = []
        self._showing: list[ScreenText] = []
        self._previous: np.ndarray | None = None
        self._when_read: np.ndarray | None = None
        self._read_s = self._previous_s = 0.0
        self._needed: np.ndarray = np.zeros((0, 0), np.float32)

    def add_frame(self, time_s: float, grey: np.ndarray, colour: Callable[[], np.ndarray]) -> None:
        edges = _edges(grey)
        if self._worth_reading(time_s, edges):
            image = colour()
            lines = self._reader.lines(image)
            self._note(blocks(lines), self._previous_s)
            if any(not line.text for line in lines):
                self.unread_s.append(time_s)
            self._learn(
                edges,
                [line for line in lines if line.text and not line.turns],
                grey.shape[1] / image.shape[1],
            )
            self._when_read, self._read_s = edges, time_s
        for text in self._showing:
            text.end_s = time_s
        self._previous, self._previous_s = edges, time_s

    def _worth_reading(self, time_s: float, edges: np.ndarray) -> bool:
        if self._when_read is None or self._previous is None:
            return True
        if time_s - self._read_s < _MIN_GAP_S:
            return False
        appeared = edges & ~self._when_read
        vanished = self._when_read & ~edges
        if time_s - self._read_s >= _MAX_GAP_S:  # moving text and small changes are caught here
            return bool(_density(appeared | vanished).max() > _NEW_EDGE_SHARE / 2)
        # Text holds still from one sample to the next; most other edges do not.
        return bool((_density(appeared & self._previous) > self._needed).any())

    def _learn(self, edges: np.ndarray, lines: list[Line], scale: float) -> None:
        """Where new edges proved to be no text, such as on a striped tie, more are needed the next time."""
        if self._when_read is None or self._previous is None:
            self._needed = np.full(edges.shape, _NEW_EDGE_SHARE, np.float32)
            return
        false_alarm = _density(edges & ~self._when_read & self._previous) > _NEW_EDGE_SHARE
        nearby = cv2.dilate(false_alarm.astype(np.uint8), np.ones(_LINE_WINDOW[::-1], np.uint8), iterations=2)
        self._needed[nearby > 0] = 2 * _NEW_EDGE_SHARE
        for line in lines:
            left, top, right, bottom = (
                int(scale * edge) for edge in (line.left, line.top, line.right, line.bottom)
            )
            self._needed[top:bottom, left:right] = _NEW_EDGE_SHARE

    def _note(self, texts: list[str], since_s: float) -> None:
        showing = []
        for block in texts:
            same = next((text for text in reversed(self.texts[-30:]) if _same_text(text.text, block)), None)
            if same is None:
                same = ScreenText(start_s=since_s, end_s=since_s, text=block)
                self.texts.append(same)
            elif len(block) > len(same.text):
                same.text = block
            showing.append(same)
        self._showing = showing


def _edges(grey: np.ndarray) -> np.ndarray:
    """Upright strokes, of which letters have many."""
    return np.abs(cv2.Sobel(grey, cv2.CV_16S, 1, 0, ksize=1)) > _EDGE_CONTRAST


def _density(pixels: np.ndarray) -> np.ndarray:
    return cv2.blur(pixels.astype(np.float32), _LINE_WINDOW)


def _same_text(known: str, new: str) -> bool:
    """The same but for misread letters, or still being typed out."""
    known, new = fold(known), fold(new)
    digits = [[letter for letter in text if letter.isdigit()] for text in (known, new)]
    partly_hidden = new in known and len(new) > 0.7 * len(known)
    return new.startswith(known) or partly_hidden or (fuzz.ratio(known, new) > 88 and digits[0] == digits[1])
