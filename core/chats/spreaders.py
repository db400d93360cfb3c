"""Who spreads misinformation: the paper's definition, its two detectors, and ours."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.chats.features import LABEL_FREE

RULES = ("percentile", "iqr")
MIN_SPREADERS = 5
PAPER_CUT = 0.24
PAPER_FEATURES = (
    "viral_strength", "media", "repeated_ratio", "degree", "strength",
    "daily_mean", "viral", "viral_degree", "days_active", "daily_95",
)  # fmt: skip


@dataclass(frozen=True)
class Detection:
    scores: np.ndarray
    flagged: np.ndarray


Detector = Callable[[pd.DataFrame, np.ndarray, pd.DataFrame], Detection]
"""Takes the training users, which of them are spreaders, and the users to judge."""


def outlier_limit(users: pd.DataFrame, column: str, rule: str = "percentile") -> float:
    """Among active users, who sent more than the median number of messages."""
    if rule not in RULES:
        raise FactloomError("“{rule}” is not a threshold rule; use percentile or iqr.", rule=rule)
    active = users.loc[users["messages"] > users["messages"].median(), column]
    first, third, top = (active if len(active) else users[column]).quantile([0.25, 0.75, 0.95])
    return float(top if rule == "percentile" else third + 1.5 * (third - first))


def by_threshold(users: pd.DataFrame, column: str = "viral_strength", rule: str = "percentile") -> Detection:
    """On viral strength it needs no labels. On misinformation strength it is the definition of a spreader."""
    return Detection(users[column].to_numpy(), users[column].to_numpy() > outlier_limit(users, column, rule))


def true_spreaders(users: pd.DataFrame, rule: str = "percentile") -> np.ndarray:
    return by_threshold(users, "misinformation_strength", rule).flagged


def check_enough(spreaders: np.ndarray, fewest: int = MIN_SPREADERS) -> None:
    if min(spreaders.sum(), (~spreaders).sum()) < fewest:
        raise FactloomError(
            "The labels mark {spreaders} of {n} users as spreaders, and learning needs {fewest}; "
            "label more messages, or use the threshold method.",
            spreaders=spreaders.sum(),
            n=len(spreaders),
            fewest=fewest,
        )


def as_published(train: pd.DataFrame, spreaders: np.ndarray, users: pd.DataFrame) -> Detection:
    """The paper's logistic regression with the ten features and the cut that it reports."""
    columns = list(PAPER_FEATURES)
    scores = _logistic().fit(train[columns], spreaders).predict_proba(users[columns])[:, 1]
    return Detection(scores, scores > PAPER_CUT)


def logistic(train: pd.DataFrame, spreaders: np.ndarray, users: pd.DataFrame) -> Detection:
    """The paper's procedure: a tree picks ten features, and the cut is tuned for accuracy on held-out users."""
    from sklearn.model_selection import cross_val_predict
    from sklearn.tree import DecisionTreeClassifier

    importance = DecisionTreeClassifier(random_state=0).fit(train[LABEL_FREE], spreaders).feature_importances_
    columns = [LABEL_FREE[index] for index in np.argsort(-importance, kind="stable")[:10]]
    held_out = cross_val_predict(_logistic(), train[columns], spreaders, cv=4, method="predict_proba")[:, 1]
    cut = max(np.arange(0.05, 0.95, 0.01), key=lambda candidate: np.mean((held_out > candidate) == spreaders))
    scores = _logistic().fit(train[columns], spreaders).predict_proba(users[columns])[:, 1]
    return Detection(scores, scores > cut)


def best(train: pd.DataFrame, spreaders: np.ndarray, users: pd.DataFrame) -> Detection:
    """Logistic regression on the logarithms of all label-free features, which are heavy-tailed.

    It learns from those who sent something viral: the silent majority would only flatten the scales.
    The cut is low because the F1 of calibrated scores peaks below half the best F1.
    """
    telling = train["viral_strength"].to_numpy() > 0
    if len(set(spreaders[telling])) < 2:
        telling[:] = True
    model = _logistic(c=3.0).fit(np.log1p(train[LABEL_FREE][telling]), spreaders[telling])
    scores = model.predict_proba(np.log1p(users[LABEL_FREE]))[:, 1]
    return Detection(scores, scores > 0.35)


def _logistic(c: float = 1.0) -> Any:
    from sklearn.linear_model import LogisticRegression
    from sklearn.pipeline import make_pipeline
    from sklearn.preprocessing import StandardScaler

    return make_pipeline(StandardScaler(), LogisticRegression(C=c, max_iter=2000))
