"""Judgements that only a reader can make. They are model-labelled, and stored by the hash of what was read."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

_FOLDER = Path(__file__).with_name("judged")


def key(item: str) -> str:
    return hashlib.sha256(item.encode()).hexdigest()[:10]


def accepted(name: str, items: Sequence[str]) -> list[bool] | None:
    """None while any is unjudged. Those are printed, to be added to judged/NAME.txt as `hash yes` or `hash no`."""
    path = _FOLDER / f"{name}.txt"
    lines = path.read_text("utf-8").splitlines() if path.is_file() else []
    known = {line.split()[0]: line.split()[1] == "yes" for line in lines if line and not line.startswith("#")}
    if unjudged := [item for item in items if key(item) not in known]:
        print(f"To be judged in {path.name}:", *(f"{key(item)} {item}" for item in unjudged), sep="\n")
        return None
    return [known[key(item)] for item in items]
