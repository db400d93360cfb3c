"""Watch, remind, quarantine or remove (Algorithm 2, with equation 11 in place of its line 9)."""

import numpy as np
import pandas as pd

from core.base.phrasing import count, number
from core.base.translation import _, local
from core.containment.activity import Activity
from core.containment.thresholds import Thresholds

ACTIONS = ("remove", "quarantine", "remind", "watch")


def recommend(activity: Activity, posts: pd.DataFrame, limits: Thresholds) -> pd.DataFrame:
    """Takes the hot topics' posts, with the columns topic, contained, tagged and judged. Gives a row for each
    user who posted tagged content, the gravest first.

    A text that only resembles a fake is no ground for acting against whoever sent it, so they are just watched.
    """
    table, unjudged = _by_the_paper(activity, posts, limits), posts["tagged"] & ~posts["judged"]
    if limits.judged_only and unjudged.any():
        grounded = _by_the_paper(activity, posts[~unjudged], limits)
        table = pd.concat([grounded, table.drop(grounded.index).assign(action="watch")])
    judged = posts[posts["tagged"] & posts["judged"]].groupby("user").size()
    table["judged_posts"] = judged.reindex(table.index, fill_value=0)
    return table.iloc[np.lexsort((-table["force"], -table["malice"], table["action"].map(ACTIONS.index)))]


def conduct(row: pd.Series) -> str:
    """What the person did. Nothing here knows why, or whether they knew."""
    if not row["judged_posts"]:
        return _(
            "Sent {messages} that nobody has judged, worded like a known fake.",
            messages=count(row["fake_posts"], "message"),
        )
    others = _(
        " {friends_spreading:,.0f} of the {friends:,.0f} people in their groups sent it too.",
        friends_spreading=row["friends_spreading"],
        friends=row["friends"],
    )
    sent = _(
        "Sent {messages} with content that was judged fake or misleading.",
        messages=count(row["judged_posts"], "message"),
    )
    return sent + (others if row["friends_spreading"] else "")


def _by_the_paper(activity: Activity, posts: pd.DataFrame, limits: Thresholds) -> pd.DataFrame:
    """The paper excuses anyone who also posted real content in a topic, so a harmless reply would excuse anybody."""
    fake, real = posts[posts["tagged"]], posts[~posts["tagged"]]
    table = pd.DataFrame({"fake_posts": fake.groupby("user").size()})
    table["real_posts"] = real.groupby("user").size().reindex(table.index, fill_value=0)
    table = table.assign(all_fake_posts=len(fake), all_real_posts=len(real))
    table["coefficient"] = (
        limits.start_coefficient
        + limits.fake_weight * table["fake_posts"] / max(len(fake), 1)
        - limits.real_weight * table["real_posts"] / max(len(real), 1)
    )
    table["friends"] = _friends_among(activity, table.index.to_numpy(int), np.arange(len(activity.users)))
    table["friends_spreading"] = 0
    for _topic, users in fake.groupby("topic")["user"].unique().items():
        found = _friends_among(activity, users, users)
        table.loc[users, "friends_spreading"] = np.maximum(table.loc[users, "friends_spreading"], found)
    table["p"] = table["friends_spreading"] / table["friends"].clip(lower=1)
    table["force"] = (table["p"] * table["coefficient"] * table["friends"]).round(9)
    table = table.join(_views_and_replies(activity, fake, real)).fillna(0)
    table["malice"] = (limits.view_weight * table["views"] + limits.reply_weight * table["replies"]).round(9)
    is_grave = [table["malice"] >= limits.remove_at, table["force"] > limits.remind_up_to]
    table["action"] = np.select(is_grave, ACTIONS[:2], ACTIONS[2])
    return table


def arithmetic(row: pd.Series, limits: Thresholds) -> list[str]:
    """One user's figures, worked."""
    n = {
        name: number(value)
        for name, value in {**row.drop("action"), **vars(limits)}.items()
        if name != "name"
    }
    n["coefficient"] = local(
        f"{row['coefficient']:.3f}".rstrip("0").rstrip(".")
    )  # the shares are small beside fs₀
    force = _("above") if row["force"] > limits.remind_up_to else _("within")
    harm = _("reaching") if row["malice"] >= limits.remove_at else _("below")
    return [
        f"fs = {n['start_coefficient']} + {n['fake_weight']} × {n['fake_posts']}/{n['all_fake_posts']} "
        f"− {n['real_weight']} × {n['real_posts']}/{number(max(row['all_real_posts'], 1))} = {n['coefficient']}",
        _("Force") + f" = {n['friends_spreading']}/{number(max(row['friends'], 1))} × {n['coefficient']} "
        f"× {n['friends']} = {n['force']}, {force} {n['remind_up_to']}",
        _("Harm") + f" = {n['view_weight']} × {n['views']} + {n['reply_weight']} × {n['replies']} "
        f"= {n['malice']}, {harm} {n['remove_at']}",
    ]


def _friends_among(activity: Activity, users: np.ndarray, others: np.ndarray) -> np.ndarray:
    """`others` includes the users themselves."""
    by_group = activity.members[others].T.tocsr()
    counts = (
        np.diff((activity.members[users[at : at + 500]] @ by_group).indptr)
        for at in range(0, len(users), 500)
    )
    return np.concatenate([np.zeros(0, int), *counts]) - 1


def _views_and_replies(activity: Activity, fake: pd.DataFrame, real: pd.DataFrame) -> pd.DataFrame:
    if activity.has_views:
        return fake.groupby("user")[["views", "replies"]].sum()
    # Only what a person did: each fake that they sent, and their other messages on a contained topic.
    return pd.DataFrame(
        {"views": fake.groupby("user").size(), "replies": real[real["contained"]].groupby("user").size()}
    )
