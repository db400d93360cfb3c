import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import models
from core.base.errors import FactloomError
from core.glmp.explanation import Measurement, explain
from core.glmp.faults import ModelError
from core.glmp.parsing import parse_model
from core.glmp.yaml_format import dump_document, load_document
from tests.core.glmp.strategies import document, documents, model_of, subsets

AWKWARD = ["no", "on", "null", "~", "1e3", "007", "1.", "tRue", "a: b", "#", "", "*a", "1_000", "2020-01-01"]


@settings(max_examples=25)
@given(documents(), st.text())
def test_a_model_survives_yaml(original, text):
    original["description"] = text
    assert load_document(dump_document(original), "test") == (original, [])


@pytest.mark.parametrize("text", AWKWARD)
def test_text_that_looks_like_yaml_stays_text(text):
    assert load_document(dump_document({"title": text}), "test")[0] == {"title": text}


def test_all_faults_are_listed_at_once():
    nodes = {
        "a": {"measure": "a"},
        "b": {"measure": "b"},
        "backwards": {"measure": "a", "range": [5, 1]},
        "both": {"measure": "a", "weights": {"a": 1}},
        "points": {"measure": "a", "labels": {"low": [1, 0, 0.5]}},
        "negative": {"weights": {"a": -1}},
        "stranger": {"weights": {"nobody": 1}},
        "label": {"rules": ["if a is huge then high"]},
        "grammar": {"rules": ["a is high"]},
        "unmonotone": {"choquet": {"a": 0.9, "b": 0.1, "a+b": 0.5}},
        "loop": {"weights": {"loop": 1}},
    }
    with pytest.raises(ModelError) as refusal:
        parse_model(document(nodes, root="absent"))
    assert {fault.node for fault in refusal.value.faults} == {None, *nodes} - {"a", "b"}


JUNK = [None, True, -1, 1e308, "", "x", [], [[]], [None, None], {}, {"a": None}, {"a": [1]}, {"+": 1}]


@pytest.mark.parametrize(
    "field", ["measure", "weights", "rules", "choquet", "range", "labels", "reverse", "title", "sentence"]
)
def test_junk_in_any_field_is_a_fault_or_harmless(field):
    for junk in JUNK:
        top = {} if field in ("measure", "rules", "choquet") else {"weights": {"a": 1}}
        try:
            model = models.build(document({"a": {"measure": "a"}, "top": top | {field: copy.deepcopy(junk)}}))
        except ModelError as error:
            assert error.faults[0].node == "top"
        else:
            assert explain(model, {"a": Measurement(0.5)}).root.sentence


def chain(size):
    nodes = {"n0": {"measure": "a"}} | {f"n{i}": {"weights": {f"n{i - 1}": 1}} for i in range(1, size)}
    return parse_model(document(nodes, f"n{size - 1}"))


def wide_choquet(size):
    names = "abcdefghi"[:size]
    return model_of({"choquet": {"+".join(subset): len(subset) / size for subset in subsets(names)}}, names)


def many_rules(size):
    return model_of({"rules": ["if a is high then high"] * size})


@pytest.mark.parametrize(("build", "limit"), [(chain, 500), (wide_choquet, 8), (many_rules, 1000)])
def test_a_model_works_at_its_limit_and_is_refused_past_it(build, limit):
    assert explain(build(limit), dict.fromkeys("abcdefgh", Measurement(1.0))).score == pytest.approx(1)
    with pytest.raises(ModelError, match=f"limit of {limit:,}"):
        build(limit + 1)


@pytest.mark.parametrize(
    ("cause", "text"),
    {
        "alias": "nodes: {a: &x {measure: a}, b: *x}",
        "tag": "name: !!python/name:os.getcwd",
        "1 MB": "#" * (1024**2 + 1),
        "nested": "[" * 50 + "]" * 50,
        "not valid YAML": "nodes: {a",
        "not a model": "- a",
        "twice": "format: 1\nname: x\nroot: a\nnodes:\n  a: {measure: a}\n  a: {measure: b}",
        "upgrade": "format: 5",
    }.items(),
    ids=lambda value: value[:14],
)
def test_bad_files_are_refused_by_name(tmp_path, cause, text):
    (tmp_path / "mine.yaml").write_text(text)
    with pytest.raises(FactloomError, match=rf"mine\.yaml.*{cause}"):
        models.read_model(tmp_path / "mine.yaml")
