"""One claim's verdict is the case's, in the desk's own words, and an approval is of all that was there."""

import pytest

from core.base.errors import FactloomError
from core.desk import casework, ratings
from core.intake.analyse import analyse_file
from core.review import claims, editorial, research
from core.review.judging import give_verdict, make_main
from core.text.speakers import speaker_at, with_turn
from core.workspace import cases, tracking, verdicts
from tests.core.texts import add_text, never_decode
from tests.support import factloom, json_lines

SAID = [
    "The city of Marlow added 40 tonnes of chlorine to the tap water in March.",
    "The government raised the tax on bread by 30 percent last year.",
]


def by_text(workspace, case):
    listed = {each.text: each for each in claims.claims_of(workspace, cases.load(workspace, case.id))}
    return [listed[each] for each in SAID]


@pytest.fixture
def post(workspace):
    return add_text(workspace, " ".join(SAID))


@pytest.fixture
def interview(workspace, tmp_path):
    cues = [
        f"{n + 1}\n00:{20 * n:02}:01,000 --> 00:{20 * n:02}:06,000\n{text}\n" for n, text in enumerate(SAID)
    ]
    (tmp_path / "interview.srt").write_text("\n".join(cues))
    return analyse_file(workspace, tmp_path / "interview.srt", never_decode)


def test_a_short_posts_first_verdict_is_the_cases_unless_the_analyst_says_otherwise(workspace, post):
    first, second = by_text(workspace, post)
    give_verdict(workspace, post, "true", claim_id=first.id, is_main=False)
    assert verdicts.current(workspace) == {}
    give_verdict(workspace, post, "fake", claim_id=second.id)
    give_verdict(workspace, post, "unproven", claim_id=first.id)
    assert verdicts.current(workspace)[post.id].verdict == "fake"
    make_main(workspace, post.id, first)
    assert verdicts.of_case(workspace, post.id).verdict == "unproven"


def test_one_false_figure_does_not_make_an_interview_a_hoax(workspace, interview):
    first, _ = by_text(workspace, interview)
    assert "add --main" in factloom("verdict", interview.id, "fake", "--claim", first.id).stdout
    assert verdicts.of_case(workspace, interview.id) is None
    factloom("verdict", interview.id, "fake", "--claim", first.id, "--main")
    (found,) = json_lines(factloom("report", interview.id, "--json"))
    assert [each["id"] for each in found["claims"] if each["main"]] == [first.id]
    assert (found["verdict"]["verdict"], found["verdict"]["rating"]) == ("fake", None)


def test_a_judged_claim_cannot_be_reworded_in_a_case_of_one_claim(workspace):
    case = add_text(workspace, SAID[0])
    give_verdict(workspace, case, "fake")
    (claim,) = claims.claims_of(workspace, cases.load(workspace, case.id))
    with pytest.raises(FactloomError, match="withdraw"):
        claims.reword(workspace, case.id, claim.statement, "Something else.")
    claims.add_written(workspace, case.id, SAID[0].upper())
    assert [each.text for each in claims.claims_of(workspace, cases.load(workspace, case.id))] == [SAID[0]]


def test_changing_or_removing_a_rating_leaves_a_past_verdict_alone(workspace, post):
    factloom("ratings", "set", "Exagerado", "misleading")
    assert json_lines(factloom("ratings", "list", "--json")) == [{"name": "Exagerado", "means": "misleading"}]
    factloom("verdict", post.id, "EXAGERADO")
    ratings.put(workspace, "exagerado", "true")
    ratings.remove(workspace, "Exagerado")
    given = verdicts.of_case(workspace, post.id)
    assert (given.rating, given.verdict) == ("Exagerado", "misleading")
    assert give_verdict(workspace, post, "Exagerado", "A new explanation").verdict == "misleading"


@pytest.mark.parametrize(
    ("name", "means", "details"),
    [
        ("", "fake", {}),
        ("True", "fake", {}),
        ("None", "fake", {}),
        ("A", "odd", {}),
        ("A", "fake", {"colour": "red;"}),
    ],
)
def test_a_rating_that_would_mislead_is_refused(workspace, name, means, details):
    with pytest.raises(FactloomError):
        ratings.put(workspace, name, means, **details)
    assert ratings.own(workspace) == []


def test_a_speaker_is_named_for_a_stretch_or_for_a_claim(workspace, interview):
    _, second = by_text(workspace, interview)
    factloom("speaker", interview.id, "The host", "--from", 0, "--to", 60)
    factloom("speaker", interview.id, "The guest", "--claim", second.id)
    (found,) = json_lines(factloom("report", interview.id, "--json"))
    assert [each["speaker"] for each in found["passages"]] == ["The host", None]
    assert {each["text"]: each["speaker"] for each in found["claims"]} == {
        SAID[0]: "The host",
        SAID[1]: "The guest",
    }
    assert "not in the recording" in factloom("speaker", interview.id, "X", "--from", 9000, expect=2).stderr


def test_whoever_spoke_before_a_stretch_goes_on_after_it():
    turns = with_turn(with_turn(with_turn([], "A", 0), "C", 50), "B", 10, 20)
    assert [speaker_at(turns, at) for at in (5, 15, 25, 55)] == ["A", "B", "A", "C"]


def test_whoever_judged_first_cannot_approve_a_later_verdict(workspace, post):
    for name in ("Ana", "Rui"):
        give_verdict(workspace, post, "fake", author=name)
    with pytest.raises(FactloomError, match="cannot approve"):
        editorial.approve(workspace, post.id, "Ana")


def test_a_change_after_approval_sends_the_case_back_and_says_what_changed(workspace, post):
    research.add_note(workspace, post.id, "A call", "Nothing was added. It never was.", "", "Ana")
    quoted = [
        research.quote(workspace, post.id, 1, words, "against") for words in ("Nothing was", "It never")
    ]
    give_verdict(workspace, post, "fake", author="Ana")
    editorial.approve(workspace, post.id, "Rui")
    research.unquote(workspace, post.id, 1, quoted[1])
    (tracked,) = json_lines(factloom("track", post.id, "--json"))
    assert (tracked["status"], tracked["approved_by"]) == ("in review", None)
    told = [casework.in_words(each) for each in casework.history(workspace, post)]
    assert "The approval by Rui was withdrawn. What changed since: the quotations." in told
    research.quote(workspace, post.id, 1, "It never", "against")
    editorial.settle(workspace)
    assert tracking.of_case(workspace, post.id).status == "done"
