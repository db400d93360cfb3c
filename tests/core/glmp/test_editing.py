import copy

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.glmp import editing
from core.glmp.evaluation import evaluate
from core.glmp.parsing import parse_model
from tests.core.glmp.strategies import cases, levels, model_of, terms

RULES = ["if a is low and b is not high then low", "if a is high then high", "otherwise low"]


@given(cases(), st.data(), terms, st.sampled_from(["faint", "very strong", "médio", "高"]))
def test_renaming_a_term_changes_no_score(case, data, old, new):
    model, values, _ = case
    node_id, untouched = data.draw(st.sampled_from(list(model.nodes))), copy.deepcopy(model.document)
    renamed = parse_model(editing.rename_term(model, node_id, old, new))
    assert set(renamed.nodes[node_id].terms) == set(model.nodes[node_id].terms) - {old} | {new}
    assert evaluate(renamed, values).score == pytest.approx(evaluate(model, values).score, nan_ok=True)
    assert model.document == untouched


@given(
    st.lists(st.sampled_from(["not", "or", "with", "then", "b", "0.5", "(", "."]), max_size=3).map(" ".join)
)
@example("not medium")
def test_a_name_that_reads_like_a_rule_is_refused_or_keeps_its_meaning(name):
    model = model_of({"rules": RULES})
    try:
        renamed = parse_model(editing.rename_term(model, "a", "high", name))
    except FactloomError:
        return
    (clause,) = renamed.nodes["top"].rules[1].clauses
    assert (clause.term, clause.negated) == (name, False)


def test_sentences_and_conclusions_follow_a_rename():
    model = model_of({"rules": RULES, "sentence": {"low": "Calm.", "medium": "Odd.", "high": "Wild."}})
    top = parse_model(editing.rename_term(model, "top", "low", "faint")).nodes["top"]
    assert [rule.output for rule in top.rules] == ["faint", "high", "faint"]
    assert top.sentence["faint"] == "Calm."


def test_a_term_cannot_take_the_name_of_another():
    with pytest.raises(FactloomError, match="already has"):
        editing.rename_term(model_of({"rules": RULES}), "a", "low", "HIGH")


def test_only_a_term_that_no_rule_uses_can_be_removed():
    model = model_of({"rules": RULES})
    assert list(parse_model(editing.remove_term(model, "a", "medium")).nodes["a"].terms) == ["low", "high"]
    with pytest.raises(FactloomError, match="change those rules first"):
        editing.remove_term(model, "a", "low")


@given(terms, st.integers(0, 2), levels)
def test_a_moved_point_keeps_the_points_in_order(term, index, to):
    points = editing.move_point(model_of({"rules": RULES}), "a", term, index, to)["nodes"]["a"]["labels"][
        term
    ]
    assert points[index] == to
    assert points == sorted(points)


def test_terms_stretch_with_the_range():
    model = model_of({"rules": RULES})
    stretched = parse_model(editing.set_range(model, "a", 100, 300))
    expected = evaluate(model, {"a": 0.7, "b": 0.2}).score
    assert evaluate(stretched, {"a": 240, "b": 0.2}).score == pytest.approx(expected)


def test_a_weight_moves_the_score():
    model = parse_model(editing.set_weight(model_of({"weights": {"a": 1, "b": 1}}), "top", "a", 3))
    assert evaluate(model, {"a": 1, "b": 0}).score == pytest.approx(0.75)
