"""A text model learned from labelled sentence vectors. None is shipped: they do not travel between subjects."""

import numpy as np

MIN_OF_EACH = 10

_RIDGE = 1.0


def enough_labels(labels: np.ndarray, fewest: int = MIN_OF_EACH) -> bool:
    return bool(min((labels == 0).sum(), (labels == 1).sum()) >= fewest)


def text_opinion(vectors: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """Above 0 for fake and below for true, near ±1 when sure. A labelled text is judged without its own label.

    Ridge regression, since its leave-one-out predictions are exact and cost one fit.
    """
    known = ~np.isnan(labels)
    design = np.column_stack([vectors, np.ones(len(vectors))]).astype(float)
    rows, targets = design[known], 2 * labels[known] - 1
    inverse = np.linalg.inv(rows.T @ rows + _RIDGE * np.eye(design.shape[1]))
    opinion = design @ (inverse @ (rows.T @ targets))
    leverage = np.einsum("ij,ij->i", rows @ inverse, rows)
    opinion[known] = (opinion[known] - leverage * targets) / (1 - leverage)
    return opinion
