import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.glmp.evaluation import evaluate
from core.glmp.explanation import bands
from core.glmp.sensitivity import band_change, swings
from tests.core.glmp.strategies import cases, model_of


def test_the_heaviest_measure_swings_most_and_a_missing_one_not_at_all():
    found = swings(model_of({"weights": {"a": 1, "b": 3, "c": 1}}, "abc"), {"a": 0.4, "b": 0.4})
    assert [swing.node.id for swing in found] == ["b", "a"]
    assert (found[0].lowest, found[0].highest) == pytest.approx((0.1, 0.85))


def test_the_smallest_change_just_crosses_the_line():
    model = model_of({"weights": {"a": 1, "b": 3}})
    ((node, value),) = band_change(model, {"a": 0.1, "b": 0.1}, 1).moves
    assert node.id == "b"
    assert list(bands(evaluate(model, {"a": 0.1, "b": [value - 0.011, value]}))) == ["low", "medium"]


@given(cases(), st.sampled_from([1, -1]))
def test_making_the_proposed_moves_gives_the_promised_band(case, direction):
    model, _, values = case
    if change := band_change(model, values, direction):
        before = evaluate(model, values)
        after = evaluate(model, values | {node.measure: value for node, value in change.moves})
        assert bands(before)[0] != bands(after)[0] == change.band
        assert (after.score[0] - before.score[0]) * direction > 0


def test_measures_that_matter_only_together_are_moved_together():
    change = band_change(model_of({"choquet": {"a": 0, "b": 0, "a+b": 1}}), {"a": 0.1, "b": 0.1}, 1)
    assert change and {node.id for node, _ in change.moves} == {"a", "b"}


def test_nothing_lies_above_the_top_band_or_beside_no_score():
    model = model_of({"weights": {"a": 1, "b": 1}})
    assert band_change(model, {"a": 0.9, "b": 0.9}, 1) is None
    assert band_change(model, {}, 1) is None
    assert swings(model, {}) == []
