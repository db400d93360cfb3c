"""The Choquet integral and its fuzzy measure.

A measure over n inputs is an array of 2**n values: bit i of the index says whether input i is in the set.
Source: Grabisch, "The application of fuzzy integrals in multicriteria decision making" (1996).
"""

import functools
import itertools
from math import comb

import numpy as np

TOLERANCE = 1e-9


def input_count(measure: np.ndarray) -> int:
    return len(measure).bit_length() - 1


def members(subset: int) -> list[int]:
    return [index for index in range(subset.bit_length()) if subset >> index & 1]


def subsets(inputs: int) -> list[int]:
    """Every non-empty subset, the smallest first."""
    return sorted(range(1, 2**inputs), key=lambda subset: (subset.bit_count(), members(subset)))


def steps(levels: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each case (row): its inputs in ascending order, the rise to each, and the set from there up.

    Missing inputs come first, rise by nothing and belong to no set.
    """
    present = ~np.isnan(levels)
    order = np.argsort(np.where(present, levels, -1), axis=1, kind="stable")
    bits = (1 << order) * np.take_along_axis(present, order, axis=1)
    rises = np.diff(np.take_along_axis(np.nan_to_num(levels), order, axis=1), axis=1, prepend=0)
    return order, rises, np.cumsum(bits[:, ::-1], axis=1)[:, ::-1]


def effective_weights(measure: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """Weights, summing to 1, under which each case's integral is a weighted mean. NaN if it has none."""
    order, _, sets = steps(levels)
    worth = measure[sets]
    whole = np.where(worth[:, :1] > 0, worth[:, :1], np.nan)
    weights = np.empty_like(worth)
    np.put_along_axis(weights, order, -np.diff(worth, axis=1, append=0) / whole, axis=1)
    return weights


def integral(measure: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """Σ (x₍ᵢ₎ − x₍ᵢ₋₁₎) μ(Aᵢ), with μ restricted to the inputs present and scaled back to 1."""
    _, rises, sets = steps(levels)
    worth = measure[sets]
    return (rises * worth).sum(axis=1) / np.where(worth[:, 0] > 0, worth[:, 0], np.nan)


def additive(weights: np.ndarray) -> np.ndarray:
    masses = np.zeros(2 ** len(weights))
    masses[1 << np.arange(len(weights))] = weights / weights.sum()
    return from_moebius(masses)


def from_moebius(masses: np.ndarray) -> np.ndarray:
    """Each subset's worth: the sum of the masses of its own subsets."""
    measure = np.array(masses, dtype=float)
    for index in range(input_count(masses)):
        halves = measure.reshape(-1, 2, 1 << index)
        halves[:, 1] += halves[:, 0]
    return measure


def shapley(measure: np.ndarray) -> np.ndarray:
    """Each input's importance: what it adds to a set, on average."""
    return np.array([_interaction_index(measure, 1 << index) for index in range(input_count(measure))])


def interactions(measure: np.ndarray) -> dict[tuple[int, int], float]:
    """Above 0 a pair reinforces each other; below 0 they overlap."""
    pairs = itertools.combinations(range(input_count(measure)), 2)
    return {(i, j): _interaction_index(measure, 1 << i | 1 << j) for i, j in pairs}


def covering_pairs(inputs: int) -> np.ndarray:
    """Each set beside each set with one more input: all that monotonicity has to compare."""
    return np.array([(s, s | 1 << i) for s in range(2**inputs) for i in range(inputs) if not s >> i & 1])


def violations(measure: np.ndarray) -> list[tuple[int, int]]:
    """The pairs of a set and a larger set that is worth less."""
    pairs = covering_pairs(input_count(measure))
    broken = pairs[measure[pairs[:, 0]] > measure[pairs[:, 1]] + TOLERANCE]
    return [(int(smaller), int(larger)) for smaller, larger in broken]


@functools.cache
def index_weights(inputs: int, group: int) -> np.ndarray:
    """The weight of each subset's worth in a group's interaction index; for one input, its Shapley value."""
    free = inputs - group.bit_count()
    return np.array(
        [
            (-1) ** (group & ~subset).bit_count() / ((free + 1) * comb(free, (subset & ~group).bit_count()))
            for subset in range(2**inputs)
        ]
    )


def _interaction_index(measure: np.ndarray, group: int) -> float:
    return float(index_weights(input_count(measure), group) @ measure)
