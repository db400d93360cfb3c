"""Quotation marks in a table that were meant as punctuation, and would swallow the rows after them."""

import csv
import functools
import io
import itertools
import re
from typing import Any

from core.base.errors import FactloomError


def with_sound_quotes(text: str, separator: str, header_row: int, width: int, name: str) -> str:
    """The text as it is, or written again where each of its lines is plainly a row. Refuses what is neither."""
    fault = _first_fault(text, separator, header_row, width)
    if fault is None:
        return text
    rows = [_cells(line, separator) for line in text.split("\n")]
    if all(len(row) >= width and not any(row[width:]) for row in rows[header_row:] if any(row)):
        written = io.StringIO()
        csv.writer(written, delimiter=separator, lineterminator="\n").writerows(rows)
        return written.getvalue()
    raise FactloomError(
        "{name} has an unclosed quotation mark in line {fault}, which would join several rows; "
        "remove it, or save the table again from a spreadsheet.",
        name=name,
        fault=fault,
    )


def _first_fault(text: str, separator: str, header_row: int, width: int) -> int | None:
    def reader(lines: io.StringIO, strict: bool) -> Any:
        return csv.reader(lines, delimiter=separator, strict=strict, skipinitialspace=separator != "\t")

    @functools.cache
    def last_cells() -> set[str]:
        return {row[-1] for row in reader(io.StringIO(text), strict=False) if row} - {""}

    def ends_as_a_row(line: str) -> bool:
        return line.count(separator) >= width - 1 and line.rpartition(separator)[2] in last_cells()

    lines, rows, last = text.split("\n"), reader(io.StringIO(text), strict=False), 0
    for number, row in zip(itertools.count(), rows):
        first, last = last, rows.line_num
        if number < header_row or (last - first == 1 and last < len(lines) - 1):
            continue
        joined = [line for line in lines[first + 1 : last] if line.strip()]
        try:
            next(
                reader(
                    io.StringIO(re.sub(r'" +(?=[,;|\t]|\Z)', '"', "\n".join(lines[first:last]))), strict=True
                ),
                None,
            )
        except csv.Error:
            if joined or lines[first].count('"') % 2:
                return first + 1
        # Two stray marks can pair up, and then the lines between them still look like rows.
        if joined and all(line.count(separator) == width - 1 for line in joined):
            prefix = re.fullmatch(r"(\D{0,8})\d+", row[0])
            is_numbered = prefix and all(
                re.match(rf"{re.escape(prefix[1])}\d+\{separator}", line) for line in joined
            )
            if separator == "\t" or is_numbered or (width > 1 and ends_as_a_row(lines[first])):
                return first + 1
    return None


def _cells(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, strict=True), [])
    except csv.Error:
        return line.split(separator)
