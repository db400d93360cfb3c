"""The features of each user, from Cabral et al.'s paper on misinformation spreaders in WhatsApp groups."""

import numpy as np
import pandas as pd

from core.base.translation import N_
from core.chats.corpus import GRAPHS, Corpus
from core.chats.message import KINDS

TITLES = {
    "groups": N_("Groups"),
    "messages": N_("Messages"),
    "texts": N_("Text messages"),
    "media": N_("Media messages"),
    "viral": N_("Viral messages"),
    "repeated": N_("Repeats of their own texts"),
    "misinformation": N_("Messages labelled fake"),
    "text_ratio": N_("Share that is text"),
    "media_ratio": N_("Share that is media"),
    "viral_ratio": N_("Share that is viral"),
    "repeated_ratio": N_("Share that is repeated"),
    "misinformation_ratio": N_("Share labelled fake"),
    "days_active": N_("Days from first to last message"),
    "daily_mean": N_("Messages a day, mean"),
    "daily_std": N_("Messages a day, spread"),
    "daily_median": N_("Messages a day, median"),
    "daily_max": N_("Messages on the busiest day"),
    "daily_95": N_("Messages a day, 95th percentile"),
    "degree": N_("People reached"),
    "strength": N_("Deliveries (strength)"),
    "viral_degree": N_("People reached by viral messages"),
    "viral_strength": N_("Deliveries of viral messages"),
    "misinformation_degree": N_("People reached by fakes"),
    "misinformation_strength": N_("Deliveries of fakes"),
}
LABEL_FREE = [name for name in TITLES if "misinformation" not in name]
"""The only features that a detector may see."""


def user_features(corpus: Corpus) -> pd.DataFrame:
    """A row for each user who wrote, indexed by position in `corpus.users`. No edge is ever built."""
    messages, size = corpus.messages, len(corpus.users)
    user = messages["user"].to_numpy()
    is_text = (messages["kind"] == KINDS.index("text")).to_numpy()
    counted = {
        "messages": corpus.in_graph("all"),
        "texts": is_text,
        "media": (messages["kind"] == KINDS.index("media")).to_numpy(),
        "viral": corpus.in_graph("viral"),
        "repeated": is_text & messages.duplicated(["user", "item", "kind"]).to_numpy(),
        "misinformation": corpus.in_graph("misinformation"),
    }
    table = pd.DataFrame(
        {name: np.bincount(user[chosen], minlength=size) for name, chosen in counted.items()}
    )
    table["groups"] = corpus.members.sum(axis=1)
    for name in list(counted)[1:]:
        table[f"{name.removesuffix('s')}_ratio"] = table[name] / table["messages"]
    for graph in GRAPHS:
        sent, prefix = corpus.sent(graph), "" if graph == "all" else f"{graph}_"
        table[f"{prefix}degree"] = np.maximum(corpus.people_in(sent) - 1, 0)
        table[f"{prefix}strength"] = sent @ (corpus.group_sizes - 1)
    return table.join(_daily(user, messages["time"].to_numpy() // 86_400), how="inner")[list(TITLES)]


def _daily(user: np.ndarray, day: np.ndarray) -> pd.DataFrame:
    """Over every day from a user's first message to the last. Silent days count, but are never stored."""
    busy = (
        pd.DataFrame({"user": user, "day": day})
        .value_counts()
        .rename("count")
        .reset_index()
        .sort_values(["user", "count"])
    )
    by_user = busy.assign(square=busy["count"] ** 2).groupby("user")
    days = by_user["day"].max() - by_user["day"].min() + 1
    mean = by_user["count"].sum() / days
    counts, ends = busy["count"].to_numpy(), by_user.size().cumsum()

    def ranked(rank: pd.Series) -> np.ndarray:
        place = (ends - days + rank).to_numpy(int)
        return np.where(place >= ends - by_user.size(), counts[np.maximum(place, 0)], 0)

    def quantile(share: float) -> pd.Series:
        rank = share * (days - 1)
        below, above = ranked(np.floor(rank)), ranked(np.ceil(rank))
        return below + (rank - np.floor(rank)) * (above - below)

    variance = (by_user["square"].sum() - days * mean**2).clip(lower=0) / (days - 1).clip(lower=1)
    return pd.DataFrame(
        {
            "days_active": days,
            "daily_mean": mean,
            "daily_std": np.sqrt(variance),
            "daily_median": quantile(0.5),
            "daily_max": by_user["count"].max(),
            "daily_95": quantile(0.95),
        }
    )
