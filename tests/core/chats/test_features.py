"""The features, against the paper's definitions taken literally: every edge built, every day counted."""

import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.chats import graphs
from core.chats.features import LABEL_FREE, TITLES, user_features
from core.chats.message import Message
from core.circulation import community
from core.workspace import Workspace, chat_texts, chats

FAKE = "the tap water is poisoned tonight"
BODIES = [
    *(
        ("text", text)
        for text in (FAKE, "the market opens early on Saturday", "five words are too few", "hi")
    ),
    ("media", ""),
    ("deleted", ""),
]
POSTS = st.lists(
    st.tuples(st.sampled_from("ABCDEF"), st.sampled_from("xyz"), st.integers(0, 9), st.sampled_from(BODIES)),
    min_size=1,
    max_size=40,
)


def stored(posts):
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Path(folder))
        with workspace.transaction():
            for name in sorted({post[1] for post in posts}):
                sent = [Message(day * 86_400, user, *body) for user, own, day, body in posts if own == name]
                chats.add_messages(
                    workspace, chats.add_group(workspace, name), sent, chats.message_keys(sent), {}
                )
            chat_texts.label_texts(workspace, {FAKE: 1})
        corpus = community.corpus(workspace)
        workspace.close()
    return corpus


def in_graphs(posts):
    copies = Counter(text for *_, (_, text) in posts)
    return {
        "all": posts,
        "viral": [post for post in posts if len(post[3][1].split()) > 5 and copies[post[3][1]] > 1],
        "misinformation": [post for post in posts if post[3][1] == FAKE],
    }


def edges(chosen, posts):
    members = {post[:2] for post in posts}
    return Counter(
        (sender, other)
        for sender, group, *_ in chosen
        for other, own in members
        if own == group and other != sender
    )


def naive_features(user, posts):
    own = [post for post in posts if post[0] == user]
    texts = [text for *_, (kind, text) in own if kind == "text"]
    days = Counter(post[2] for post in own)
    daily = [days[day] for day in range(min(days), max(days) + 1)]
    found = {
        "texts": len(texts),
        "media": sum(post[3][0] == "media" for post in own),
        "repeated": len(texts) - len(set(texts)),
        **{
            name: sum(post[0] == user for post in in_graphs(posts)[name])
            for name in ("viral", "misinformation")
        },
    }
    found |= {f"{name.removesuffix('s')}_ratio": value / len(own) for name, value in found.items()}
    for graph, chosen in in_graphs(posts).items():
        weights = [weight for (sender, _), weight in edges(chosen, posts).items() if sender == user]
        prefix = "" if graph == "all" else f"{graph}_"
        found |= {f"{prefix}degree": len(weights), f"{prefix}strength": sum(weights)}
    return found | {
        "groups": len({post[1] for post in own}),
        "messages": len(own),
        "days_active": len(daily),
        "daily_mean": np.mean(daily),
        "daily_std": np.std(daily, ddof=1) if len(daily) > 1 else 0,
        "daily_median": np.median(daily),
        "daily_max": max(daily),
        "daily_95": np.quantile(daily, 0.95),
    }


@given(POSTS)
def test_features_equal_those_from_built_edges(posts):
    corpus = stored(posts)
    found = {corpus.users[user]: row for user, row in user_features(corpus).to_dict("index").items()}
    assert found == {user: pytest.approx(naive_features(user, posts)) for user, *_ in posts}


@given(POSTS)
def test_the_three_graphs_equal_the_built_edges(posts):
    corpus = stored(posts)
    for graph, chosen in in_graphs(posts).items():
        drawn = graphs.user_graph(corpus, graph, np.arange(len(corpus.users)))
        name = {node: corpus.users[user] for node, user in drawn.nodes(data="user")}
        assert {(name[a], name[b]): weight for a, b, weight in drawn.edges(data="weight")} == edges(
            chosen, posts
        )
        assert graphs.edge_count(corpus, graph) == len(drawn.edges)


@given(POSTS)
def test_reach_counts_each_member_of_the_groups_once(posts):
    viral = in_graphs(posts)["viral"]
    groups = [{post[1] for post in viral if post[3] == body} for body in {post[3] for post in viral}]
    expected = [len({post[0] for post in posts if post[1] in reached}) for reached in groups]
    assert stored(posts).viral_items["reach"].tolist() == sorted(expected, reverse=True)


def test_only_the_label_columns_are_kept_from_detectors():
    assert set(TITLES) - set(LABEL_FREE) == {
        f"misinformation{suffix}" for suffix in ("", "_ratio", "_degree", "_strength")
    }
