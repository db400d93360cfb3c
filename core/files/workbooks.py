"""The filled cells of an Excel file. A cell in a sheet's far corner costs no more than any other."""

import functools
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

from core.base.errors import FactloomError
from core.files.encoding import MAX_TABLE_BYTES

_MOST_CELLS = 20_000_000
"""Counting the empty ones between those that are filled, in the rows and columns that have any."""


class Cell(NamedTuple):
    value: Any
    number_format: str = "General"


class Sheet(NamedTuple):
    name: str
    rows: list[list[Cell]]
    """Without the rows and columns that are wholly empty."""
    hides_cells: bool


def sheets_of(path: Path, name: str, only_shown: bool = False) -> list[Sheet]:
    import openpyxl

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_TABLE_BYTES:
                raise FactloomError("{name} unpacks to more than the limit of 500 MB; split it.", name=name)
        with path.open("rb") as file:
            book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            return [_sheet(book, each, name, only_shown) for each in book.worksheets]
    except (zipfile.BadZipFile, KeyError, IndexError, ValueError, SyntaxError, OSError) as error:
        raise FactloomError(
            "{name} is not a readable Excel file; save it as .xlsx or CSV.", name=name
        ) from error


def _sheet(book: Any, sheet: Any, name: str, only_shown: bool) -> Sheet:
    # openpyxl's public readers pad each row to the sheet's width, and each gap with rows. Its parser does not.
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._reader import WorkSheetParser

    @functools.cache
    def format_of(style: int) -> str:
        return str(ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format)

    with sheet._get_source() as source:
        dates = {"date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
        parser = WorkSheetParser(source, sheet._shared_strings, data_only=True, epoch=book.epoch, **dates)
        rows = {
            number: {
                each["column"]: Cell(each["value"], format_of(each["style_id"] or 0))
                for each in cells
                if each["value"] not in (None, "")
            }
            for number, cells in parser.parse()
        }
    filled = [row for row in rows.values() if row]
    columns = sorted({column for row in filled for column in row})
    if only_shown:
        hidden = [each for each in parser.column_dimensions.values() if _is_hidden(each)]
        shown = [
            at for at in columns if not any(int(each["min"]) <= at <= int(each["max"]) for each in hidden)
        ]
        kept = [
            row for at, row in rows.items() if row and not _is_hidden(parser.row_dimensions.get(str(at), {}))
        ]
        kept = kept if sheet.sheet_state == "visible" else []
    else:
        shown, kept = columns, filled
    if len(kept) * len(shown) > _MOST_CELLS:
        raise FactloomError(
            "{name} has more than the limit of {limit:,} cells; split it.", name=name, limit=_MOST_CELLS
        )
    empty, hides_cells = Cell(""), (len(kept), len(shown)) != (len(filled), len(columns))
    return Sheet(sheet.title, [[row.get(at, empty) for at in shown] for row in kept], hides_cells)


def _is_hidden(dimension: dict[str, str]) -> bool:
    return dimension.get("hidden") in ("1", "true")
