"""Each post's topic, as last found in large chats. This is only a cache."""

import numpy as np

from core.workspace.database import Workspace


def load(workspace: Workspace, digest: str) -> np.ndarray | None:
    stored = workspace.value("SELECT topics FROM chat_topics WHERE digest = ?", digest)
    return None if stored is None else np.frombuffer(stored, "<i4").astype(int)


def store(workspace: Workspace, digest: str, topics: np.ndarray) -> None:
    with workspace.transaction():
        workspace.write("DELETE FROM chat_topics")
        workspace.write("INSERT INTO chat_topics VALUES (?, ?)", digest, topics.astype("<i4").tobytes())
