"""The one reader of CSV and Excel tables."""

import csv
import io
import itertools
import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.phrasing import listing, shorten
from core.base.word_lists import listed
from core.base.words import fold
from core.files.encoding import MAX_TABLE_BYTES, checked_size, decode
from core.files.quotes import with_sound_quotes
from core.files.workbooks import sheets_of

Columns = Mapping[str, Sequence[str]]
"""Our name for a column, and the other names that it goes by."""

TEXT_COLUMN: Columns = {
    "text": (*listed("columns.text"), *listed("columns.message"), "content", "tweet", "transcript")
}

USER_COLUMN: Columns = {"user": listed("columns.user")}

_HEAD_ROWS = 30
_IDS = {"user", "item", "follower", "followed", "group"}
_BLANKS = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—"}

csv.field_size_limit(MAX_TABLE_BYTES)


def read_table(path: Path, required: Columns, optional: Columns | None = None) -> pd.DataFrame:
    """Every cell as trimmed text, with the columns that were asked for under our names.

    The separator, the encoding and the header's row are found from the file.
    """
    checked_size(path, MAX_TABLE_BYTES)
    wanted = {**required, **(optional or {})}
    if zipfile.is_zipfile(path):
        cells = _sheet_cells(path, wanted)
    else:
        cells = _text_cells(decode(path.read_bytes(), path.name, strict=True), path.name, wanted)
    attributes = cells.attrs
    cells = cells.fillna("").astype(str).apply(_tidy)
    header = list(cells.iloc[0])
    table = cells.iloc[1:].set_axis(_column_names(header, wanted), axis=1)
    table = table.loc[:, [bool(name) or table.iloc[:, i].ne("").any() for i, name in enumerate(header)]]
    if absent := [name for name in required if name not in table]:
        found = shorten(", ".join(filter(None, header)), 120)
        raise FactloomError(
            "{file} has no {choices} column (its header reads: {found}); add a header row that names {names}.",
            file=path.name,
            choices=listing(absent, "or"),
            found=found,
            names=listing(required),
        )
    table = table[table.ne("").any(axis=1)]
    for name in _IDS & set(wanted) & set(table):
        table[name] = _ids(table[name], path.name)
    if table.empty:
        raise FactloomError("{file} has a header but no rows; add the rows and try again.", file=path.name)
    table.attrs = attributes | {"headers": dict(zip(_column_names(header, wanted), header, strict=True))}
    return table.reset_index(drop=True)


def numbers(column: pd.Series, file_name: str, whole: bool = False) -> np.ndarray:
    """A column as floats, NaN where it is empty. Decimal commas and grouped thousands are understood.

    In a column of `whole` numbers, 1.200 and 1,200 can only be thousands.
    """
    text = column.str.replace("[\\s\u00a0\u202f']", "", regex=True).str.replace("−", "-")
    text = text.mask(text.str.lower().isin(_BLANKS), "")
    if whole:
        text = text.mask(
            text.str.fullmatch(r"[1-9]\d{0,2}([.,]\d{3})+"), text.str.replace("[.,]", "", regex=True)
        )
    percent = text.str.endswith("%").to_numpy()
    text = text.str.removesuffix("%")
    with_comma = text[text.str.contains(",", regex=False)]
    groups_thousands = with_comma.str.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?").all()
    if groups_thousands and not column.attrs.get("decimal_comma"):
        text = text.str.replace(",", "", regex=False)
    else:
        grouped = text.str.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?")
        text = text.mask(grouped, text.str.replace(".", "", regex=False)).str.replace(",", ".", regex=False)
    values = pd.to_numeric(text, errors="coerce").to_numpy(dtype=float)
    wrong = np.flatnonzero(~np.isfinite(values) & text.ne("").to_numpy())
    if len(wrong):
        raise FactloomError(
            "{file_name} has “{iloc}” in row {wrong} of the {name} column, which is not a number; "
            "correct it or leave the cell empty.",
            file_name=file_name,
            iloc=shorten(column.iloc[wrong[0]], 30),
            wrong=wrong[0] + 1,
            name=column.name,
        )
    return np.where(percent, values / 100, values)


def column_key(name: str) -> str:
    return re.sub(r"[\W_]+", "", fold(name))


def _tidy(column: pd.Series) -> pd.Series:
    """Excel writes a control character as _x000D_, and that survives conversion to CSV."""
    if column.str.contains("_x00", regex=False).any():
        column = column.str.replace(r"_x000[Dd]_\n?|_x000[AaBb]_", "\n", regex=True).str.replace(
            "_x0009_", "\t"
        )
    return column.str.strip(" \t\n\r\x0b\x0c\xa0\u200b\u200e\u200f\u202f\u3000")


def _ids(column: pd.Series, file_name: str) -> pd.Series:
    """A program that took the ids for numbers writes 1.0 for 1, and rounds the long ones."""
    dotted = column[column.str.contains("[.,]")]
    if len(rounded := dotted[dotted.str.fullmatch(r"\d[.,]\d+[Ee]\+\d\d")]):
        raise FactloomError(
            "{file_name} has the id {iloc}, which a spreadsheet has rounded; "
            "export it again with the {name} column as text.",
            file_name=file_name,
            iloc=rounded.iloc[0],
            name=column.name,
        )
    return column.str.replace(r"^(-?\d+)[.,]00?$", r"\1", regex=True) if len(dotted) else column


def _column_names(header: list[str], wanted: Columns) -> list[str]:
    names = [name or f"column {position + 1}" for position, name in enumerate(header)]
    keys = [column_key(name) for name in header]
    taken: set[int] = set()
    for ours, others in wanted.items():
        spellings = [column_key(name) for name in (ours, *others)]
        found = [keys.index(key) for key in spellings if key in keys and keys.index(key) not in taken]
        if found:
            names[found[0]] = ours
            taken.add(found[0])
    return [name if name not in names[:i] else f"{name} {i + 1}" for i, name in enumerate(names)]


def _header_row(rows: list[list[str]], wanted: Columns) -> tuple[int, int]:
    """How many wanted columns the likeliest header holds, and which row it is."""
    keys = {column_key(name) for ours, others in wanted.items() for name in (ours, *others)}
    hits = [len(keys & {column_key(cell[:100]) for cell in row}) for row in rows]
    if not any(hits):
        return 0, next((i for i, row in enumerate(rows) if any(row)), 0)
    return max(hits), hits.index(max(hits))


def _text_cells(text: str, name: str, wanted: Columns) -> pd.DataFrame:
    if not text.strip():
        raise FactloomError("{name} is empty; save or download it again.", name=name)
    sample = text[:500_000]
    heads = {
        separator: list(itertools.islice(csv.reader(io.StringIO(sample), delimiter=separator), _HEAD_ROWS))
        for separator in (",;\t| " if name.lower().endswith(".fld") else ",;\t|")  # fuzzylite's tables
    }
    separator = max(heads, key=lambda candidate: _header_row(heads[candidate], wanted)[0])
    head = heads[separator]
    start = _header_row(head, wanted)[1]
    if len(head[start]) == 1:
        # With one column, a separator in a row is only punctuation.
        try:
            rows = list(csv.reader(io.StringIO(text), delimiter=separator, strict=True))
        except csv.Error:  # and so is a quotation mark that is never closed
            rows = [[line] for line in text.split("\n") if line]
        return pd.DataFrame([separator.join(row) for row in rows[start:] if row])
    width = len(head[start])
    if '"' in text:
        text = with_sound_quotes(text, separator, start, width, name)
    try:
        cells = pd.read_csv(
            io.BytesIO(text.encode()),
            sep=separator,
            header=None,
            names=range(width + 8),  # room for the stray separators that spreadsheets leave
            skiprows=start,
            index_col=False,
            dtype=str,
            na_filter=False,
            skipinitialspace=separator != "\t",
        )
    except pd.errors.ParserError as error:
        raise FactloomError(
            "{name} has an unclosed quotation mark or a row with too many cells; "
            "open it in a spreadsheet and save it again as CSV.",
            name=name,
        ) from error
    extra = cells.iloc[:, width:].fillna("").ne("").any(axis=1).to_numpy()
    if extra.any():
        raise FactloomError(
            "{name} has more cells in row {extra} than its header names; "
            "put quotation marks around text that contains “{separator}”.",
            name=name,
            extra=extra.argmax(),
            separator=separator,
        )
    # Decimal commas are why spreadsheets choose semicolons, but some files only have the semicolons.
    cells.attrs["decimal_comma"] = separator == ";" and bool(
        re.search(r"[;\n]\"?-?[\d.]+,\d+\"?(?:[;\n]|$)", sample)
    )
    return cells.iloc[:, :width]


def _sheets(path: Path) -> list[pd.DataFrame]:
    def text(value: object) -> str:
        return str(int(value) if isinstance(value, float) and value.is_integer() else value)

    return [
        pd.DataFrame([[text(cell.value) for cell in row] for row in each.rows], dtype=str)
        for each in sheets_of(path, path.name)
    ]


def _sheet_cells(path: Path, wanted: Columns) -> pd.DataFrame:
    headed = [
        (*_header_row(sheet.head(_HEAD_ROWS).fillna("").to_numpy().tolist(), wanted), sheet)
        for sheet in _sheets(path)
        if not sheet.empty
    ]
    if not headed:
        raise FactloomError("{file} is empty; add a header and rows.", file=path.name)
    _, start, sheet = max(headed, key=lambda found: found[0])
    return sheet.iloc[start:]
