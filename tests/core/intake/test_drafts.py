"""A quick transcript gives way to a better one."""

import pytest

from core.base.timed_text import Word
from core.intake import corrections, drafts
from core.jobs import running, submitting
from core.media.reading import FileFacts, Reading, Speech
from core.workspace import cases, jobs, verdicts
from core.workspace.verdicts import Verdict

DRAFT = "A vassina mata muita gente. O governo escondi os números."
BETTER = "A vacina mata muita gente. O governo esconde os números."


def whisper(request, progress):
    is_draft = request.part != "speech"
    words = [
        Word(text=f" {text}", start_s=at, end_s=at + 0.9, language="pt")
        for at, text in enumerate((DRAFT if is_draft else BETTER).split())
    ]
    speech = Speech(words=words, language="pt", model="base" if is_draft else "small", is_draft=is_draft)
    return Reading(facts=FileFacts(container="ogg", duration_s=10), speech=speech)


@pytest.fixture
def case(workspace):
    submitting.submit_upload(workspace, "note.ogg", b"sound")
    running.run_next(workspace, whisper)
    return cases.load(workspace, cases.listed(workspace)[0].id)


def test_the_dashboard_answers_with_a_draft_and_improves_it_in_the_bulk_lane(workspace, case):
    assert case.transcript == DRAFT and case.reading.speech.is_draft
    assert [(job.kind, job.lane) for job in jobs.listed(workspace)] == [("improve", "bulk")]
    running.run_next(workspace, whisper)
    improved = cases.load(workspace, case.id)
    assert improved.transcript == BETTER and not improved.reading.speech.is_draft


def test_a_corrected_sentence_stays_as_the_analyst_left_it(workspace, case):
    corrections.correct_line(workspace, case.id, case.content.passages[0].key, "A vacina salva muita gente.")
    drafts.improve(workspace, case.id, whisper)
    assert cases.load(workspace, case.id).transcript == BETTER.replace("mata", "salva")


def test_a_judged_case_keeps_its_words_until_somebody_asks(workspace, case):
    def judged_meanwhile(request, progress):
        verdicts.add(workspace, case.id, Verdict("false", "No."))
        return whisper(request, progress)

    drafts.improve(workspace, case.id, judged_meanwhile)
    assert cases.load(workspace, case.id).transcript == DRAFT
    drafts.improve(workspace, case.id, whisper, asked=True)
    assert cases.load(workspace, case.id).transcript == BETTER
    assert verdicts.of_case(workspace, case.id).note == "No."
