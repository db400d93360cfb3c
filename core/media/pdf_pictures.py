"""Reads a PDF's page as it is drawn, where its text layer is absent, broken or lies over a scan."""

import ctypes
import re
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from rapidfuzz import fuzz

from core.base.words import fold
from core.media.pdf_lines import UNMAPPED, Run, box_of

MOST_SCANS, _MOST_LINES = 30, 1500
_SCAN_SIDE, _LINE_SCALE = 1600, 3
_SCAN_COVER, _MOST_STAMP_WORDS = 0.25, 80
_SAMPLE_LETTERS, _LEAST_AGREEMENT = 12, 55
_GAP_IN_WORD = re.compile(rf"\w{UNMAPPED}|{UNMAPPED}[^\W\d]|{UNMAPPED}{{3}}")


class PictureReader:
    def __init__(self, threads: int) -> None:
        self._threads, self._lines_left = threads, _MOST_LINES
        self._is_sound: dict[int, bool] = {}
        self.scans = 0
        self.garbled_pages: list[int] = []

    def scanned_text(self, page: Any, runs: list[Run]) -> list[str] | None:
        """What the page shows beyond its visible letters. None where it is no scan, or too many were."""
        shown = " ".join(run.text for run in runs if run.is_visible)
        if not _is_scan(page, len(shown.split())):
            return None
        self.scans += 1
        if self.scans > MOST_SCANS:
            return None
        from core.media.still_text import text_of_still

        read = text_of_still(_drawn(page, _SCAN_SIDE / max(page.get_size())), self._threads)[0]
        known = fold(shown)
        return [
            each for each in read if len(each) > len(known) + 8 or fuzz.partial_ratio(fold(each), known) < 85
        ]

    def mend(self, page: Any, text_page: Any, runs: list[Run], number: int) -> None:
        """A font's table of letters can be wrong, so one line of each font is compared with its picture."""
        lines = _LinePictures(page, text_page, self._threads)
        for run in sorted(runs, key=lambda each: -len(each.text)):
            if not run.is_visible or run.turns is None:
                continue
            if run.font not in self._is_sound and _can_be_checked(run.text):
                seen = lines.read(run)
                self._is_sound[run.font] = (
                    not seen or fuzz.ratio(_bare(seen), _bare(run.text)) >= _LEAST_AGREEMENT
                )
            if not self._is_sound.get(run.font, True) or _GAP_IN_WORD.search(run.text):
                self._lines_left -= 1
                if seen := lines.read(run) if self._lines_left >= 0 else "":
                    run.text = seen
                elif number not in self.garbled_pages and len(run.text) >= _SAMPLE_LETTERS:
                    self.garbled_pages.append(number)
            run.text = re.sub(rf"^{UNMAPPED}(?!\S)", "•", run.text)


class _LinePictures:
    def __init__(self, page: Any, text_page: Any, threads: int) -> None:
        self._page, self._text_page, self._threads = page, text_page, threads
        self._image: np.ndarray | None = None

    def read(self, run: Run) -> str:
        from core.media.ocr import LineReader

        if self._image is None:
            self._image = _drawn(self._page, min(_LINE_SCALE, 3000 / max(self._page.get_size())))
        left, top, right, bottom = on_picture(
            self._page, box_of(self._text_page, run), self._image.shape[1::-1]
        )
        crop = self._image[max(top - 3, 0) : bottom + 3, max(left - 6, 0) : right + 6]
        upright = np.rot90(crop, self._page.get_rotation() // 90 - (run.turns or 0))
        return (
            LineReader(self._threads).line(np.ascontiguousarray(upright)) if min(crop.shape[:2]) > 8 else ""
        )


def on_picture(page: Any, box: tuple[float, ...], size: tuple[int, ...]) -> tuple[int, int, int, int]:
    """Left, top, right and bottom in a picture of the page of that width and height."""
    xs, ys = [], []
    for corner in (box[:2], box[2:]):
        x, y = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDF_PageToDevice(page, 0, 0, *size, 0, *corner, x, y)
        xs.append(x.value)
        ys.append(y.value)
    return min(xs), min(ys), max(xs), max(ys)


def _is_scan(page: Any, words: int) -> bool:
    """A stamp or a header may have been typed over it. Without any words, its letters may be outlines."""
    if words > _MOST_STAMP_WORDS:
        return False
    if words < 3:
        return any(True for _ in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_PATH]))
    boxes = [each.get_bounds() for each in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE])]
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(covered > _SCAN_COVER * page.get_width() * page.get_height())


def _can_be_checked(text: str) -> bool:
    """A wrong table gives Latin letters and signs. Other scripts are more often misread than miswritten."""
    return len(text) >= _SAMPLE_LETTERS and sum(each < "\u0250" for each in text) > 0.8 * len(text)


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


def _drawn(page: Any, scale: float) -> np.ndarray:
    return np.ascontiguousarray(np.asarray(page.render(scale=scale).to_pil().convert("RGB"))[:, :, ::-1])
