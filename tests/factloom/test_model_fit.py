import numpy as np

from core.glmp.yaml_format import dump_document
from core.models import read_model
from core.workspace import versions
from tests.core.glmp.strategies import model_of
from tests.support import factloom, json_lines


def test_fit_reports_its_gain_and_writes_only_where_it_is_told(workspace, tmp_path):
    model, table, out = tmp_path / "model.yaml", tmp_path / "labels.csv", tmp_path / "fitted.yaml"
    original = dump_document(model_of({"weights": {"a": 1, "b": 1}}).document)
    model.write_text(original)
    rows = [f"{a},{b},{'fake' if a > 0.5 else 'true'}" for a, b in np.random.default_rng(0).random((100, 2))]
    table.write_text("\n".join(["a,b,label", *rows, "0.5,0.5,unproven"]))
    result = factloom("model", "fit", model, table, "--out", out, "--json")
    (found,) = json_lines(result)
    assert found["cases"] == 100 and "Left out 1 row" in result.stderr
    assert found["auc_after"] > found["auc_before"] + 0.05
    assert "importance of A" in found["changes"][0]
    a, b = read_model(out).nodes["top"].weights
    assert a > 4 * b
    assert model.read_text() == original
    assert versions.latest(workspace, "test") == 0


def test_fit_declines_on_a_desk_without_verdicts():
    assert "too few labels" in factloom("model", "fit", "standard", expect=2).stderr
