"""What the algorithms work on: posts from chats or from a forum's table."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import sparse

from core.base.errors import FactloomError
from core.base.words import fold
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, USER_COLUMN, numbers, read_table
from core.files.times import times


@dataclass(frozen=True, eq=False)
class Activity:
    posts: pd.DataFrame
    """In order of time. Columns user, group, time and text (positions); a forum's have views and replies too."""
    texts: list[str]
    labels: np.ndarray
    """For each text: 1 fake, 0 true, NaN unknown."""
    users: list[str]
    members: sparse.csr_array
    """Users by groups. Those in a group together are friends."""
    threads: np.ndarray | None = None
    """Each post's topic, where the source says; else −1."""
    from_cases: dict[int, bool] = field(default_factory=dict)
    """For each text that is a case's words: whether the desk confirmed that it repeats a false claim."""

    @property
    def has_views(self) -> bool:
        return "views" in self.posts


def read_forum(path: Path, date_order: str | None = None) -> Activity:
    required = {"time": ("timestamp", "datetime", "date", "posted", "created"), **USER_COLUMN, **TEXT_COLUMN}
    optional = {
        "views": ("view count", "view"),
        "replies": ("reply count", "comments", "reply"),
        "topic": ("thread", "thread id", "topic id"),
        "group": ("forum", "board", "community", "platform"),
        **LABEL_COLUMN,
    }
    rows = read_table(path, required, optional)
    rows = rows.assign(seconds=times(rows["time"], path.name, date_order))
    if (empty := np.flatnonzero(rows["seconds"].isna() | rows["user"].eq(""))).size:
        raise FactloomError(
            "{file} has no time or no user in row {empty}; fill it in or remove the row.",
            file=path.name,
            empty=empty[0] + 1,
        )
    counts = {
        name: np.nan_to_num(numbers(rows[name], path.name, whole=True))
        for name in ("views", "replies")
        if name in rows
    }
    if any((column < 0).any() for column in counts.values()):
        raise FactloomError("{file} has a negative count of views or replies; correct it.", file=path.name)
    rows = rows.assign(**({"views": 0.0, "replies": 0.0} | counts if counts else {}))
    rows = rows.sort_values("seconds", kind="stable", ignore_index=True)
    (user, users), (text, texts) = pd.factorize(rows["user"]), pd.factorize(rows["text"])
    group = pd.factorize(rows["group"].map(fold))[0] if "group" in rows else np.zeros(len(rows), int)
    posts = pd.DataFrame({"user": user, "group": group, "time": rows["seconds"].astype(int), "text": text})
    labels = pd.Series(fake_labels(rows["label"]) if "label" in rows else np.full(len(rows), np.nan))
    return Activity(
        posts.join(rows[["views", "replies"]]) if counts else posts,
        list(texts),
        labels.groupby(text).max().to_numpy(),
        list(users),
        sparse.csr_array((np.ones(len(rows)), (user, group))).sign(),
        pd.factorize(rows["topic"].map(fold).replace("", None))[0] if "topic" in rows else None,
    )
