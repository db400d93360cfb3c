import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import models
from core.base.errors import FactloomError
from core.glmp.evaluation import evaluate
from core.glmp.fis import write_fis
from core.models import studio
from tests.support import ROOT, factloom

SYSTEM = """% A synthetic system
[System]
Name='heater'
Type='mamdani'
NumInputs=2
NumOutputs=1
NumRules=2
AndMethod='prod'
OrMethod='probor'
ImpMethod='min'
AggMethod='max'
DefuzzMethod='centroid'

[Input1]
Name='Room temp.'
Range=[0 40]
NumMFs=2
MF1='cold':'zmf',[5 25]
MF2='not cold':'gbellmf',[10 2 30]

[Input2]
Name='wind'
Range=[0 10]
NumMFs=1
MF1='strong':'sigmf',[2 5]

[Output1]
Name='power'
Range=[0 100]
NumMFs=2
MF1='low':'trimf',[0 20 40]
MF2='high':'trimf',[60 80 100]

[Rules]
1 1, 2 (1) : 2
2 -1, 1 (0.5) : 1
"""
INPUTS = {"Room temp.": np.array([0, 15, 30, 40]), "wind": np.array([0, 5, 4, 10])}


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "system.fis").write_bytes(text.encode(encoding))
    return models.read_model(tmp_path / "system.fis")


@pytest.mark.parametrize("name", ["SimpleDimmer", "tank2", "tipper", "tanksg", "tippersg"])
def test_systems_match_fuzzylite_and_survive_export(shared, tmp_path, name):
    model = models.read_model(shared / f"data/fis/{name}.fis")
    expected, top = pd.read_csv(shared / f"data/fis/{name}.fld", sep=" "), model.nodes[model.root]
    again = read(tmp_path, write_fis(model, top))
    ours, exported = (
        evaluate(each, dict(expected.iloc[:, :-1].items())).values()[top.id] for each in (model, again)
    )
    assert ours == pytest.approx(expected[top.id].to_numpy(), abs=0.005 * np.ptp(top.range), nan_ok=True)
    assert (
        np.array_equal(ours, exported, equal_nan=True) and again.document["nodes"] == model.document["nodes"]
    )


def test_negation_weights_and_operators_by_hand(tmp_path):
    cold, warm, strong = 0.5, 1 / (1 + 1.5**4), 0.5
    high, low = cold + strong - cold * strong, 0.5 * warm * (1 - strong)
    areas = [40 * height * (1 - height / 2) for height in (low, high)]
    assert evaluate(read(tmp_path, SYSTEM), INPUTS).values()["power"][1] == pytest.approx(
        np.average([20, 80], weights=areas)
    )


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-16", "\r\n"), ("cp1252", "\r"), ("utf-8-sig", "\n\n")]
)
def test_another_encoding_reads_the_same(tmp_path, encoding, line_end):
    text = SYSTEM.replace("heater", "calefação")
    assert read(tmp_path, text.replace("\n", line_end), encoding).document == read(tmp_path, text).document


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("mamdani", "tsukamoto", "tsukamoto"),
        ("centroid", "bisector", "bisector"),
        ("AggMethod='max'", "AggMethod='sum'", "sum"),
        ("AndMethod='prod'", "AndMethod='probor'", "AndMethod"),
        ("'zmf',[5 25]", "'pimf',[0 1 2 3]", "pimf"),
        ("NumOutputs=1", "NumOutputs=2", "one output"),
        ("1 1, 2", "1.2 1, 2", "hedge"),
        ("1 1, 2", "1 1, -2", "negated output"),
        ("1 1, 2", "3 1, 2", "lacks"),
        ("NumRules=2", "NumRules=3", "NumRules"),
    ],
)
def test_anything_else_is_refused_by_name(tmp_path, old, new, named):
    with pytest.raises(FactloomError, match=rf"system\.fis.*{named}"):
        read(tmp_path, SYSTEM.replace(old, new))


@given(st.integers(0, len(SYSTEM)), st.integers(0, 12), st.text("0-9.e ,'[]()=\nx", max_size=3))
def test_a_damaged_file_is_a_model_or_a_refusal(tmp_path, at, length, put):
    try:
        model = read(tmp_path, SYSTEM[:at] + put + SYSTEM[at + length :])
    except FactloomError as error:
        assert "system.fis" in str(error)
    else:
        assert evaluate(model, INPUTS).score.shape == (4,)


def test_a_rule_that_a_fis_cannot_hold_is_named():
    model = models.resolve(None, "behavioural").model
    with pytest.raises(FactloomError, match="otherwise"):
        write_fis(model, model.nodes["conscientiousness"])


def test_a_subtree_reads_the_measures_that_it_is_bound_to(tmp_path):
    system = read(tmp_path, SYSTEM)
    bound = studio.with_subtree(
        models.resolve(None).model, system, "rhetoric", {"Room_temp_": "fear", "wind": "capitals"}
    )
    found = evaluate(
        models.build(bound), {"fear": INPUTS["Room temp."] / 40, "capitals": INPUTS["wind"] * 10}
    )
    assert found.values()["power"] == pytest.approx(evaluate(system, INPUTS).values()["power"])
    assert "power" in found.model.nodes["rhetoric"].inputs


def test_the_commands_take_a_fis(tmp_path):
    read(tmp_path, SYSTEM)
    (tmp_path / "rows.csv").write_text("Room temp.;wind\n0;10\n")
    table = pd.read_csv(
        io.StringIO(factloom("model", "eval", tmp_path / "system.fis", tmp_path / "rows.csv").stdout)
    )
    assert table["power"][0] == pytest.approx(80, abs=0.01)
    assert "would get no score" in factloom("model", "import", tmp_path / "system.fis", "--default").stderr
    assert "2 -1, 1 (0.5) : 1" in factloom("model", "export", "heater", "--fis", "power").stdout


@pytest.mark.parametrize(("number", "value"), [(1, 0.4697759696), (2, 0.4558295489), (3, 0.45), (4, 0.5)])
def test_a_model_file_of_each_format_opens_unchanged(number, value):
    model = models.read_model(ROOT / f"tests/fixtures/models/format-{number}.yaml")
    found = evaluate(model, {"fear": 1.3, "urgency": 0.4, "hedging": 0.5}).values()["top"]
    assert (model.document["format"], found[0]) == (number, pytest.approx(value, abs=1e-6))


def test_fuzzyrs_heights_are_read_and_its_fuzzification_is_refused(tmp_path):
    folder = ROOT / "tests/samples/misread"
    for name in ("control_plain", "fuzzyr_heights"):
        printed = factloom("model", "eval", folder / f"{name}.fis", folder / "fis_inputs.csv").stdout
        assert list(pd.read_csv(io.StringIO(printed))["risk"]) == pytest.approx(
            [0.275, 0.531, 0.733], abs=0.001
        )
    with pytest.raises(FactloomError, match="fuzzification “gauss”"):
        models.read_model(folder / "fuzzyr_fuzzy_inputs.fis")
    with pytest.raises(FactloomError, match="height other than 1"):
        read(tmp_path, (folder / "fuzzyr_heights.fis").read_text().replace("0.7 1]", "0.7 0.5]"))


def test_inputs_keep_their_order_and_an_unused_one_stays_under_another_node(tmp_path):
    text = SYSTEM.replace("1 1, 2", "0 1, 2").replace("2 -1, 1", "0 -1, 1")
    model = models.build(
        studio.with_subtree(models.resolve(None).model, read(tmp_path, text), "voice", {"wind": "fear"})
    )
    exported = write_fis(model, model.nodes["power"])
    assert (
        exported.index("Name='room_temp'") < exported.index("Name='wind'") and "0 -1, 1 (0.5) : 1" in exported
    )


@pytest.mark.parametrize(("method", "wanted"), [("wtaver", 110 / 1.5), ("wtsum", 110)])
def test_linear_sugeno_outputs_by_hand_after_export_and_after_stretching(tmp_path, method, wanted):
    text = (
        SYSTEM.replace("mamdani", "sugeno")
        .replace("centroid", method)
        .replace("AggMethod='max'", "AggMethod='sum'")
    )
    text = text.replace("'trimf',[0 20 40]", "'constant',[20]").replace(
        "'trimf',[60 80 100]", "'linear',[2 10 -60]"
    )
    system = read(tmp_path, text.replace("1 1, 2 (1) : 2", "2 0, 2 (1) : 1").replace("2 -1, 1", "2 0, 1"))
    again = read(tmp_path, write_fis(system, system.nodes["power"]))
    assert evaluate(again, dict(zip(again.measures, (30, 10), strict=True))).values()[
        "power"
    ] == pytest.approx(wanted)
    bound = dict(zip(system.nodes["power"].inputs, ("fear", "urgency"), strict=True))
    model = models.build(studio.with_subtree(models.resolve(None).model, system, "voice", bound))
    assert evaluate(model, {"fear": 0.75, "urgency": 1}).values()["power"] == pytest.approx(wanted)
