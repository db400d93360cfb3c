import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.base.translation import LANGUAGES, writing_in
from core.glmp import advice, editing, term_editing
from core.glmp.curves import Curve
from core.glmp.evaluation import evaluate
from core.glmp.parsing import parse_model
from core.glmp.rule_words import rule_in_words, to_edit, understood
from core.glmp.terms import membership, stretched, written
from core.models import resolve
from core.models.wording import in_language
from tests.core.glmp.strategies import model_of

places, widths = st.floats(0, 1), st.floats(0.05, 0.5)
curves = st.one_of(
    st.builds(Curve, st.just("gaussian"), st.tuples(places, widths)),
    st.builds(Curve, st.just("bell"), st.tuples(places, widths, st.floats(0.5, 6))),
    st.builds(Curve, st.just("sigmoid"), st.tuples(places, st.floats(3, 40) | st.floats(-40, -3))),
    st.builds(
        lambda shape, at, width: Curve(shape, (at - width, at + width)), st.sampled_from("sz"), places, widths
    ),
)
GRID = np.linspace(0, 1, 2001)


def by_scikit_fuzzy(curve):
    import skfuzzy

    first, second, *rest = curve.numbers
    return {
        "gaussian": lambda: skfuzzy.gaussmf(GRID, mean=first, sigma=second),
        "bell": lambda: skfuzzy.gbellmf(GRID, a=second, b=rest[0], c=first),
        "sigmoid": lambda: skfuzzy.sigmf(GRID, b=first, c=second),
        "s": lambda: skfuzzy.smf(GRID, first, second),
        "z": lambda: skfuzzy.zmf(GRID, first, second),
    }[curve.shape]()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@settings(max_examples=40)
@given(st.lists(curves, min_size=4, max_size=4), st.integers(0, 100), st.integers(0, 100), st.booleans())
def test_curves_agree_with_scikit_fuzzy(shapes, a, b, is_product):
    from skfuzzy import control

    first, second, top = (
        control.Antecedent(GRID, "a"),
        control.Antecedent(GRID, "b"),
        control.Consequent(GRID, "top"),
    )
    first["x"], second["x"], top["low"], top["high"] = map(by_scikit_fuzzy, shapes)
    joins = {"and_func": np.multiply, "or_func": lambda p, q: p + q - p * q} if is_product else {}
    rules = [
        control.Rule(first["x"] & second["x"], top["high"], **joins),
        control.Rule(~first["x"] | second["x"], top["low"] % 0.5, **joins),
        control.Rule(first["x"], top["high"] % 0.2),
    ]
    peer = control.ControlSystemSimulation(control.ControlSystem(rules), cache=False)
    peer.inputs({"a": a / 100, "b": b / 100})
    peer.compute()
    nodes = {
        name: {"measure": name, "labels": {"x": written(shape)}}
        for name, shape in zip("ab", shapes, strict=False)
    }
    nodes["top"] = {
        "labels": {"low": written(shapes[2]), "high": written(shapes[3])},
        "operators": {"and": "product", "or": "probor"} if is_product else {},
        "rules": [
            "if a is x and b is x then high",
            "if a is not x or b is x then low with 0.5",
            "if a is x then high with 0.2",
        ],
    }
    model = parse_model({"format": 1, "name": "m", "root": "top", "nodes": nodes})
    assert evaluate(model, {"a": a / 100, "b": b / 100}).nodes["top"].value[0] == pytest.approx(
        peer.output["top"], abs=1e-3
    )
    assert model.document["format"] == 2


@given(curves)
def test_a_stretched_curve_keeps_its_degrees_and_a_missing_value_has_none(curve):
    assert membership(stretched(curve, (0, 1), (-5, 25)), 30 * GRID - 5) == pytest.approx(
        membership(curve, GRID), abs=1e-6
    )
    assert membership(curve, np.array([np.nan])) == 0


@given(curves, st.floats(0.05, 0.4))
def test_a_handle_goes_where_it_is_dragged(curve, by):
    to = term_editing.handles(curve)[1][0] + by * (
        1 if curve.numbers[1] > 0 or curve.shape != "sigmoid" else -1
    )
    assert term_editing.handles(term_editing.with_handle(curve, 1, to))[1][0] == pytest.approx(to, abs=1e-4)


@given(
    st.sampled_from(["low", "medium", "high"]),
    st.lists(st.sampled_from(term_editing.SHAPES), min_size=1, max_size=4),
)
def test_any_shape_becomes_any_other(name, shapes):
    model = model_of({"rules": ["if a is low then low", "otherwise high"]})
    for shape in shapes:
        term = term_editing.reshaped(model.nodes["a"].terms[name], shape, (0, 1))
        model = parse_model(editing.set_term(model, "a", name, term))
        assert term_editing.shape_of(model.nodes["a"].terms[name]) == shape


def test_suggested_labels_peak_where_the_values_cluster():
    values = np.random.default_rng(0).normal([0.1, 0.3, 0.85], 0.02, (60, 3)).ravel()
    model = model_of({"weights": {"a": 1}})
    terms = parse_model(editing.suggest_terms(model, "a", values)).nodes["a"].terms
    assert [terms["low"][2], terms["medium"][1], terms["high"][1]] == pytest.approx(
        [0.1, 0.3, 0.85], abs=0.01
    )
    with pytest.raises(FactloomError, match="different values"):
        editing.suggest_terms(model, "a", np.zeros(50))


@pytest.mark.parametrize("name", ["standard", "behavioural"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_text_editor_takes_its_own_text_back_in_every_language(name, language):
    with writing_in(language):
        model = in_language(resolve(None, name).model)
        for node in (each for each in model.nodes.values() if each.rules):
            lines = [to_edit(model, node, rule) for rule in node.rules]
            assert lines == [rule_in_words(model, rule) for rule in node.rules]
            assert understood(model, node, lines) == [rule.text() for rule in node.rules]
            assert understood(model, node, [rule.text() for rule in node.rules]) == [
                rule.text() for rule in node.rules
            ]


def test_rules_are_edited_in_the_trees_words():
    model = resolve(None).model
    node = model.nodes["overclaiming"]
    assert "lack of hedging is high" in to_edit(model, node, node.rules[1])
    with writing_in("pt"):
        assert understood(model, node, ["Se hedging não é low então alto com 0,5"]) == [
            "if hedging is not low then high with 0.5"
        ]
        with pytest.raises(FactloomError, match="“então”"):
            understood(model, node, ["se hedging é low"])


def test_a_reversal_comes_with_inputs_that_show_it():
    model = model_of(
        {"rules": ["if a is high then high", "if b is high then medium", "if a is not high then low"]}
    )
    (found,) = [
        each for each in advice.reversals_in(model, model.nodes["top"]) if each.words.startswith("more b")
    ]
    less, more = evaluate(model, {"a": found.inputs["a"], "b": [0, found.inputs["b"]]}).score
    standard = resolve(None).model
    assert less - more > 0.3 and not advice.reversals_in(standard, standard.nodes["overclaiming"])
