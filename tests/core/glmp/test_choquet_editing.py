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


@given(measures(), st.data(), levels)
def test_any_importance_can_be_reached(measure, data, target):
    index = data.draw(st.integers(0, choquet.input_count(measure) - 1))
    moved = editing.with_importance(measure, index, target)
    assert_valid(moved)
    assert choquet.shapley(moved)[index] == pytest.approx(target, abs=0.005)


@given(measures(), st.data(), st.integers(-100, 100))
def test_any_interaction_can_be_reached(measure, data, hundredths):
    pair = data.draw(st.sampled_from(list(choquet.interactions(measure))))
    moved = editing.with_interaction(measure, pair, hundredths / 100)
    assert_valid(moved)
    assert choquet.interactions(moved)[pair] == pytest.approx(hundredths / 100, abs=0.005)


def test_a_small_interaction_leaves_the_other_sliders_alone():
    moved = editing.with_interaction(choquet.additive(np.array([5.0, 3, 2])), (0, 1), 0.2)
    assert choquet.shapley(moved) == pytest.approx([0.5, 0.3, 0.2], abs=0.002)
    assert list(choquet.interactions(moved).values()) == pytest.approx([0.2, 0, 0], abs=0.002)


def test_the_sliders_work_on_the_largest_node():
    moved = editing.with_importance(choquet.additive(np.ones(8)), 7, 0.65)
    assert_valid(moved)
    assert choquet.shapley(moved) == pytest.approx([0.05] * 7 + [0.65], abs=0.005)


def test_a_broken_pair_meets_in_the_middle():
    broken = np.array([0, 0.7, 0.2, 0.5, 0.1, 0.8, 0.4, 1])
    assert editing.nearest_valid(broken) == pytest.approx([0, 0.6, 0.2, 0.6, 0.1, 0.8, 0.4, 1])


@given(st.lists(levels, min_size=6, max_size=6), measures([3]))
def test_no_valid_measure_is_nearer_than_the_nearest(inner, other):
    typed = np.array([0, *inner, 1])
    nearest = editing.nearest_valid(typed)
    assert_valid(nearest)
    # The condition for a projection onto a convex set.
    assert (typed - nearest) @ (other - nearest) <= 1e-3


@given(measures())
def test_a_new_input_takes_an_equal_share_and_can_be_taken_out_again(measure):
    size = choquet.input_count(measure)
    wider = editing.with_new_input(measure)
    assert choquet.shapley(wider)[-1] == pytest.approx(1 / (size + 1), abs=1e-3)
    assert editing.without_input(wider, size) == pytest.approx(measure, abs=1e-3)
    for each, index in itertools.product([measure, wider], range(size)):
        assert_valid(editing.without_input(each, index))
