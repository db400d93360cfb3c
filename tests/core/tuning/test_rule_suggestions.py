import numpy as np
import pandas as pd
import pytest

from core import models
from core.glmp.advice import reversals_in
from core.glmp.yaml_format import dump_document
from core.tuning import learning
from core.tuning.learning import Labelled
from core.tuning.rule_suggestions import suggest_rules
from tests.support import factloom, json_lines

PLANTED = {"if a is high and b is high then high", "if c is high then high"}


def model_with(*rules, **fields):
    top = {"inputs": list("abcd"), "rules": list(rules), **fields}
    leaves = {name: {"measure": name} for name in "abcd"}
    return models.build({"format": 4, "name": "m", "root": "top", "nodes": {"top": top, **leaves}})


def labelled(seed, is_fake, noise=0.1, size=1200):
    random = np.random.default_rng(seed)
    table = {name: random.random(size) for name in "abcd"}
    return Labelled(table, (is_fake(**table) ^ (random.random(size) < noise)).astype(float))


def planted(a, b, c, d):
    return (np.minimum(a, b) > 0.7) | (c > 0.7)


@pytest.mark.parametrize("seed", range(3))
def test_planted_rules_are_recovered_and_a_harmful_one_is_dropped(seed):
    found, changes = suggest_rules(
        model_with("if d is high then high", "otherwise low"), "top", labelled(seed, planted)
    )
    added = [each for each in changes if each.is_new and each.rule.output == "high"]
    assert {each.rule.text() for each in added} == PLANTED
    assert all(each.right / each.covers > 0.8 and each.example for each in added)
    assert [each.rule.text() for each in changes if not each.is_new] == ["if d is high then high"]
    assert learning.gain(found)["auc_after"] > 0.85 > 0.6 > learning.gain(found)["auc_before"]


def test_noise_teaches_nothing():
    model = model_with("if d is high then high with 0.1", "otherwise low")
    assert suggest_rules(model, "top", labelled(0, lambda a, **_: a > 2, noise=0.5))[1] == []


def test_no_rule_lets_a_sign_lower_the_score():
    model = model_with("if d is high then high", "otherwise low")
    found, _ = suggest_rules(model, "top", labelled(0, lambda a, b, **_: (a > 0.6) & (b < 0.4)))
    assert found.model is not model and reversals_in(found.model, found.model.nodes["top"]) == []


def test_each_change_can_be_accepted_alone_and_no_input_is_lost():
    model = model_with("if d is high then big", "otherwise small", outputs={"big": 1, "small": 0})
    changes = suggest_rules(model, "top", labelled(1, planted))[1]
    accepted = models.build(changes[0].made_in(model, "top"))
    assert [each.is_made_in(accepted, "top") for each in changes[:2]] == [True, False]
    assert accepted.nodes["top"].inputs == tuple("abcd")


def test_the_command_writes_the_learned_model(tmp_path):
    rows = labelled(0, planted)
    pd.DataFrame(rows.table | {"label": rows.targets}).to_csv(tmp_path / "a.csv", index=False)
    (tmp_path / "m.yaml").write_text(dump_document(model_with("if d is high then high").document))
    given = ("model", "rules", tmp_path / "m.yaml", tmp_path / "a.csv", "--node")
    (result,) = json_lines(factloom(*given, "top", "--out", tmp_path / "out.yaml", "--json"))
    learned = {each.text() for each in models.read_model(tmp_path / "out.yaml").nodes["top"].rules}
    assert learned >= PLANTED and result["auc_after"] > 0.85
    assert "has no rules" in factloom(*given, "a", expect=2).stderr
