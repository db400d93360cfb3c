"""The workspace's own crowd: who shared which viral message or case, with the analyst's labels as history."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

from core.base.phrasing import shorten
from core.base.vectors import DIMENSIONS
from core.chats.corpus import Corpus
from core.circulation import community, viral_texts
from core.crowd.contract import Crowd, share_matrix
from core.crowd.entropy import Network
from core.crowd.methods import METHODS
from core.crowd.reputation import History, user_history
from core.crowd.scs import similar_items
from core.workspace import Workspace, cases, chat_texts, comparisons, verdicts
from core.workspace.memo import until_changed


@dataclass(frozen=True, eq=False)
class ChatCrowd:
    crowd: Crowd
    items: pd.Index
    """For each row, the id of its text or, below 0, of its story."""
    labels: np.ndarray
    shares: pd.DataFrame
    """Each user's first share of each item, in order of time. Columns row, user, time and group."""

    @cached_property
    def history(self) -> History:
        return user_history(self.crowd, self.labels)

    def without(self, row: int) -> np.ndarray:
        return np.where(np.arange(len(self.labels)) == row, np.nan, self.labels)

    def arrivals(self, row: int) -> pd.DataFrame:
        """An item's sharers as they came, each with their vote and whether they were new."""
        history, shares = user_history(self.crowd, self.without(row)), self.shares[self.shares["row"] == row]
        return shares.assign(vote=history.votes[shares["user"]], is_new=history.is_new[shares["user"]])

    def shared_by(self, user: int) -> np.ndarray:
        return self.shares.loc[self.shares["user"] == user, "row"].to_numpy()

    def inferred_from(self, user: int) -> np.ndarray:
        """The labelled items most like those that a newcomer shared."""
        found = similar_items(self.crowd, self.labels, self.shared_by(user))
        return pd.unique(found[found >= 0])


@until_changed()
def chat_crowd(workspace: Workspace) -> ChatCrowd:
    corpus, stories = community.corpus(workspace), community.stories(workspace)
    in_story, messages = stories.labelled_messages(verdicts.current(workspace)), corpus.messages
    in_stories = messages.loc[in_story.index].assign(item=in_story["item"].to_numpy())
    in_stories["label"] = np.where(in_story["label"].isna(), in_stories["text_label"], in_story["label"])
    messages = pd.concat(
        [messages[messages["viral"] & ~messages.index.isin(in_story.index)], in_stories]
    ).sort_index()
    labels = messages.groupby("item")["label"].max()
    shares = messages.drop_duplicates(["item", "user"])
    shares = shares.assign(row=labels.index.get_indexer(shares["item"]))[["row", "user", "time", "group"]]
    matrix = share_matrix(
        shares["row"].to_numpy(), shares["user"].to_numpy(), (len(labels), len(corpus.users))
    )

    ids, vectors, rhetoric = viral_texts.vectors_and_scores(workspace)
    case_ids, case_vectors = comparisons.vectors(workspace)
    own = pd.Index([*ids, *(stories.item_of_case.get(case_id, 0) for case_id in case_ids)], dtype=int)
    # A text that has not been read yet finds the empty last row.
    place = (
        pd.Series(range(len(own)), own)[~own.duplicated()].reindex(labels.index, fill_value=-1).to_numpy(int)
    )
    crowd = Crowd(
        matrix,
        np.vstack([vectors, case_vectors, np.zeros(DIMENSIONS, np.float32)])[place],
        np.concatenate([rhetoric, np.full(len(case_ids) + 1, np.nan)])[place],
    )
    return ChatCrowd(crowd, labels.index, labels.to_numpy(float), shares)


@until_changed()
def full_crowd(workspace: Workspace) -> Crowd:
    """With the texts that only the learning methods need."""
    found = chat_crowd(workspace)
    return replace(found.crowd, texts=[item_text(workspace, item) for item in found.items])


@until_changed()
def answers(workspace: Workspace, row: int) -> dict[str, float]:
    """Each method's log-odds that an item is fake, blind to its own label."""
    crowd, labels = full_crowd(workspace), chat_crowd(workspace).without(row)
    return {name: float(method(crowd, labels)[row]) for name, method in METHODS.items()}


def item_text(workspace: Workspace, item: int) -> str:
    if item > 0:
        return chat_texts.text_of(workspace, item)
    case = cases.load(workspace, community.stories(workspace).cases_of(item)[0])
    given = verdicts.of_case(workspace, case.id)
    return given.claim if given else shorten(case.text or case.file, 300)


def as_network(found: ChatCrowd, corpus: Corpus) -> Network:
    """An adaptation for the entropy method: a share is a like, and a common group is a follow."""
    sharers = np.unique(found.shares["user"])
    together = sparse.coo_array(corpus.members[sharers] @ corpus.members[sharers].T)
    follows = pd.DataFrame(
        {"follower": sharers[together.row], "followed": sharers[together.col], "time": np.nan}
    )
    likes = found.shares.rename(columns={"row": "item"})[["user", "item", "time"]]
    return Network(follows[together.row != together.col], likes, len(corpus.users), len(found.items))
