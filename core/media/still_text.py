"""The text of a picture, in reading order: a tall screenshot in tiles, and columns one after the other."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

import cv2
import numpy as np

from core.media.blocks import blocks, joined, rows_of
from core.media.ocr import Line, LineReader

_SMALLEST_SEARCH, _LARGEST_SEARCH = 512, 1280
"""A screenshot's print is small, so it is searched at a larger size than a video's frame is."""
_TALLEST = 2.4
"""Times its width. A taller picture is read in tiles."""
_GUTTER, _NARROWEST_COLUMN, _FEWEST_ROWS = 0.55, 7, 3
"""The first two in heights of a line. Narrower columns are a table, which reads across."""


def text_of_still(image: np.ndarray, threads: int) -> tuple[list[str], bool]:
    """Its blocks of text, and whether some writing could not be read."""
    reader = LineReader(threads)
    lines = list(_lines(reader, image))
    found: list[str] = []
    plain: list[Line] = []
    for paragraph in _paragraphs([line for line in lines if line.text and not line.turns]):
        if len(columns := _columns(image, paragraph)) > 1:
            read = [
                joined([line for row in rows_of(list(_lines(reader, each))) for line in row])
                for each in columns
            ]
            found += [*blocks(plain), " ".join(read) if read[1][:1].islower() else read[0]]
            found += [] if read[1][:1].islower() else read[1:]
            plain = []
        else:
            plain += [line for row in paragraph for line in row]
    found += blocks([*plain, *(line for line in lines if line.turns)])
    return list(filter(None, found)), any(not line.text for line in lines)


def _lines(reader: LineReader, image: np.ndarray) -> Iterator[Line]:
    """Tiles overlap, and each gives the lines whose middles lie in its own part."""
    height, width = image.shape[:2]
    step = height if height <= max(_TALLEST * width, _LARGEST_SEARCH) else max(int(1.4 * width), 640)
    for start in range(0, height, step):
        top = max(start - step // 8, 0)
        tile = image[top : start + step + step // 8]
        if np.ptp(tile[::2, ::2]) < 8:  # blank
            continue
        for line in reader.lines(tile, int(np.clip(max(tile.shape), _SMALLEST_SEARCH, _LARGEST_SEARCH))):
            if line.turns or start <= top + (line.top + line.bottom) / 2 < start + step:
                yield replace(line, top=line.top + top, bottom=line.bottom + top)


def _paragraphs(lines: list[Line]) -> list[list[list[Line]]]:
    """Runs of rows of about one size that stand right under each other."""
    found: list[list[list[Line]]] = []
    for row in rows_of(lines):
        above, height = found[-1][-1] if found else [], row[0].bottom - row[0].top
        is_next = above and row[0].top - max(line.bottom for line in above) < 0.8 * height
        if is_next and 0.7 < height / (above[0].bottom - above[0].top) < 1.4:
            found[-1].append(row)
        else:
            found.append([row])
    return found


def _columns(image: np.ndarray, paragraph: list[list[Line]]) -> list[np.ndarray]:
    """The paragraph's picture, cut wherever a strip without ink runs down all its rows."""
    if len(paragraph) < _FEWEST_ROWS:
        return []
    lines = [line for row in paragraph for line in row]
    size = float(np.median([line.bottom - line.top for line in lines]))
    area = image[min(line.top for line in lines) : max(line.bottom for line in lines)]
    left, right = min(line.left for line in lines), max(line.right for line in lines)
    grey = cv2.cvtColor(area[:, left:right], cv2.COLOR_BGR2GRAY).astype(int)
    inked = np.flatnonzero(np.ptp(grey, axis=0) > 0.4 * np.ptp(grey))
    gaps = np.flatnonzero(np.diff(inked) >= _GUTTER * size)
    edges = [left, *(left + (inked[gaps] + inked[gaps + 1]) // 2).tolist(), right]
    if len(edges) < 3 or np.diff(edges).min() < _NARROWEST_COLUMN * size:
        return []
    background, margin = np.median(area[:, left:right], axis=(0, 1)).tolist(), [int(size)] * 4
    return [
        cv2.copyMakeBorder(area[:, start:end], *margin, cv2.BORDER_CONSTANT, value=background)
        for start, end in itertools.pairwise(edges)
    ]
