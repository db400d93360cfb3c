import pytest

from core.circulation import community, reputations, viral_texts
from core.crowd.contract import answer
from core.intake.chat_import import import_chat
from core.workspace import chat_texts

SHARERS = {
    "The tap water is poisoned tonight, tell everyone": ["Ana", "Bo", "Ana"],
    "The market opens early on Saturday this week": ["Cy", "Di"],
    "Do not drink from the tap, there is poison in it": ["Eve", "Ana"],
}
HOAX, NEWS, OPEN = range(3)


@pytest.fixture(autouse=True)
def chat(workspace, tmp_path):
    posts = [f"{user}: {text}" for text, users in SHARERS.items() for user in users]
    (tmp_path / "Street.txt").write_text(
        "".join(f"13/02/2023, 10:{minute:02} - {post}\n" for minute, post in enumerate(posts))
    )
    import_chat(workspace, tmp_path / "Street.txt")


def label(workspace, row, value):
    chat_texts.label_item(workspace, reputations.chat_crowd(workspace).items[row], value, loose=False)


def reliability(workspace):
    found = reputations.chat_crowd(workspace).history.reliability
    return dict(zip(community.corpus(workspace).users, found, strict=True))


def test_a_label_updates_reputations_at_once_and_withdrawing_it_undoes_that(workspace):
    before = reliability(workspace), reputations.answers(workspace, OPEN)
    assert set(before[0].values()) == {0.5}
    label(workspace, HOAX, 1)
    label(workspace, NEWS, 0)
    assert reliability(workspace) == {"Ana": 0.25, "Bo": 0.25, "Cy": 0.75, "Di": 0.75, "Eve": 0.5}
    assert set(map(answer, reputations.answers(workspace, OPEN).values())) == {"fake"}
    label(workspace, HOAX, None)
    label(workspace, NEWS, None)
    assert (reliability(workspace), reputations.answers(workspace, OPEN)) == before


def test_an_items_own_label_never_reaches_its_answer(workspace):
    label(workspace, HOAX, 1)
    label(workspace, NEWS, 0)
    blind = reputations.answers(workspace, OPEN)
    for value in (0, 1):
        label(workspace, OPEN, value)
        assert reputations.answers(workspace, OPEN) == blind


def test_the_votes_as_they_came_in_add_up_to_the_answer(workspace):
    label(workspace, HOAX, 1)
    arrivals = reputations.chat_crowd(workspace).arrivals(OPEN)
    assert arrivals["is_new"].tolist() == [True, False]
    assert arrivals["vote"].sum() == pytest.approx(reputations.answers(workspace, OPEN)["hcs-i"])


def test_a_newcomer_is_inferred_from_labelled_items_like_theirs(workspace):
    label(workspace, HOAX, 1)
    viral_texts.read(workspace)
    eve = community.corpus(workspace).users.index("Eve")
    assert reputations.chat_crowd(workspace).inferred_from(eve).tolist() == [HOAX]
    answers = reputations.answers(workspace, OPEN)
    assert answers["scs"] > answers["hcs-i"] > 0


def test_for_entropy_a_share_is_a_like_and_a_common_group_a_follow(workspace):
    network = reputations.as_network(reputations.chat_crowd(workspace), community.corpus(workspace))
    assert (len(network.likes), len(network.follows)) == (6, 5 * 4)
