"""Whether a line was really read. The model turns letters that it lacks into Latin lookalikes, or drops them."""

import re

import cv2
import numpy as np

_LOOKALIKES = frozenset("ABCEHKMOPTXY3Iacekmopxyrnubtib6WNR")
_TWINS = frozenset("ABCEHKMOPTXYaceopxy")
_GREEK = re.compile("[\u0370-\u03ff]")
_LEAST_SHARE, _LOOKALIKE_SHARE = 0.6, 0.95


def is_misread(text: str, crop: np.ndarray) -> bool:
    """Counts the letters that are drawn against those that were read."""
    letters = [letter for letter in text if letter.isalpha()]
    if len(_GREEK.findall(text)) > 1:  # it knows some of the alphabet, from formulas
        return True
    if any(letter >= "\u2e80" for letter in letters):
        return False
    is_lookalike = bool(letters) and _LOOKALIKES.issuperset(letters)
    read = sum(not sign.isspace() for sign in text)
    return read < (_LOOKALIKE_SHARE if is_lookalike else _LEAST_SHARE) * glyphs_in(crop)


def could_be_cyrillic(text: str) -> bool:
    return _TWINS.issuperset(sign for sign in text if sign.isalpha()) and any(map(str.isalpha, text))


def glyphs_in(crop: np.ndarray) -> int:
    """Shapes of a letter's height across the middle of the line. Letters that touch count as one."""
    grey = cv2.cvtColor(crop, cv2.COLOR_BGR2GRAY)
    ink = cv2.threshold(grey, 0, 1, cv2.THRESH_BINARY + cv2.THRESH_OTSU)[1]
    if np.concatenate([ink[0], ink[-1]]).mean() > 0.5:
        ink = 1 - ink
    _, top, width, height = cv2.connectedComponentsWithStats(ink)[2][1:, :4].T
    full = len(grey)
    is_inside = (top > 0) & (top + height < full) & (top < full / 2) & (top + height > full / 2)
    return int((is_inside & (height > 0.3 * full) & (width < 2 * full)).sum())
