"""A crowd from another platform's tables, with the machine voters' inputs added."""

from pathlib import Path

import numpy as np

from core.base.progress import Progress, silent
from core.base.translation import _
from core.crowd.contract import Crowd
from core.crowd.tables import read_items, read_shares
from core.models import ModelVersion
from core.models.scoring import score_texts
from core.text.embeddings import embed


def read_crowd(
    items_path: Path, shares_path: Path, version: ModelVersion, progress: Progress = silent
) -> tuple[Crowd, np.ndarray, list[str]]:
    """The crowd, its labels, and notes on what could not be used."""
    items = read_items(items_path)
    shares, notes = read_shares(shares_path, items)
    if items.texts is None:
        notes.append(
            _("{name} has no text column, so SCS and HCS-F are the same as HCS-I.", name=items_path.name)
        )
        return Crowd(shares), items.labels, items.notes + notes
    vectors = embed(items.texts, progress) * np.array(list(map(bool, items.texts)))[:, None]
    return (
        Crowd(shares, vectors, score_texts(items.texts, version, progress), items.texts),
        items.labels,
        items.notes + notes,
    )
