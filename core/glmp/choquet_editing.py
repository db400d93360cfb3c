"""Changes to a fuzzy measure that always leave it valid."""

import functools
import itertools

import numpy as np

from core.glmp import choquet
from core.glmp.least_squares import constrained_least_squares

DECIMALS = 4

_MOVED, _KEPT = 3000.0, 30.0
"""How hard an edit holds to the slider that moved and to the others, against 1 for each subset's worth."""


def closest_measure(rows: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """The valid measure μ for which rows @ μ is nearest to the targets."""
    size = rows.shape[1]
    if size == 2:
        return np.array([0.0, 1.0])
    pairs = choquet.covering_pairs(size.bit_length() - 1)
    rises = np.eye(size)[pairs[:, 1]] - np.eye(size)[pairs[:, 0]]
    inner = constrained_least_squares(rows[:, 1:-1], targets - rows[:, -1], rises[:, 1:-1], -rises[:, -1])
    return _tidy(np.concatenate([[0], inner, [1]]))


def nearest_valid(measure: np.ndarray) -> np.ndarray:
    return closest_measure(np.eye(len(measure)), measure)


def with_importance(measure: np.ndarray, index: int, importance: float) -> np.ndarray:
    """The other inputs give way in proportion; interactions stay as far as monotonicity lets them."""
    size = choquet.input_count(measure)
    targets = _indices(size) @ measure
    others = np.where(np.arange(size) == index, 0, np.maximum(targets[:size], 1e-9))
    targets[:size] = others / max(others.sum(), 1e-9) * (1 - importance)
    targets[index] = importance
    return _steered(measure, targets, index)


def with_interaction(measure: np.ndarray, pair: tuple[int, int], interaction: float) -> np.ndarray:
    size = choquet.input_count(measure)
    targets = _indices(size) @ measure
    row = size + list(itertools.combinations(range(size), 2)).index(pair)
    targets[row] = interaction
    return _steered(measure, targets, row)


def with_new_input(measure: np.ndarray) -> np.ndarray:
    """The new input comes last, with an equal share and no interaction."""
    share = 1 / (choquet.input_count(measure) + 1)
    return _tidy(np.concatenate([measure * (1 - share), measure * (1 - share) + share]))


def without_input(measure: np.ndarray, index: int) -> np.ndarray:
    rest = measure[[subset for subset in range(len(measure)) if not subset >> index & 1]]
    return _tidy(rest / rest[-1] if rest[-1] > 0 else choquet.additive(np.ones(choquet.input_count(rest))))


def _steered(measure: np.ndarray, targets: np.ndarray, moved: int) -> np.ndarray:
    firmness = np.where(np.arange(len(targets)) == moved, _MOVED, _KEPT)
    rows = np.vstack([_indices(choquet.input_count(measure)) * firmness[:, None], np.eye(len(measure))])
    return closest_measure(rows, np.concatenate([targets * firmness, measure]))


@functools.cache
def _indices(inputs: int) -> np.ndarray:
    """The rows that turn a measure into its importances, then its pairs' interactions."""
    groups = [*((i,) for i in range(inputs)), *itertools.combinations(range(inputs), 2)]
    return np.array([choquet.index_weights(inputs, sum(1 << i for i in group)) for group in groups])


def _tidy(measure: np.ndarray) -> np.ndarray:
    """Rounded for the model file, and monotone to the last digit."""
    tidy = np.clip(measure, 0, 1).round(DECIMALS) + 0.0
    tidy[-1] = 1
    for smaller, larger in choquet.covering_pairs(choquet.input_count(measure)):
        tidy[larger] = max(tidy[larger], tidy[smaller])
    return tidy
