"""A simulation of one fake spreading through a network under each strategy. Its rates are assumptions."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from core.base.translation import N_
from core.containment.thresholds import Settings, Thresholds, setting

STRATEGIES = {
    "none": N_("No action"),
    "arms": N_("Corrections (ARMS)"),
    "fiuq": N_("Quarantine (FIUQ)"),
    "ccum": N_("Tagging, reminders and quarantine (CCUM)"),
}


@dataclass(frozen=True)
class Assumptions(Settings):
    hours: float = setting(72, N_("Hours simulated"), 2, 500)
    first_spreaders: float = setting(3, N_("People who start it"), 1, 1000)
    posting: float = setting(
        0.15, N_("Chance an hour that a spreader posts it to each of their groups"), 0, 1
    )
    belief: float = setting(0.08, N_("Chance that seeing it in an hour makes a reader spread it"), 0, 1)
    fading: float = setting(0.04, N_("Chance an hour that a spreader loses interest"), 0, 1)
    delay_hours: float = setting(6, N_("Hours before anyone acts"), 0, 500)
    correction_reach: float = setting(0.05, N_("Share of people that a correction reaches in an hour"), 0, 1)
    persuasion: float = setting(0.5, N_("Chance that a correction or a reminder works"), 0, 1)
    detection: float = setting(0.3, N_("Chance that a post is caught"), 0, 1)
    tag_effect: float = setting(0.5, N_("Share by which a tag lowers belief"), 0, 1)
    runs: float = setting(20, N_("Runs averaged"), 1, 200)
    seed: float = setting(0, N_("Random seed"), 0, 1e9)


def simulate(members: sparse.csr_array, assumed: Assumptions, limits: Thresholds) -> pd.DataFrame:
    """By strategy and hour, the mean share of people `spreading`, `believed` so far, and `quarantined` so far.

    All strategies meet the same random draws, so that only the strategy tells them apart.
    """
    return pd.concat(
        {name: _run(members, name, assumed, limits) for name in STRATEGIES}, names=["strategy", "hour"]
    )


def _run(members: sparse.csr_array, strategy: str, assumed: Assumptions, limits: Thresholds) -> pd.DataFrame:
    random, shape = np.random.default_rng(int(assumed.seed)), (members.shape[0], int(assumed.runs))
    members = sparse.csr_array(members, dtype=np.float32)
    user, group = members.nonzero()
    entries = np.arange(len(user))
    by_user, by_group = (
        sparse.csr_array((np.ones(len(user), np.float32), (side, entries)), shape=(size, len(user)))
        for side, size in zip((user, group), members.shape, strict=True)
    )
    spreading = random.random(shape).argsort(axis=0).argsort(axis=0) < assumed.first_spreaders
    believed, stopped, quarantined = spreading.copy(), np.zeros(shape, bool), np.zeros(shape, bool)
    rows = [(spreading.mean(), believed.mean(), 0.0)]
    for hour in range(int(assumed.hours)):
        believing, fading, reach, persuading, catching = random.random((5, *shape), np.float32)
        posts = spreading[user] & (random.random((len(user), shape[1]), np.float32) < assumed.posting)
        action = strategy if hour >= assumed.delay_hours else "none"
        sees = members @ (by_group @ posts) > 0
        caught = (by_user @ posts > 0) & (catching < assumed.detection)
        persuaded = persuading < assumed.persuasion
        if action == "arms":
            stopped |= (reach < assumed.correction_reach) & persuaded
        elif action == "fiuq":
            quarantined |= caught
        elif action == "ccum":
            # Equation 11: p × friends is the number of friends who spread, here counted once a common group.
            friends = members @ (members.T @ spreading) - spreading * members.sum(axis=1)[:, None]
            quarantined |= caught & (limits.start_coefficient * friends > limits.remind_up_to)
            stopped |= caught & persuaded
        belief = assumed.belief * (1 - assumed.tag_effect * (action == "ccum"))
        stopped |= quarantined | (spreading & (fading < assumed.fading))
        believed |= sees & ~stopped & (believing < belief)
        spreading = believed & ~stopped
        rows.append((spreading.mean(), believed.mean(), quarantined.mean()))
    return pd.DataFrame(rows, columns=["spreading", "believed", "quarantined"])
