from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.workspace import Workspace
from core.workspace.verdicts import Verdict
from reports.narrative import grounding
from reports.narrative.writing import built_in
from tests.transcript_cases import BRIDGE, CURE, assessed


@pytest.fixture(scope="module")
def cure(tmp_path_factory):
    return assessed(Workspace(tmp_path_factory.mktemp("grounding") / "home"))


def warnings(text, assessment):
    return grounding.warnings(grounding.check(text, assessment))


@pytest.mark.parametrize(
    "text",
    [
        "It scores {score:.2f} on a scale from 0 to 1.",
        "Suspicion is {score:.0%}.",
        "At 0:08 it says “Doctors are hiding a miracle cure”.",
        "It says “a friend of my cousin … was completely cured” after 9 days.",
        "We cannot say whether it is fake.",
        "Three signs:\n1. It alleges a cover-up.\n2. It relies on hearsay.\n3. It names no source.",
    ],
)
def test_a_faithful_statement_passes(cure, text):
    assert warnings(text.format(score=cure.explanation.score), cure) == []


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("It scores 0.11.", "0.11"),
        ("It cured 5,000 people.", "5,000"),
        ("It says “throw away your insulin”.", "“throw away your insulin”"),
        ("At 3:10 it names a doctor.", "3:10"),
        ("At 0:24 it says “Doctors are hiding a miracle cure”.", "0:24"),
        ("Look at the plausibility node.", "plausibility"),
        ("Speech rate is high.", "Speech rate is high"),
        ("This is fake.", "is fake"),
        ("Essa mensagem é falsa.", "é falsa"),
    ],
)
def test_what_is_unsupported_is_marked(cure, text, marked):
    assert [text[each.start : each.end] for each in grounding.check(text, cure) if each.problem] == [marked]


def test_the_share_of_missing_evidence_does_not_pass_for_the_score(cure):
    assert warnings(f"It scores {1 - cure.explanation.coverage:.2f}.", cure)


def test_a_supported_statement_links_to_its_node(cure):
    text = f"Hearsay stands at {cure.explanation.nodes['hearsay'].level:.2f}."
    assert [claim.node for claim in grounding.check(text, cure)] == ["hearsay", "hearsay"]


def test_only_the_verdict_of_the_desk_may_be_stated(cure):
    judged = replace(cure, claims=[replace(cure.claims[0], verdict=Verdict("fake", "", "2026-01-01"))])
    assert warnings("This is fake.", judged) == []
    assert "verdict is fake" in warnings("This is true.", judged)[0]


@pytest.mark.parametrize("lines", [CURE, BRIDGE])
def test_the_built_in_narrative_is_grounded(workspace, lines):
    found = assessed(workspace, lines)
    assert warnings(built_in(workspace, found).text, found) == []


@given(st.lists(st.sampled_from([*'“”"\n.,:% İ٣²', "0", "12", "Fear", " is fake", " node", "9" * 400])))
def test_marks_never_overlap_or_leave_the_text(cure, pieces):
    text = "".join(pieces)
    edges = [
        0,
        *(edge for claim in grounding.check(text, cure) for edge in (claim.start, claim.end)),
        len(text),
    ]
    assert edges == sorted(edges)
