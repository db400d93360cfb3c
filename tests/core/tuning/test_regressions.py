import numpy as np
import pytest

from core import models
from core.glmp import choquet_editing, editing
from core.glmp.evaluation import evaluate
from core.models import ModelVersion, studio
from core.models.scoring import score_texts
from core.review.judging import give_verdict
from core.tuning import learning, test_set
from core.tuning.regressions import regressions
from tests.support import factloom, json_lines
from tests.transcript_cases import BRIDGE, CURE, assessed

STANDARD = models.resolve(None).model


def edited(document):
    return ModelVersion(models.build(document))


def mostly_circulation():
    measure = choquet_editing.with_worth(np.array(STANDARD.nodes["suspicion"].choquet), 0b10, 0.1)
    return edited(editing.set_choquet(STANDARD, "suspicion", measure))


@pytest.fixture
def table(tmp_path):
    rows = [*(f'"{text}",fake' for text in CURE), *(f'"{text}",true' for text in BRIDGE), "No label,"]
    (tmp_path / "set.csv").write_text("\n".join(["text,label", *rows]))
    return tmp_path / "set.csv"


def test_lost_scores_are_named_with_or_without_cases(workspace):
    assert [each.loses_scores for each in regressions(workspace, mostly_circulation())] == [True]
    case = assessed(workspace).case
    (found,) = regressions(workspace, mostly_circulation())
    assert (found.loses_scores, found.case_id) == (True, case.id) and "1 of 1 case would lose" in found.words
    assert regressions(workspace, models.resolve(workspace)) == []


def test_a_judged_case_on_the_wrong_side_is_named(workspace):
    case = assessed(workspace).case
    give_verdict(workspace, case, "fake")
    (found,) = regressions(workspace, edited(editing.set_fields(STANDARD, "rhetoric", reverse=True)))
    assert found.case_id == case.id and "judged fake or misleading would no longer" in found.words


def test_faults_of_rules_come_with_inputs(workspace):
    new = edited(
        editing.set_fields(
            STANDARD, "overclaiming", rules=["if miracles is low then high", "if miracles is medium then low"]
        )
    )
    reversal, gap = regressions(workspace, new)
    assert "more miracles lowers it" in reversal.words and "no rule fires" in gap.words
    assert np.isnan(evaluate(new.model, gap.inputs).nodes[gap.node].value)


def test_the_test_set_is_read_once_and_scores_as_its_texts_do(workspace, table, monkeypatch):
    version = models.resolve(workspace)
    assert (
        "Left out 1 row" in test_set.keep(workspace, table)
        and test_set.measured(workspace, version.cues) is None
    )
    test_set.measure(workspace, version.cues)
    found = learning.quality(version, test_set.measured(workspace, version.cues))
    assert (
        found.scores == pytest.approx(score_texts([*CURE, *BRIDGE], version), abs=0.01)
        and found.false_alarms == 0
    )
    monkeypatch.setattr(test_set, "embed", None)
    jumpy = edited(studio.set_cue_list(STANDARD, "secrecy", "en", ["the"]))
    for cue in ("share_calls", "fear", "miracles", "plot"):
        jumpy = edited(studio.set_cue_list(jumpy.model, cue, "en", ["the"]))
    test_set.measure(workspace, jumpy.cues)
    assert any("False alarms on the test set rise" in each.words for each in regressions(workspace, jumpy))


def test_the_command_keeps_and_scores_a_test_set(table):
    (found,) = json_lines(factloom("model", "test", "standard", "--keep", table, "--json"))
    assert (found["texts"], found["false_alarms"]) == (6, 0) and found["auc"] > 0.9


def test_a_label_that_is_not_known_is_named(workspace, tmp_path):
    (tmp_path / "set.csv").write_text("text,label\nOne,fake\nTwo,true\nThree,satire\n")
    assert "does not know “satire”" in test_set.keep(workspace, tmp_path / "set.csv")
