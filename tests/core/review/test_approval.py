"""What is published: approval, corrections, the article, the archive and the LLM's draft."""

import io
import json
import subprocess
import sys
import zipfile

import pytest
from warcio.archiveiterator import ArchiveIterator

from core.base.errors import FactloomError
from core.desk.newsroom import Desk, save_desk
from core.intake import corrections
from core.review import editorial, research
from core.review.judging import give_verdict
from core.workspace import approvals, cases, evidence, tracking
from reports import answer, export
from reports.narrative import explanation
from reports.narrative.endpoint import Endpoint
from reports.narrative.writing import save_edit
from tests.core.texts import add_text, assessed, export_of, never_decode
from tests.support import factloom, json_lines, pdf_text

PAGE = b"<title>Accounts</title><p>The bridge cost 9 million, the council says.</p>"


@pytest.fixture
def case(workspace, site):
    site.pages["/accounts"] = (200, {"Content-Type": "text/html"}, PAGE)
    case = add_text(workspace, "A ponte da cidade custou 90 milhões de reais no ano passado.")
    research.add_source(workspace, case.id, f"{site.url}/accounts", never_decode)
    research.quote(workspace, case.id, 1, "The bridge cost 9 million", "against")
    give_verdict(workspace, case, "fake", "Custou 9 milhões [1].", author="Inês")
    return case


def now(workspace, case):
    return assessed(workspace, cases.load(workspace, case.id))


def exported(workspace, case):
    found = now(workspace, case)
    return [
        export_of(workspace, found, "html", "en").decode(),
        pdf_text(io.BytesIO(export.case_pdf(workspace, found))),
        export.claim_review_json(workspace, found, "en").decode(),
        answer.reply(found, Desk()),
    ]


def test_only_a_colleague_approves(case):
    assert "cannot approve" in factloom("approve", case.id, "--by", " ines", expect=2).stderr
    assert json_lines(factloom("track", case.id, "--json"))[0]["approved_by"] is None
    factloom("approve", case.id, "--by", "Rui")
    assert json_lines(factloom("track", case.id, "--json"))[0]["approved_by"] == "Rui"


CHANGES = {
    "explanation": lambda w, case: give_verdict(w, case, "fake", "Outra.", author="Inês"),
    "quotation": lambda w, case: research.quote(w, case.id, 1, "the council says", "context"),
    "title": lambda w, case: corrections.rename(w, case.id, "A ponte"),
    "words": lambda w, case: corrections.correct_text(w, case, "A ponte custou pouco.", ""),
    "narrative": lambda w, case: save_edit(w, now(w, case), "Um texto."),
    "sent back": lambda w, case: editorial.send_back(w, case.id, "Call them.", "Rui"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_to_what_is_published_withdraws_the_approval(workspace, case, change):
    seen = editorial.approve(workspace, case.id, "Rui").digests
    research.add_note(workspace, case.id, "A call", "Off the record.", "", "Inês")
    corrections.describe(workspace, case.id, review_url="https://desk.example/1")
    assert now(workspace, case).editorial.approval and not editorial.lacks_approval(workspace, case.id)
    CHANGES[change](workspace, case)
    assert now(workspace, case).editorial.is_draft and editorial.lacks_approval(workspace, case.id)
    if change == "sent back":
        assert tracking.of_case(workspace, case.id).status == "in progress"
    else:
        with pytest.raises(FactloomError, match="changed while"):
            editorial.approve(workspace, case.id, "Rui", seen)


def test_an_export_says_draft_only_where_approval_is_required_and_lacking(workspace, case):
    assert all("Draft" in each for each in exported(workspace, case))
    approvals.require(workspace, False)
    assert not any("Draft" in each for each in exported(workspace, case))


def test_a_verdict_changed_after_publication_carries_a_correction(workspace, case):
    give_verdict(workspace, case, "unproven")
    assert not any("Correction" in each for each in exported(workspace, case))
    corrections.describe(workspace, case.id, review_url="https://desk.example/1")
    give_verdict(workspace, case, "misleading")
    give_verdict(workspace, case, "misleading", "With a better explanation.")
    assert all("changed from “unproven” to “misleading”" in each for each in exported(workspace, case))


def test_a_withdrawal_and_the_next_verdict_are_both_corrections(workspace, case):
    corrections.describe(workspace, case.id, review_url="https://desk.example/1")
    give_verdict(workspace, case, None)
    assert "from “fake” to “withdrawn”" in answer.reply(now(workspace, case), Desk())
    give_verdict(workspace, case, "true")
    assert all("from “fake” to “true”" in each for each in exported(workspace, case))


def test_a_published_verdict_never_moves_to_another_claim(workspace):
    case = add_text(
        workspace, "The vaccine killed 5000 children in 2021. The ministry banned masks in all 27 states."
    )
    rated = give_verdict(workspace, case, "fake").claim
    corrections.describe(workspace, case.id, review_url="https://desk.example/1")
    main, other = sorted(now(workspace, case).claims, key=lambda each: each.text != rated)
    give_verdict(workspace, case, "true", claim_id=main.id)
    article = exported(workspace, case)[0]
    assert (
        "from “fake” to “true”" in article
        and other.text not in export.claim_review_json(workspace, now(workspace, case)).decode()
    )


def test_punctuation_makes_no_second_person(workspace, case):
    for name, cause in (("ines.", "wrote a verdict"), ("\u200b", "needs the name")):
        with pytest.raises(FactloomError, match=cause):
            editorial.approve(workspace, case.id, name)


def test_the_language_follows_the_desk_and_then_the_case(workspace, case):
    def rating():
        return json.loads(export.claim_review_json(workspace, now(workspace, case)))["reviewRating"][
            "alternateName"
        ]

    assert rating() == "Falso"
    save_desk(workspace, Desk(language="en"))
    assert rating() == "Fake"


def test_the_readers_pdf_has_no_score_and_the_archive_validates(workspace, case, site, tmp_path):
    research.add_note(workspace, case.id, "A call", "Off the record.", "", "Inês")
    pdf, wacz = tmp_path / "a.pdf", tmp_path / "a.wacz"
    factloom("report", case.id, "--language", "en", "--pdf", pdf, "--without-method", "--wacz", wacz)
    text = pdf_text(pdf)
    assert "The bridge cost 9 million" in text and "/accounts" in text
    assert [word for word in ("score", "suspicion", "Method", "A call") if word in text] == []
    validation = subprocess.run(
        [sys.executable, "-m", "wacz", "validate", "-f", wacz], capture_output=True, text=True
    )
    assert "Validation succeeded" in validation.stdout, validation
    with zipfile.ZipFile(wacz) as archive:
        warc, kept = archive.read("archive/data.warc.gz"), {}
        for line in archive.read("indexes/index.cdx").decode().splitlines():
            entry = json.loads(line.split(" ", 2)[2])
            record = next(ArchiveIterator(io.BytesIO(warc[entry["offset"] :][: entry["length"]])))
            kept[entry["url"]] = record.content_stream().read()
    assert kept.pop(f"{site.url}/accounts") == PAGE
    assert [case.text in each.decode() for each in kept.values()] == [True]


def test_the_llm_drafts_from_the_quotations_alone_and_is_checked(workspace, case, llm):
    quoted = explanation.evidence_for(evidence.listed(workspace, case.id), "")
    prompt = explanation.prompt_for(workspace, "Be brief.", case.text, quoted, "en")
    llm.reply = "It says “the bridge cost 9 million” [1]. The mayor, Pedro Silva, paid 12 million [2]."
    text, _ = explanation.draft(Endpoint(llm.address, "small-llm"), prompt)
    sent = json.dumps(llm.requests[-1]["body"])
    assert "cost 9 million" in sent and "council" not in sent and "Be brief." in sent
    problems = " ".join(explanation.ungrounded(text, case.text, quoted, "fake"))
    assert all(each in problems for each in ("[2]", "12", "Silva")) and "9" not in problems
