import csv
import io

import numpy as np
import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.files.encoding import decode
from core.files.tables import TEXT_COLUMN, numbers, read_table
from core.files.writing import safe_csv

TEXTS = ["Atenção, não é verdade; é “boato”", 'two\nlines with "quotes"', "¿Qué pasó, señor?", "NA"]


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "posts.csv").write_bytes(text.encode(encoding))
    return read_table(tmp_path / "posts.csv", TEXT_COLUMN)


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman"])
def test_any_spreadsheet_export_reads_the_same(tmp_path, separator, encoding):
    file = io.StringIO()
    csv.writer(file, delimiter=separator).writerows([["Report"], [], ["id", " Text "], *enumerate(TEXTS), []])
    assert list(read(tmp_path, file.getvalue(), encoding)["text"]) == TEXTS


def test_excel_files_are_read(tmp_path):
    pd.DataFrame({"Texto": TEXTS}).to_excel(tmp_path / "posts.xlsx", index=False)
    assert list(read_table(tmp_path / "posts.xlsx", TEXT_COLUMN)["text"]) == TEXTS


def test_commas_in_a_single_column_are_punctuation(tmp_path):
    assert list(read(tmp_path, "text\nYes, it is\nNo; never\n")["text"]) == ["Yes, it is", "No; never"]


def test_an_open_quotation_mark_never_swallows_rows_in_silence(tmp_path):
    try:
        assert len(read(tmp_path, 'text\n"Wake up, he said\nsecond\nthird\n')) == 3
    except FactloomError as error:
        assert "quotation" in str(error)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("id,text\n", "no rows"),
        ("id,body\n1,x\n", "no text column"),
        ('id,text\n1,"open\nstill\n2,b\n', "quotation"),
        ("id,text\n1,a,b\n", "more cells"),
    ],
)
def test_bad_tables_are_refused_by_name(tmp_path, text, cause):
    with pytest.raises(FactloomError, match=rf"posts\.csv.*{cause}"):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["6,5", "", "-0,25"], [6.5, np.nan, -0.25]),
        (["1,234.5", "2"], [1234.5, 2]),
        (["1.234,5", "2"], [1234.5, 2]),
        (["1e-3", "N/A"], [0.001, np.nan]),
        (["1.234", "0.5"], [1.234, 0.5]),
    ],
)
def test_numbers_as_people_write_them(cells, values):
    assert numbers(pd.Series(cells), "t.csv") == pytest.approx(values, nan_ok=True)


def test_a_word_among_numbers_is_named():
    with pytest.raises(FactloomError, match=r"t\.csv.*many.*row 2.*rate"):
        numbers(pd.Series(["1", "many"], name="rate"), "t.csv")


def test_a_legacy_cyrillic_file_is_decoded():
    text = "Правительство скрывает правду о воде, и никто вам об этом не расскажет.\n" * 3
    assert decode(text.encode("cp1251"), "t.txt") == text


def test_written_cells_never_run_as_formulas():
    written = safe_csv(pd.DataFrame({"text": ["=1+1", "@sum", "-2.5", "plain"]}))
    assert written.split() == ["text", "'=1+1", "'@sum", "-2.5", "plain"]


def test_one_stray_byte_does_not_garble_a_short_utf8_file():
    assert decode("Atenção, não é verdade.\n".encode() + b"\x92", "t.txt").startswith("Atenção, não é")
