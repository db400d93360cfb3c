"""Tells authentic items from fake ones with no labels, from who follows whom and who likes what.

Users whose followers like what they like have a high entropy, and only they vote.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse, special

from core.crowd.contract import share_matrix

ETAS = (0.0, 0.25, 0.5, 0.75)
TIME_STEPS = 50
STRIDE = 3

_BINS = 101
_PRIOR = (1.0, 9.0)
"""A Beta reputation that starts at 0.1."""
_EDGES_AT_ONCE = 200_000


@dataclass(frozen=True)
class Network:
    follows: pd.DataFrame
    """Columns follower, followed and time; users are numbered from 0, and an unknown time is NaN."""
    likes: pd.DataFrame
    """Columns user, item and time."""
    users: int
    items: int

    @property
    def liked(self) -> sparse.csr_array:
        return share_matrix(
            self.likes["user"].to_numpy(), self.likes["item"].to_numpy(), (self.users, self.items)
        )

    def windows(self, steps: int) -> list["Network"]:
        """The period is cut into 50 steps. A window holds its own likes, and all follows made by its end."""
        if self.likes["time"].isna().all():
            return [self]
        edges = np.linspace(self.likes["time"].min(), self.likes["time"].max(), TIME_STEPS + 1)
        return [
            Network(
                self.follows[~(self.follows["time"] > edges[first + steps])],
                self.likes[self.likes["time"].between(edges[first], edges[first + steps])],
                self.users,
                self.items,
            )
            for first in (*range(0, TIME_STEPS - steps, min(STRIDE, steps)), TIME_STEPS - steps)
        ]


def homogeneity(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """For each follow edge: the followed user, and the Jaccard similarity of the two users' likes."""
    follower, followed = network.follows[["follower", "followed"]].drop_duplicates().to_numpy(int).T
    liked = network.liked
    parts = [slice(first, first + _EDGES_AT_ONCE) for first in range(0, len(follower), _EDGES_AT_ONCE)]
    both = np.concatenate(
        [[], *(liked[follower[part]].multiply(liked[followed[part]]).sum(axis=1) for part in parts)]
    )
    sizes = liked.sum(axis=1)
    return followed, both / np.maximum(sizes[follower] + sizes[followed] - both, 1)


def user_entropy(network: Network, gaussian: bool = False) -> np.ndarray:
    """The largest log₂ of a user's followers in one step of 0.01 of homogeneity."""
    followed, similarity = homogeneity(network)
    followers = np.zeros((network.users, _BINS))
    np.add.at(followers, (followed, np.rint(100 * similarity).astype(int)), 1)
    entropy = np.log2(np.maximum(followers, 1))
    return (entropy * _chosen_steps(entropy.sum(axis=0)) if gaussian else entropy).max(axis=1)


def verdicts(network: Network, entropy: np.ndarray, eta: float) -> tuple[np.ndarray, np.ndarray]:
    """Which items are authentic and which fake; neither, where the votes tell none apart.

    Users above a share η of the top entropy vote, and items that they like more than the mean are authentic.
    """
    votes = (entropy > eta * entropy.max(initial=0)).astype(float) @ network.liked
    return votes > votes.mean(), (votes <= votes.mean()) & (votes.std() > 0)


def beta_reputation(network: Network, eta: float, steps: int, gaussian: bool = False) -> np.ndarray:
    """Each window's likes count for a user if the item came out authentic there, and against them if not."""
    good, bad = (np.full(network.users, start) for start in _PRIOR)
    windows = network.windows(steps)
    overlap = min(max(steps / STRIDE, 1), len(windows))  # each like falls in this many windows
    for window in windows:
        (authentic, fake), liked = verdicts(window, user_entropy(window, gaussian), eta), window.liked
        good += liked @ authentic / overlap
        bad += liked @ fake / overlap
    return good / (good + bad)


def _chosen_steps(curve: np.ndarray) -> np.ndarray:
    """Fits two Gaussians to the entropy curve, and keeps the steps of the one that diverges most from it."""
    if np.count_nonzero(curve) < 2:
        return np.ones(_BINS, bool)
    at, curve = np.linspace(0, 1, _BINS)[:, None], curve / curve.sum()
    above = at[:, 0] > curve @ at[:, 0]
    belonging = np.column_stack([~above, above]).astype(float)
    for _ in range(100):  # expectation-maximisation, with the curve as weights
        mass = belonging * curve[:, None] + 1e-300
        mean = (mass * at).sum(axis=0) / mass.sum(axis=0)
        variance = (mass * (at - mean) ** 2).sum(axis=0) / mass.sum(axis=0) + 1e-4
        log_density = -((at - mean) ** 2) / (2 * variance) - np.log(variance) / 2
        belonging = special.softmax(log_density + np.log(mass.sum(axis=0)), axis=1)
    shapes = special.softmax(log_density, axis=0)
    middle = (shapes + curve[:, None]) / 2
    jensen_shannon = (special.rel_entr(shapes, middle) + special.rel_entr(curve[:, None], middle)).sum(
        axis=0
    ) / 2
    return belonging[:, jensen_shannon.argmax()] > 0.5
