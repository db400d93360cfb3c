"""SCS: as HCS-I, but a user without history borrows the labels of the items most like the one shared."""

import numpy as np

from core.crowd.contract import Crowd
from core.crowd.reputation import History, ratio_without_own, share_history

NEIGHBOURS = 5
NEWCOMER_CAP = 2
"""Newcomers all cast the same borrowed vote, so together they count as at most this many."""

_ROWS_AT_ONCE = 2000


def scs(crowd: Crowd, labels: np.ndarray) -> np.ndarray:
    history, rows = share_history(crowd, labels), np.arange(len(labels))
    newcomers = np.minimum(crowd.total(history.is_new), NEWCOMER_CAP)
    return crowd.total(history.votes) + newcomers * borrowed_history(crowd, labels, rows).votes


def borrowed_history(crowd: Crowd, labels: np.ndarray, rows: np.ndarray) -> History:
    """For each of these items, the history that its newcomers are given."""
    found = similar_items(crowd, labels, rows)
    borrowed = np.where(found >= 0, labels[found], np.nan)
    return History((borrowed == 0).sum(axis=1), (borrowed == 1).sum(axis=1), ratio_without_own(labels)[rows])


def similar_items(crowd: Crowd, labels: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """For each of these items, the labelled others most like it; −1 where there are too few, or no text."""
    result = np.full((len(rows), NEIGHBOURS), -1)
    if crowd.vectors is None:
        return result
    has_text = np.count_nonzero(crowd.vectors, axis=1) > 0
    known = np.flatnonzero(~np.isnan(labels) & has_text)
    most = min(NEIGHBOURS, len(known))
    for first in range(0, len(rows) if most else 0, _ROWS_AT_ONCE):
        part = rows[first : first + _ROWS_AT_ONCE]
        usable = (part[:, None] != known) & has_text[part, None]
        distance = np.where(usable, -crowd.vectors[part] @ crowd.vectors[known].T, np.inf)
        nearest = np.argpartition(distance, most - 1, axis=1)[:, :most]
        found = np.where(np.take_along_axis(usable, nearest, axis=1), known[nearest], -1)
        result[first : first + _ROWS_AT_ONCE, :most] = found
    return result
