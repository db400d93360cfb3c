"""HCS-I: a Bayesian verdict from the sharers' reputations.

P(fake) ∝ ω·Π(1 − θ_fake) and P(true) ∝ (1 − ω)·Π θ_true, with ω = 0.5, summed as logarithms.
"""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.reputation import share_history


def hcs_i(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    return crowd.total(share_history(crowd, labels).votes)
