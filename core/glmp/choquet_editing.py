"""Changes to a fuzzy measure that always leave it valid."""

import numpy as np

from core.glmp import choquet
from core.glmp.least_squares import constrained_least_squares

DECIMALS = 4


def closest_measure(rows: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """The valid measure μ for which rows @ μ is nearest to the targets."""
    size = rows.shape[1]
    if size == 2:
        return np.array([0.0, 1.0])
    pairs = choquet.covering_pairs(size.bit_length() - 1)
    rises = np.eye(size)[pairs[:, 1]] - np.eye(size)[pairs[:, 0]]
    inner = constrained_least_squares(rows[:, 1:-1], targets - rows[:, -1], rises[:, 1:-1], -rises[:, -1])
    return _tidy(np.concatenate([[0], inner, [1]]))


def with_worth(measure: np.ndarray, subset: int, worth: float) -> np.ndarray:
    """Only what must move does: a larger set rises to this worth, and a smaller one falls to it."""
    sets = np.arange(len(measure))
    raised = np.where(sets & subset == subset, np.maximum(measure, worth), measure)
    return _tidy(np.where(sets | subset == subset, np.minimum(raised, worth), raised))


def with_new_input(measure: np.ndarray) -> np.ndarray:
    """It comes last, and alone gives what the others do on average. They give what they gave before."""
    alone = measure[1 << np.arange(choquet.input_count(measure))].mean()
    return _tidy(np.concatenate([measure, measure + (1 - measure) * alone]))


def without_input(measure: np.ndarray, index: int) -> np.ndarray:
    rest = measure[[subset for subset in range(len(measure)) if not subset >> index & 1]]
    return _tidy(rest / rest[-1] if rest[-1] > 0 else choquet.additive(np.ones(choquet.input_count(rest))))


def _tidy(measure: np.ndarray) -> np.ndarray:
    """Rounded for the model file, and monotone to the last digit."""
    tidy = np.clip(measure, 0, 1).round(DECIMALS) + 0.0
    tidy[-1] = 1
    for smaller, larger in choquet.covering_pairs(choquet.input_count(measure)):
        tidy[larger] = max(tidy[larger], tidy[smaller])
    return tidy
