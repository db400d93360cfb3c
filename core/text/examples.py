"""How like an expert's example sentences a sentence is, by its meaning."""

import functools
import hashlib
import json
from collections.abc import Sequence

import numpy as np

from core.base.folders import cache_folder
from core.base.vectors import pack, unpack
from core.files.writing import write_whole
from core.text.embeddings import embed

_UNLIKE, _ALIKE = 0.5, 0.8
"""The cosines to the nearest example that give a likeness of 0 and of 1."""


def likeness(vectors: np.ndarray, examples: Sequence[str]) -> np.ndarray:
    if not examples:
        return np.zeros(len(vectors))
    nearest = (vectors @ example_vectors(tuple(examples)).T).max(axis=1)
    return np.clip((nearest - _UNLIKE) / (_ALIKE - _UNLIKE), 0, 1)


@functools.lru_cache(maxsize=256)
def example_vectors(examples: tuple[str, ...]) -> np.ndarray:
    """Kept on disk, so that assessing a stored case needs no sentence model."""
    path = cache_folder() / "examples" / hashlib.sha256(json.dumps(examples).encode()).hexdigest()[:32]
    if not path.is_file():
        vectors = pack(embed(examples))
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, vectors)
    return unpack(path.read_bytes())
