import numpy as np
import pytest
from scipy import sparse

from core.containment.simulation import STRATEGIES, Assumptions, simulate
from core.containment.thresholds import PAPER

MEMBERS = sparse.csr_array(np.random.default_rng(0).random((80, 4)) < 0.4)


def simulated(members=MEMBERS, **assumed):
    return simulate(members, Assumptions(**assumed), PAPER)


def test_a_seed_gives_one_result():
    assert simulated(seed=1).equals(simulated(seed=1))
    assert not simulated(seed=1).equals(simulated(seed=2))


def test_strategies_part_only_after_the_delay_and_each_beats_no_action():
    believed = simulated(delay_hours=6)["believed"].unstack("strategy")
    assert set(believed) == set(STRATEGIES) == {"none", "arms", "fiuq", "ccum"}
    assert (believed.loc[:6].nunique(axis=1) == 1).all()
    assert (believed.diff().dropna() >= 0).all(axis=None)
    assert (believed.iloc[-1].drop("none") < believed.iloc[-1]["none"]).all()


def test_strategies_without_effect_equal_no_action():
    spreading = simulated(persuasion=0, detection=0, tag_effect=0)["spreading"].unstack("strategy")
    assert (spreading.nunique(axis=1) == 1).all()


def test_a_certain_fake_fills_its_own_group_and_no_other():
    apart = sparse.csr_array(np.repeat(np.eye(2), 5, axis=0))
    course = simulated(apart, first_spreaders=1, posting=1, belief=1, fading=0, hours=3)
    assert list(course.loc["none", "spreading"]) == pytest.approx([0.1, 0.5, 0.5, 0.5])
