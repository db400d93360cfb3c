import numpy as np
import pandas as pd
import pytest

from core.chats import graphs
from core.chats.corpus import Corpus


def corpus_of(posts):
    """From (user, group, is viral)."""
    messages = pd.DataFrame(posts, columns=["user", "group", "viral"]).assign(label=np.nan)
    users, groups = (list(range(1, messages[name].max() + 2)) for name in ("user", "group"))
    return Corpus(messages, list(map(str, users)), users, list(map(str, groups)), groups)


def test_people_stand_around_their_groups_with_what_they_sent_there():
    corpus = corpus_of([(0, 0, True), (0, 0, True), (0, 1, False), (1, 1, True), (2, 2, True)])
    assert set(graphs.group_graph(corpus, "viral", np.array([0, 1])).edges(data="weight")) == {
        ("user-1", "group-1", 2),
        ("user-1", "group-2", 0),
        ("user-2", "group-2", 1),
    }


@pytest.mark.parametrize("build", [graphs.user_graph, graphs.group_graph])
@pytest.mark.parametrize(("users", "groups"), [(1, 1), (2, 1), (2, 2), (40, 3), (60, 20)])
def test_the_layout_gives_everyone_a_place_of_their_own(build, users, groups):
    drawn = build(corpus_of([(user, user % groups, True) for user in range(users)]), "all", np.arange(users))
    places = graphs.layout(drawn)
    assert set(places) == set(drawn)
    assert len(set(places.values())) == len(drawn)
