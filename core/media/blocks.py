"""Lines of on-screen text joined into blocks."""

from collections.abc import Sequence

from core.media.ocr import Line


def blocks(lines: Sequence[Line]) -> list[str]:
    """Lines of one size that stand right under or beside each other are one text."""
    found: list[list[Line]] = []
    for line in (each for each in lines if each.text):
        block = next((block for block in found if _continues(block[-1], line)), None)
        if block is None:
            found.append([line])
        elif _same_row(block[-1], line) and line.left < block[-1].left:
            block.insert(-1, line)
        else:
            block.append(line)
    return list(map(joined, found))


def joined(lines: Sequence[Line]) -> str:
    """A word that was broken at a line's end is whole again. COVID-19 and anti-Semitic keep their hyphens."""
    text = ""
    for line in (each.text for each in lines if each.text):
        if text[-2:-1].isalpha() and text.endswith(("-", "‐", "\xad")):
            is_one_word = line[0].islower() or (line[:2].isupper() and text[-3:-1].isupper())
            text = (text[:-1] if is_one_word else text) + line
        else:
            text = f"{text} {line}".strip()
    return text


def rows_of(lines: Sequence[Line]) -> list[list[Line]]:
    """From the top down, each from left to right."""
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda each: each.top + each.bottom):
        if rows and _same_row(rows[-1][0], line):
            rows[-1].append(line)
        else:
            rows.append([line])
    return [sorted(row, key=lambda each: each.left) for row in rows]


def _same_row(first: Line, second: Line) -> bool:
    return second.top < (first.top + first.bottom) / 2


def _continues(above: Line, line: Line) -> bool:
    height = above.bottom - above.top
    apart = max(line.left - above.right, above.left - line.right)
    near = apart < height if _same_row(above, line) else apart < 0 and line.top - above.bottom < 0.6 * height
    return near and above.turns == line.turns and 0.6 < (line.bottom - line.top) / height < 1.6
