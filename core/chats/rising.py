"""Which stories are rising: messages joined with their rewordings, and counted against the periods before."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from core.base.words import words
from core.text.common_words import COMMON

EARLIER_PERIODS = 7
_REWORDED = 0.65
"""The cosine of two texts' words, weighted by rarity, from which they are one story."""
_LETTERS_READ, _STEM = 400, 5


@dataclass(frozen=True, eq=False)
class StoryMessages:
    """The messages of one story."""

    messages: pd.DataFrame
    """The corpus's rows, with `thing` (a text's id, or minus an attachment's), `ago` (0 in the latest period)
    and `tells` (whether its words are enough for a story)."""
    periods_before: int
    """How many of the earlier periods the chats reach back into."""

    @cached_property
    def latest(self) -> pd.DataFrame:
        return self.messages[self.messages["ago"] == 0]

    @property
    def text(self) -> int:
        """The id of its commonest wording or caption, or 0."""
        worded = self.latest.loc[self.latest["tells"], "text"]
        return int(worded.mode().iloc[0]) if len(worded) else 0

    @property
    def attachment(self) -> int:
        """The id of its commonest file, or 0 if most of its messages have none."""
        return int(self.latest["attachment"].mode().iloc[-1])

    @property
    def trend(self) -> list[int]:
        """Its shares in each period, the latest last."""
        return np.bincount(self.messages["ago"], minlength=self.periods_before + 1)[::-1].tolist()

    @property
    def growth(self) -> float:
        """Its shares over their mean in the earlier periods, each plus one, so that a new story's is finite."""
        usual = (len(self.messages) - len(self.latest)) / max(self.periods_before, 1)
        return (len(self.latest) + 1) / (usual + 1)


def pressing(messages: pd.DataFrame, story: pd.Series, periods_before: int) -> pd.Series:
    """By story, the most pressing first: how far it is above its usual shares, times the root of its groups.

    One person who repeats a message in one group counts once a period.
    """
    rows = messages.assign(story=story)
    sent_twice = rows.loc[rows["ago"] == 0, "story"].value_counts().loc[lambda counts: counts > 1].index
    rows = rows[rows["story"].isin(sent_twice)].drop_duplicates(["story", "ago", "user", "group"])
    now = rows[rows["ago"] == 0].groupby("story")["group"].agg(["size", "nunique"])
    usual = (rows.groupby("story").size() - now["size"]) / max(periods_before, 1)
    rise = now["size"] * np.log((now["size"] + 1) / (usual + 1))
    return (rise * np.sqrt(now["nunique"])).sort_values(ascending=False, kind="stable")


def rewordings(texts: Mapping[int, str], among: int) -> list[tuple[int, int]]:
    """Pairs of ids. One of each pair is among the first `among` texts."""
    stems: dict[str, int] = {}
    cells = [
        (row, stems.setdefault(stem, len(stems)))
        for row, text in enumerate(texts.values())
        for stem in {word[:_STEM] for word in words(text[:_LETTERS_READ]) if word not in COMMON}
    ]
    if not cells:
        return []
    rows, columns = np.array(cells).T
    # The 50 keeps a story's own words from counting as common in a few chats that hold little else.
    rarity = np.log((len(texts) + 50) / np.bincount(columns))[columns]
    length = np.sqrt(np.bincount(rows, rarity**2))[rows]
    table = sparse.csr_array(
        (rarity / length, (rows, columns)), shape=(len(texts), len(stems)), dtype=np.float32
    )
    ids, near = np.array(list(texts)), (table[:among] @ table.T).tocoo()
    is_alike = near.data >= _REWORDED
    return list(zip(ids[near.row[is_alike]].tolist(), ids[near.col[is_alike]].tolist(), strict=True))


def joined(things: pd.Series, pairs: Iterable[tuple[int, int]]) -> pd.Series:
    """A story's number for each thing."""
    codes, known = pd.factorize(things)
    edges = known.get_indexer(np.array(list(pairs), int).ravel()).reshape(-1, 2)
    edges = edges[(edges >= 0).all(axis=1)]
    graph = sparse.coo_array((np.ones(len(edges)), edges.T), shape=(len(known), len(known)))
    return pd.Series(connected_components(graph, directed=False)[1][codes], things.index)
