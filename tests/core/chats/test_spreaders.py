import numpy as np
import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.chats import spreaders
from core.chats.evaluation import read_users
from core.chats.features import LABEL_FREE


@pytest.fixture(scope="module")
def users(shared):
    return read_users(shared / "data/spreaders/users.csv")


# Three more users stand exactly on the interquartile limit, and an outlier lies beyond it.
@pytest.mark.parametrize(("rule", "limit", "found"), [("percentile", 3333.6, 132), ("iqr", 1630, 290)])
def test_the_papers_spreaders(users, rule, limit, found):
    assert spreaders.outlier_limit(users, "misinformation_strength", rule) == pytest.approx(limit, abs=0.1)
    assert spreaders.true_spreaders(users, rule).sum() == found


def test_the_papers_viral_threshold(users):
    assert spreaders.outlier_limit(users, "viral_strength") == pytest.approx(5675.6, abs=0.1)


@pytest.mark.parametrize("detector", [spreaders.as_published, spreaders.logistic, spreaders.best])
def test_no_detector_reads_a_column_made_from_labels(users, detector):
    actual, blind = spreaders.true_spreaders(users), users[LABEL_FREE]
    assert np.array_equal(detector(users, actual, users).scores, detector(blind, actual, blind).scores)


@pytest.mark.parametrize("rule", spreaders.RULES)
@pytest.mark.parametrize("size", [1, 30])
def test_among_equals_nobody_is_flagged(rule, size):
    equals = pd.DataFrame({"messages": [3] * size, "viral_strength": [7] * size})
    assert not spreaders.by_threshold(equals, rule=rule).flagged.any()


def test_learning_from_too_few_spreaders_is_refused():
    with pytest.raises(FactloomError, match=r"4 of 100 users.*label more"):
        spreaders.check_enough(np.arange(100) < 4)
