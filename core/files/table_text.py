"""A table as it is read and quoted: each row as it is displayed, under its headings."""

import csv
import io
import itertools
import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from core.base.messages import Message
from core.base.source_text import CELL_EDGE, Block
from core.files.cell_formats import displayed
from core.files.encoding import MAX_TABLE_BYTES, decode
from core.files.quotes import with_sound_quotes
from core.files.workbooks import sheets_of

HIDDEN_CELLS = Message("Its hidden sheets, rows and columns were not read; show them, and add it again.")
_HEAD_ROWS = 200

csv.field_size_limit(MAX_TABLE_BYTES)


def table_blocks(path: Path, name: str) -> tuple[list[Block], list[Message]]:
    """Also what was not read."""
    if not zipfile.is_zipfile(path):
        return list(_blocks(_rows_of_text(decode(path.read_bytes(), name), name))), []
    sheets, found = sheets_of(path, name, only_shown=True), []
    for sheet in (each for each in sheets if each.rows):
        is_named = len(sheets) > 1 or not re.fullmatch(r"[^\W\d]+ ?1?", sheet.name)
        found += [Block(sheet.name)] * is_named
        found += _blocks([displayed(*cell) if cell.value != "" else "" for cell in row] for row in sheet.rows)
    return found, [HIDDEN_CELLS] * any(each.hides_cells for each in sheets)


def _rows_of_text(text: str, name: str) -> Iterator[list[str]]:
    if told := re.match(r"(?i)sep=(.)\n", text):  # Excel's own line
        text = text[told.end() :]
    lines = text[:200_000].split("\n")[:_HEAD_ROWS]

    def widths(separator: str) -> list[int]:
        return [len(next(csv.reader([line], delimiter=separator), [])) for line in lines]

    def agreement(separator: str) -> tuple[int, bool]:
        """How many lines it cuts into the same number of cells. A comma also stands in numbers and titles."""
        shared = Counter(each for each in widths(separator) if each > 1).most_common(1)
        decimals = sum("," not in re.sub(r"\d,\d", "", line) for line in lines if "," in line)
        is_decimal = separator == "," and any(each in text for each in ";\t|")
        return (shared[0][1] if shared else 0) - decimals * is_decimal // 2, separator != ","

    separator = told[1] if told else max(",;\t|", key=agreement)
    if (
        separator == ","
        and all(re.fullmatch(r"[^,]*|-?[\d.]+,\d+ ?%?", line) for line in lines)
        and "," not in lines[0]
    ):
        separator = ";"  # one column of numbers with decimal commas, under its heading
    if '"' in text and (usual := Counter(each for each in widths(separator) if each > 1).most_common(1)):
        text = with_sound_quotes(text, separator, widths(separator).index(usual[0][0]), usual[0][0], name)
    return csv.reader(io.StringIO(text), delimiter=separator)


def _blocks(rows: Iterable[list[str]]) -> Iterator[Block]:
    """The headings are the first row with several cells. A title may stand above them."""
    headings = ""
    for row in rows:
        cells = [" ".join(each.split()) for each in row]
        cells = list(itertools.dropwhile(lambda cell: not cell, reversed(cells)))[::-1]
        if cells:
            yield Block(text := CELL_EDGE.join(cells), headings=headings if len(cells) > 1 else "")
            headings = headings or text * (sum(map(bool, cells)) > 1)
