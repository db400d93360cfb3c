"""HCS-F: as HCS-I, with machines as extra voters, each with the reputation that it earned on labelled items."""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.hcs_i import hcs_i
from core.crowd.reputation import SMOOTHING
from core.text.classifier import enough_labels, text_opinion


def hcs_f(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    opinions = []
    if crowd.rhetoric is not None and enough_labels(labels, 1):
        scores = np.nan_to_num(crowd.rhetoric)
        opinions.append(scores > np.median(scores[~np.isnan(labels)]))
    if crowd.vectors is not None and enough_labels(labels):
        opinions.append(text_opinion(crowd.vectors, labels) > 0)
    return hcs_i(crowd, labels) + sum(_votes(says_fake, labels) for says_fake in opinions)


def _votes(says_fake: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """How much likelier each opinion is of a fake item than of a true one, as a logarithm."""
    on_true, on_fake = (
        (says_fake[labels == kind].sum() + SMOOTHING) / ((labels == kind).sum() + 2 * SMOOTHING)
        for kind in (0, 1)
    )
    return np.where(says_fake, np.log(on_fake / on_true), np.log((1 - on_fake) / (1 - on_true)))
