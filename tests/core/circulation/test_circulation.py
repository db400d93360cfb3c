"""Who spread it?"""

import numpy as np
import pytest

from core.circulation import community, reputations
from core.intake.chat_import import import_chat
from core.intake.corrections import describe
from core.jobs.demo import HOAX, REPORT
from core.jobs.sample.chats import wording
from core.measures.circulation import spread_speed
from core.models import resolve
from core.review.bundle import export_bundle, import_bundle
from core.review.judging import give_verdict
from core.scoring.ranking import ranking
from core.upkeep import catch_up
from core.workspace import Workspace, cases, chat_texts, chats, links
from core.workspace.links import ADDED, REMOVED, Link
from tests.transcript_cases import BRIDGE, CURE, again, assessed

TEXT, LINK = " ".join(CURE), "https://youtu.be/cure1"


def chat(workspace, group="Family", **said):
    """A message an hour."""
    path = workspace.folder.parent / f"WhatsApp Chat with {group}.txt"
    lines = (f"14/03/2026, {hour:02}:00 - {name}: {said[name]}\n" for hour, name in enumerate(said, 8))
    path.write_text("".join(lines), "utf-8")
    import_chat(workspace, path)


def sharers(workspace, case):
    return {each.name: each.how for each in again(workspace, case).connections.spread.sharers}


def reputation(workspace):
    catch_up.for_scores(workspace)
    history, names = reputations.chat_crowd(workspace).history, community.unlabelled(workspace).users
    return dict(zip(names, history.reliability, strict=True))


@pytest.mark.parametrize("chat_first", [True, False])
def test_sharers_sent_its_text_or_its_link_whichever_came_first(workspace, chat_first):
    if not chat_first:
        assert sharers(workspace, describe(workspace, assessed(workspace).case.id, link=LINK)) == {}
    chat(workspace, Ana=f"Wow. {TEXT}", Bea="youtube.com/watch?v=cure1&t=3", Caio=BRIDGE[0], Dani=CURE[0])
    case = assessed(workspace).case
    if chat_first:
        assert sharers(workspace, case) == {"Ana": "text"}
        describe(workspace, case.id, link=LINK)
    assert sharers(workspace, case) == {"Ana": "text", "Bea": "link"}


def test_the_analysts_links_outlast_later_imports_and_edits(workspace):
    chat(workspace, Ana=TEXT, Bea="Leaf tea!")
    case = assessed(workspace).case
    for words, how in (("Urgent", REMOVED), ("Leaf tea!", ADDED)):
        links.choose(workspace, Link(case.id, chat_texts.search_texts(workspace, words)[0], 0, how))
    assert sharers(workspace, case) == {"Bea": ADDED}
    chat(workspace, "Work", Caio=TEXT, Dani=f"Look. {TEXT}")
    assert sharers(workspace, describe(workspace, case.id, claim="Tea cures")) == {
        "Bea": ADDED,
        "Dani": "text",
    }


def test_deleting_a_group_takes_its_sharers_and_importing_it_brings_them_back(workspace):
    case = assessed(workspace).case
    for _ in range(2):
        chat(workspace, Ana=TEXT)
        assert sharers(workspace, case) == {"Ana": "text"}
        chats.delete_group(workspace, chats.groups(workspace)[0].id)
        assert again(workspace, case).explanation.nodes["circulation"].value is None
        assert links.listed(workspace) == []


def test_someone_who_quotes_a_hoax_to_correct_it_is_no_sharer(workspace):
    claim = "The full moon turns tap water into poison."
    chat(workspace, Ana=claim, Bea=wording()["correction"])
    assert sharers(workspace, assessed(workspace, [claim]).case) == {"Ana": "text"}


def test_one_message_with_two_links_does_not_make_a_true_videos_sharers_spread_a_fake(workspace):
    other = "https://youtu.be/bridge"
    chat(workspace, Ana=LINK, Bea=other, Caio=f"Today's videos: {LINK} {other}")
    for lines, link, verdict in ((CURE, LINK, "fake"), (BRIDGE, other, "true")):
        give_verdict(workspace, describe(workspace, assessed(workspace, lines).case.id, link=link), verdict)
    found = reputation(workspace)
    assert found["Ana"] < 0.5 < found["Bea"]


def test_within_one_minute_the_first_sighting_follows_the_export(workspace, tmp_path):
    names, path = ["Dani", "Ana", "Eva", "Caio", "Bea"], tmp_path / "WhatsApp Chat with Family.txt"
    path.write_text("".join(f"14/03/2026, 10:00 - {name}: {TEXT}\n" for name in names), "utf-8")
    import_chat(workspace, path)
    assert list(sharers(workspace, assessed(workspace).case)) == names


def test_speed_is_the_most_shares_in_any_24_hours():
    assert spread_speed(3600 * np.array([0, 30, 40, 53, 54, 100])).value == 3


def test_the_samples_hoax_was_sent_as_a_video_until_that_link_is_removed(sample):
    case = cases.find(sample, HOAX.name)
    assert list(sharers(sample, case).values()).count("video") == 12
    (video,) = [each for each in links.listed(sample) if (each.case_id, each.how) == (case.id, "video")]
    links.choose(sample, video._replace(how=REMOVED))
    assert "video" not in sharers(sample, case).values()


def test_those_who_typed_out_the_samples_hoax_are_its_sharers_too(sample):
    assert sharers(sample, cases.find(sample, HOAX.name)).get("Sample user 15") == "text"


@pytest.mark.parametrize("video", [HOAX, REPORT], ids=["hoax", "report"])
def test_no_verdict_changes_its_own_cases_score_and_the_list_agrees(sample, video):
    case = cases.find(sample, video.name)
    before = again(sample, case)
    assert before.explanation.nodes["crowd_signal"].value is not None
    for verdict in ("fake", "true", "misleading", "unproven", None):
        give_verdict(sample, case, verdict)
        assert again(sample, case).explanation.score == pytest.approx(before.explanation.score)
        for each in ranking(sample, resolve(sample)):
            assert each.score == pytest.approx(
                again(sample, cases.load(sample, each.row.id)).explanation.score
            )


@pytest.mark.parametrize("undo", ["withdraw", "delete"])
def test_a_verdict_lowers_its_sharers_reputations_until_it_is_gone(sample, undo):
    case = cases.find(sample, HOAX.name)
    names, before = sharers(sample, case), reputation(sample)
    give_verdict(sample, case, "fake")
    after = reputation(sample)
    assert {name for name in before if after[name] < before[name]} == set(names)
    give_verdict(sample, case, None) if undo == "withdraw" else cases.delete(sample, case.id)
    assert reputation(sample) == before


def test_the_hoaxs_bundle_scores_the_same_without_the_library_or_the_chats(sample, tmp_path):
    exported = again(sample, cases.find(sample, HOAX.name))
    (tmp_path / "hoax.factloom").write_bytes(export_bundle(sample, exported))
    elsewhere = Workspace(tmp_path / "elsewhere")
    case, version = import_bundle(elsewhere, tmp_path / "hoax.factloom")
    assert again(elsewhere, case).explanation.score == pytest.approx(exported.explanation.score)
    assert ranking(elsewhere, version)[0].score == pytest.approx(exported.explanation.score)
