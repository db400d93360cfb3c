"""Both algorithms on examples small enough to work by hand. With n distinct words each, cosine = shared / n."""

from dataclasses import replace

import pytest

from core.base.errors import FactloomError
from core.containment.actions import arithmetic
from core.containment.activity import read_forum
from core.containment.plan import discuss, make_plan
from core.containment.thresholds import PAPER, Thresholds

FAKE = "moon poisons tap water tonight"
FORUM = f"""time,user,forum,topic,text,views,replies
2026-03-14 10:05,Ana,north,moon,{FAKE},4,4
2026-03-14 10:10,Bea,north,moon,moon poisons tap water quickly,1,1
2026-03-14 10:15,Bea,south,moon,moon poisons tap water quickly,1,1
2026-03-14 10:20,Caio,south,moon,{FAKE},2,3
2026-03-14 10:25,Caio,south,moon,lovely garden photos,40,3
2026-03-14 10:30,Dani,north,moon,bright moon rises early yesterday,38,2
2026-03-14 10:35,Eva,south,bridge,bridge closes monday,140,0
2026-03-14 10:40,Eva,south,bridge,{FAKE},5,0
2026-03-14 10:45,Dani,north,bridge,bridge closes monday,5,0
2026-03-14 10:50,Dani,north,slow,{FAKE},90,9
2026-03-14 11:50,Dani,north,slow,{FAKE},90,9
"""


@pytest.fixture
def planned(tmp_path):
    def plan(table=FORUM, cleared=(), confirmed=(FAKE,), **limits):
        (tmp_path / "forum.csv").write_text(table, "utf-8")
        discussion = discuss(read_forum(tmp_path / "forum.csv"))
        return make_plan(discussion, confirmed, cleared.__contains__, replace(PAPER, **limits))

    return plan


def test_algorithm_1(planned):
    # Growth: moon 8 + 2 + 2 + 5 + 43 + 40 = 100, just hot; bridge 150; slow 99 in each of two hours.
    # Fake degree: moon (1 + 4/5 + 4/5 + 1 + 0 + 1/5) / 6 = 0.63; bridge (0 + 1 + 0) / 3, below 0.4.
    topics = planned().topics
    assert topics[["growth", "contained", "tagged"]].to_numpy().tolist() == [[100, True, 4], [150, False, 0]]
    assert list(topics["fake_degree"]) == pytest.approx([3.8 / 6, 1 / 3])


def test_a_longer_interval_makes_the_slow_topic_hot(planned):
    assert sorted(planned(interval_hours=24).topics["growth"]) == [100, 150, 198]


def test_algorithm_2(planned):
    # The hot topics hold 4 tagged posts and 5 others. North is Ana, Bea, Dani; south is Bea, Caio, Eva.
    #       fs = 10 + n_f/4 - n_r/5    Fs = p * fs * friends     malice = views + 0.3 replies
    # Ana   10 + 1/4       = 10.25     1/2 * 10.25 * 2 = 10.25   4 + 1.2 = 5.2   remove
    # Bea   10 + 2/4       = 10.5      2/4 * 10.5  * 4 = 21      2 + 0.6 = 2.6   quarantine, above 20
    # Caio  10 + 1/4 - 1/5 = 10.05     1/2 * 10.05 * 2 = 10.05   2 + 0.9 = 2.9   remind
    users = planned(remind_up_to=20).users
    assert users[["name", "coefficient", "force", "malice", "action"]].round(6).to_numpy().tolist() == [
        ["Ana", 10.25, 10.25, 5.2, "remove"],
        ["Bea", 10.5, 21, 2.6, "quarantine"],
        ["Caio", 10.05, 10.05, 2.9, "remind"],
    ]
    assert arithmetic(users.iloc[1], Thresholds(remind_up_to=20)) == [
        "fs = 10 + 1 × 2/4 − 1 × 0/5 = 10.5",
        "Force = 2/4 × 10.5 × 4 = 21, above 20",
        "Harm = 1 × 2 + 0.3 × 2 = 2.6, below 5",
    ]


def test_a_force_at_its_threshold_reminds_and_a_malice_at_its_threshold_removes(planned):
    users = planned(remind_up_to=21, remove_at=2.9).users.set_index("name")
    assert users["action"].to_dict() == {"Ana": "remove", "Caio": "remove", "Bea": "remind"}


def test_a_mere_likeness_is_only_watched(planned):
    users = planned(remind_up_to=1, judged_only=1).users.set_index("name")
    assert users["action"].to_dict() == {"Ana": "remove", "Caio": "remind", "Bea": "watch"}


def test_without_views_a_groups_members_are_its_viewers_and_malice_is_what_a_person_did(planned):
    table = f"""time,user,group,text
2026-03-14 09:00,Caio,north,good morning
2026-03-14 09:00,Dani,south,nice goal
2026-03-14 10:00,Ana,north,{FAKE}
2026-03-14 10:10,Ana,south,{FAKE}
2026-03-14 10:20,Bea,north,boil tap water kettles first please
"""
    # Four viewers, Ana counted once, and two repliers. Ana sent it twice: malice 2.
    plan = planned(table, hot_growth=6)
    assert plan.topics[["posts", "growth"]].to_numpy().tolist() == [[3, 6]]
    assert list(planned(table, hot_growth=4, count_repliers=0).topics["growth"]) == [4]
    assert plan.users[["name", "friends", "malice"]].to_numpy().tolist() == [["Ana", 3, 2]]


WORDS = [*FAKE.split(), "red", "green", "blue", "pink", "grey"]
CHAIN = [" ".join(WORDS[step : step + 5]) for step in range(1, 6)]
CHAIN_TABLE = "time,user,topic,views,text\n" + "".join(
    f"2026-03-14 10:00,Ana,x,50,{each}\n" for each in CHAIN
)


def test_the_set_grows_but_cannot_drift(planned):
    # Each text is 4/5 like the one before, so the paper's set would take all. To the confirmed fake they are
    # 4/5, 3/5, 2/5, 1/5 and 0: two join, and the rest are measured against the second of those.
    content = planned(CHAIN_TABLE).content.set_index("text").loc[CHAIN]
    assert list(content["added"]) == [True, True, False, False, False]
    assert list(content["fake_value"]) == pytest.approx([0.8, 0.6, 0.8, 0.6, 0.4])


def test_undoing_an_addition_also_frees_what_only_it_caught(planned):
    content = planned(CHAIN_TABLE, cleared=CHAIN[1:2], contain_at=0.1).content.set_index("text").loc[CHAIN]
    assert list(content["added"]) == [True, False, False, False, False]
    assert list(content["tagged"]) == [True, False, True, False, False]


def test_a_forums_own_labels_confirm_and_clear(planned):
    rows = [f"Ana,{FAKE},fake", f"Bea,{CHAIN[0]},", f"Caio,{FAKE} not,true"]
    table = "time,topic,views,user,text,label\n" + "".join(f"2026-03-14 10:00,x,50,{row}\n" for row in rows)
    assert set(planned(table, confirmed=[]).users["name"]) == {"Ana", "Bea"}


def test_posts_without_a_topic_do_not_make_one_hot_topic_together(planned):
    table = "time,user,topic,views,text\n2026-03-14 10:00,Ana,,60,nice goal\n2026-03-14 10:00,Bea,,60,bridge closes\n"
    assert planned(table).topics.empty


@pytest.mark.parametrize(
    "options", [{"hot_growth": 1000}, {"confirmed": []}], ids=["nothing hot", "no fakes"]
)
def test_nobody_is_named_without_cause(planned, options):
    assert planned(**options).users.empty


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2026-03-14 10:00,,hi,1", "no user"),
        ("2026-03-14 10:00,Ana,hi,-1", "negative"),
        ("2026-03-14 10:00,Ana,hi,many", "many"),
    ],
)
def test_a_bad_forum_table_is_refused_with_the_cause(planned, row, cause):
    with pytest.raises(FactloomError, match=rf"forum\.csv.*{cause}"):
        planned(f"time,user,text,views\n{row}\n")


@pytest.mark.parametrize("value", [0, 2, float("nan")])
def test_a_threshold_out_of_range_is_refused(value):
    with pytest.raises(FactloomError, match="tag_at"):
        Thresholds(tag_at=value)


def test_views_are_whole_so_a_point_in_them_groups_thousands(planned):
    assert list(planned("time;user;text;views\n2026-03-14 10:00;Ana;hi;1.200\n").topics["growth"]) == [1200]


def test_a_topic_is_one_in_any_letter_case(planned):
    table = (
        "time,user,topic,views,text\n2026-03-14 10:00,Ana,Moon,60,hi\n2026-03-14 10:00,Bea,moon,60,hello\n"
    )
    assert list(planned(table).topics["growth"]) == [120]
