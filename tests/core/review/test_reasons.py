"""The score says only what is so."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core import models
from core.base.timed_text import Word
from core.glmp.evaluation import evaluate
from core.glmp.explanation import best_terms
from core.glmp.rule_words import rule_in_words
from core.intake.analyse import revise
from core.models.scoring import score_texts, text_measures
from core.models.studio import set_cue_list
from core.review.assess import assess
from reports import prose
from tests.transcript_cases import add_text

STANDARD = models.resolve(None)
LEAVES = [node for node in STANDARD.model.nodes.values() if node.measure]
CALM = "The council met on Monday and talked about the new bus routes for the coming year. "
RANT = "The government is lying to you and the media are covering it up. They do not want you to know the truth. "
FLOOD = (
    "This is a flash flood warning from the National Weather Service. Move to higher ground now. "
    "This is a dangerous and life-threatening situation. Do not drive through flooded roads."
)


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
    bands = best_terms(STANDARD.model.nodes["suspicion"], scores)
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
    assert long == pytest.approx(short, abs=0.01) and "Nothing stands out" in prose.reasons(
        assessed(workspace, CALM)
    )


def test_the_worst_stretch_counts_and_is_shown(workspace):
    found = assessed(workspace, CALM * 100 + RANT * 4 + CALM * 100)
    assert found.explanation.score >= 0.5
    assert sum("lying" in passage.text for passage in found.worst_stretch()) == 4


def test_every_reason_has_a_quotation_and_none_was_misheard(workspace):
    found = assessed(workspace, RANT)
    assert found.reasons() and all(reason.evidence[0].text in RANT for reason in found.reasons())
    found.case.reading.speech.words = [Word(text=f" {word}", confidence=0.3) for word in RANT.split()]
    assert not assess(workspace, revise(workspace, found.case, found.case.content), found.version).reasons()


@pytest.mark.parametrize(("key", "added"), [("en", "new bus routes"), ("examples", CALM)])
def test_what_an_expert_adds_counts(key, added):
    edited = set_cue_list(STANDARD.model, "fear", key, [*STANDARD.cues["fear"][key], added])
    book = models.ModelVersion(models.build(edited)).cues
    assert text_measures([CALM], book)["fear"] > 1 > 10 * text_measures([CALM], STANDARD.cues)["fear"]


def test_a_rule_reads_as_the_tree_does():
    rules = STANDARD.model.nodes["overclaiming"].rules
    assert "lack of hedging is high" in " ".join(rule_in_words(STANDARD.model, rule) for rule in rules)


@pytest.mark.parametrize(
    "talk",
    [
        "Conspiracy theorists believe that the government is lying to you about the moon.",
        "This is what the elites and the globalists are going to do next.",
    ],
)
def test_mere_talk_of_a_plot_is_not_quoted_as_one(workspace, talk):
    assert [reason.node.id for reason in assessed(workspace, talk).reasons()] == []
