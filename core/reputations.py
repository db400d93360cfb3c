"""The workspace's own crowd: who shared which viral message, with the analyst's labels as history."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from core import community, models
from core.crowd.contract import Crowd, share_matrix
from core.crowd.entropy import Network
from core.crowd.methods import METHODS
from core.crowd.reputation import History, user_history
from core.progress import Progress, silent
from core.scoring import score_texts
from core.text.embeddings import DIMENSIONS, embed
from core.whatsapp.corpus import Corpus
from core.workspace import Workspace, chats, text_vectors
from core.workspace.memo import until_changed

_TEXTS_AT_ONCE = 200


@dataclass(frozen=True, eq=False)
class ChatCrowd:
    crowd: Crowd
    items: pd.Index
    """The id of each row's text."""
    labels: np.ndarray
    shares: pd.DataFrame
    """Each user's first share of each item, in order of time. Columns row, user, time and group."""

    @cached_property
    def history(self) -> History:
        return user_history(self.crowd, self.labels)

    def without(self, row: int) -> np.ndarray:
        return np.where(np.arange(len(self.labels)) == row, np.nan, self.labels)

    def answers(self, row: int) -> dict[str, float]:
        """Each method's log-odds that an item is fake, blind to its own label."""
        return {name: float(method(self.crowd, self.without(row))[row]) for name, method in METHODS.items()}

    def arrivals(self, row: int) -> pd.DataFrame:
        """An item's sharers as they came, each with their vote and whether they were new."""
        history, shares = user_history(self.crowd, self.without(row)), self.shares[self.shares["row"] == row]
        return shares.assign(vote=history.votes[shares["user"]], is_new=history.is_new[shares["user"]])


def build(workspace: Workspace, corpus: Corpus, item: pd.Series) -> ChatCrowd:
    """`item` says which item each message shares, or 0."""
    messages = corpus.messages.assign(item=item)[item != 0]
    labels = messages.groupby("item")["label"].max()
    shares = messages.drop_duplicates(["item", "user"])
    shares = shares.assign(row=labels.index.get_indexer(shares["item"]))[["row", "user", "time", "group"]]
    matrix = share_matrix(
        shares["row"].to_numpy(), shares["user"].to_numpy(), (len(labels), len(corpus.users))
    )
    ids, vectors, rhetoric = _vectors(workspace)
    place = pd.Index(ids).get_indexer(labels.index)  # −1, for a text not yet read, finds the empty last row
    crowd = Crowd(
        matrix,
        np.vstack([vectors, np.zeros(DIMENSIONS, np.float32)])[place],
        np.append(rhetoric, np.nan)[place],
    )
    return ChatCrowd(crowd, labels.index, labels.to_numpy(float), shares)


@until_changed("chats", "labels", "cases", "vectors")
def chat_crowd(workspace: Workspace) -> ChatCrowd:
    corpus = community.corpus(workspace)
    return build(workspace, corpus, corpus.messages["item"].where(corpus.messages["viral"], 0))


def unread_items(workspace: Workspace) -> list[int]:
    """Viral texts that have no vector and rhetoric score yet, the widest reach first."""
    items = community.unlabelled(workspace).viral_items.index
    return items[~items.isin(_vectors(workspace)[0])].tolist()


def read_viral_texts(workspace: Workspace, progress: Progress = silent) -> None:
    waiting, version = unread_items(workspace), models.resolve(workspace)
    for first in range(0, len(waiting), _TEXTS_AT_ONCE):
        progress("Reading the viral messages", first / len(waiting))
        ids = waiting[first : first + _TEXTS_AT_ONCE]
        texts = [chats.text_of(workspace, item) for item in ids]
        text_vectors.store(workspace, ids, embed(texts), score_texts(texts, version))


def as_network(found: ChatCrowd, corpus: Corpus) -> Network:
    """An adaptation for the entropy method: a share is a like, and a common group is a follow."""
    sharers = np.unique(found.shares["user"])
    together = sparse.coo_array(corpus.members[sharers] @ corpus.members[sharers].T)
    follows = pd.DataFrame(
        {"follower": sharers[together.row], "followed": sharers[together.col], "time": np.nan}
    )
    likes = found.shares.rename(columns={"row": "item"})[["user", "item", "time"]]
    return Network(follows[together.row != together.col], likes, len(corpus.users), len(found.items))


@until_changed("chats", "vectors")
def _vectors(workspace: Workspace) -> tuple[list[int], np.ndarray, np.ndarray]:
    return text_vectors.load(workspace)
