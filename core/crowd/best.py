"""Our method: logistic regression on what the crowd and the text say, which makes it calibrated.

Every feature of a labelled item is computed without that item's label, as it will be for a new one.
"""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.reputation import share_history, softened
from core.crowd.scs import scs
from core.text.classifier import enough_labels, text_opinion

_SMOOTHING = 0.05
"""Lighter than HCS-I's: the regression learns for itself how far to trust a short history."""


def best(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    if not enough_labels(labels):
        return softened(scs(crowd, labels))
    from sklearn.linear_model import LogisticRegression

    features, known = _features(crowd, labels), ~np.isnan(labels)
    features = (features - features[known].mean(axis=0)) / np.maximum(features[known].std(axis=0), 1e-3)
    model = LogisticRegression(C=0.3, max_iter=1000).fit(features[known], labels[known])
    return model.decision_function(features)


def _features(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    history = share_history(crowd, labels)
    votes = history.smoothed_votes(_SMOOTHING)
    sharers, veterans = np.maximum(np.diff(crowd.shares.indptr), 1), crowd.total(~history.is_new)
    columns = [
        softened(crowd.total(votes)),
        crowd.total(votes) / (veterans + 2),
        np.log1p(crowd.total(votes > 0)),
        np.log1p(crowd.total(votes < 0)),
        veterans == 0,
        veterans / sharers,
        np.log1p(sharers),
        1 / sharers,
    ]
    if crowd.vectors is not None:
        columns.append(text_opinion(crowd.vectors, labels))
    if crowd.texts:
        columns.append(text_opinion(crowd.spelling, labels, ridge=0.3))
    return np.column_stack(columns)
