"""The letters of a PDF's page, gathered into runs: a line of one column, or a table's cell."""

import ctypes
import itertools
import math
import statistics
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from core.base.source_text import lowered, raised

UNMAPPED = "\ufffd"
_GAP, _SPACE = 0.9, 0.27
"""In sizes of the type. A wider gap ends a run, and a narrower one than the second is no space."""
_ACCENTS = dict(
    zip(
        "´`ˆ^˜~¨¸ˇ˚˘¯˙˛˝",
        "\u0301\u0300\u0302\u0302\u0303\u0303\u0308\u0327\u030c\u030a\u0306\u0304\u0307\u0328\u030b",
        strict=True,
    )
)
_INVISIBLE = 3


class _Type(NamedTuple):
    font: int
    size: float
    turns: int | None
    """Quarter turns from upright. None for slanted lines, such as a watermark."""
    is_visible: bool


class _Letter(NamedTuple):
    text: str
    left: float
    right: float
    base: float
    type: _Type
    number: int
    follows_space: bool
    lift: float
    """How far a digit's ink floats over its line. A font's own raised figures stand on the line at full size."""


@dataclass
class Run:
    """Its places are in points, as if its writing were upright. `base` grows down the page."""

    text: str
    left: float
    right: float
    base: float
    size: float
    font: int
    turns: int | None
    is_visible: bool
    letters: tuple[int, int]
    """The page's own numbers for its first and last letters."""


def runs_of(text_page: Any) -> list[Run]:
    found: list[list[_Letter]] = []
    body = None  # the run's largest letter
    for letter in _with_accents(_letters(text_page)):
        if body is None or not _goes_on(found[-1][-1], body, letter):
            found.append([])
            body = letter
        found[-1].append(letter)
        body = letter if letter.type.size > body.type.size else body
    return list(map(_run, found))


def box_of(text_page: Any, run: Run) -> tuple[float, float, float, float]:
    """Left, bottom, right and top on the page itself."""
    boxes = [text_page.get_charbox(each, loose=True) for each in run.letters]
    return (
        min(b[0] for b in boxes),
        min(b[1] for b in boxes),
        max(b[2] for b in boxes),
        max(b[3] for b in boxes),
    )


def _letters(text_page: Any) -> Iterator[_Letter]:
    page, box, x, y = text_page.raw, pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    types: dict[int | None, _Type] = {}
    follows_space, half = False, ""
    for index in range(text_page.count_chars()):
        text = chr(pdfium.FPDFText_GetUnicode(page, index))
        if "\ud800" <= text < "\udc00":
            half = text
            continue
        text, half = (half + text).encode("utf-16", "surrogatepass").decode("utf-16", "replace"), ""
        if not " " < text < "\x7f":
            if pdfium.FPDFText_IsHyphen(page, index) > 0 or text == "\xad":
                text = "-"
            elif text.isspace() and pdfium.FPDFText_HasUnicodeMapError(page, index) <= 0:
                follows_space |= text not in "\r\n"
                continue
            elif unicodedata.category(text[0]) in ("Cc", "Co", "Cn"):
                text = UNMAPPED
            elif "ﬀ" <= text <= "ﬆ":
                text = unicodedata.normalize("NFKC", text)
        drawn = pdfium.FPDFText_GetTextObject(page, index)
        if (key := ctypes.cast(drawn, ctypes.c_void_p).value) not in types:
            types[key] = _type(page, index, drawn)
        pdfium.FPDFText_GetLooseCharBox(page, index, box)
        pdfium.FPDFText_GetCharOrigin(page, index, x, y)
        left, right, base = {
            1: (box.bottom, box.top, x.value),
            2: (-box.right, -box.left, y.value),
            3: (-box.top, -box.bottom, -x.value),
        }.get(types[key].turns or 0, (box.left, box.right, -y.value))
        is_upright_digit = text.isdecimal() and types[key].turns == 0
        lift = max(text_page.get_charbox(index)[1] - y.value, 0) if is_upright_digit else 0
        yield _Letter(text, left, right, base, types[key], index, follows_space, lift)
        follows_space = False


def _type(page: Any, index: int, drawn: Any) -> _Type:
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(page, index, matrix)
    turns = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    return _Type(
        ctypes.cast(pdfium.FPDFTextObj_GetFont(drawn), ctypes.c_void_p).value or 0,
        max(abs(pdfium.FPDFText_GetFontSize(page, index)) * math.hypot(matrix.c, matrix.d), 1),
        round(turns) % 4 if abs(turns - round(turns)) < 0.1 else None,
        pdfium.FPDFTextObj_GetTextRenderMode(drawn) != _INVISIBLE,
    )


def _with_accents(letters: Iterator[_Letter]) -> list[_Letter]:
    """Some typesetters draw an accent as a letter of its own, over the one before it or the one after."""
    found: list[_Letter] = []
    for letter in letters:
        if found and (letter.text in _ACCENTS) != (found[-1].text in _ACCENTS):
            accent, bearer = (letter, found[-1]) if letter.text in _ACCENTS else (found[-1], letter)
            is_over = bearer.left < (accent.left + accent.right) / 2 < bearer.right
            if is_over and bearer.text.isalpha() and abs(accent.base - bearer.base) < bearer.type.size / 2:
                text = unicodedata.normalize("NFC", bearer.text.replace("ı", "i") + _ACCENTS[accent.text])
                is_apart = found[-1].follows_space
                found[-1] = bearer._replace(text=text, follows_space=is_apart)
                continue
        found.append(letter)
    return found


def _goes_on(last: _Letter, body: _Letter, letter: _Letter) -> bool:
    if letter.type.turns != body.type.turns or letter.type.is_visible != body.type.is_visible:
        return False
    size = max(body.type.size, letter.type.size)
    is_mark = 0.4 < min(body.type.size, letter.type.size) / size < 0.9
    return letter.type.turns is None or (
        abs(letter.base - body.base) < (0.65 if is_mark else 0.45) * size and _gap(last, letter) < _GAP * size
    )


def _gap(first: _Letter, second: _Letter) -> float:
    return max(second.left - first.right, first.left - second.right)


def _run(letters: list[_Letter]) -> Run:
    if all(each.lift for each in letters):  # nothing to be raised above
        letters = [each._replace(lift=0) for each in letters]
    body = sorted(letters, key=lambda each: each.type.size)[len(letters) * 3 // 4]
    size, text = body.type.size, ""
    level = statistics.median_high(each.base for each in letters if each.type.size >= size)

    def height(letter: _Letter) -> int:
        rise = 0 if body.type.turns is None else (level - letter.base + letter.lift) / size
        return 1 if rise > 0.2 else -1 if rise < -0.1 and letter.type.size < 0.9 * size else 0

    last = letters[0]
    for place, group in itertools.groupby(letters, height):
        part = ""
        for each in group:
            is_apart = each.follows_space or (each is not last and _gap(last, each) > _SPACE * size)
            part += " " * is_apart + each.text
            last = each
        if place:
            mark = (raised if place > 0 else lowered)(part.strip(), text[-12:])
            part = mark if text else f"{mark} "
        text += part
    return Run(
        " ".join(text.split()),
        min(each.left for each in letters),
        max(each.right for each in letters),
        level,
        size,
        statistics.mode(each.type.font for each in letters),
        body.type.turns,
        body.type.is_visible,
        (letters[0].number, letters[-1].number),
    )
