"""The small models that Factloom trains itself, as plain arrays. scripts/train_*.py make them and name their data."""

import functools
import itertools
import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from scipy import sparse

FOLDER = Path(__file__).parent


@functools.cache
def arrays(name: str) -> dict[str, np.ndarray]:
    with np.load(FOLDER / f"{name}.npz", allow_pickle=False) as stored:
        return {key: stored[key].astype(np.float32) for key in stored.files}


def hashed(features: Iterable[str], buckets: int) -> list[int]:
    """Words are known to a model only by their buckets, so it holds no text."""
    return [zlib.crc32(feature.encode()) % buckets for feature in features]


def hashed_rows(rows: Sequence[Iterable[str]], buckets: int) -> sparse.csr_array:
    """A row for each text's features, scaled so that a long text weighs little more than a short one."""
    distinct = [sorted(set(hashed(row, buckets))) for row in rows]
    sizes = np.array([len(row) for row in distinct], int)
    columns = np.fromiter(itertools.chain.from_iterable(distinct), int)
    values = np.repeat(1 / np.sqrt(sizes + 8), sizes).astype(np.float32)
    return sparse.csr_array((values, columns, np.append(0, sizes.cumsum())), (len(distinct), buckets))
