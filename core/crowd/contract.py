"""What every method takes and returns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse, special

from core.text.classifier import spelling_vectors

TIE = 1e-9


@dataclass(frozen=True, eq=False)
class Crowd:
    shares: sparse.csr_array
    """Items by users, 1 where the user shared the item, however often."""
    vectors: np.ndarray | None = None
    """A unit vector for each item's text."""
    rhetoric: np.ndarray | None = None
    """Each item's rhetoric score."""
    texts: Sequence[str] = ()

    @cached_property
    def spelling(self) -> np.ndarray:
        return spelling_vectors(self.texts)

    @cached_property
    def item_of_share(self) -> np.ndarray:
        return np.repeat(np.arange(self.shares.shape[0]), np.diff(self.shares.indptr))

    def total(self, by_share: np.ndarray) -> np.ndarray:
        """Sums a value of each share over each item."""
        return np.bincount(self.item_of_share, by_share, self.shares.shape[0])


Method = Callable[[Crowd, np.ndarray], np.ndarray]
"""Takes each item's label (1 fake, 0 true, NaN unknown); returns the log-odds that each unknown item is fake.

To ask about a labelled item, hide its label first.
"""


def share_matrix(items: np.ndarray, users: np.ndarray, shape: tuple[int, int]) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(items), np.float32), (items, users)), shape=shape).sign()


def probability(log_odds: np.ndarray) -> np.ndarray:
    return special.expit(log_odds)


def answer(log_odds: float) -> str:
    return "undecided" if abs(log_odds) <= TIE else "fake" if log_odds > 0 else "true"
