"""Planted rings among generated ordinary shares, and the time beside a plain self-join in pandas."""

import numpy as np
import pandas as pd

from benchmarks.common import timed
from core.crowd.coordination import WITHIN_S, coordination

_MONTH_S = 30 * 86_400


def traffic(shares: int, draw: np.random.Generator) -> pd.DataFrame:
    """A few people and items make most of it, and an item's shares crowd into its first hours."""

    def skewed(size: int) -> np.ndarray:
        weights = draw.lognormal(0, 1.2, size)
        return draw.choice(size, shares, p=weights / weights.sum())

    item, born = skewed(shares // 20), draw.uniform(0, _MONTH_S, shares // 20)
    return pd.DataFrame(
        {"item": item, "user": skewed(shares // 20), "time": born[item] + draw.exponential(3600, shares)}
    )


def with_ring(shares: pd.DataFrame, draw: np.random.Generator) -> tuple[pd.DataFrame, list[int]]:
    """Five more people, who send eight of the items within half a minute of each other."""
    members = [int(shares["user"].max()) + 1 + each for each in range(5)]
    chosen = shares.drop_duplicates("item").sample(8, random_state=draw)
    own = [
        chosen.assign(user=each, time=chosen["time"] + draw.uniform(0, 30, len(chosen))) for each in members
    ]
    return pd.concat([shares, *own], ignore_index=True), members


def by_self_join(shares: pd.DataFrame) -> pd.Series:
    both = shares.merge(shares, on="item")
    both = both[(both["user_x"] < both["user_y"]) & ((both["time_x"] - both["time_y"]).abs() <= WITHIN_S)]
    return both.groupby(["user_x", "user_y"])["item"].nunique()


def main() -> None:
    false_rings = found = 0
    for draw in map(np.random.default_rng, range(100, 120)):
        ordinary = traffic(40_000, draw)
        planted, members = with_ring(ordinary, draw)
        false_rings += len(coordination(ordinary).rings)
        found += members in [ring.users for ring in coordination(planted).rings]
    print(f"Of 20 seeds: {found} planted rings found, and {false_rings} rings in ordinary traffic")
    small, large = (traffic(size, np.random.default_rng(0)) for size in (200_000, 2_000_000))
    ours, peer = timed(lambda: coordination(small))[0], timed(lambda: by_self_join(small))[0]
    print(f"200,000 shares take {ours:.2f} s, {peer / ours:.1f} times as fast as a self-join")
    print(f"Ten times as many take {timed(lambda: coordination(large))[0] / ours:.1f} times as long")


if __name__ == "__main__":
    main()
