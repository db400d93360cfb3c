"""Runs of a PDF's letters become paragraphs in reading order: column by column, and on past a page's end."""

import itertools
import re
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.base.source_text import CELL_EDGE, DOUBTFUL_HYPHEN, SOFT_HYPHEN, Block, without_asides
from core.media.pdf_lines import Run

Row = list[Run]

_CELL_GAP, _PARAGRAPH_GAP = 1.6, 1.7
"""In sizes of the type."""
_FEWEST_LETTERS = 16
"""In the usual line of a column of prose. Narrower columns are a table's, which reads across."""
_EDGE_ROWS = 2
_PAGE_NUMBER = re.compile(r"\W*(?:[^\W\d]{1,6}\W+)?\d{1,4}(?:\W+(?:\w{1,3}\W+)?\d{1,4})?\W*")
_SENTENCE_END = re.compile(r"[.!?:;。…][\"'”’»)]*$")
_LINE_END = "\n"


@dataclass
class _Paragraph:
    text: str
    """Its lines are still apart."""
    page: int
    size: float
    is_main: bool = True
    is_row: bool = False
    ends_full: bool = False
    opens_column: bool = False


def blocks_of_pages(pages: Sequence[list[Run]]) -> list[Block]:
    directions = [statistics.mode([run.turns for run in page for _ in run.text] or [0]) for page in pages]
    rows = [
        _rows([run for run in page if run.turns == way]) for page, way in zip(pages, directions, strict=True)
    ]
    repeated = Counter(key for page in rows for key in {_pattern(row) for row in _edges(page)})
    found = []
    for number, (page, own, way) in enumerate(zip(pages, rows, directions, strict=True), 1):
        furniture = [row for row in _edges(own) if _is_furniture(row, own, repeated)]
        body = [row for row in own if not any(row is each for each in furniture)]
        found += [each for column in _columns(body) for each in _paragraphs(column, number)]
        apart = [*map(_text, furniture), *(run.text for run in page if run.turns != way)]
        found += [_Paragraph(text, number, 0, is_main=False) for text in apart]
    return list(_blocks(_carried_on(found)))


def _rows(runs: list[Run]) -> list[Row]:
    found: list[Row] = []
    for run in sorted(runs, key=lambda each: each.base):
        if not found or run.base - found[-1][0].base > 0.4 * min(run.size, found[-1][0].size):
            found.append([])
        found[-1].append(run)
    return [sorted(row, key=lambda each: each.left) for row in found]


def _edges(rows: list[Row]) -> list[Row]:
    return rows if len(rows) <= 2 * _EDGE_ROWS else rows[:_EDGE_ROWS] + rows[-_EDGE_ROWS:]


def _pattern(row: Row) -> tuple[str, int]:
    return re.sub(r"\d+", "#", _text(row)), round(row[0].base / 20)


def _is_furniture(row: Row, page: list[Row], repeated: Counter[tuple[str, int]]) -> bool:
    """A page's number or running header. It stands clear of the text, which a table's last row does not."""
    others = [each for each in page if each is not row and (len(page) < 5 or repeated[_pattern(each)] < 2)]
    clearance = min((abs(each[0].base - row[0].base) for each in others), default=0) / row[0].size
    is_number = (row is page[0] or row is page[-1]) and bool(_PAGE_NUMBER.fullmatch(_text(row)))
    return clearance > 2 and (is_number or repeated[_pattern(row)] > 1)


def _columns(rows: list[Row]) -> list[list[Row]]:
    """Cuts at the leftmost gutter that has prose on both sides, for as many rows as it runs down."""
    starts = Counter(round(run.left) for row in rows for run in row)
    for gutter in sorted(each for each in starts if starts[each] + starts[each + 1] > 1)[:40]:
        found: list[list[Row]] = [[]]
        for is_crossed, group in itertools.groupby(rows, lambda row: _crosses(row, gutter)):  # noqa: B023
            band = list(group)
            left = _rows([run for row in band for run in row if run.left < gutter - 1])
            right = _rows([run for row in band for run in row if run.left >= gutter - 1])
            if not is_crossed and _is_prose(left) and _is_prose(right, may_be_short=True):
                sides = [left, right][:: -1 if _is_right_to_left(left[0]) else 1]
                found += [*(column for side in sides for column in _columns(side)), []]
            else:
                found[-1] += band
        if len(found) > 1:
            return list(filter(None, found))
    return [rows] if rows else []


def _crosses(row: Row, gutter: float) -> bool:
    return any(run.left < gutter - 1 and run.right > gutter - 0.5 * run.size for run in row)


def _is_prose(rows: list[Row], may_be_short: bool = False) -> bool:
    """Its lines are long, and some go on from the line above, as the cells of a table do not."""
    if len(rows) < 2 or statistics.median(len(row[0].text) for row in rows) < _FEWEST_LETTERS:
        return False
    go_on = sum(row[0].text[0].isalpha() and not row[0].text[0].isupper() for row in rows[1:])
    return may_be_short or go_on >= (len(rows) - 1) / 4


def _is_right_to_left(row: Row) -> bool:
    return sum("\u0590" <= letter < "\u0900" for letter in row[0].text) > len(row[0].text) / 2


def _text(row: Row) -> str:
    gaps = [(second.left - first.right) / first.size for first, second in itertools.pairwise(row)]
    # Justified lines have wide spaces too, but never only one, and never two numbers need be told apart by it.
    edges = [
        CELL_EDGE if gap > _CELL_GAP or (first.text[-1].isdigit() and second.text[0].isdigit()) else " "
        for gap, (first, second) in zip(gaps, itertools.pairwise(row), strict=True)
    ]
    parts = [each for pair in zip((run.text for run in row), [*edges, ""], strict=True) for each in pair]
    return "".join(parts[-2::-1] if _is_right_to_left(row) else parts)


def _paragraphs(column: list[Row], page: int) -> list[_Paragraph]:
    left, right = min(row[0].left for row in column), max(row[-1].right for row in column)
    steps = [second[0].base - first[0].base for first, second in itertools.pairwise(column)]
    usual_step = statistics.median_low(steps or [0])
    found: list[_Paragraph] = []
    for step, row in zip([0, *steps], column, strict=True):
        text, size = _text(row), max(run.size for run in row)
        line = _Paragraph(text, page, size, is_row=CELL_EDGE in text, opens_column=not found)
        line.ends_full = len(text) > 25 and right - row[-1].right < max(0.15 * (right - left), 2 * size)
        is_near = step <= min(max(_PARAGRAPH_GAP * size, 1.15 * usual_step), 2.6 * size)
        if found and is_near and _goes_on(found[-1], line):
            found[-1].text += _LINE_END + text
            found[-1].ends_full = line.ends_full
        else:
            found.append(line)
    return found


def _goes_on(first: _Paragraph, second: _Paragraph) -> bool:
    if first.is_row or second.is_row or abs(first.size - second.size) > 0.08 * first.size:
        return False
    if _is_closed(first):
        return first.ends_full and not second.opens_column and second.text[0].isalpha()
    return first.ends_full or second.text[0].islower() or first.text.endswith("-")


def _is_closed(paragraph: _Paragraph) -> bool:
    return bool(_SENTENCE_END.search(without_asides(paragraph.text[-60:])))


def _carried_on(paragraphs: list[_Paragraph]) -> list[_Paragraph]:
    """A sentence goes on in the next column or page, past the notes and headers between, which then follow it."""
    found: list[_Paragraph] = []
    last: _Paragraph | None = None
    for each in paragraphs:
        if last and each.is_main and not _is_closed(last) and each.size < 0.9 * last.size:
            each.opens_column = False  # small print: a note, or a header that does not repeat
            found.append(each)
        elif last and each.is_main and (each.opens_column or found[-1] is not last) and _goes_on(last, each):
            last.text, last.ends_full = last.text + _LINE_END + each.text, each.ends_full
        else:
            found.append(each)
            last = each if each.is_main else last
    return found


def _blocks(paragraphs: list[_Paragraph]) -> Iterator[Block]:
    whole = " ".join(each.text for each in paragraphs).lower()
    spelt, broken = set(re.findall(r"\w+(?:-\w+)?", whole)), re.findall(r"\b(\w+)-\n(\w+)", whole)
    hyphenates = len(broken) > max(3, whole.count(_LINE_END) / 40) or any(a + b in spelt for a, b in broken)

    def mended(word: re.Match[str]) -> str:
        first, second = word[1], word[2]
        if not (first[-1].isalpha() and second[0].islower()) and not (first + second).isupper():
            return f"{first}-"
        if f"{first}-{second}".lower() in spelt or not (first + second).isalpha():
            return f"{first}-"
        if (first + second).lower() in spelt:
            return first
        return first + (SOFT_HYPHEN if hyphenates else DOUBTFUL_HYPHEN)

    headings = ""
    for each in paragraphs:
        text = re.sub(r"\b(\w+)-\n-?(?=(\w+))", mended, each.text)
        text = re.sub(r"(?<=\d[–/])\n", "", text).replace(_LINE_END, " ")
        yield Block(text, each.page, each.is_main, headings if each.is_row else "")
        headings = (headings or text) if each.is_row else ""
