import io

import pandas as pd
import pytest

from tests.support import factloom


def evaluated(model, tmp_path, text):
    (tmp_path / "rows.csv").write_text(text)
    return pd.read_csv(io.StringIO(factloom("model", "eval", model, tmp_path / "rows.csv").stdout))


def test_grabischs_students(shared, tmp_path, home):
    rows = "maths,physics,literature\n18,16,10\n10,12,18\n14,15,15\n18,,10\n,,\n"
    table = evaluated(shared / "models/student.yaml", tmp_path, rows)
    assert list(table["overall"]) == pytest.approx([13.9, 13.6, 14.9, 14])
    assert not home.exists()


def test_the_textbook_tips(shared, tmp_path):
    table = evaluated(shared / "models/tipping.yaml", tmp_path, "quality,service\n6.5,9.8\n2,3\n5,5\n0,10\n")
    assert list(table["tip"]) == pytest.approx([19.858, 10.845, 12.667, 12.333], abs=1e-3)


@pytest.mark.parametrize("name", ["standard", "behavioural"])
def test_the_shipped_models_are_valid_without_warnings(name):
    result = factloom("model", "check", name)
    assert "valid" in result.stdout and result.stderr == ""


def test_a_faulty_model_exits_2_with_every_fault(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("format: 1\nname: x\nroot: a\nnodes:\n  a: {weights: {ghost: 1}, rnage: [0, 1]}\n")
    result = factloom("model", "check", path, expect=2)
    assert result.stdout == ""
    assert all(word in result.stderr for word in ("mine.yaml", "ghost", "rnage"))
