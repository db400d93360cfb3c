import json

import pandas as pd
import pytest

from core.base.errors import FactloomError
from core.desk.newsroom import Desk
from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.intake.corrections import correct_line, correct_text
from core.review import claims
from core.review.bundle import export_bundle, import_bundle
from core.review.judging import give_verdict
from core.workspace import Workspace, cases, claim_matches, factchecks
from reports import prose, story
from reports.answer import reply
from reports.export import claim_review_json
from reports.narrative.claim_rewording import suggest
from reports.narrative.endpoint import Endpoint
from reports.print import sections
from tests.core.scoring.test_record import checked, measure
from tests.core.texts import add_text
from tests.support import ROOT, factloom, json_lines
from tests.transcript_cases import again, assessed

TAX = "The council raised the water tax by 40 percent last year."
FERRY = "It has also sold all 12 ferries to a foreign bank."
TALK = ("Hello everyone, and welcome back.", TAX, FERRY, "Thanks for watching.")


def fresh(workspace, assessment):
    return again(workspace, cases.load(workspace, assessment.case.id))


def texts(assessment):
    return sorted(claim.text for claim in assessment.claims)


def claim_of(assessment, text):
    return next(claim for claim in assessment.claims if claim.text == text)


def test_claims_are_found_with_their_moment_and_only_whole_ones_lead(workspace):
    found = assessed(workspace, TALK)
    assert [(c.text, c.statement.start_s, c.statement.end_s, c.is_leading) for c in found.claims] == [
        (TAX, 8, 15, True),
        (FERRY, 16, 23, False),
    ]
    assert assessed(workspace, (TALK[0], TALK[3])).claims == []


def test_a_claim_is_found_in_captions_without_punctuation(workspace):
    chatter = "hey guys welcome back to my channel i hope you are all having a really nice day"
    found = assessed(
        workspace, [chatter, "so the council raised the water tax by 40 percent last year", chatter[9:]]
    )
    assert "water tax by 40 percent" in found.claims[0].text and "hey guys" not in found.claims[0].text


def test_the_analysts_changes_survive_a_corrected_transcript(workspace):
    checked(workspace, TAX)
    found = assessed(workspace, TALK)
    tax, case_id = claim_of(found, TAX), found.case.id
    claim_matches.decide(workspace, case_id, tax.matches[0], "confirmed")
    claims.reword(workspace, case_id, tax.statement, "Water tax rose 40%.")
    claims.dismiss(workspace, case_id, claim_of(found, FERRY))
    case = claims.keep(workspace, case_id, found.case.statements[0])
    text = case.transcript.replace("council", "county").replace("foreign", "French").replace("Hello", "Hi")
    after = again(workspace, correct_text(workspace, case, text, ""))
    assert texts(after) == ["Hi everyone, and welcome back.", "Water tax rose 40%."]
    assert (claim_of(after, "Water tax rose 40%.").id, measure(after)) == (tax.id, 1)


def test_a_near_match_shows_its_difference_and_counts_only_once_confirmed(workspace):
    checked(workspace, TAX.replace("40", "4"))
    found = assessed(workspace, TALK[:2])
    (match,) = found.claims[0].matches
    assert (match.excerpt.strength, tuple(map(str, match.excerpt.differences))) == (
        "near",
        ("another number: 40 here, 4 there",),
    )
    assert (measure(found), found.connections.counted_claims) == (None, [])
    claim_matches.decide(workspace, found.case.id, match, "confirmed")
    assert measure(fresh(workspace, found)) == 1


def test_only_three_near_matches_show_and_any_other_can_be_attached(workspace):
    for figure in range(1, 6):
        checked(workspace, TAX.replace("40", str(figure)))
        found = assessed(workspace, TALK[:2])
    checked(workspace, "Pigeons are robots.")
    assert len(fresh(workspace, found).claims[0].matches) == 3
    claims.attach(workspace, found.case.id, found.claims[0], library.search(workspace, ["pigeons"])[0][0][0])
    assert [each.factcheck.claim for each in fresh(workspace, found).claims[0].counted] == [
        "Pigeons are robots."
    ]


def test_each_judged_claim_joins_the_library_exports_by_itself_and_travels(workspace, tmp_path):
    found = assessed(workspace, TALK)
    for claim in found.claims:
        options = {"claim_id": claim.id, "sources": ["https://example.org/budget"], "author": "A. Tester"}
        give_verdict(
            workspace,
            found.case,
            "true" if claim.text == TAX else "fake",
            "Why.\n\n" * 900,
            is_main=False,
            **options,
        )
    judged = fresh(workspace, found)
    assert sorted(each.claim for each in factchecks.listed(workspace).values()) == texts(found)
    assert (judged.verdict, judged.explanation.score) == (None, found.explanation.score)
    review = next(
        each for each in json.loads(claim_review_json(workspace, judged)) if each["claimReviewed"] == TAX
    )
    assert review["itemReviewed"]["appearance"]["hasPart"] == {
        "@type": "Clip",
        "startOffset": 8,
        "endOffset": 15,
    }
    assert (review["citation"][0]["url"], review["creator"]["name"]) == (
        "https://example.org/budget",
        "A. Tester",
    )
    with pytest.raises(FactloomError, match="withdraw"):
        claims.dismiss(workspace, found.case.id, judged.claims[0])

    (tmp_path / "case.factloom").write_bytes(export_bundle(workspace, judged))
    other = Workspace(tmp_path / "other")
    assert again(other, import_bundle(other, tmp_path / "case.factloom")[0]).verdicts == judged.verdicts


def test_a_verdict_on_the_whole_case_takes_the_top_claim(workspace):
    found = assessed(workspace, TALK)
    give_verdict(workspace, found.case, "fake")
    assert (
        json.loads(claim_review_json(workspace, fresh(workspace, found)))["claimReviewed"]
        == found.claims[0].text
    )


@pytest.mark.parametrize(
    ("offered", "fault"),
    [
        ("The council has sold all 12 ferries to a foreign bank.", None),
        ("The Oslo council has sold all 12 ferries to a foreign bank.", "adds Oslo"),
        ("The council has sold 15 ferries to a foreign bank.", "adds 15"),
        ("The council has not sold all 12 ferries to a foreign bank.", "negation"),
        ("Sorry, helping with political topics would violate guidelines.", "strays"),
    ],
)
def test_an_llms_wording_is_offered_only_if_the_case_bears_it_out(workspace, llm, offered, fault):
    found, llm.reply = assessed(workspace, TALK), offered
    asked = (
        workspace,
        found,
        claim_of(found, FERRY).statement,
        Endpoint(llm.address, "small-llm"),
    )
    if fault:
        with pytest.raises(FactloomError, match=fault):
            suggest(*asked)
    else:
        assert suggest(*asked) == offered


def test_a_verdict_without_a_claims_id_passes_over_a_claim_judged_otherwise(workspace):
    found = assessed(workspace, TALK)
    top, second = found.claims
    give_verdict(workspace, found.case, "true", claim_id=top.id, is_main=False)
    give_verdict(workspace, found.case, "fake")
    found = fresh(workspace, found)
    exported = json.loads(claim_review_json(workspace, found))
    rated = {each["claimReviewed"]: each["reviewRating"]["alternateName"] for each in exported}
    assert rated == {top.text: "True", second.text: "Fake"}
    assert {each.claim: each.given.word for each in story.rulings(found)} == rated


def test_a_lone_claim_is_never_called_both_true_and_fake(workspace):
    found = assessed(workspace, [TAX])
    give_verdict(workspace, found.case, "true", claim_id=found.claims[0].id)
    give_verdict(workspace, found.case, "misleading")
    rulings = story.rulings(fresh(workspace, found))
    assert [(each.claim, each.given.word) for each in rulings] == [(TAX, "Misleading")]


def test_a_judged_claim_keeps_its_words(workspace):
    found = assessed(workspace, [TAX])
    give_verdict(workspace, found.case, "fake", claim_id=found.claims[0].id)
    with pytest.raises(FactloomError, match="withdraw"):
        claims.reword(workspace, found.case.id, fresh(workspace, found).claims[0].statement, "It fell.")
    assert texts(fresh(workspace, found)) == [TAX]


def test_a_written_claim_stands_beside_a_sentence_that_resembles_it(workspace):
    found, written = assessed(workspace, [TAX]), "The council hid the water tax from voters last year."
    claims.add_written(workspace, found.case.id, written)
    assert texts(fresh(workspace, found)) == [written, TAX]


def test_a_claim_takes_in_the_sentence_that_names_its_subject(workspace):
    talk = ["Mayor Venn is a lovely woman.", "She sold all 12 ferries to a foreign bank in 2021."]
    assert texts(assessed(workspace, talk)) == [" ".join(talk)]


def test_a_claim_has_no_markup_link_or_emoji(workspace):
    found = assessed(workspace, [f"👉 *{TAX[:-1]}* 😡😡 https://example.org/a"])
    assert texts(found) == [TAX[:-1]]


def test_at_most_five_lead_and_a_repeat_leads_once(workspace):
    facts = [
        TAX,
        "Last year the council raised the water tax by 40 percent.",
        "The mayor spent 3 million dollars on a statue in 2021.",
        "Brazil exported 40 million tonnes of soy in 2020.",
        "The police arrested 200 students in Madrid on Monday.",
        "Unemployment in Spain fell to 11 percent in March.",
        "The new vaccine killed 30 children in Texas.",
        "China built 50 coal plants last year.",
    ]
    listed = assessed(workspace, facts).claims
    first = [claim.text for claim in listed if claim.is_leading]
    assert first == [claim.text for claim in listed[:5]] and len(listed) == 8
    assert not set(facts[:2]) <= set(first)


def test_nobody_is_credited_with_a_check_until_a_person_confirms_it(workspace):
    entry = FactCheck(
        "", TAX, "", "Elwin Checks", "https://checks.example.org/tax", "", "Pants on fire", "fake"
    )
    library.store(workspace, [entry], "")
    library.embed_waiting(workspace)
    found = assessed(workspace, TALK[:2])
    (match,) = found.claims[0].matches
    told = f"{story.context(found)} {prose.reasons(found)} {sections.findings(found, False)['checks'][0]['rating']}"
    assert match.excerpt.chance > 0.8 and "possibly checked by Elwin Checks" in told
    assert "fake" not in told.lower() and "not checked" in reply(found, Desk())
    claim_matches.decide(workspace, found.case.id, match, "confirmed")
    answer = reply(fresh(workspace, found), Desk())
    assert all(each in answer for each in ("Elwin Checks", "Pants on fire", entry.url))
    assert f"{TAX},{TAX},same,confirmed" in factloom("factchecks", "pairs").stdout


def test_a_stranger_on_the_same_subject_is_not_the_same_and_one_on_another_is_not_shown(workspace):
    for claim in ("Não tem troca-troca de ministros.", "A fabricante de armas teve prejuízo de 5 milhões."):
        checked(workspace, claim)
    said = ["Não tem corrupção no nosso governo.", "O prefeito virou réu por causa da ciclovia mal feita."]
    corruption, lanes = (matches for _, matches in claims.weigh_statements(workspace, said))
    assert not any(each.counts for each in corruption) and lanes == []


def test_every_amount_is_read_rightly():
    folder = ROOT / "tests/samples/misread"
    factloom("factchecks", "import", folder / "numbers_library.csv")
    found = json_lines(factloom("claims", folder / "numbers_said.csv", "--json"))
    rows = zip(
        found,
        *(pd.read_csv(folder / f"numbers_{each}.csv").itertuples() for each in ("library", "said")),
        strict=True,
    )
    for ours, theirs, said in rows:
        assert (ours["matches"][0]["claim"], ours["matches"][0]["strength"]) == (
            theirs.claim,
            said.right_strength,
        )


def test_a_title_can_be_changed(workspace):
    case = assessed(workspace, TALK).case
    (tracked,) = json_lines(factloom("track", case.id, "--title", " Water  tax ", "--json"))
    assert tracked["title"] == cases.find(workspace, "Water tax").title == "Water tax"


def test_a_claim_keeps_its_id_through_a_correction_of_its_line(workspace):
    case = add_text(workspace, "The bridge in Marlow cost 90 million dollars. It opened in 2019.")
    claim = claims.claims_of(workspace, case)[0]
    key = case.content.passages[claim.statement.row].key
    claims.keep_those_of_line(workspace, case.id, key)
    case = correct_line(workspace, case.id, key, claim.text.replace("in ", "at "))
    assert claims.find(workspace, case, claim.id).text == claim.text.replace("in ", "at ")
