"""The vector and the rhetoric score of each viral text, computed once."""

import numpy as np

from core import models
from core.base.messages import Message
from core.base.progress import Progress, silent, steady
from core.circulation import community
from core.models.scoring import score_texts
from core.text.embeddings import embed, load_embedder
from core.workspace import Workspace, chat_texts, text_vectors
from core.workspace.memo import until_changed

_TEXTS_AT_ONCE = 200


@until_changed()
def vectors_and_scores(workspace: Workspace) -> tuple[list[int], np.ndarray, np.ndarray]:
    """The ids of the texts that have been read, their vectors and their scores under the default model."""
    return text_vectors.load(workspace, models.resolve(workspace).digest)


def unread(workspace: Workspace, only_labelled: bool = False) -> list[int]:
    """The widest reach first."""
    items = community.corpus(workspace).viral_items
    if only_labelled:  # scores rest on their vectors alone
        return items.index[
            items["label"].notna() & ~items.index.isin(vectors_and_scores(workspace)[0])
        ].tolist()
    return items.index[
        ~items.index.isin(text_vectors.scored_by(workspace, models.resolve(workspace).digest))
    ].tolist()


def read(workspace: Workspace, only_labelled: bool = False, progress: Progress = silent) -> None:
    waiting, version = unread(workspace, only_labelled), models.resolve(workspace)
    for first in range(0, len(waiting), _TEXTS_AT_ONCE):
        load_embedder(progress)
        tick = steady(progress, Message("Reading the viral messages"), first / len(waiting))
        ids = waiting[first : first + _TEXTS_AT_ONCE]
        texts = [chat_texts.text_of(workspace, item) for item in ids]
        text_vectors.store(
            workspace, ids, embed(texts, tick), score_texts(texts, version, tick), version.digest
        )
