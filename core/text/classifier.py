"""A desk's own model of fake and true texts. None is shipped, since such models do not travel between subjects."""

from collections.abc import Sequence

import numpy as np

MIN_OF_EACH = 10


def enough_labels(labels: np.ndarray, fewest: int = MIN_OF_EACH) -> bool:
    return bool(min((labels == 0).sum(), (labels == 1).sum()) >= fewest)


def text_opinion(vectors: np.ndarray, labels: np.ndarray, ridge: float = 1.0) -> np.ndarray:
    """Above 0 for fake and below for true, near ±1 when sure. A labelled text is judged without its own label.

    Ridge regression, since its leave-one-out predictions are exact and cost one fit.
    """
    known = ~np.isnan(labels)
    design = np.column_stack([vectors, np.ones(len(vectors))])
    rows, targets = design[known], 2 * labels[known] - 1
    if len(rows) < design.shape[1]:  # the same solution, from the smaller of two matrices
        solver = rows.T @ np.linalg.inv(rows @ rows.T + ridge * np.eye(len(rows)))
    else:
        solver = np.linalg.solve(rows.T @ rows + ridge * np.eye(design.shape[1]), rows.T)
    opinion, leverage = design @ (solver @ targets), np.einsum("ij,ji->i", rows, solver)
    opinion[known] = (opinion[known] - leverage * targets) / (1 - leverage)
    return opinion


def spelling_vectors(texts: Sequence[str]) -> np.ndarray:
    """Character n-grams with their case: the style of a text, which an embedding leaves out."""
    from sklearn.feature_extraction.text import TfidfVectorizer

    counter = TfidfVectorizer(
        analyzer="char",
        ngram_range=(1, 4),
        sublinear_tf=True,
        lowercase=False,
        max_features=3000,
        dtype=np.float32,
    )
    return counter.fit_transform(f"^{text[:200]}$" for text in texts).toarray()
