"""Compares the methods by stratified cross-validation."""

import warnings
from typing import Any

import numpy as np
from scipy import stats
from sklearn.model_selection import StratifiedKFold

from core.base.errors import FactloomError
from core.base.metrics import Confusion
from core.crowd.contract import TIE, Crowd, probability
from core.crowd.methods import METHODS
from core.crowd.reputation import share_history

FOLDS = 10
MIN_OF_EACH = 3


def held_out_answers(
    crowd: Crowd, labels: np.ndarray, seed: int
) -> tuple[dict[str, np.ndarray], np.ndarray, float]:
    """Each method's log-odds for each item, each item's fold (−1 if unlabelled), and the share of newcomers."""
    known = np.flatnonzero(~np.isnan(labels))
    rarer = int(min((labels == 0).sum(), (labels == 1).sum()))
    if rarer < MIN_OF_EACH:
        raise FactloomError(
            "Comparing methods needs at least {min_of_each} fake and {min_of_each} true items; label more.",
            min_of_each=MIN_OF_EACH,
        )
    answers = {name: np.zeros(len(labels)) for name in METHODS}
    folds, newcomers = np.full(len(labels), -1), np.zeros(len(labels))
    splits = StratifiedKFold(min(FOLDS, rarer), shuffle=True, random_state=seed % 2**32).split(
        known, labels[known]
    )
    for fold, (_, rows) in enumerate(splits):
        test, visible = known[rows], labels.copy()
        visible[test], folds[test] = np.nan, fold
        newcomers[test] = crowd.total(share_history(crowd, visible).is_new)[test]
        for name, method in METHODS.items():
            answers[name][test] = method(crowd, visible)[test]
    return answers, folds, newcomers.sum() / max(np.diff(crowd.shares.indptr)[known].sum(), 1)


def evaluate_methods(crowd: Crowd, labels: np.ndarray, seed: int = 0) -> list[dict[str, Any]]:
    """Fake is the class detected, and a tie counts as true. `p_value` is Wilcoxon's, by fold, against HCS-I."""
    answers, folds, newcomers = held_out_answers(crowd, labels, seed)
    actual, fold_of = labels[folds >= 0] == 1, folds[folds >= 0]
    results, by_fold = [], {}
    for name, answer in answers.items():
        log_odds = answer[folds >= 0]
        found = Confusion.of(actual, log_odds > TIE)
        by_fold[name] = np.bincount(fold_of, (log_odds > TIE) == actual) / np.bincount(fold_of)
        results.append(
            {
                "method": name,
                **{figure: getattr(found, figure) for figure in ("accuracy", "precision", "recall", "f1")},
                "undecided": float(np.mean(np.abs(log_odds) <= TIE)),
                "brier": float(np.mean((probability(log_odds) - actual) ** 2)),
                "baseline": float(max(actual.mean(), 1 - actual.mean())),
                "newcomers": float(newcomers),
                "p_value": _wilcoxon(by_fold[name] - by_fold["hcs-i"]),
            }
        )
    return results


def _wilcoxon(differences: np.ndarray) -> float | None:
    with warnings.catch_warnings(action="ignore"):  # of ties and small samples
        return float(stats.wilcoxon(differences.round(9)).pvalue) if differences.any() else None
