"""Both algorithms, from posts to recommendations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from core.containment.actions import recommend
from core.containment.activity import Activity
from core.containment.content import fake_values
from core.containment.thresholds import Thresholds
from core.containment.topics import group_texts, growth
from core.containment.word_counts import word_vectors
from core.text.passing_on import comments_on, passes_on

_WORD_FOR_WORD = 0.9


@dataclass(frozen=True, eq=False)
class Discussion:
    """An activity with its topics, which are slow to find and which neither labels nor thresholds change."""

    activity: Activity
    topics: np.ndarray
    """Of each post."""


def discuss(activity: Activity) -> Discussion:
    text = activity.posts["text"].to_numpy(int)
    given = np.full(len(text), -1) if activity.threads is None else activity.threads
    if len(text) and given.min() >= 0:
        return Discussion(activity, given)
    found = group_texts(word_vectors(activity.texts), np.bincount(text, minlength=len(activity.texts)))[text]
    return Discussion(activity, np.where(given >= 0, given, found + given.max(initial=-1) + 1))


@dataclass(frozen=True)
class Plan:
    topics: pd.DataFrame
    """The hot ones: text (the commonest), posts, growth, hot_at, hot_intervals, fake_degree, contained, tagged."""
    content: pd.DataFrame
    """Their texts: topic, text, posts, fake_value, tagged, judged, added, to_confirmed, nearest_fake."""
    growth: pd.Series
    users: pd.DataFrame


def make_plan(
    discussion: Discussion, confirmed: Sequence[str], is_cleared: Callable[[str], bool], limits: Thresholds
) -> Plan:
    """The known fakes are `confirmed` and the texts labelled fake. `is_cleared` is asked only of likely catches."""
    activity = discussion.activity
    gained = growth(activity, discussion.topics, limits)
    hot = gained[gained >= limits.hot_growth].rename("growth").reset_index()
    posts = activity.posts.assign(topic=discussion.topics)
    posts = posts[posts["topic"].isin(hot["topic"])]
    texts = _judged_texts(discussion, np.unique(posts["text"]), confirmed, is_cleared, limits)
    posts = posts.join(texts[["fake_value", "judged"]], on="text")
    posts["contained"] = posts.groupby("topic")["fake_value"].transform("mean").round(9) >= limits.contain_at
    posts["tagged"] = posts["contained"] & (posts["fake_value"] >= limits.tag_at)

    content = (
        posts.groupby(["topic", "text"]).agg(posts=("user", "size"), tagged=("tagged", "any")).reset_index()
    )
    content = content.join(texts, on="text").sort_values(["tagged", "posts"], ascending=False, kind="stable")
    content["text"] = [activity.texts[text] for text in content["text"]]
    topics = posts.groupby("topic").agg(
        posts=("user", "size"),
        fake_degree=("fake_value", "mean"),
        contained=("contained", "any"),
        tagged=("tagged", "sum"),
    )
    peaks = hot.sort_values("growth", ascending=False, kind="stable").groupby("topic")
    topics = topics.assign(
        text=content.groupby("topic")["text"].first(),
        growth=peaks["growth"].first(),
        hot_at=peaks["start"].first(),
        hot_intervals=peaks.size(),
    )
    users = recommend(activity, posts, limits)
    users.insert(0, "name", [activity.users[user] for user in users.index])
    return Plan(topics.sort_values(["contained", "growth"], ascending=False), content, gained, users)


def _judged_texts(
    discussion: Discussion,
    rows: np.ndarray,
    confirmed: Sequence[str],
    is_cleared: Callable[[str], bool],
    limits: Thresholds,
) -> pd.DataFrame:
    texts, labels = discussion.activity.texts, discussion.activity.labels
    names = [*(texts[row] for row in np.flatnonzero(labels == 1)), *confirmed]
    known = word_vectors(names)
    vectors, cleared = word_vectors([texts[row] for row in rows]), labels[rows] == 0
    first = fake_values(vectors, known, cleared, limits)
    caught = np.flatnonzero((first.value >= min(limits.tag_at, limits.contain_at)) & (labels[rows] != 1))
    cleared[caught] = [is_cleared(texts[row]) for row in rows[caught]]
    is_repeat, may_join = first.to_confirmed >= _WORD_FOR_WORD, np.ones(len(rows), bool)
    for at in caught if limits.judged_only else ():
        text, nearest = texts[rows[at]], names[first.nearest_confirmed[at]]
        is_repeat[at] = is_repeat[at] and passes_on(text, nearest)
        may_join[at] = not comments_on(text, nearest)
    found = fake_values(vectors, known, cleared, limits, may_join)
    # A case goes by what the analyst decided on it, and never by its likeness.
    of_cases = discussion.activity.from_cases
    repeats = [of_cases.get(row, own) for row, own in zip(rows, is_repeat, strict=True)]
    return pd.DataFrame(
        {
            "judged": (labels[rows] == 1) | np.array(repeats, bool),
            "fake_value": np.where(labels[rows] == 1, 1, found.value),
            "added": found.added,
            "to_confirmed": found.to_confirmed,
            "nearest_fake": [
                names[at] if cosine else ""
                for at, cosine in zip(found.nearest_confirmed, found.to_confirmed, strict=True)
            ],
        },
        index=rows,
    )
