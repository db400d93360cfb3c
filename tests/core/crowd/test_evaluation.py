import numpy as np
import pytest
from scipy import sparse

from core import models
from core.base.errors import FactloomError
from core.circulation.crowd_sets import read_crowd
from core.crowd.contract import TIE, Crowd, probability
from core.crowd.evaluation import evaluate_methods, held_out_answers
from core.crowd.methods import METHODS


@pytest.fixture(scope="module")
def fakenewsset(shared):
    folder = shared / "data/crowd/fakenewsset"
    return read_crowd(folder / "items.csv", folder / "shares.csv", models.resolve(None))[:2]


@pytest.mark.parametrize("seed", [0, 7])
def test_fakenewsset_figures_and_calibration(fakenewsset, seed):
    crowd, labels = fakenewsset
    answers = held_out_answers(crowd, labels, seed)[0]
    for method, least in {"hcs-i": 0.94, "scs": 0.955, "hcs-f": 0.94, "best": 0.975}.items():
        assert np.mean((answers[method] > TIE) == labels) >= least, method
    sureness, is_right = probability(np.abs(answers["best"])), (answers["best"] > 0) == labels
    for band, tolerance in ((sureness < 0.95, 0.1), (sureness >= 0.95, 0.015)):
        assert is_right[band].mean() == pytest.approx(sureness[band].mean(), abs=tolerance)


def test_with_shuffled_labels_every_method_falls_to_chance(fakenewsset):
    crowd, labels = fakenewsset
    lines = evaluate_methods(crowd, np.random.default_rng(0).permutation(labels))
    assert {line["method"]: line["accuracy"] for line in lines} == dict.fromkeys(
        METHODS, pytest.approx(0.5, abs=0.07)
    )


def test_a_crowd_of_strangers_is_all_newcomers_and_ties_count_as_true():
    line = evaluate_methods(Crowd(sparse.csr_array(np.eye(11))), np.array([1] * 4 + [0] * 6 + [np.nan]))[0]
    assert [line[name] for name in ("newcomers", "undecided", "accuracy", "baseline")] == [1, 1, 0.6, 0.6]


def test_too_few_labels_are_refused():
    with pytest.raises(FactloomError, match="at least 3 fake and 3 true"):
        evaluate_methods(Crowd(sparse.csr_array(np.eye(7))), np.array([1.0] * 2 + [0] * 5))
