"""Sentence vectors from multilingual MiniLM: near in meaning is near in angle, across languages."""

import functools
import os
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from core.base.messages import Message
from core.base.progress import Progress, silent
from core.base.vectors import DIMENSIONS, unit
from core.pretrained.catalogue import EMBEDDER, embedder_folder
from core.pretrained.download import model_folder
from core.text.markup import without_links

_MAX_TOKENS = 128
_BATCH = 16


def embed(texts: Sequence[str], progress: Progress = silent) -> np.ndarray:
    """A unit vector for each text. Only its first 128 tokens are read, so pass sentences."""
    if not texts:
        return np.zeros((0, DIMENSIONS), np.float32)
    load_embedder(progress)
    progress(Message("Reading the text"), 0)  # where bulk work gives way
    return _of_a_few(tuple(texts)).copy() if len(texts) <= 4 * _BATCH else _embedded(texts, progress)


@functools.lru_cache(maxsize=4)
def _of_a_few(texts: tuple[str, ...]) -> np.ndarray:
    """Remembered, so that a folder's next text can be embedded while the one before it is scored."""
    return _embedded(texts, silent)


def _embedded(texts: Sequence[str], progress: Progress) -> np.ndarray:
    tokenizer, encoder = load_embedder(progress)
    plain = [prepared(text) for text in texts]
    distinct = sorted(set(plain), key=lambda text: (len(text), text))  # even lengths waste no padding
    vectors = np.zeros((len(distinct), DIMENSIONS), np.float32)
    for start in range(0, len(distinct), _BATCH):
        progress(Message("Reading the text"), start / len(distinct))
        ids = [tokenizer.encode(text, _MAX_TOKENS) for text in distinct[start : start + _BATCH]]
        states = np.asarray(encoder.forward_batch(ids).last_hidden_state)
        for offset, tokens in enumerate(ids):
            vectors[start + offset] = states[offset, : len(tokens)].mean(axis=0)
    row = {text: index for index, text in enumerate(distinct)}
    return unit(vectors)[[row[text] for text in plain]]


def warm_up() -> None:
    """Loads the model ahead of need, if that takes no download."""
    if model_folder(EMBEDDER).is_dir():
        load_embedder()


def load_embedder(progress: Progress = silent) -> tuple[Any, Any]:
    return _loaded(str(embedder_folder(progress)))


@functools.cache
def _loaded(folder: str) -> tuple[Any, Any]:
    os.environ.setdefault("OMP_WAIT_POLICY", "PASSIVE")  # on a busy machine, spinning threads cost tenfold
    import ctranslate2

    from core.text.word_pieces import WordPieces

    threads = min(os.cpu_count() or 1, 8)
    return WordPieces(Path(folder)), ctranslate2.Encoder(folder, compute_type="int8", intra_threads=threads)


def prepared(text: str) -> str:
    text = unicodedata.normalize("NFKC", without_links(text[:2000]))
    text = " ".join(re.sub(r"[*_~#]", " ", text).split())
    # The model knows few words in capitals.
    return text.capitalize() if sum(map(str.isupper, text)) > sum(map(str.islower, text)) else text
