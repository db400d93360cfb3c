import csv
import io
import json

import pytest
from PIL import Image
from pypdf import PdfReader

from core.base.errors import FactloomError
from core.desk.newsroom import Desk, save_desk
from core.intake.corrections import describe
from core.review.claims import add_written
from core.review.judging import give_verdict
from core.workspace import cases
from reports.export import case_list_csv, case_pdf, claim_review_json
from reports.narrative import writing
from reports.narrative.endpoint import Endpoint
from tests.support import pdf_text
from tests.transcript_cases import BRIDGE, again, assessed


def judged(workspace, verdict="fake", note="No such trial exists.", claim="", **fields):
    case = assessed(workspace).case
    give_verdict(workspace, case, verdict, note, claim_id=claim and add_written(workspace, case.id, claim))
    describe(workspace, case.id, **fields)
    return again(workspace, cases.load(workspace, case.id))


def test_a_claim_review_holds_the_claim_the_desk_and_the_rating(workspace):
    save_desk(workspace, Desk("Harbour Checks", "https://desk.example"))
    found = judged(workspace, claim="Tea cures </script> diabetes", review_url="https://desk.example/tea")
    data = claim_review_json(workspace, found)
    review = json.loads(data)
    assert b"</script>" not in data
    assert (review["@context"], review["@type"]) == ("https://schema.org", "ClaimReview")
    assert (review["claimReviewed"], review["url"]) == (
        "Tea cures </script> diabetes",
        "https://desk.example/tea",
    )
    assert review["author"]["name"] == "Harbour Checks"
    assert review["reviewRating"]["ratingValue"] == review["reviewRating"]["worstRating"]


def test_unproven_has_no_place_on_the_scale(workspace):
    review = json.loads(claim_review_json(workspace, judged(workspace, "unproven")))
    assert review["reviewRating"] == {"@type": "Rating", "alternateName": "Unproven"}


def test_a_claim_review_needs_a_verdict(workspace):
    with pytest.raises(FactloomError, match="no verdict"):
        claim_review_json(workspace, assessed(workspace))


def test_the_case_list_is_ranked_and_holds_no_formula(workspace):
    assessed(workspace, BRIDGE, "=1+1 notícia.srt")
    found = judged(workspace, note='@SUM(1,2)\n"and more"')
    first, second = csv.DictReader(io.StringIO(case_list_csv(workspace, found.version).decode("utf-8-sig")))
    assert (first["id"], first["verdict"], first["model"]) == (found.case.id, "fake", "standard@1")
    assert float(first["score"]) == pytest.approx(found.explanation.score, abs=0.001)
    assert (first["note"], second["file"]) == ('\'@SUM(1,2)\n"and more"', "'=1+1 notícia.srt")


@pytest.mark.parametrize("one_page", [False, True])
def test_the_pdf_carries_the_narrative_the_verdict_and_the_desk(workspace, llm, one_page):
    logo = io.BytesIO()
    Image.new("RGB", (120, 40), "teal").save(logo, "JPEG")
    save_desk(workspace, Desk("Harbour Checks").with_logo(logo.getvalue(), "logo.jpg"))
    found, llm.reply = judged(workspace), "It reached 777 towns."
    prompt = writing.prompt_for(workspace, found, "Sum up.", "English")
    writing.narrate(workspace, found, Endpoint(llm.address, "small-llm"), prompt)
    pdf = io.BytesIO(case_pdf(workspace, found, one_page))
    text, pages = pdf_text(pdf), PdfReader(pdf).pages
    for part in (
        "It reached 777 towns. [unsupported]",
        "Machine-written by small-llm",
        "No such trial",
        "Harbour Checks",
    ):
        assert part in text
    assert (120, 40) in [each.image.size for each in pages[0].images]
    assert (len(pages) == 1) == one_page


@pytest.mark.parametrize("paragraphs", [20, 150])
def test_one_page_is_one_page_however_long_the_narrative(workspace, paragraphs):
    found = judged(workspace)
    writing.save_edit(workspace, found, ("It goes on at length. " * 10 + "\n") * paragraphs + "Finis.")
    pdf = io.BytesIO(case_pdf(workspace, found, one_page=True))
    assert len(PdfReader(pdf).pages) == 1
    assert ("Shortened" if paragraphs > 20 else "Finis.") in pdf_text(pdf)


def test_a_logo_that_is_no_picture_is_refused():
    with pytest.raises(FactloomError, match=r"logo\.png is not a usable image"):
        Desk().with_logo(b"<svg/>", "logo.png")
