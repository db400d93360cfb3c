import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from core import models
from core.glmp.evaluation import evaluate
from core.glmp.explanation import Measurement, explain
from core.glmp.parsing import parse_model
from core.models.choosing import SHIPPED
from tests.core.glmp.strategies import cases, document, model_of


def explained(model, values):
    return explain(model, {name: Measurement(value) for name, value in values.items()})


def test_weights_are_renormalised_over_the_inputs_present():
    model = model_of({"weights": {"a": 1, "b": 3, "c": 4}}, "abc")
    result = evaluate(model, {"a": [1, 1, 1], "b": [0, 0, np.nan], "c": [0.5, np.nan, np.nan]})
    assert result.coverage == pytest.approx([1, 0.5, 0.125])
    assert result.score == pytest.approx([0.375, 0.25, np.nan], nan_ok=True)


@pytest.mark.parametrize(("weight", "score"), [(25, 0.8), (24, None)])
def test_a_score_needs_a_quarter_of_the_evidence(weight, score):
    assert explained(model_of({"weights": {"a": weight, "b": 100 - weight}}), {"a": 0.8}).score == score


def test_a_level_is_the_place_in_the_range_flipped_by_reverse():
    model = parse_model(document({"top": {"measure": "a", "range": [10, 20], "reverse": True}}))
    assert evaluate(model, {"a": [5, 12, 99]}).score == pytest.approx([1, 0.8, 0])


@given(cases())
def test_contributions_and_baseline_add_up_to_the_score(case):
    model, _, taken = case
    found = explained(model, taken)
    assume(found.score is not None)
    added = {name: found.nodes[name].contribution for name in model.measures}
    assert found.baseline + sum(added.values()) == pytest.approx(found.score)
    assert all(added[name] == 0 for name in added if name not in taken)


@given(cases())
def test_every_node_has_a_value_or_a_reason(case):
    model, _, taken = case
    found = explained(model, taken)
    for result in found.nodes.values():
        assert (result.value is None) == (result.level is None) == bool(result.missing)
        assert result.sentence and 0 <= result.coverage <= 1 + 1e-9
    assert found.score is None or found.score_range[0] <= found.score <= found.score_range[1]


@settings(max_examples=40)
@pytest.mark.parametrize(("kinds", "slack"), [(("weights", "choquet"), 1e-9), (("rules", "weights"), 0.02)])
@given(data=st.data())
def test_the_range_holds_every_completion(kinds, slack, data):
    model, complete, taken = data.draw(cases(kinds))
    low, high = explained(model, taken).score_range
    random = np.random.default_rng(0)
    scores = evaluate(
        model, {name: random.uniform(*model.nodes[name].range, 200) for name in complete} | taken
    ).score
    assert not ((scores < low - slack) | (scores > high + slack)).any()


@settings(max_examples=25)
@given(cases())
def test_with_nothing_missing_the_range_is_the_score(case):
    model, complete, _ = case
    found = explained(model, complete)
    assume(found.score is not None)
    assert found.score_range == pytest.approx((found.score, found.score))


@settings(max_examples=25)
@given(cases())
def test_many_cases_at_once_score_as_each_alone(case):
    model, *rows = case
    together = evaluate(model, {name: [row.get(name, np.nan) for row in rows] for name in model.measures})
    assert together.score == pytest.approx([evaluate(model, row).score[0] for row in rows], nan_ok=True)


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_models_keep_completions_within_their_range(name):
    model, random = models.resolve(None, name).model, np.random.default_rng(0)
    spans = {node.measure: node.range for node in model.nodes.values() if node.kind == "measure"}
    for _ in range(15):
        taken = {measure: random.uniform(*span) for measure, span in spans.items() if random.random() < 0.7}
        low, high = explained(model, taken).score_range
        scores = evaluate(
            model, {m: random.choice(np.linspace(*s, 4), 300) for m, s in spans.items()} | taken
        ).score
        assert low - 0.01 <= scores.min() and scores.max() <= high + 0.01


def test_delivery_alone_gives_no_score():
    model = models.resolve(None, "standard").model
    found = explained(
        model, {node.measure: node.range[1] for node, _ in model.outline("delivery") if node.measure}
    )
    assert found.nodes["delivery"].coverage == pytest.approx(1)
    assert found.score is None


def test_the_range_allows_for_a_rules_node_that_may_not_fire():
    nodes = {
        **{name: {"measure": name} for name in "abc"},
        "alarm": {"rules": ["if b is high then high"]},
        "top": {"weights": {"a": 1, "c": 1, "alarm": 2}},
    }
    model = parse_model(document(nodes))
    low, high = explained(model, {"a": 0.5}).score_range
    assert low <= evaluate(model, {"a": 0.5, "b": 0, "c": 0}).score[0] <= high
