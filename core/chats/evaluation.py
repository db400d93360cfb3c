"""Judges the spreader detectors on a table of users."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from sklearn.model_selection import train_test_split

from core.base.errors import FactloomError
from core.base.metrics import Confusion, auc
from core.chats import spreaders
from core.chats.features import LABEL_FREE
from core.chats.spreaders import Detection, Detector
from core.files.tables import numbers, read_table

PAPER_SEED = 42
SPLITS = 30

_AUTHORS_NAMES = {
    "messages": "number_of_messages",
    "media": "midia",
    "media_ratio": "midia_ratio",
    "viral": "virals",
    "repeated": "repeated_messages",
    "repeated_ratio": "repeated_messages_ratio",
    "degree": "degree_centrality",
    "strength": "strenght",
    "viral_degree": "viral_degree_centrality",
    "viral_strength": "viral_strenght",
    "misinformation_strength": "misinformation_strenght",
}


def read_users(path: Path) -> pd.DataFrame:
    """Under our column names or the authors'. An empty ratio or spread is 0: one day's messages have no spread."""
    columns = {name: [_AUTHORS_NAMES.get(name, name)] for name in (*LABEL_FREE, "misinformation_strength")}
    rows = read_table(path, columns)
    users = pd.DataFrame({name: numbers(rows[name], path.name) for name in columns})
    users = users.fillna(dict.fromkeys([name for name in columns if "ratio" in name or "std" in name], 0))
    if (gaps := users.isna()).any(axis=None):
        raise FactloomError(
            "{file} has no {gaps} in row {iloc}; fill it in or remove the row.",
            file=path.name,
            gaps=gaps.any().idxmax(),
            iloc=gaps.iloc[:, gaps.any().argmax()].argmax() + 1,
        )
    if (users < 0).any(axis=None):
        raise FactloomError("{file} has a negative count; correct it.", file=path.name)
    return users


def evaluate_detectors(users: pd.DataFrame, rule: str = "percentile") -> list[dict[str, Any]]:
    """Stratified 80/20 splits: the paper's own, and thirty others."""
    actual = spreaders.true_spreaders(users, rule)
    spreaders.check_enough(actual, 2 * spreaders.MIN_SPREADERS)
    limit = spreaders.outlier_limit(users, "viral_strength", rule)

    def threshold(_: pd.DataFrame, __: np.ndarray, judged: pd.DataFrame) -> Detection:
        return Detection(judged["viral_strength"].to_numpy(), judged["viral_strength"].to_numpy() > limit)

    def figures(detector: Detector, seed: int) -> tuple[float, float]:
        train, test, known, hidden = train_test_split(
            users[LABEL_FREE], actual, test_size=0.2, stratify=actual, random_state=seed
        )
        found = detector(train, known, test)
        return Confusion.of(hidden, found.flagged).f1, auc(hidden, found.scores)

    def summary(detector: Detector) -> dict[str, float]:
        f1, areas = np.array([figures(detector, seed) for seed in range(SPLITS)]).T
        return {
            "f1_paper_split": figures(detector, PAPER_SEED)[0],
            "f1_mean": f1.mean(),
            "f1_sd": f1.std(ddof=1),
            "auc_mean": areas.mean(),
        }

    total = {"spreaders": int(actual.sum())}
    return [
        {"method": "threshold", **summary(threshold), **total},
        {
            "method": "logistic",
            **summary(spreaders.as_published),
            **total,
            "f1_mean_retuned": summary(spreaders.logistic)["f1_mean"],
        },
        {"method": "best", **summary(spreaders.best), **total},
    ]
