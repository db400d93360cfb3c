"""The sentence model's tokenizer, in a form that loads at once.

The tokenizers library takes 1.5 s to build its tree of 250,000 pieces. This gives the same ids from a plain table.
"""

import base64
import functools
import json
import math
from pathlib import Path

import numpy as np
from tokenizers.normalizers import Precompiled

from core.pretrained.download import ensure_model

_START, _END, _UNKNOWN = 0, 2, 3
_UNKNOWN_PENALTY = 10
_LONGEST_PIECE = 16


class WordPieces:
    def __init__(self, model: Path) -> None:
        folder = ensure_model(
            f"{model.name}-pieces", functools.partial(_write_table, model / "tokenizer.json")
        )
        pieces = (folder / "pieces.txt").read_bytes().decode().split("\n")
        self._ids = dict(zip(pieces, range(len(pieces)), strict=True))
        self._scores = np.load(folder / "scores.npy")
        self._unknown_score = float(self._scores.min()) - _UNKNOWN_PENALTY
        self._normaliser = Precompiled((folder / "characters.bin").read_bytes())
        self._of_word = functools.lru_cache(100_000)(self._likeliest)

    def encode(self, text: str, most: int) -> list[int]:
        words = self._normaliser.normalize_str(text).replace("▁", " ").split()
        return [
            _START,
            *[each for word in words[:most] for each in self._of_word("▁" + word)][: most - 2],
            _END,
        ]

    def _likeliest(self, word: str) -> list[int]:
        """Viterbi's search: for each length of the word, the best score and the last piece's start and id."""
        best = [(0.0, 0, 0), *[(-math.inf, 0, 0)] * len(word)]
        for start in range(len(word)):
            for end in range(start + 1, min(start + _LONGEST_PIECE, len(word)) + 1):
                piece = self._ids.get(word[start:end])
                if piece is not None or end == start + 1:
                    score = best[start][0] + (self._unknown_score if piece is None else self._scores[piece])
                    if score > best[end][0]:
                        best[end] = (score, start, _UNKNOWN if piece is None else piece)
        found: list[int] = []
        end = len(word)
        while end:
            _, end, piece = best[end]
            if piece != _UNKNOWN or found[-1:] != [_UNKNOWN]:
                found.append(piece)
        return found[::-1]


def _write_table(tokenizer: Path, folder: Path) -> None:
    described = json.loads(tokenizer.read_bytes())
    pieces, scores = zip(*described["model"]["vocab"], strict=True)
    (folder / "pieces.txt").write_bytes("\n".join(pieces).encode())
    np.save(folder / "scores.npy", np.array(scores))
    (folder / "characters.bin").write_bytes(base64.b64decode(described["normalizer"]["precompiled_charsmap"]))
