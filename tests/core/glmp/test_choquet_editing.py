import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.glmp import choquet
from core.glmp import choquet_editing as editing
from tests.core.glmp.strategies import fuzzy_measures, levels, model_of


@st.composite
def measures(draw, sizes=(2, 3, 4, 5)):
    names = "abcde"[: draw(st.sampled_from(sizes))]
    return np.array(model_of({"choquet": draw(fuzzy_measures(names))}, names).nodes["top"].choquet)


def assert_valid(measure):
    assert (measure[0], measure[-1]) == (0, 1)
    assert choquet.violations(measure) == []


@given(measures(), st.data(), st.integers(0, 100))
def test_any_worth_can_be_set_and_only_what_must_move_does(measure, data, hundredths):
    subset, worth = data.draw(st.integers(1, len(measure) - 2)), hundredths / 100
    moved = editing.with_worth(measure, subset, worth)
    assert_valid(moved)
    assert moved[subset] == worth
    for other in np.flatnonzero(np.abs(moved - measure) > 1e-4):
        assert moved[other] == worth
        assert other & subset == (subset if measure[other] < worth else other)


def test_a_broken_pair_meets_in_the_middle():
    broken = np.array([0, 0.7, 0.2, 0.5, 0.1, 0.8, 0.4, 1])
    assert editing.closest_measure(np.eye(8), broken) == pytest.approx([0, 0.6, 0.2, 0.6, 0.1, 0.8, 0.4, 1])


@given(st.lists(levels, min_size=6, max_size=6), measures([3]))
def test_no_valid_measure_is_nearer_than_the_closest(inner, other):
    typed = np.array([0, *inner, 1])
    nearest = editing.closest_measure(np.eye(8), typed)
    assert_valid(nearest)
    # The condition for a projection onto a convex set.
    assert (typed - nearest) @ (other - nearest) <= 1e-3


@given(measures())
def test_a_new_input_changes_no_other_worth_and_can_be_taken_out_again(measure):
    size = choquet.input_count(measure)
    wider = editing.with_new_input(measure)
    assert wider[: len(measure)] == pytest.approx(measure, abs=1e-4)
    assert editing.without_input(wider, size) == pytest.approx(measure, abs=1e-3)
    for each, index in itertools.product([measure, wider], range(size)):
        assert_valid(editing.without_input(each, index))
