"""The vectors and rhetoric scores of chat texts, computed once. This is only a cache."""

from collections.abc import Sequence

import numpy as np

from core.base.vectors import pack, unpack
from core.workspace import settings
from core.workspace.database import Workspace


def load(workspace: Workspace) -> tuple[list[int], np.ndarray, np.ndarray]:
    rows = workspace.rows("SELECT text_id, vector, rhetoric FROM text_vectors")
    return (
        [row[0] for row in rows],
        unpack(b"".join(row[1] for row in rows)),
        np.array([row[2] for row in rows], float),
    )


def store(workspace: Workspace, text_ids: Sequence[int], vectors: np.ndarray, rhetoric: np.ndarray) -> None:
    with workspace.transaction():
        workspace.write_many(
            "INSERT OR REPLACE INTO text_vectors SELECT id, ?, ? FROM texts WHERE id = ?",
            zip(map(pack, vectors), rhetoric.tolist(), text_ids, strict=True),
        )
        settings.touch(workspace, "vectors")
