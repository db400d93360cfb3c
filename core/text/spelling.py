"""Texts compared by their spelling: runs of four letters, the rare ones weighing most.

How rare a run is comes from a shipped table, so two texts are as alike in any library as in any other.
"""

import re
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from core.base.words import words
from core.text.markup import without_links
from core.text.trained import arrays

BITS, RARITY_BITS = 22, 19
RARITY_STEPS = 4
"""The table counts in quarters."""
_GRAM = 4
_TAG = re.compile(r"[#@](\w+)")
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z\d])|_")


def spelled_out(text: str) -> str:
    """#FakeNews and @JaneDoe become words."""
    return _TAG.sub(lambda tag: _WORD_BREAK.sub(" ", tag[1]), without_links(text))


def letters(text: str) -> str:
    return " ".join(words(spelled_out(text[:3000])))


def grams(texts: Sequence[str]) -> list[np.ndarray]:
    """Each text's distinct runs, hashed. NumPy does it, since Python takes a minute for a large library."""
    plain = [f" {letters(text)} " for text in texts]
    codes = np.frombuffer("".join(plain).encode("utf-32-le", "replace"), "<u4").astype(np.uint64)
    rows = np.repeat(np.arange(len(plain), dtype=np.uint64), list(map(len, plain)))
    size = max(len(codes) - _GRAM + 1, 0)
    hashes = np.zeros(size, np.uint64)
    for offset in range(_GRAM):
        hashes = (hashes + codes[offset : offset + size]) * np.uint64(0x9E3779B97F4A7C15)
    whole = rows[:size] == rows[_GRAM - 1 :]
    cells = np.sort((rows[:size] << BITS | hashes >> (64 - BITS))[whole])
    cells = cells[np.append(True, cells[1:] != cells[:-1])[: len(cells)]]
    ends = np.searchsorted(cells >> BITS, np.arange(1, len(plain)))
    return np.split((cells & ((1 << BITS) - 1)).astype("<i4"), ends)[: len(plain)]


def rarity_of(runs: np.ndarray) -> np.ndarray:
    return arrays("rarity")["steps"][runs >> (BITS - RARITY_BITS)]


def weighted(each_text: Sequence[np.ndarray]) -> sparse.csr_array:
    """A row of unit length for each text's `grams`."""
    columns = np.concatenate([np.zeros(0, "<i4"), *each_text])
    lengths = np.array(list(map(len, each_text)), int)
    rarity = rarity_of(columns)
    rows = np.repeat(np.arange(len(lengths), dtype=np.int32), lengths)
    rarity /= np.sqrt(np.bincount(rows, rarity**2, len(lengths))).astype(np.float32)[rows]
    return sparse.csr_array((rarity, columns, np.append(0, lengths.cumsum())), (len(lengths), 1 << BITS))
