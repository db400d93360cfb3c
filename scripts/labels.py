"""Our model-made labels of other people's sentences, which are named only by their hashes."""

import hashlib
from pathlib import Path

from core.base.words import words

LABELLED = Path(__file__).with_name("labelled")


def key(sentence: str) -> str:
    return hashlib.sha256(" ".join(words(sentence)).encode()).hexdigest()[:8]


def labels_in(name: str) -> dict[str, str]:
    """By key. Each line of the file but the first holds a label, and then keys."""
    lines = (line.split() for line in (LABELLED / name).read_text("utf-8").splitlines()[1:])
    return {each: label for label, *keys in lines for each in keys}
