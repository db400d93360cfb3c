import numpy as np
import pytest

from core.base.errors import FactloomError
from core.base.metrics import auc
from core.glmp import choquet, structure
from core.glmp.evaluation import evaluate
from core.glmp.fitting import suggest
from core.glmp.parsing import parse_model
from tests.core.glmp.strategies import model_of

KNOWN = {"a": 0.45, "b": 0.45, "c": 0.3, "a+b": 0.5, "a+c": 0.9, "b+c": 0.9, "a+b+c": 1}


def even(kind):
    return parse_model(
        structure.change_kind(model_of({"weights": dict.fromkeys("abc", 1)}, "abc"), "top", kind)
    )


def noisy_cases(truth, count=1500, absent=0.0):
    random = np.random.default_rng(1)
    table = {name: np.where(random.random(count) < absent, np.nan, random.random(count)) for name in "abc"}
    return table, evaluate(truth, table).score + random.normal(0, 0.05, count)


@pytest.mark.parametrize("absent", [0, 0.2])
def test_a_known_choquet_measure_is_recovered(absent):
    truth, start = model_of({"choquet": KNOWN}, "abc"), even("choquet")
    found = suggest(start, *noisy_cases(truth, absent=absent))
    fitted = parse_model(found.model.document).nodes["top"].choquet
    assert fitted == pytest.approx(truth.nodes["top"].choquet, abs=0.04)
    assert np.std(found.after - found.targets) < 0.055 < np.std(found.before - found.targets)
    assert start.document == even("choquet").document


def test_known_weights_are_recovered():
    found = suggest(even("weights"), *noisy_cases(model_of({"weights": {"a": 7, "b": 3, "c": 0}}, "abc")))
    shares = structure.importances(parse_model(found.model.document).nodes["top"])
    assert shares == pytest.approx([0.7, 0.3, 0], abs=0.03)


def test_labels_that_fall_as_an_input_rises_still_give_a_valid_measure():
    table, _ = noisy_cases(even("choquet"), 200)
    fitted = parse_model(suggest(even("choquet"), table, 1.0 * (table["a"] < 0.5)).model.document)
    assert choquet.shapley(np.array(fitted.nodes["top"].choquet))[0] < 0.1


@pytest.mark.parametrize(("fake", "true"), [(0, 0), (9, 50), (50, 0)])
def test_too_few_labels_are_declined_with_the_counts(fake, true):
    table, _ = noisy_cases(even("weights"), 100)
    targets = np.array([1] * fake + [0] * true + [np.nan] * (100 - fake - true))
    with pytest.raises(FactloomError, match=f"too few labels.*{fake} fake and {true} true"):
        suggest(even("weights"), table, targets)


def test_a_model_of_rules_has_nothing_to_fit():
    with pytest.raises(FactloomError, match="edit its rules"):
        suggest(even("rules"), *noisy_cases(even("weights"), 100))


def test_fakes_that_score_low_do_not_hand_the_weight_to_an_input_that_is_always_high():
    random = np.random.default_rng(0)
    labels = 1.0 * (random.random(400) < 0.5)
    table = {"a": 0.1 * labels + 0.12 * random.random(400), "b": 0.4 + 0.6 * random.random(400)}
    found = suggest(model_of({"weights": {"a": 9, "b": 1}}), table, labels)
    assert auc(labels > 0, found.after) >= auc(labels > 0, found.before) > 0.9
