import io

import pytest
from PIL import Image

from core.base.errors import FactloomError
from core.desk.newsroom import Desk
from core.jobs.demo import HOAX
from core.review.judging import give_verdict
from core.workspace import cases, narratives
from reports import answer
from reports.export import case_pdf, doubts_before_export
from reports.narrative import writing
from tests.support import factloom, pdf_text
from tests.transcript_cases import again, assessed

SOURCE = "https://example.org/lab"


def printed(workspace, found):
    return pdf_text(io.BytesIO(case_pdf(workspace, found)))


def test_a_judged_case_leads_with_the_verdict_and_ends_with_the_method(sample):
    case = cases.find(sample, HOAX.name)
    assert printed(sample, again(sample, case)).count("Triage note") > 1
    give_verdict(sample, case, "true", "The laboratory agrees", sources=[SOURCE], author="A. Tester")
    found = again(sample, case)
    text = printed(sample, found)
    order = [
        "The laboratory agrees",
        "By A. Tester",
        "Verdict: True",
        SOURCE,
        "Method",
        "suspicion",
        "Origin",
        "Earlier fact-checks",
    ]
    assert sorted(order, key=text.index) == order
    assert [
        words
        for words in ("Triage note", "factloom ", "fetch", "button", "Lavf", "not listed")
        if words in text
    ] == []
    narrative = writing.built_in(sample, found).text
    assert (
        narrative.startswith("The desk's verdict on this video is: true.")
        and found.reasons()[0].sentence[:-1] not in narrative
    )


def test_unsupported_words_are_marked_where_they_stand(workspace):
    found = assessed(workspace)
    writing.save_edit(
        workspace, found, "It says “pigs have learned to fly”.\nIt says “before they delete it”."
    )
    text = printed(workspace, found)
    assert "fly”. [unsupported]" in text and text.count("[unsupported]") == 1
    assert len(doubts_before_export(workspace, found)) == 1


def test_a_later_verdict_outdates_the_narrative(workspace):
    found = assessed(workspace)
    writing.save_edit(workspace, found, "Worth a look.")
    workspace.write("UPDATE narratives SET created = '2020-01-01T00:00:00+00:00'")
    give_verdict(workspace, found.case, "true")
    assert "the verdict has changed" in writing.out_of_date(
        narratives.chosen(workspace, found.case.id), again(workspace, found.case)
    )


def test_the_card_and_the_reply(workspace, tmp_path):
    found = assessed(workspace)
    assert answer.reply(found, Desk()).startswith("We have not checked this text yet")
    with pytest.raises(FactloomError, match="no verdict"):
        answer.card_png(found, Desk())
    give_verdict(workspace, found.case, "fake", '#panic("x") ' + "Chá não cura. " * 90, sources=[SOURCE])
    reply = factloom(
        "report", found.case.id, "--language", "pt-BR", "--reply", "--card", tmp_path / "card.png"
    ).stdout
    assert "*Veredito: Falso*" in reply and SOURCE in reply and len(reply) < 650
    card = Image.open(tmp_path / "card.png")
    assert card.size == (1080, 1080) and card.convert("RGB").getpixel((5, 5)) == (168, 42, 32)
    assert "use en, pt or es" in factloom("report", found.case.id, "--language", "fr", expect=2).stderr


def test_a_withdrawn_verdict_outdates_the_narrative(workspace):
    found = assessed(workspace)
    give_verdict(workspace, found.case, "fake")
    writing.save_edit(workspace, again(workspace, found.case), "The desk found it fake.")
    workspace.write("UPDATE narratives SET created = '2020-01-01T00:00:00+00:00'")
    give_verdict(workspace, found.case, None)
    assert "the verdict has changed" in writing.out_of_date(
        narratives.chosen(workspace, found.case.id), again(workspace, found.case)
    )
