"""The small models that Factloom trains itself, as plain arrays. scripts/train_*.py make them and name their data."""

import functools
import zlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).parent


@functools.cache
def arrays(name: str) -> dict[str, np.ndarray]:
    with np.load(FOLDER / f"{name}.npz", allow_pickle=False) as stored:
        return {key: stored[key].astype(np.float32) for key in stored.files}


def hashed(features: Iterable[str], buckets: int) -> list[int]:
    """Words are known to a model only by their buckets, so it holds no text."""
    return [zlib.crc32(feature.encode()) % buckets for feature in features]
