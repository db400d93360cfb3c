"""A user's reputation, from the labelled items that they shared. Sharing is a vote that an item is true."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from core.crowd.contract import Crowd

SMOOTHING = 0.5
"""Added to both counts, so that one share never settles anything."""


@dataclass(frozen=True)
class History:
    """How many true and fake items were shared, and the ratio of true to fake among all labelled items."""

    true: np.ndarray
    fake: np.ndarray
    ratio: np.ndarray | float

    @cached_property
    def is_new(self) -> np.ndarray:
        return self.true + self.fake == 0

    @cached_property
    def reliability(self) -> np.ndarray:
        """θ_true, smoothed: 0.5 without history."""
        return np.where(self.is_new, 0.5, thetas(self.true + SMOOTHING, self.fake + SMOOTHING, self.ratio)[0])

    @property
    def votes(self) -> np.ndarray:
        """What a share adds to the log-odds of fake: log((1 − θ_fake) / θ_true)."""
        return self.smoothed_votes(SMOOTHING)

    def smoothed_votes(self, smoothing: float) -> np.ndarray:
        on_true, on_fake = thetas(self.true + smoothing, self.fake + smoothing, self.ratio)
        return np.where(self.true == self.fake, 0, np.log1p(-on_fake) - np.log(on_true))

    def earned(self, entry: int) -> float | None:
        """The reliability, or None for a newcomer."""
        return None if self.is_new[entry] else float(self.reliability[entry])

    def interval(self, user: int, mass: float = 0.9) -> tuple[float, float]:
        """Where the reliability lies, from a Beta posterior on the share of true items."""
        from scipy.special import betaincinv

        shares = betaincinv(
            self.true[user] + SMOOTHING, self.fake[user] + SMOOTHING, [(1 - mass) / 2, (1 + mass) / 2]
        )
        low, high = thetas(shares, 1 - shares, self.ratio)[0]
        return float(low), float(high)


def opinion_matrix(true: ArrayLike, fake: ArrayLike, ratio: ArrayLike) -> np.ndarray:
    """[[a, b], [c, d]]: shared true and fake items, and the inferred unshared ones.

    c = b·n_t/n_f and d = a·c/b, which is a·n_t/n_f and so defined for b = 0 too.
    """
    return np.array([[true, fake], [np.multiply(fake, ratio), np.multiply(true, ratio)]])


def thetas(true: ArrayLike, fake: ArrayLike, ratio: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """θ_true = a/(a+c) and θ_fake = d/(b+d)."""
    a, b, r = (np.asarray(each, float) for each in (true, fake, ratio))
    return a / (a + b * r), a * r / (b + a * r)


def user_history(crowd: Crowd, labels: np.ndarray) -> History:
    """An entry for each user."""
    true, fake = ((labels == kind).astype(float) for kind in (0, 1))
    return History(true @ crowd.shares, fake @ crowd.shares, max(true.sum(), 1) / max(fake.sum(), 1))


def share_history(crowd: Crowd, labels: np.ndarray) -> History:
    """An entry for each share: the sharer's history without that item, whose label so never reaches itself."""
    users, own = user_history(crowd, labels), labels[crowd.item_of_share]
    return History(
        users.true[crowd.shares.indices] - (own == 0),
        users.fake[crowd.shares.indices] - (own == 1),
        ratio_without_own(labels)[crowd.item_of_share],
    )


def ratio_without_own(labels: np.ndarray) -> np.ndarray:
    true, fake = (np.maximum((labels == kind).sum() - (labels == kind), 1) for kind in (0, 1))
    return true / fake


def softened(log_odds: np.ndarray) -> np.ndarray:
    """Sharers copy each other, so their summed votes are far too sure."""
    return np.sign(log_odds) * np.log1p(np.abs(log_odds))
