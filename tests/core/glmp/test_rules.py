import functools
import operator

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from core.glmp.evaluation import evaluate
from core.glmp.explanation import Measurement, explain
from core.glmp.rules import KEYWORDS, Clause, Junction, Rule, RuleError, parse_rule
from tests.core.glmp.strategies import LABELS, levels, model_of, terms

clauses = st.builds(Clause, st.sampled_from("ab"), terms, st.booleans())
conditions = st.recursive(
    clauses,
    lambda inner: st.builds(Junction, st.sampled_from(["and", "or"]), st.tuples(inner, inner)),
    max_leaves=4,
)
rules = st.builds(Rule, conditions, terms, st.sampled_from([1.0, 0.5, 0.25]))
trapezoids = st.lists(st.integers(0, 20), min_size=4, max_size=4, unique=True).map(
    lambda points: [point / 20 for point in sorted(points)]
)


def scikit_fuzzy(rule_list, shapes, inputs):
    from skfuzzy import control, trapmf, trimf

    universe = np.linspace(0, 1, 1001)
    variables = {name: control.Antecedent(universe, name) for name in "ab"}
    output = control.Consequent(universe, "top")
    for term, points in zip(LABELS, ([0, 0, 0.5], [0, 0.5, 1], [0.5, 1, 1]), strict=True):
        output[term] = trapmf(universe, shapes[term])
        for variable in variables.values():
            variable[term] = trimf(universe, points)

    def term(condition):
        if isinstance(condition, Junction):
            join = operator.and_ if condition.word == "and" else operator.or_
            return functools.reduce(join, map(term, condition.parts))
        found = variables[condition.node][condition.term]
        return ~found if condition.negated else found

    system = control.ControlSystem(
        [control.Rule(term(r.condition), output[r.output] % r.weight) for r in rule_list]
    )
    simulation = control.ControlSystemSimulation(system, cache=False)
    simulation.inputs({variable.label: inputs[variable.label] for variable in system.antecedents})
    simulation.compute()
    return simulation.output.get("top", np.nan)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@settings(max_examples=40)
@given(
    st.lists(rules, min_size=1, max_size=4),
    st.fixed_dictionaries(dict.fromkeys(LABELS, trapezoids)),
    levels,
    levels,
)
def test_rules_agree_with_scikit_fuzzy(rule_list, shapes, a, b):
    model = model_of({"labels": shapes, "rules": [rule.text() for rule in rule_list]})
    ours = evaluate(model, {"a": a, "b": b}).nodes["top"].value[0]
    assert ours == pytest.approx(scikit_fuzzy(rule_list, shapes, {"a": a, "b": b}), abs=2e-3, nan_ok=True)


@given(rules)
def test_a_rule_survives_being_written_and_read(rule):
    assert parse_rule(rule.text()) == rule


@settings(max_examples=200)
@given(
    st.lists(st.sampled_from([*sorted(KEYWORDS), *"()ab.", "0.5", "nan"]) | st.text(max_size=3), max_size=8)
)
def test_any_text_is_a_rule_or_a_rule_error(tokens):
    for start in ("", "if a is ", "if a is b then c "):
        try:
            rule = parse_rule(start + " ".join(tokens))
        except RuleError as error:
            assert "should be" in str(error)
        else:
            assume(not rule.output.endswith("."))  # a final full stop is punctuation
            assert parse_rule(rule.text()) == rule


def test_and_binds_tighter_than_or():
    assert parse_rule("if a is x or b is y and c is z then w") == parse_rule(
        "if a is x or (b is y and c is z) then w"
    )


@pytest.mark.parametrize(
    "text",
    ["if a is x", "if a is x then y with 2", "if (a is x then y", f"if {'(' * 5000}a is x then y"],
    ids=["no output", "weight", "unclosed", "deep"],
)
def test_broken_rules_are_refused(text):
    with pytest.raises(RuleError):
        parse_rule(text)


@pytest.mark.parametrize("clause", ["b is low", "b is not high"])
def test_a_clause_on_a_missing_input_has_degree_zero(clause):
    model = model_of({"rules": ["if a is low then low", f"if {clause} then high"]})
    assert evaluate(model, {"a": 0}).nodes["top"].value == pytest.approx([1 / 6])


def test_a_node_where_nothing_fires_is_missing_with_that_reason():
    found = explain(model_of({"rules": ["if a is high then high"]}), {"a": Measurement(0.1)})
    assert found.score is None
    assert "No rule fires" in str(found.root.missing)


def test_otherwise_takes_what_the_strongest_rule_leaves():
    model = model_of({"rules": ["otherwise low", "if a is high then high"]})
    scores = evaluate(model, {"a": [0, 0.75, 1, np.nan]}).score
    assert scores == pytest.approx([0, 0.5, 1, np.nan], nan_ok=True)
