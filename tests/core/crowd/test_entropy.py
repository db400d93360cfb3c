import numpy as np
import pandas as pd
import pytest

from core.crowd.entropy import Network, beta_reputation, homogeneity, user_entropy, verdicts
from core.crowd.entropy_report import entropy_report


def network(follows, likes, users, items):
    return Network(
        pd.DataFrame(follows, columns=["follower", "followed"], dtype=int).assign(time=np.nan),
        pd.DataFrame(likes, columns=["user", "item", "time"]),
        users,
        items,
    )


# Users 1 to 4 follow 0 and like what 0 likes. User 5 follows too, but also likes item 1; user 6 likes nothing.
FANS = network(
    [(user, 0) for user in (1, 1, 2, 3, 4, 5, 6)], [*((n, 0, n) for n in range(6)), (5, 1, 6)], 7, 2
)


def test_homogeneity_is_the_jaccard_similarity_of_each_follow():
    assert homogeneity(FANS)[1].tolist() == [1, 1, 1, 1, 0.5, 0]


def test_only_those_with_like_minded_followers_vote():
    assert user_entropy(FANS).tolist() == [2, 0, 0, 0, 0, 0, 0]
    assert verdicts(FANS, user_entropy(FANS), 0.5)[0].tolist() == [True, False]


def test_beta_reputation_starts_at_a_tenth_and_follows_the_verdicts():
    assert beta_reputation(FANS, 0.5, 50)[[6, 0, 5]] == pytest.approx([0.1, 2 / 11, 2 / 12])


@pytest.mark.parametrize("steps", [1, 10, 25, 50])
def test_every_like_falls_in_some_window(steps):
    timed = network([], [(0, item, item) for item in range(101)], 1, 101)
    assert {item for window in timed.windows(steps) for item in window.likes["item"]} == set(range(101))


def test_labels_only_judge_the_answers():
    first, second, blind = (
        entropy_report(FANS, ["a", "b"], np.array(labels, float))[0]
        for labels in ([0, 1], [1, 0], [None, None])
    )
    assert first["authentic"] == second["authentic"] == blind["authentic"] == ["a"]
    assert (first["f1"], second["f1"], blind["f1"]) == (1, 0, None)


def test_where_nobody_may_vote_no_item_is_called_fake():
    strangers = network([], [(0, 0, 0), (1, 0, 0), (1, 1, 0)], 2, 2)
    assert [line["fake"] for line in entropy_report(strangers, ["a", "b"], np.full(2, np.nan))] == [[]] * 4
