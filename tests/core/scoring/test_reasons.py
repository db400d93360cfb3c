"""The score says only what is so."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import models
from core.base.timed_text import Word
from core.glmp import choquet_editing, editing
from core.glmp.evaluation import evaluate
from core.glmp.explanation import best_terms
from core.glmp.rule_words import rule_in_words
from core.intake.analyse import revise
from core.measures.catalogue import of_words_alone
from core.models.scoring import score_texts, text_measures
from core.models.studio import add_counterexample, compare, set_cue_list
from core.review import objections
from core.review.assess import assess
from core.text.findings import Finding, Sign, cue_total
from core.text.objections import Objection
from core.tuning.learning import Labelled, quality
from core.workspace import cases
from reports import prose
from reports.case_json import case_json
from reports.drawing.colours import RECEDES, node_colours
from tests.transcript_cases import add_text

STANDARD = models.resolve(None)
LEAVES = [node for node in STANDARD.model.nodes.values() if node.measure]
CALM = "The council met on Monday and talked about the new bus routes for the coming year. "
RANT = "The government is lying to you and the media are covering it up. They do not want you to know the truth. "
FLOOD = (
    "This is a flash flood warning from the National Weather Service. Move to higher ground now. "
    "This is a dangerous and life-threatening situation. Do not drive through flooded roads."
)
CHAIN = "Se você enviar para apenas 20 contatos, o país inteiro vai saber. NÃO quebre essa corrente. "
MUSEUM = "Our new exhibition tells of the 1918 epidemic, which killed millions. It opens on Saturday."


def assessed(workspace, text):
    return assess(workspace, add_text(workspace, text), models.resolve(workspace))


@given(st.integers(0, 10_000), st.sampled_from(LEAVES))
def test_more_of_a_sign_never_lowers_the_score(seed, moved):
    random = np.random.default_rng(seed)
    levels = np.where(
        random.random((len(LEAVES), 20)) < 0.3, np.nan, random.random((len(LEAVES), 20)).round(1)
    )
    values = {
        node.measure: np.repeat(node.value_at(own), 21) for node, own in zip(LEAVES, levels, strict=True)
    }
    values[moved.measure] = np.tile(moved.value_at(np.linspace(0, 1, 21)), 20)
    for perception in evaluate(STANDARD.model, values).nodes.values():
        assert not (np.diff(perception.level.reshape(20, 21)) < -1e-9).any()


def test_a_shown_number_has_one_band():
    scores = np.linspace(0, 1, 4001)
    bands = best_terms(STANDARD.model.nodes["suspicion"], scores, is_score=True)
    shown = {(f"{score:.2f}", band) for score, band in zip(scores, bands, strict=True)}
    assert len(shown) == 101 and {("0.49", "moderate"), ("0.50", "high"), ("0.30", "moderate")} <= shown


def test_a_flood_warning_is_calm_and_names_its_source(workspace):
    found = assessed(workspace, FLOOD)
    assert found.explanation.score < 0.4 and found.explanation.nodes["named_sources"].evidence


def test_a_named_study_does_not_excuse_a_rant():
    plain, sourced = score_texts([RANT, f"{RANT} According to a Harvard study, it is so."], STANDARD)
    assert sourced > 0.6 and sourced > plain - 0.05


def test_faint_signs_do_not_add_up(workspace):
    short, long = score_texts([CALM, CALM * 200], STANDARD)
    assert max(long, short) < 0.15 and "Nothing stands out" in prose.reasons(assessed(workspace, CALM))


def test_the_worst_stretch_counts_and_is_shown(workspace):
    found = assessed(workspace, CALM * 100 + RANT * 4 + CALM * 100)
    assert found.explanation.score >= 0.45
    assert sum("lying" in passage.text for passage in found.worst_stretch()) == 4


def test_a_misheard_quotation_is_given_and_says_so(workspace):
    found = assessed(workspace, RANT)
    assert "misheard" not in prose.reasons(found)
    found.case.reading.speech.words = [Word(text=f" {word}", confidence=0.3) for word in RANT.split()]
    doubtful = assess(workspace, revise(workspace, found.case, found.case.content), found.version)
    assert "(may have been misheard)" in prose.reasons(doubtful)


@pytest.mark.parametrize("text", [CALM, RANT, FLOOD, CHAIN, MUSEUM, CALM * 3 + RANT + CHAIN])
def test_the_reasons_are_what_added_most(workspace, text):
    found = case_json(workspace, assessed(workspace, text))
    added = sorted((each["contribution"] for each in found["nodes"] if not each["inputs"]), reverse=True)
    given = [reason["contribution"] for reason in found["reasons"]]
    assert given == added[: len(given)] and sum(given) >= 0.75 * (found["score"] - found["baseline"])
    for reason in found["reasons"]:
        shares = [each["share"] for each in reason["evidence"]]
        assert sum(shares) == pytest.approx(1) and shares == sorted(shares, reverse=True)
        assert {each["text"] for each in reason["evidence"]} <= {each["text"] for each in found["passages"]}
        assert reason["sentence"].rstrip(".") in found["narrative"]


def test_a_sentence_shows_the_same_in_any_company(workspace):
    talk = "The State Department, the Pentagon and the CIA are government institutions. "
    alone, among = (assessed(workspace, text).text.findings[0] for text in (talk, talk + RANT * 5))
    assert alone.signs.keys() == among.signs.keys()
    assert alone.hoax_odds == pytest.approx(among.hoax_odds, abs=0.1)


def test_a_doubtful_sentence_cannot_fill_its_cue():
    doubtful, sure = (Finding(10, {"fear": Sign(strength)}) for strength in (0.5, 1))
    values = [cue_total(dict(enumerate(each)), ["fear"]).value for each in ([doubtful], [sure], [sure] * 2)]
    assert values[0] < 0.5 < values[1] < values[2] < 1


def test_resemblance_alone_is_never_high():
    calm = dict.fromkeys(of_words_alone(), 0.0)
    assert 0.2 < evaluate(STANDARD.model, calm | {"hoax_resemblance": 1}).score[0] < 0.45


def test_a_museum_is_calm_and_a_chain_letter_asks_to_be_passed_on(workspace):
    assert assessed(workspace, MUSEUM).explanation.score < 0.3
    assert assessed(workspace, CHAIN).reasons()[0].sentence == "It urges people to pass it on."


@given(
    st.integers(0, 10_000),
    st.sampled_from([("broken_signature", 1), ("declared_ai", 1), ("recycled", 1), ("same_claim", 0.8)]),
)
def test_a_bad_sign_never_lowers_the_score(seed, sign):
    random = np.random.default_rng(seed)
    levels = np.where(random.random((len(LEAVES), 40)) < 0.5, np.nan, random.random((len(LEAVES), 40)) ** 0.3)
    values = {node.measure: node.value_at(own) for node, own in zip(LEAVES, levels, strict=True)}
    values |= dict.fromkeys(("broken_signature", "declared_ai", "recycled", sign[0]), np.nan)
    before, after = (evaluate(STANDARD.model, each).score for each in (values, values | dict([sign])))
    assert not (after < before - 1e-9).any()


def test_what_adds_nothing_is_not_red(workspace):
    found = assessed(workspace, "The mayor spent 40 million dollars on the bridge in 2019.").explanation
    for lack in (found.nodes["named_sources"], found.nodes["hedging"]):
        assert lack.level == 1 and node_colours(lack)[0] == RECEDES


def test_a_marked_quotation_stops_counting_until_the_mark_is_taken_back(workspace):
    before = assessed(workspace, CALM + "Forward this to all your contacts right away!")
    mark = Objection(measure="share_calls", text=before.reasons()[0].evidence[0].text, author="Ana")
    objections.object_to(workspace, before.case.id, mark)
    after = assess(workspace, cases.load(workspace, before.case.id), before.version)
    assert after.explanation.nodes["share_calls"].value == 0 and cases.objections(workspace) == [mark]
    assert after.explanation.score < before.explanation.score - 0.2
    assert "marked 1 quotation" in " ".join(prose.cautions(after))
    objections.withdraw(workspace, before.case.id, mark)
    again = assess(workspace, cases.load(workspace, before.case.id), before.version)
    assert again.explanation.score == before.explanation.score


def test_a_counterexample_teaches_the_model():
    edited = models.ModelVersion(
        models.build(add_counterexample(STANDARD.model, "share_calls", "Share this now."))
    )
    before, after = (
        text_measures(["Share this right now!"], each.cues)["share_calls"] for each in (STANDARD, edited)
    )
    assert before > 0.5 > 0.1 > after and len(compare(STANDARD, edited)) == 1


@pytest.mark.parametrize(("key", "added"), [("en", "new bus routes"), ("examples", CALM)])
def test_what_an_expert_adds_counts(key, added):
    edited = set_cue_list(STANDARD.model, "fear", key, [*STANDARD.cues["fear"][key], added])
    book = models.ModelVersion(models.build(edited)).cues
    assert text_measures([CALM], book)["fear"] > 0.6 > 10 * text_measures([CALM], STANDARD.cues)["fear"]


def test_high_means_the_models_own_band():
    moved = editing.set_term(STANDARD.model, "suspicion", "high", (0.6, 0.7, 0.72, 0.8))
    labelled = Labelled({"same_video": np.array([0.1, 0.52, 0.9])}, np.array([0, 0, 1]))
    alarms = [
        quality(each, labelled).false_alarms for each in (STANDARD, models.ModelVersion(models.build(moved)))
    ]
    assert alarms == [0.5, 0]


def test_one_edit_is_one_change():
    measure = choquet_editing.with_worth(np.array(STANDARD.model.nodes["rhetoric"].choquet), 1, 0)
    edited = models.ModelVersion(models.build(editing.set_choquet(STANDARD.model, "rhetoric", measure)))
    (change,) = compare(STANDARD, edited)
    assert "Warning signs alone went from 0.71 to 0.00" in change


def test_a_rule_reads_as_the_tree_does():
    rules = STANDARD.model.nodes["overclaiming"].rules
    assert "lack of hedging is high" in " ".join(rule_in_words(STANDARD.model, rule) for rule in rules)


def test_mere_talk_of_a_plot_counts_for_less_than_the_accusation():
    said = "the government is lying to you about the moon."
    reported, accused = score_texts([f"Conspiracy theorists believe that {said}", said], STANDARD)
    assert reported < 0.5 < accused
