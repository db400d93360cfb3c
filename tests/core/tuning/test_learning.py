import numpy as np
import pytest

from core import models
from core.base.errors import FactloomError
from core.glmp.fitting import Suggestion
from core.review.judging import give_verdict
from core.tuning import learning
from tests.core.glmp.strategies import model_of
from tests.transcript_cases import BRIDGE, CURE, assessed

PAIR = {"weights": {"a": 1, "b": 1}}


def labelled(tmp_path, text, version=None):
    (tmp_path / "labels.csv").write_text(text, encoding="utf-8")
    return learning.from_table(tmp_path / "labels.csv", version or models.ModelVersion(model_of(PAIR)))


def test_only_decided_cases_teach(workspace):
    for lines, verdict in [(CURE, "misleading"), (BRIDGE, "true"), (CURE[:2], "unproven"), (CURE[1:], None)]:
        give_verdict(workspace, assessed(workspace, lines).case, verdict)
    found = learning.from_verdicts(workspace, models.resolve(workspace))
    assert list(found.targets[np.argsort(found.table["secrecy"])]) == [0, 1]


def test_empty_cells_and_unknown_labels_stay_missing(tmp_path):
    found = labelled(tmp_path, "a,b,verdict\n0.9,,fake\n0.1,0.2,True\n0.5,0.5,unproven\n")
    assert found.targets == pytest.approx([1, 0, np.nan], nan_ok=True)
    assert found.table["b"] == pytest.approx([np.nan, 0.2, 0.5], nan_ok=True)


def test_a_label_may_be_the_wanted_value_in_the_units_of_the_root(tmp_path):
    version = models.ModelVersion(model_of(PAIR | {"range": [0, 20]}))
    assert labelled(tmp_path, "a,label\n0.9,15\n0.1,1\n", version).targets == pytest.approx([0.75, 0.05])


def test_texts_are_measured(tmp_path):
    found = labelled(tmp_path, f"text,label\n{CURE[1]},1\n{BRIDGE[0]},0\n", models.resolve(None))
    assert found.table["miracles"][0] > found.table["miracles"][1]


def test_a_table_with_nothing_to_score_is_refused(tmp_path):
    with pytest.raises(FactloomError, match=r"labels\.csv has no text column"):
        labelled(tmp_path, "colour,label\nred,fake\n")


def test_a_loss_is_called_a_loss():
    targets = np.array([0.0, 1])
    words = learning.gain_in_words(Suggestion(model_of(PAIR), targets, before=targets, after=1 - targets))
    assert "from 1.000 to 0.000, which is a loss" in words
