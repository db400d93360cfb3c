"""Lines of text in one image, with RapidOCR."""

import functools
from dataclasses import dataclass, replace
from typing import Any

import cv2
import numpy as np

from core.media.scripts import could_be_cyrillic, is_misread

_DETECT_SIDE = 512
_MIN_CONFIDENCE = 0.8
_REMEMBERED = 60
_WRITING_ASPECT, _LEGIBLE_HEIGHT = 2.5, 16


@dataclass(frozen=True)
class Line:
    left: int
    top: int
    right: int
    bottom: int
    text: str
    """Empty for writing that could not be read."""
    turns: int = 0
    """Quarter turns of the image that put it upright. Its box is in the image so turned."""


class LineReader:
    """Recognition costs more than detection, so a line that looks like a recent one is not read again."""

    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._recent: list[tuple[float, np.ndarray, tuple[str, float] | None]] = []

    def lines(self, image: np.ndarray, detect_side: int = _DETECT_SIDE) -> list[Line]:
        scale = detect_side / max(image.shape)
        size = [max(round(side * scale / 32), 1) * 32 for side in image.shape[1::-1]]
        small = cv2.resize(image, size, interpolation=cv2.INTER_AREA)
        boxes = _engine(self._threads)(small, use_det=True, use_cls=False, use_rec=False).boxes
        found = []
        for box in [] if boxes is None else boxes * (np.array(image.shape[1::-1]) / size):
            (left, top), (right, bottom) = (
                np.maximum(box.min(axis=0), 0).astype(int),
                box.max(axis=0).astype(int),
            )
            crop = image[top:bottom, left:right]
            height, width = image.shape[:2]
            ways = {
                0: (left, top, right, bottom),
                1: (top, width - right, bottom, width - left),
                -1: (height - bottom, left, height - top, right),
            }
            tried = (
                (0,)
                if crop.shape[1] > crop.shape[0]
                else (1, -1)
                if crop.shape[0] > 1.5 * crop.shape[1]
                else ()
            )
            read = {
                turns: result
                for turns in tried
                if min(crop.shape[:2]) > 5
                and (result := self._text(np.ascontiguousarray(np.rot90(crop, turns))))
            }
            if read:
                _, turns = max((confidence, way) for way, (_, confidence) in read.items())
                found.append(Line(*ways[turns], read[turns][0], turns))
        if not all(
            line.text for line in found
        ):  # a word made only of lookalikes is given away by its neighbours
            found = [replace(line, text="") if could_be_cyrillic(line.text) else line for line in found]
        return sorted(found, key=lambda line: (line.turns, line.top + line.bottom, line.left))

    def line(self, crop: np.ndarray) -> str:
        """The words in the picture of one line. Empty where they cannot be read."""
        return (self._text(crop) or ("", 0))[0]

    def _text(self, crop: np.ndarray) -> tuple[str, float] | None:
        """The words and their confidence. No words for writing that is unread, and None for what is no writing."""
        aspect = crop.shape[1] / crop.shape[0]
        grey = cv2.cvtColor(crop, cv2.COLOR_BGR2GRAY)
        for known_aspect, known, text in reversed(self._recent):
            if 0.8 < aspect / known_aspect < 1.25 and _looks_the_same(grey, known):
                return text
        result = _engine(self._threads)(crop, use_det=False, use_cls=False, use_rec=True)
        text, confidence = (result.txts[0].strip(), result.scores[0]) if result.txts else ("", 0)
        if confidence >= _MIN_CONFIDENCE and sum(map(str.isalnum, text)) > 1 and not is_misread(text, crop):
            read: tuple[str, float] | None = (text, confidence)
        else:
            read = ("", 0.0) if aspect >= _WRITING_ASPECT and len(crop) >= _LEGIBLE_HEIGHT else None
        self._recent = [*self._recent[-_REMEMBERED:], (aspect, grey, read)]
        return read


def _looks_the_same(crop: np.ndarray, known: np.ndarray) -> bool:
    """Compared letter by letter, since one changed digit makes another caption."""
    width = max(round(24 * known.shape[1] / known.shape[0]), 24)
    first, second = (cv2.resize(c, (width, 24), interpolation=cv2.INTER_AREA) for c in (crop, known))
    inner = second[3:-3, 4:-4]
    _, best, _, (x, y) = cv2.minMaxLoc(cv2.matchTemplate(first, inner, cv2.TM_CCOEFF_NORMED))
    if best < 0.9:
        return False
    change = cv2.absdiff(first[y : y + inner.shape[0], x : x + inner.shape[1]], inner).mean(axis=0)
    return bool(np.convolve(change, np.ones(8) / 8).max() < 0.5 * inner.std() + 2)


@functools.lru_cache(maxsize=1)
def _engine(threads: int) -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={
            "Global.use_cls": False,
            "Global.log_level": "critical",
            "Det.limit_type": "max",
            "Det.limit_side_len": 2000,
            "EngineConfig.onnxruntime.intra_op_num_threads": threads,
            "EngineConfig.onnxruntime.enable_cpu_mem_arena": True,
        }
    )
