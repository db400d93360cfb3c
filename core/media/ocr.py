"""Lines of text in one image, with RapidOCR."""

import functools
from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np

_DETECT_SIDE = 512
_MIN_CONFIDENCE = 0.8
_REMEMBERED = 60


@dataclass(frozen=True)
class Line:
    left: int
    top: int
    right: int
    bottom: int
    text: str


class LineReader:
    """Recognition costs more than detection, so a line that looks like a recent one is not read again."""

    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._recent: list[tuple[float, np.ndarray, str]] = []

    def lines(self, image: np.ndarray) -> list[Line]:
        scale = _DETECT_SIDE / max(image.shape)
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
            if crop.shape[1] > crop.shape[0] > 5 and (text := self._text(crop)):
                found.append(Line(left, top, right, bottom, text))
        return sorted(found, key=lambda line: (line.top + line.bottom, line.left))

    def _text(self, crop: np.ndarray) -> str:
        aspect = crop.shape[1] / crop.shape[0]
        grey = cv2.cvtColor(crop, cv2.COLOR_BGR2GRAY)
        for known_aspect, known, text in reversed(self._recent):
            if 0.8 < aspect / known_aspect < 1.25 and _looks_the_same(grey, known):
                return text
        result = _engine(self._threads)(crop, use_det=False, use_cls=False, use_rec=True)
        text = result.txts[0].strip() if result.txts and result.scores[0] >= _MIN_CONFIDENCE else ""
        text = text if sum(map(str.isalnum, text)) > 1 else ""
        self._recent = [*self._recent[-_REMEMBERED:], (aspect, grey, text)]
        return text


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
            "EngineConfig.onnxruntime.intra_op_num_threads": threads,
            "EngineConfig.onnxruntime.enable_cpu_mem_arena": True,
        }
    )
