import numpy as np
import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.files.date_order import AmbiguousDatesError
from core.files.times import times


def read(*cells, order=None):
    seconds = times(pd.Series(cells, name="time"), "table.csv", order)
    return [None if np.isnan(each) else str(pd.Timestamp(each, unit="s")) for each in seconds]


@pytest.mark.parametrize(
    "cell",
    [
        *("2024-06-20 18:30", "2024-06-20T18:30:00.250", "2024-06-20T18:30:00Z", "2024-06-20 18:30-03:00"),
        *("20/06/2024 18:30", "6/20/24 6:30 PM", "20.06.2024, 18.30", "20/06/2024 6:30 p. m."),
        *("20-06-2024 18h30", "2024/06/20 18:30", "20 June 2024 18:30", "Jun 20, 2024 6:30\u202fPM"),
        *("1718908200", "1718908200000", "45463.7708333", "45463,7708333", "2024-06-20 18:30:00+00"),
        *(
            "20240620183000",
            "202406201830",
            "20/06/2024 às 18:30",
            "20/06/2024 - 18:30",
            "20/06/2024 a las 18:30",
        ),
    ],
)
def test_spellings(cell):
    assert read(cell, "", cell) == ["2024-06-20 18:30:00", None, "2024-06-20 18:30:00"]


@pytest.mark.parametrize("cell", ["20-06-2024", "2024-06-20", "20.06.24", "20-Jun-2024"])
def test_a_date_alone_is_midnight(cell):
    assert read(cell) == ["2024-06-20 00:00:00"]


def test_an_open_order_is_asked_for():
    with pytest.raises(AmbiguousDatesError, match=r"table\.csv"):
        read("01/02/2024", "02/02/2024")
    assert read("01/02/2024", order="mdy") == ["2024-01-02 00:00:00"]


def test_only_a_sorted_table_settles_the_order():
    assert read("12/01/2024", "01/02/2024")[1] == "2024-02-01 00:00:00"
    with pytest.raises(AmbiguousDatesError):
        read("12/01/2024", "01/02/2024", "05/05/2024", "03/03/2024")


@pytest.mark.parametrize("cell", ["soon", "18:30", "31/02/2024", "2024-13-45", "20/06/2024 99:99", "7"])
def test_what_is_no_date_is_refused_with_its_row(cell):
    with pytest.raises(FactloomError, match=r"table\.csv.*row 2 of the time column"):
        read("2024-06-20 18:30", cell)
