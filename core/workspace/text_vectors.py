"""The vectors and rhetoric scores of chat texts, computed once. This is only a cache."""

from collections.abc import Sequence

import numpy as np

from core.base.vectors import pack, unpack
from core.pretrained.catalogue import ENCODER
from core.workspace.database import Workspace


def scored_by(workspace: Workspace, model: str) -> list[int]:
    """`model` is a model's digest."""
    return [row[0] for row in workspace.rows("SELECT text_id FROM text_vectors WHERE model = ?", model)]


def load(workspace: Workspace, model: str) -> tuple[list[int], np.ndarray, np.ndarray]:
    """A score that another model gave is NaN."""
    rows = workspace.rows("SELECT text_id, vector, iif(model = ?, rhetoric, NULL) FROM text_vectors", model)
    return (
        [row[0] for row in rows],
        unpack(b"".join(row[1] for row in rows)),
        np.array([row[2] for row in rows], float),
    )


def store(
    workspace: Workspace, text_ids: Sequence[int], vectors: np.ndarray, rhetoric: np.ndarray, model: str
) -> None:
    rows = zip(vectors, rhetoric.tolist(), text_ids, strict=True)
    workspace.write_many(
        "INSERT OR REPLACE INTO text_vectors SELECT id, ?, ?, ?, ? FROM texts WHERE id = ?",
        [(pack(vector), score, model, ENCODER, text_id) for vector, score, text_id in rows],
    )
