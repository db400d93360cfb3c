import numpy as np
import pytest

from core.base.errors import FactloomError
from core.crowd.tables import read_items, read_network, read_shares


@pytest.fixture
def table(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_unknown_ids_and_labels_are_counted(table):
    items = read_items(table("items.csv", "Post ID;Verdict\na;Falso\nb;true\nc;satire\nd;\na;true\n"))
    np.testing.assert_equal(items.labels, [1, 0, np.nan, np.nan])
    shares, notes = read_shares(table("shares.csv", "item,user\na,u\na,u\nb,v\nz,u\nb,\n"), items)
    assert shares.toarray().tolist() == [[1, 0], [0, 1], [0, 0], [0, 0]]
    repeated, unknown, left_out = items.notes + notes
    assert "1 row with a missing or repeated id" in repeated
    assert "1 label not understood" in unknown and "satire" in unknown
    assert "shares.csv: 2 shares left out" in left_out


def test_tables_with_no_id_in_common_are_refused(table):
    with pytest.raises(FactloomError, match=r"shares\.csv.*same ids"):
        read_shares(
            table("shares.csv", "item,user\nz,u\n"), read_items(table("i.csv", "item,label\na,fake\n"))
        )


def test_likes_and_follows_that_cannot_be_used_are_counted(table):
    network, items, users, notes = read_network(
        table("follows.csv", "source,target\nu,v\nw,\n"),
        table("likes.csv", "user,item\nu,a\nv,z\n,a\n"),
        read_items(table("items.csv", "item,label\na,fake\nb,true\n")),
        with_times=True,
    )
    assert (len(network.follows), len(network.likes), items.ids, users) == (1, 2, ["a", "z"], ["u", "v"])
    for note, words in zip(notes, ["empty id", "empty id", "unknown item", "nobody liked"], strict=True):
        assert ": 1 " in note and words in note


def test_likes_and_follows_with_no_user_in_common_are_refused(table):
    follows, likes = table("follows.csv", "follower,followed\nu,v\n"), table("likes.csv", "user,item\n1,a\n")
    with pytest.raises(FactloomError, match=r"likes\.csv"):
        read_network(follows, likes, None, with_times=False)
