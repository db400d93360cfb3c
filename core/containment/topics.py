"""Groups texts into topics, and finds the hot ones (lines 2 to 11 of Algorithm 1)."""

import numpy as np
import pandas as pd
from scipy import sparse

from core.containment.activity import Activity
from core.containment.thresholds import Thresholds

_SAME_TOPIC = 0.35
_TEXTS_AT_ONCE = 2000
_COMMON_FROM = (200, 600)
"""A word in a hundredth of the texts tells no topic. The upper bound keeps the time in proportion."""


def group_texts(vectors: sparse.csr_array, copies: np.ndarray) -> np.ndarray:
    """Each text's topic, named by the position of the text that leads it.

    The most repeated texts lead first, and every other joins the leader most like it. Since members are compared
    with a leader and never with each other, a topic cannot creep from subject to subject.
    """
    texts_with = np.bincount(vectors.indices, minlength=vectors.shape[1])
    is_common = texts_with > np.clip(vectors.shape[0] / 100, *_COMMON_FROM)
    telling = sparse.csr_array(vectors.multiply(~is_common))
    telling.eliminate_zeros()
    topic, leaders = np.arange(len(copies)), np.zeros(0, int)
    order = np.argsort(-copies, kind="stable")
    for first in range(0, len(order), _TEXTS_AT_ONCE):
        batch = order[first : first + _TEXTS_AT_ONCE]
        likeness, nearest = closest(telling[batch], telling[leaders])
        joins = likeness >= _SAME_TOPIC
        topic[batch[joins]] = leaders[nearest[joins]]
        rest = batch[~joins]
        alike = sparse.triu(telling[rest] @ telling[rest].T >= _SAME_TOPIC, 1, "csr")
        for row in np.flatnonzero(np.diff(alike.indptr)):
            if topic[rest[row]] == rest[row]:
                others = rest[alike.indices[alike.indptr[row] : alike.indptr[row + 1]]]
                topic[others[topic[others] == others]] = rest[row]
        # A text that was sent once and drew no other leads nothing, which keeps the comparisons few.
        leaders = np.union1d(leaders, topic[rest][(topic[rest] != rest) | (copies[rest] > 1)])
    return topic


def closest(rows: sparse.csr_array, others: sparse.csr_array) -> tuple[np.ndarray, np.ndarray]:
    """For each row, its highest cosine to the others, and to which."""
    cosine, position = np.zeros(rows.shape[0]), np.zeros(rows.shape[0], int)
    columns = others.T.tocsr()
    for first in range(0, rows.shape[0] if others.shape[0] else 0, _TEXTS_AT_ONCE):
        found = rows[first : first + _TEXTS_AT_ONCE] @ columns
        filled = np.flatnonzero(np.diff(found.indptr))
        if len(filled):
            cosine[first + filled] = np.maximum.reduceat(found.data, found.indptr[filled])
            row = np.repeat(np.arange(found.shape[0]), np.diff(found.indptr)) + first
            is_best = found.data == cosine[row]
            position[row[is_best]] = found.indices[is_best]
    return cosine.round(9), position


def growth(activity: Activity, topic: np.ndarray, limits: Thresholds) -> pd.Series:
    """ΔN by topic and start of interval: how many viewers and repliers the topic gained. Takes each post's topic.

    A chat holds no views. There the members of a group count as viewers when the topic first reaches them.
    Whoever replies is one of them, and only the paper counts them again. One message alone is no topic.
    """
    interval_s = round(limits.interval_hours * 3600)
    posts = activity.posts.assign(topic=topic, start=activity.posts["time"] // interval_s * interval_s)
    if activity.has_views:
        return (posts["views"] + posts["replies"]).groupby([posts["topic"], posts["start"]]).sum()
    posts = posts[posts["topic"].duplicated(keep=False)]
    reached = posts.drop_duplicates(["topic", "group"]).sort_values("topic", kind="stable")
    # A group's members as the bits of one integer, which makes a union quick.
    by_group = activity.members.T.tocsr()
    members = [
        int.from_bytes(np.packbits(by_group[[row]].toarray() > 0).tobytes())
        for row in range(by_group.shape[0])
    ]
    viewers, seen = [], 0
    for is_first, group in zip(~reached["topic"].duplicated(), reached["group"], strict=True):
        before = 0 if is_first else seen
        seen = before | members[group]
        viewers.append(seen.bit_count() - before.bit_count())
    gained = reached.assign(new=viewers).groupby(["topic", "start"])["new"].sum().astype(float)
    if limits.count_repliers:
        return gained.add(
            posts.drop_duplicates(["topic", "user"]).groupby(["topic", "start"]).size(), fill_value=0
        )
    return gained
