"""A table's column of dates and times, however it is spelled."""

import re
import warnings

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.phrasing import shorten
from core.base.word_lists import any_of
from core.files.date_order import choose_order, read_date

_BEFORE_TIME = rf"(?:(?:{any_of('between_date_and_time')}|-) )?"
_NUMERIC_DATE = r"^(\d{1,4}[./-]\d{1,2}[./-]\d{1,4})\.?(?:[T,\s]+|$)" + _BEFORE_TIME + "(.*)"
_ZONE = r"(:\d\d(?:\.\d+)?|T\d{4,6})\s*(?:Z|(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?|UTC|GMT)$"
_COMPACT = r"^((?:19|20)\d{6})(\d{4}|\d{6})$"
_EXCEL_DAYS_TO_1970 = 25569


def times(column: pd.Series, file_name: str, order: str | None = None) -> np.ndarray:
    """Seconds since 1970 on the clock that the file uses; NaN where the cell is empty."""
    codes, distinct = pd.factorize(column)
    text = (
        pd.Series(distinct, dtype=object)
        .str.replace(r"\s+", " ", regex=True)
        .str.replace(_ZONE, r"\1", regex=True)
        .str.replace(_COMPACT, r"\1T\2", regex=True)
    )
    filled = text.ne("")
    if text[filled].str.fullmatch(r"\d{5}([.,]\d+)?|\d{9,13}([.,]\d+)?").all():
        figures = pd.to_numeric(text.str.replace(",", "."), errors="coerce").to_numpy(float)
        from_excel = (figures - _EXCEL_DAYS_TO_1970) * 86400
        return np.select([figures < 1e5, figures > 1e11], [from_excel, figures / 1000], figures).round()[
            codes
        ]
    parsed = pd.to_datetime(
        text.where(text.str.match(r"\d{4}")), format="ISO8601", errors="coerce", utc=True
    ).dt.tz_localize(None)
    if (rest := parsed.isna() & filled).any():
        parsed = parsed.astype("datetime64[us]").fillna(_spelled_otherwise(text[rest], file_name, order))
    wrong = np.flatnonzero((parsed.isna() & filled).to_numpy()[codes])
    if len(wrong):
        raise FactloomError(
            "{file_name} has “{iloc}” in row {wrong} of the {name} column, which is not a date; "
            "write it like 2024-06-20 18:30.",
            file_name=file_name,
            iloc=shorten(column.iloc[wrong[0]], 30),
            wrong=wrong[0] + 1,
            name=column.name,
        )
    return np.floor((parsed - pd.Timestamp(0)).dt.total_seconds().to_numpy(float))[codes]


def _spelled_otherwise(text: pd.Series, file_name: str, order: str | None) -> pd.Series:
    parts = text.str.extract(_NUMERIC_DATE).dropna()
    if len(parts):
        written = list(parts[0])
        # The order of the rows is evidence only if the table is sorted under one reading.
        in_sequence = any(_sorted(written, each) for each in ("dmy", "mdy"))
        chosen = choose_order(written, file_name, order, in_sequence)
        days = {each: read_date(each, chosen) for each in set(written)}
        clocks = parts[1].str.replace(r"^(\d{1,2})[.h](\d\d)", r"\1:\2", regex=True)
        clocks = clocks.str.replace(r"([ap])\. ?m\.?", r"\1m", regex=True, flags=re.IGNORECASE)
        text = (parts[0].map(lambda each: str(days[each] or "no date")) + " " + clocks).combine_first(text)
    with warnings.catch_warnings(action="ignore"):
        dated = text.where(text.str.contains(r"\d{4}|[A-Za-z]{3}.*\d\d"))  # a bare time would become today's
        return pd.to_datetime(dated, format="mixed", errors="coerce", utc=True).dt.tz_localize(None)


def _sorted(written: list[str], order: str) -> bool:
    days = [read_date(each, order) for each in dict.fromkeys(written)]
    known = [day for day in days if day]
    return len(known) == len(days) and known == sorted(known)
