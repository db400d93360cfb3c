"""Whether one sentence follows from another, by multilingual DeBERTa. It is loaded only when it is asked."""

import functools
import json
import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from core.base.errors import FactloomError
from core.base.progress import Progress, silent
from core.pretrained.catalogue import ENTAILMENT, GRAPH, MAX_PAIR_TOKENS, WORD_VECTORS, entailment_folder
from core.pretrained.download import model_folder
from core.text.embeddings import prepared

_RETRY_S = 600
_failed_at: list[float] = []


class Entailment(NamedTuple):
    follows: float
    contradicts: float


Entails = Callable[[str, str], Entailment]
"""From a premise and a hypothesis."""


def is_installed() -> bool:
    return model_folder(ENTAILMENT).is_dir()


def load(progress: Progress = silent) -> Entails | None:
    """None where the model cannot be had. A download that failed is not tried again for a while."""
    if not is_installed() and any(time.monotonic() - each < _RETRY_S for each in _failed_at):
        return None
    try:
        return reader_in(entailment_folder(progress))
    except FactloomError:
        _failed_at[:] = [time.monotonic()]
        return None


@functools.cache
def reader_in(folder: Path) -> Entails:
    import onnxruntime
    from tokenizers import Tokenizer

    config, tokenizer = (
        json.loads((folder / "config.json").read_text("utf-8")),
        Tokenizer.from_file(str(folder / "tokenizer.json")),
    )
    tokenizer.enable_truncation(MAX_PAIR_TOKENS)
    tokenizer.no_padding()
    options: Any = onnxruntime.SessionOptions()
    options.intra_op_num_threads = min(os.cpu_count() or 1, 8)
    options.add_session_config_entry(
        "session.intra_op.allow_spinning", "0"
    )  # it costs tenfold on a busy machine
    session = onnxruntime.InferenceSession(folder / GRAPH, options, ["CPUExecutionProvider"])
    vectors, labels = np.load(folder / WORD_VECTORS, mmap_mode="r"), config["label2id"]

    @functools.lru_cache(maxsize=5000)
    def entails(premise: str, hypothesis: str) -> Entailment:
        ids = tokenizer.encode(prepared(premise), prepared(hypothesis)).ids
        places = np.arange(len(ids), dtype=np.int64)
        distances = np.tile(places[:, None] - places + MAX_PAIR_TOKENS, (config["num_attention_heads"], 1, 1))
        (chances,) = session.run(None, {"words": vectors[ids].astype(np.float32), "distances": distances})
        return Entailment(float(chances[labels["entailment"]]), float(chances[labels["contradiction"]]))

    return entails
