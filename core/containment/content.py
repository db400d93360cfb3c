"""Fake values and the growing set of known fakes (lines 12 to 21 of Algorithm 1)."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from core.containment.thresholds import Thresholds
from core.containment.topics import closest


@dataclass(frozen=True)
class FakeValues:
    """An entry for each text."""

    value: np.ndarray
    """fv: the highest cosine to the set, leaving out the text's own place in it."""
    to_confirmed: np.ndarray
    nearest_confirmed: np.ndarray
    added: np.ndarray
    """Whether it joined the set."""


def fake_values(
    texts: sparse.csr_array,
    confirmed: sparse.csr_array,
    cleared: np.ndarray,
    limits: Thresholds,
    may_join: np.ndarray | bool = True,
) -> FakeValues:
    """A cleared text, such as one labelled true, has the value 0 and never joins the set.

    The paper lets every catch join, so that a chain of likenesses can lead anywhere. Here a catch joins only
    while it stays close to a confirmed fake.
    """
    to_confirmed, nearest = closest(texts, confirmed)
    value, added = to_confirmed * ~cleared, np.zeros(len(cleared), bool)
    while (joining := (value >= limits.tag_at) & (to_confirmed >= limits.anchor) & may_join & ~added).any():
        added |= joining
        rest = np.flatnonzero(~added & ~cleared)
        value[rest] = np.maximum(value[rest], closest(texts[rest], texts[np.flatnonzero(joining)])[0])
    return FakeValues(value, to_confirmed, nearest, added & (to_confirmed < 1))
