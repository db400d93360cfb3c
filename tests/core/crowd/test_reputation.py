import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

from core.crowd.contract import Crowd, answer, probability, share_matrix
from core.crowd.hcs_i import hcs_i
from core.crowd.methods import METHODS
from core.crowd.reputation import History, opinion_matrix, thetas, user_history
from core.crowd.scs import NEWCOMER_CAP, scs, similar_items


def crowd_of(rows, vectors=None):
    return Crowd(sparse.csr_array(np.array(rows, float)), vectors)


@pytest.mark.parametrize(("shared", "inferred"), [([12, 3], [6, 24]), ([1, 4], [8, 2])])
def test_the_papers_worked_matrices(shared, inferred):
    (a, b), (c, d) = shared, inferred
    labels = np.repeat([0.0, 1.0], [60, 30])
    history = user_history(crowd_of(np.r_[np.arange(60) < a, np.arange(30) < b][:, None]), labels)
    counts = history.true[0], history.fake[0], history.ratio
    assert opinion_matrix(*counts).tolist() == [shared, inferred]
    assert thetas(*counts) == pytest.approx((a / (a + c), d / (b + d)))


@given(
    st.lists(
        st.tuples(st.sampled_from([0, 1, np.nan]), st.lists(st.booleans(), min_size=5, max_size=5)),
        max_size=12,
    )
)
def test_hcs_i_is_the_papers_product(items):
    items = [(0, [False] * 5), (1, [False] * 5), *items, (np.nan, [True] * 5)]
    labels, rows = (np.array(column, float) for column in zip(*items, strict=True))
    fake = true = 0.5
    for own in rows.T:
        a, b = own[labels == 0].sum(), own[labels == 1].sum()
        if a + b:
            a, b = a + 0.5, b + 0.5
            c = b * (labels == 0).sum() / (labels == 1).sum()
            d = a * c / b
            fake, true = fake * (1 - d / (b + d)), true * a / (a + c)
    assert probability(hcs_i(crowd_of(rows), labels))[-1] == pytest.approx(fake / (fake + true))


def test_sharing_an_item_twice_counts_once():
    assert share_matrix(np.array([0, 0, 1]), np.array([0, 0, 0]), (2, 1)).toarray().tolist() == [[1], [1]]


def test_strangers_and_opposed_records_leave_an_item_undecided():
    crowd = crowd_of([[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 0, 1], [0, 1, 1]])
    found = hcs_i(crowd, np.array([1, 0, *[np.nan] * 4]))
    assert list(map(answer, found[2:])) == ["undecided", "undecided", "fake", "true"]


def test_a_longer_record_narrows_the_interval():
    history = History(np.array([3, 30]), np.array([1, 10]), 2.0)
    (low, high), (later_low, later_high) = history.interval(0), history.interval(1)
    assert 0 < low < later_low < history.reliability[1] < later_high < high < 1


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("pairs", [1, 12])
def test_a_crowd_of_100_000_neither_underflows_nor_gives_nan(method, pairs):
    careless = np.arange(200_000) < 100_000
    labels = np.array([1, 0] * pairs + [np.nan] * 2)
    found = METHODS[method](crowd_of([careless, ~careless] * (pairs + 1)), labels)
    assert np.isfinite(found).all()
    assert list(map(answer, found[-2:])) == ["fake", "true"]


@pytest.mark.parametrize("method", METHODS)
def test_with_no_labels_every_method_is_undecided(method):
    crowd = Crowd(sparse.csr_array(np.ones((3, 2))), np.eye(3), np.array([0.1, 0.9, np.nan]), ["a", "b", "c"])
    assert set(map(answer, METHODS[method](crowd, np.full(3, np.nan)))) == {"undecided"}


def test_newcomers_borrow_from_the_five_most_similar_items_with_a_capped_weight():
    labels = np.array([1] * 5 + [0] * 5 + [np.nan] * 3)
    vectors = np.eye(2)[[0] * 5 + [1] * 5 + [0, 0, 1]]
    crowd = crowd_of([np.arange(1000) < sharers for sharers in [0] * 10 + [1, 1000, 1]], vectors)
    assert sorted(similar_items(crowd, labels, np.array([10]))[0]) == [0, 1, 2, 3, 4]
    one, thousand, like_the_true = scs(crowd, labels)[10:]
    assert like_the_true < 0 < one
    assert thousand == pytest.approx(NEWCOMER_CAP * one)


def test_a_machine_votes_with_the_reputation_that_it_earned():
    labels, nobody = np.array([1, 1, 0, 0, np.nan]), sparse.csr_array((5, 1))
    right, wrong, useless = (
        answer(METHODS["hcs-f"](Crowd(nobody, rhetoric=np.array([*scores, 0.9])), labels)[-1])
        for scores in ([0.9, 0.8, 0.1, 0.2], [0.1, 0.2, 0.9, 0.8], [0.9, 0.1, 0.9, 0.1])
    )
    assert (right, wrong, useless) == ("fake", "true", "undecided")
