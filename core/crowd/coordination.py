"""Accounts that send the same things within seconds, as CooRTweet counts them, and a test of that against chance."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse, special
from scipy.sparse.csgraph import connected_components

MAX_SHARES = 2_000_000
WITHIN_S, FEWEST_ITEMS = 60, 3
_FALSE_ALARMS = 0.01
"""The chance of any ring at all in traffic that has none."""
_PAIRS_AT_ONCE = 4_000_000
_ROUNDS = 8


@dataclass(frozen=True, eq=False)
class Ring:
    users: list[int]
    items: list[int]
    """Those that two of them sent together."""
    shared: float
    """How many items two of them sent together, on average."""
    expected: float
    """How many chance would give."""
    chance: float
    """That chance alone gives any two people as much as the ring's weakest pair."""


@dataclass(frozen=True, eq=False)
class Coordination:
    pairs: pd.DataFrame
    """Columns first, second and items; the most items first."""
    rings: list[Ring]


def coordination(
    shares: pd.DataFrame, within_s: float = WITHIN_S, fewest: int = FEWEST_ITEMS
) -> Coordination:
    """`shares` has `item` and `user` as positions, and `time` in seconds."""
    together = _together(shares, within_s)
    counts = together.groupby(["first", "second"]).size().rename("items").reset_index()
    pairs = counts[counts["items"] >= fewest].sort_values(
        "items", ascending=False, kind="stable", ignore_index=True
    )
    if pairs.empty:
        return Coordination(pairs, [])
    links = _beyond_chance(shares, pairs, len(together), within_s)
    size = int(shares["user"].max()) + 1
    ring_of = connected_components(
        sparse.coo_array((links["items"], (links["first"], links["second"])), (size, size))
    )[1]
    joint = together.merge(links[["first", "second"]])
    rings = [
        Ring(
            np.union1d(own["first"], own["second"]).tolist(),
            np.unique(sent["item"]).tolist(),
            float(own["items"].mean()),
            float(own["expected"].mean()),
            float(own["chance"].max()),
        )
        for (_, own), (_, sent) in zip(
            links.groupby(ring_of[links["first"]]),
            joint.groupby(ring_of[joint["first"]]),
            strict=True,
        )
    ]
    return Coordination(pairs, sorted(rings, key=lambda each: (-len(each.users), each.chance)))


def _together(shares: pd.DataFrame, within_s: float) -> pd.DataFrame:
    """A row for each item and each two people who sent it within the window."""
    item, user, time = (shares[name].to_numpy() for name in ("item", "user", "time"))
    rank = np.empty(len(time), np.int64)
    rank[np.argsort(time)] = np.arange(len(time))
    order = np.argsort(
        item.astype(np.int64) * len(time) + rank
    )  # several times as fast as sorting by two columns
    is_new = np.any([np.diff(each[order], prepend=-1) != 0 for each in (item, user, time)], axis=0)
    item, user, time = (each[order[is_new]] for each in (item, user, time))
    # On one line, with a gap between two items that no window can cross.
    steps = np.where(np.diff(item, prepend=-1) == 0, np.diff(time, prepend=0), np.inf)
    line = np.minimum(steps, within_s + 1).cumsum()
    followers = np.searchsorted(line, line + within_s, "right") - np.arange(len(line)) - 1
    parts = [
        pd.DataFrame(
            {"first": np.minimum(user[a], user[b]), "second": np.maximum(user[a], user[b]), "item": item[a]}
        )
        .query("first != second")
        .drop_duplicates()
        for a, b in _neighbours(followers)
    ]
    return pd.concat(parts).drop_duplicates() if len(parts) > 1 else parts[0]


def _neighbours(followers: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each position beside each of the next `followers`, a few million at a time."""
    batch = followers.cumsum() // _PAIRS_AT_ONCE
    for rows in np.split(np.arange(len(followers)), np.flatnonzero(np.diff(batch)) + 1):
        first = np.repeat(rows, followers[rows])
        yield (
            first,
            first
            + 1
            + np.arange(len(first))
            - np.repeat(followers[rows].cumsum() - followers[rows], followers[rows]),
        )


def _beyond_chance(
    shares: pd.DataFrame, pairs: pd.DataFrame, coincidences: int, within_s: float
) -> pd.DataFrame:
    """The pairs that neither their activity explains, nor their taste for the same items.

    The usual rates are taken from the other pairs, or else a ring would raise its own bar. Ordinary pairs that
    were left out come back round by round.
    """
    sent = sparse.csr_array((np.ones(len(shares)), (shares["user"], shares["item"]))).sign()
    activity, senders = sent.sum(axis=1), sent.sum(axis=0)
    first, second, seen = (pairs[name].to_numpy() for name in ("first", "second", "items"))
    exposure, in_common = activity[first] * activity[second], (sent[first] * sent[second]).sum(axis=1)
    all_exposure, all_in_common = (activity.sum() ** 2 - activity @ activity) / 2, senders @ (senders - 1) / 2
    people = np.count_nonzero(activity)
    at_any_time = min(2 * max(within_s, 1) / max(np.ptp(shares["time"].to_numpy()), 1), 1)
    is_suspect = np.ones(len(pairs), bool)
    for _ in range(_ROUNDS):
        ordinary = coincidences - seen[is_suspect].sum()
        by_activity = max(
            ordinary / max(all_exposure - exposure[is_suspect].sum(), 1), at_any_time / len(senders)
        )
        by_taste = min(max(ordinary / max(all_in_common - in_common[is_suspect].sum(), 1), at_any_time), 1)
        chance = np.minimum(special.gammainc(seen, by_activity * exposure) * people * (people - 1) / 2, 1)
        is_taste = special.betainc(seen, in_common - seen + 1, by_taste) >= _FALSE_ALARMS
        is_suspect &= (chance < _FALSE_ALARMS) & ~is_taste
    expected = np.maximum(by_activity * exposure, by_taste * in_common)
    return pairs.assign(expected=expected, chance=chance)[is_suspect]
