"""Least squares under linear inequalities."""

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import nnls


def constrained_least_squares(a: np.ndarray, b: np.ndarray, g: np.ndarray, h: np.ndarray) -> np.ndarray:
    """The x that minimises |ax − b| with gx ≥ h. `a` must have full column rank.

    Solved exactly through its dual, a non-negative least squares problem (Lawson and Hanson, chapter 23).
    """
    q, r = np.linalg.qr(a)
    free = solve_triangular(r, q.T @ b)
    dual = np.vstack([solve_triangular(r, g.T, trans="T"), h - g @ free])
    target = np.zeros(len(dual))
    target[-1] = 1
    residual = dual @ nnls(dual, target, maxiter=50 * dual.shape[1])[0] - target
    return free + solve_triangular(r, -residual[:-1] / residual[-1])
