import io

import pytest
from pypdf import PdfReader

from core import models
from core.intake.corrections import correct_text
from core.review.assess import assess
from core.text.markup import without_marks
from core.workspace import cases
from reports.export import case_pdf
from reports.prose import CAVEAT, why_missing
from tests.core.texts import HOAX, add_text, assessed
from tests.support import pdf_text


def squeezed(text):
    """Extracted text breaks lines, and so spaces, where it likes."""
    return "".join(text.split())


def report_text(workspace, assessment):
    return squeezed(pdf_text(io.BytesIO(case_pdf(workspace, assessment))))


def test_the_report_holds_all_that_an_editor_needs(sample):
    case = cases.load(sample, next(row.id for row in cases.listed(sample) if "hoax" in row.file))
    assessment = assessed(sample, case)
    assert "+0.00" not in pdf_text(io.BytesIO(case_pdf(sample, assessment)))
    pdf = case_pdf(sample, assessment, all_nodes=True)
    text, found = squeezed(pdf_text(io.BytesIO(pdf))), assessment.explanation
    wanted = [
        *(case.file, case.reading.facts.sha256, "standard, version 1", f"{found.score:.2f}", CAVEAT),
        *("What was not measured", found.nodes["same_video"].missing),
        *(why_missing(result) or result.sentence for result in found.nodes.values()),
        *(passage.text for passage in case.content.passages if passage.source == "speech"),
    ]
    assert [part for part in wanted if squeezed(str(part)) not in text] == []
    assert any(page.images for page in PdfReader(io.BytesIO(pdf)).pages)


HOSTILE = ['#panic("x")', "*bold* _it_ $x^2$ @ref <b>&amp;</b>", "] \\ `raw` // gone", "{{ 7*7 }} {title}"]


def test_markup_in_a_case_stays_text(workspace):
    case = add_text(workspace, "\n".join([HOAX, *(f"Urgent {text}" for text in HOSTILE)]), "<i>#x&].txt")
    text = report_text(workspace, assessed(workspace, case))
    assert [
        part for part in (case.file, *map(without_marks, HOSTILE)) if squeezed(str(part)) not in text
    ] == []


def test_markup_in_a_model_stays_text(workspace):
    node = {"measure": "urgency", "title": "</text>&#x\x0b", "sentence": '#panic("x") {title.__class__}'}
    model = models.build({"format": 1, "name": "<&>", "root": "top", "nodes": {"top": node}})
    text = report_text(workspace, assess(workspace, add_text(workspace, HOAX), models.ModelVersion(model)))
    assert '#panic("x"){title.__class__}' in text


@pytest.mark.parametrize(
    "caption",
    ["Urgent \x01\x1b\uffff share this", "a" * 3000, "عاجل 紧急 🚨"],
    ids=["controls", "long", "scripts"],
)
def test_odd_characters_do_not_stop_the_report(sample, caption):
    case = cases.load(sample, cases.listed(sample)[0].id)
    case = correct_text(sample, case, f"{case.transcript} {caption}", caption)
    assert case.reading.facts.sha256 in report_text(sample, assessed(sample, case))


def test_a_case_without_a_score_has_a_report_that_says_so(workspace):
    case = correct_text(workspace, add_text(workspace, HOAX), "", "")
    assert squeezed("too little evidence") in report_text(workspace, assessed(workspace, case))
