"""Our method: logistic regression on what the crowd and the text say, which makes it calibrated.

Every feature of a labelled item is computed without that item's label, as it will be for a new one.
"""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.reputation import share_history
from core.crowd.scs import NEWCOMER_CAP, scs
from core.text.classifier import enough_labels, text_opinion


def best(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    if not enough_labels(labels):
        return cautious(crowd, labels)
    from sklearn.linear_model import LogisticRegression

    features, known = _features(crowd, labels), ~np.isnan(labels)
    features = (features - features[known].mean(axis=0)) / np.maximum(features[known].std(axis=0), 1e-3)
    return (
        LogisticRegression(C=3.0, max_iter=1000)
        .fit(features[known], labels[known])
        .decision_function(features)
    )


def cautious(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    """SCS with newcomers capped, and softened because sharers copy each other. It needs no training."""
    return _softened(scs(crowd, labels, NEWCOMER_CAP))


def _softened(log_odds: np.ndarray) -> np.ndarray:
    return np.sign(log_odds) * np.log1p(np.abs(log_odds))


def _features(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    history = share_history(crowd, labels)
    votes = history.votes
    sharers, veterans = np.diff(crowd.shares.indptr), crowd.total(~history.is_new)
    columns = [
        _softened(crowd.total(votes)),
        crowd.total(votes) / np.maximum(veterans, 1),
        np.log1p(crowd.total(votes > 0)),
        np.log1p(crowd.total(votes < 0)),
        veterans == 0,
        veterans / np.maximum(sharers, 1),
        np.log1p(sharers),
    ]
    if crowd.vectors is not None:
        columns.append(text_opinion(crowd.vectors, labels))
    return np.column_stack(columns)
