"""Have we seen this before? Claims, and the text model learned from verdicts."""

import numpy as np
import pytest

from core.intake import library
from core.intake.corrections import correct_text, describe
from core.measures.record import learned_text
from core.models import resolve
from core.review.judging import give_verdict
from core.scoring.ranking import ranking
from core.workspace import cases, claim_matches, factchecks
from reports.export import claim_review_json
from tests.transcript_cases import BRIDGE, CURE, again, assessed

MOON = "The full moon turns tap water into poison."
MUSEUM = "Entry to the museum is free on Sundays."
TALK = ("Good evening to all our viewers.", MOON, "Now for the football results.")


def checked(workspace, claim=MOON, rating="False"):
    path = workspace.folder.parent / "checks.csv"
    path.write_text(f'claim,publisher,rating\n"{claim}",Desk,{rating}\n', "utf-8")
    library.import_factchecks(workspace, path)
    library.embed_waiting(workspace)


def measure(assessment, name="same_claim"):
    return assessment.explanation.nodes[name].value


def decided(workspace, assessment, decision, claim=MOON):
    (match,) = [each for each in assessment.connections.claims if each.factcheck.claim == claim]
    claim_matches.decide(workspace, assessment.case.id, match, decision)
    return again(workspace, assessment.case)


@pytest.mark.parametrize("library_first", [True, False])
@pytest.mark.parametrize(
    "claim",
    [
        MOON,
        "A lua cheia transforma a água da torneira em veneno.",
        "La luna llena convierte el agua del grifo en veneno.",
    ],
)
def test_the_passage_is_matched_across_languages_whichever_came_first(workspace, claim, library_first):
    if not library_first:
        assert measure(assessed(workspace, TALK)) is None
    checked(workspace, claim)
    (match,) = assessed(workspace, TALK).connections.claims
    assert (match.factcheck.claim, match.excerpt.passage, match.excerpt.start_s) == (claim, MOON, 8)


def test_a_weak_match_does_not_count_and_is_no_sign_of_truth(workspace):
    lines = ("The moon will be full on Friday night.", "Tap water was cut off for repairs.", *BRIDGE)
    before = assessed(workspace, lines)
    checked(workspace)
    after = again(workspace, before.case)
    assert (after.connections.claims, measure(after, "record")) == ([], None)
    assert after.explanation.score == before.explanation.score


def test_a_caption_is_matched_until_it_is_corrected(workspace):
    checked(workspace)
    case = assessed(workspace, BRIDGE).case
    for caption, passages in ((MOON, [MOON]), ("", [])):
        case = correct_text(workspace, case, case.transcript, caption)
        assert [each.excerpt.passage for each in again(workspace, case).connections.claims] == passages


def test_each_decision_moves_the_score_in_the_case_and_in_the_list(workspace):
    alone = assessed(workspace, TALK).explanation.score
    checked(workspace)
    first, scores = assessed(workspace, TALK), {}
    for decision, value in {"confirmed": 1, "debunks": 0, "rejected": None, None: 0.8}.items():
        found = decided(workspace, first, decision)
        scores[decision] = found.explanation.score
        assert measure(found) == pytest.approx(value)
        assert ranking(workspace, resolve(workspace))[0].score == pytest.approx(scores[decision])
    assert scores["debunks"] <= scores["rejected"] == alone < scores[None] < scores["confirmed"]


def test_a_decision_outlasts_later_imports_and_edits(workspace):
    checked(workspace)
    case = decided(workspace, assessed(workspace, TALK), "rejected").case
    checked(workspace, MUSEUM)
    case = correct_text(workspace, case, case.transcript, "Watch this")
    assert [each.decision for each in again(workspace, case).connections.claims] == ["rejected"]


def test_confirming_a_true_claim_does_not_hide_a_fake_one_beside_it(workspace):
    checked(workspace)
    checked(workspace, MUSEUM, "True")
    both = assessed(workspace, (MUSEUM, *TALK))
    assert measure(both) == pytest.approx(0.8)
    assert measure(decided(workspace, both, "confirmed", MUSEUM)) > 0.5


def test_a_claim_quoted_in_order_to_refute_it_waits_for_the_analyst(workspace):
    checked(workspace)
    found = assessed(workspace, ["It is false that the full moon turns tap water into poison."])
    assert [each.excerpt.refuted for each in found.claims[0].matches] == [True]
    assert measure(found) is None


def test_an_unrated_match_counts_once_mapped_and_goes_with_its_publisher(workspace):
    checked(workspace, rating="Three noses")
    found = assessed(workspace, TALK)
    assert (len(found.connections.claims), measure(found)) == (1, None)
    library.map_rating(workspace, "Three noses", "fake")
    assert measure(again(workspace, found.case)) == pytest.approx(0.8)
    factchecks.delete_publisher(workspace, "Desk")
    assert again(workspace, found.case).connections.claims == []


def test_a_verdict_counts_for_a_retelling_but_not_for_its_own_case(workspace):
    first, retold = (
        assessed(workspace),
        assessed(workspace, ("Good evening to all.", *CURE[1:]), "retold.srt"),
    )
    give_verdict(workspace, first.case, "fake")
    assert again(workspace, first.case).explanation.score == first.explanation.score
    assert measure(again(workspace, retold.case)) == pytest.approx(0.8)
    cases.delete(workspace, first.case.id)
    assert again(workspace, retold.case).explanation.score == retold.explanation.score


def test_a_verdict_does_not_come_back_to_its_case_through_the_desks_own_feed(workspace, tmp_path):
    before = assessed(workspace, TALK)
    case = describe(workspace, before.case.id, claim=MOON, review_url="https://example.org/our-check")
    give_verdict(workspace, case, "fake")
    (tmp_path / "ours.json").write_bytes(claim_review_json(workspace, again(workspace, case)))
    library.import_factchecks(workspace, tmp_path / "ours.json")
    library.embed_waiting(workspace)
    assert again(workspace, case).explanation.score == before.explanation.score


def test_a_debunk_judged_true_does_not_speak_for_the_hoax(workspace):
    debunk = assessed(
        workspace, ["It is false that the full moon turns tap water into poison."], "debunk.srt"
    )
    hoax = assessed(workspace, ("Urgent! Share this with everyone before they delete it.", MOON))
    give_verdict(workspace, debunk.case, "true")
    assert again(workspace, hoax.case).explanation.score >= hoax.explanation.score


def test_the_desks_text_model_becomes_a_measure_with_ten_verdicts_of_each_kind(workspace):
    things = ["garlic", "lemon", "onion", "ginger", "salt", "honey", "vinegar", "pepper", "cabbage", "celery"]
    new = assessed(workspace, ["Raw beetroot makes any illness vanish overnight."]).case
    for day, thing in enumerate(things, 2):
        assert measure(again(workspace, new), "learned_text") is None
        give_verdict(workspace, assessed(workspace, [f"Eating {thing} cures all diseases."]).case, "fake")
        give_verdict(workspace, assessed(workspace, [f"The council meets on {day} May."]).case, "true")
    learned = again(workspace, new).explanation.nodes["learned_text"]
    assert learned.value > 0.6
    assert "20 verdicts, with a cross-validated accuracy of 100%" in str(learned.evidence[0].text)


def texts(separation, seed=0):
    labels = np.arange(30.0) % 2
    vectors = np.random.default_rng(seed).normal(size=(30, 40))
    vectors[:, 0] += separation * (2 * labels - 1)
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True), labels


def test_a_text_model_no_better_than_guessing_is_no_measure():
    vectors, labels = texts(0)
    vectors[1::2] = vectors[::2]  # each text was judged both ways
    assert all("too weak" in str(each.missing) for each in learned_text(vectors, labels))


@pytest.mark.parametrize("separation", [0.7, 1, 5])
def test_the_text_model_is_blind_to_a_cases_own_verdict(separation):
    vectors, labels = texts(separation)
    for row in range(len(labels)):
        own = np.arange(len(labels)) == row
        values = [learned_text(vectors, np.where(own, label, labels))[row].value for label in (np.nan, 0, 1)]
        assert values == pytest.approx([values[0]] * 3)


def test_debunking_one_hoax_does_not_excuse_repeating_another(workspace):
    checked(workspace)
    checked(workspace, MUSEUM)
    both = assessed(workspace, (MUSEUM, *TALK))
    assert measure(decided(workspace, both, "debunks")) == pytest.approx(0.8)
