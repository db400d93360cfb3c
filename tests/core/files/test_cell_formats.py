import datetime

import openpyxl
import pytest

from core.files.cell_formats import displayed
from core.files.table_text import HIDDEN_CELLS, table_blocks

DAY = datetime.datetime(2024, 3, 5, 14, 7)


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (0.1 + 0.2, "General", "0.3"),
        (123456789012, "General", "123456789012"),
        (0.125, "0%", "13%"),
        (1234567.891, "#,##0.00", "1,234,567.89"),
        (-1234.5, '_("$"* #,##0_);[Red]\\("$"#,##0\\);"-"', "($1,235)"),
        (0, '0;-0;"-"', "-"),
        (-5, "0.0", "-5.0"),
        (9.5, "[$R$-416] #,##0.00", "R$ 9.50"),
        (2500000, '0.0,," million"', "2.5 million"),
        (1310100, "00000\\-000", "01310-100"),
        (42, "00000", "00042"),
        (12345, "0.00E+00", "1.23E+04"),
        (DAY, "dd/mm/yyyy hh:mm", "05/03/2024 14:07"),
        (DAY, "mmm-yy", "Mar-24"),
        (DAY.replace(hour=0, minute=0), "mm-dd-yy", "2024-03-05"),
        (DAY.time(), "h:mm AM/PM", "2:07 PM"),
        ("007", "@", "007"),
    ],
)
def test_a_cell_reads_as_it_is_displayed(value, number_format, shown):
    assert displayed(value, number_format) == shown


def test_hidden_cells_are_left_out_and_that_is_said(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Ward", "Key", "Votes"], ["Draft", 1, 2], ["East", 7002, 845]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = book.active.column_dimensions["B"].hidden = True
    book.save(tmp_path / "a.xlsx")
    blocks, unread = table_blocks(tmp_path / "a.xlsx", "a.xlsx")
    assert ([each.text for each in blocks], unread) == (["Ward | Votes", "East | 845"], [HIDDEN_CELLS])
