"""SCS: as HCS-I, but a user without history borrows the labels of the items most like the one shared."""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.reputation import History, ratio_without_own, share_history

NEIGHBOURS = 5
NEWCOMER_CAP = 2
"""Newcomers all cast the same borrowed vote, so in the tree they count as at most this many."""

_ROWS_AT_ONCE = 2000


def scs(crowd: Crowd, labels: np.ndarray, cap: float = np.inf) -> np.ndarray:
    history = share_history(crowd, labels)
    newcomers = np.minimum(crowd.total(history.is_new), cap)
    return crowd.total(history.votes) + newcomers * borrowed_history(crowd, labels).votes


def borrowed_history(crowd: Crowd, labels: np.ndarray) -> History:
    """An entry for each item: the history that its newcomers are given."""
    found = similar_items(crowd, labels)
    borrowed = np.where(found >= 0, labels[found], np.nan)
    return History((borrowed == 0).sum(axis=1), (borrowed == 1).sum(axis=1), ratio_without_own(labels))


def similar_items(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    """For each item, the labelled others most like it; −1 where there are too few, or no text."""
    result = np.full((len(labels), NEIGHBOURS), -1)
    if crowd.vectors is None:
        return result
    has_text = crowd.vectors.any(axis=1)
    known = np.flatnonzero(~np.isnan(labels) & has_text)
    for first in range(0, len(labels), _ROWS_AT_ONCE):
        rows = np.arange(first, min(first + _ROWS_AT_ONCE, len(labels)))
        usable = (rows[:, None] != known) & has_text[rows, None]
        nearest = np.argsort(np.where(usable, -crowd.vectors[rows] @ crowd.vectors[known].T, np.inf), axis=1)[
            :, :NEIGHBOURS
        ]
        result[rows, : nearest.shape[1]] = np.where(
            np.take_along_axis(usable, nearest, axis=1), known[nearest], -1
        )
    return result
