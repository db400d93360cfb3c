"""All messages as columns of numbers, which is what the methods work on."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse

GRAPHS = ("all", "viral", "misinformation")


@dataclass(frozen=True, eq=False)
class Corpus:
    messages: pd.DataFrame
    """A row a message, in order of time, notices left out.

    Columns: user and group (positions in the lists below), time, kind (position in KINDS), item (the id of its
    text, the same for all that match; 0 for none), viral, label (1 fake, 0 true, NaN), attachment (id or 0).
    """
    users: list[str]
    user_ids: list[int]
    groups: list[str]
    group_ids: list[int]

    def where(self, keep: np.ndarray) -> "Corpus":
        return replace(self, messages=self.messages[keep])

    def in_graph(self, graph: str) -> np.ndarray:
        messages = self.messages
        chosen = {
            "all": messages["user"] >= 0,
            "viral": messages["viral"],
            "misinformation": messages["label"] == 1,
        }
        return chosen[graph].to_numpy()

    def sent(self, graph: str = "all") -> sparse.csr_array:
        """How many messages each user sent to each group."""
        chosen = self.messages[self.in_graph(graph)]
        cells = (chosen["user"].to_numpy(), chosen["group"].to_numpy())
        return sparse.csr_array(
            (np.ones(len(chosen), np.int64), cells), shape=(len(self.users), len(self.groups))
        )

    @cached_property
    def members(self) -> sparse.csr_array:
        """An export does not list a group's members, so they are those who wrote in it."""
        return self.sent().sign()

    @cached_property
    def group_sizes(self) -> np.ndarray:
        return self.members.sum(axis=0)

    @cached_property
    def viral_items(self) -> pd.DataFrame:
        """A row a viral text, indexed by item, the widest reach first."""
        viral = self.messages[self.messages["viral"]]
        items = viral.groupby("item").agg(
            copies=("user", "size"),
            senders=("user", "nunique"),
            groups=("group", "nunique"),
            first_time=("time", "first"),
            first_user=("user", "first"),
            label=("label", "max"),
        )
        cells = (items.index.get_indexer(viral["item"]), viral["group"].to_numpy())
        posted = sparse.csr_array((np.ones(len(viral)), cells), shape=(len(items), len(self.groups)))
        return items.assign(reach=self.people_in(posted)).sort_values(["reach", "copies"], ascending=False)

    def people_in(self, groups: sparse.csr_array) -> np.ndarray:
        """For each row of groups, how many different people are in them. Equal rows are counted once."""
        groups.sum_duplicates()
        keys = [
            groups.indices[start:end].tobytes()
            for start, end in zip(groups.indptr, groups.indptr[1:], strict=False)
        ]
        codes = pd.factorize(np.array(keys, object))[0]
        distinct, by_group = groups[np.unique(codes, return_index=True)[1]], self.members.T.tocsr()
        counts = [
            np.diff((distinct[first : first + 500] @ by_group).indptr)
            for first in range(0, distinct.shape[0], 500)
        ]
        return np.concatenate([np.zeros(0, int), *counts])[codes]
