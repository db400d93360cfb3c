"""The crowd methods' accuracy over ten seeds, the calibration of `best`, and HCS-I on 5 million shares."""

import tracemalloc

import numpy as np
import pandas as pd

from benchmarks.common import timed
from core import models
from core.circulation.crowd_sets import read_crowd
from core.crowd.contract import TIE, Crowd, probability, share_matrix
from core.crowd.evaluation import held_out_answers
from core.crowd.hcs_i import hcs_i
from scripts.public_data import DATA


def accuracy() -> None:
    folder = DATA / "crowd" / "fakenewsset"
    crowd, labels, _ = read_crowd(folder / "items.csv", folder / "shares.csv", models.resolve(None))
    runs = [held_out_answers(crowd, labels, seed)[0] for seed in range(10)]
    for method in runs[0]:
        figures = [np.mean((run[method] > TIE) == labels) for run in runs]
        print(f"{method}: {np.mean(figures):.4f} (from {min(figures):.4f} to {max(figures):.4f})")
    log_odds = np.concatenate([run["best"] for run in runs])
    said, right = probability(np.abs(log_odds)), (log_odds > 0) == np.tile(labels, len(runs))
    bands = pd.cut(said, [0.5, 0.7, 0.85, 0.95, 1])
    print(pd.DataFrame({"said": said, "right": right}).groupby(bands).agg(["mean", "size"]).round(3))


def with_pandas(shares: pd.DataFrame, labels: np.ndarray) -> pd.Series:
    shares = shares.drop_duplicates().assign(label=lambda rows: labels[rows["item"]])
    by_user = shares.groupby("user")["label"]
    fake = by_user.transform("sum") + 0.5
    return np.log(fake / (by_user.transform("count") + 1 - fake)).groupby(shares["item"]).sum()


def speed(size: int = 5_000_000) -> None:
    random = np.random.default_rng(0)
    items, users = random.integers(0, 50_000, size), random.integers(0, 1_000_000, size)
    labels = random.choice([0, 1, np.nan], 50_000)
    tracemalloc.start()
    ours_s, _ = timed(lambda: hcs_i(Crowd(share_matrix(items, users, (50_000, 1_000_000))), labels))
    megabytes = tracemalloc.get_traced_memory()[1] / 1024**2
    tracemalloc.stop()
    theirs_s, _ = timed(lambda: with_pandas(pd.DataFrame({"item": items, "user": users}), labels))
    print(
        f"HCS-I on {size:,} shares: {ours_s:.1f} s and {megabytes:.0f} MB; "
        f"pandas takes {theirs_s / ours_s:.1f} times as long"
    )


if __name__ == "__main__":
    accuracy()
    speed()
