"""Pairs that send the same things within a window, and the rings that chance does not explain."""

import itertools

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.coordination import traffic, with_ring
from core.crowd.coordination import coordination
from tests.support import factloom, json_lines


@given(
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4), st.integers(0, 200)), min_size=1, max_size=30)
)
def test_the_pairs_are_those_of_a_plain_count(rows):
    plain = {
        (min(a[1], b[1]), max(a[1], b[1]), a[0])
        for a, b in itertools.combinations(rows, 2)
        if a[0] == b[0] and a[1] != b[1] and abs(a[2] - b[2]) <= 60
    }
    found = coordination(pd.DataFrame(rows, columns=["item", "user", "time"]), fewest=1).pairs
    assert sorted(map(tuple, found.to_numpy())) == sorted(
        (a, b, sum(each[:2] == (a, b) for each in plain)) for a, b in {each[:2] for each in plain}
    )


@pytest.mark.parametrize("seed", range(5))
def test_a_planted_ring_is_found_and_busy_people_are_none(seed):
    ordinary = traffic(40_000, np.random.default_rng(seed))
    found = coordination(ordinary)
    assert len(found.pairs) > 20 and found.rings == []
    planted, members = with_ring(ordinary, np.random.default_rng(seed))
    assert [ring.users for ring in coordination(planted).rings] == [members]


def test_the_counts_are_coortweets(shared):
    lines = json_lines(
        factloom("coordination", shared / "data/coordination/retweets.csv", "--items", 1, "--json")
    )
    items = [each["items"] for each in lines if each["kind"] == "pair"]
    assert (len(items), sum(each > 1 for each in items)) == (6206, 32)
