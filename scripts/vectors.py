"""Sentence vectors kept on disk, so that training and measuring again take seconds."""

import contextlib
import functools
import hashlib
import sqlite3
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from core.base.folders import cache_folder
from core.base.vectors import pack, unpack
from core.case import Case, Content
from core.media.reading import FileFacts, Reading
from core.text.embeddings import embed
from core.text.passages import text_passages

_AT_ONCE = 2000


@functools.lru_cache(maxsize=2000)
def case_of(text: str) -> Case:
    content = Content(reading=Reading(facts=FileFacts()), passages=text_passages(text))
    return Case("", "", "", content, remembered([each.text for each in content.passages]), Path(), "text")


def remembered(texts: Sequence[str]) -> np.ndarray:
    """As `embed` gives them, and rounded as a workspace stores them."""
    keys = [hashlib.sha256(text.encode()).digest()[:12] for text in texts]
    cache_folder().mkdir(parents=True, exist_ok=True)
    with contextlib.closing(
        sqlite3.connect(cache_folder() / "benchmark-vectors.sqlite3", timeout=60)
    ) as store:
        store.execute("CREATE TABLE IF NOT EXISTS vectors (key BLOB PRIMARY KEY, vector BLOB)")
        known = {
            key: row[0]
            for key in set(keys)
            if (row := store.execute("SELECT vector FROM vectors WHERE key = ?", [key]).fetchone())
        }
        new = list({key: text for key, text in zip(keys, texts, strict=True) if key not in known}.items())
        new.sort(key=lambda item: len(item[1]))
        for first in range(0, len(new), _AT_ONCE):
            part = dict(new[first : first + _AT_ONCE])
            found = dict(zip(part, map(pack, embed(list(part.values()))), strict=True))
            with store:
                store.executemany("INSERT OR REPLACE INTO vectors VALUES (?, ?)", found.items())
            known |= found
    return unpack(b"".join(known[key] for key in keys))
