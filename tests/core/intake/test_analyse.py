import pytest

from core import models
from core.base.timed_text import Word
from core.case import SOURCE_FILE
from core.intake.analyse import analyse_file
from core.intake.corrections import correct_text, transcribe_again
from core.media.reading import FileFacts, Reading, Speech
from core.scoring.ranking import ranking
from core.workspace import cases
from reports.case_json import case_json
from tests.core.texts import HOAX, SOBER, add_text, assessed, never_decode


def ranked(workspace):
    return ranking(workspace, models.resolve(workspace))


def test_the_sample_separates_the_hoax_from_the_report(sample):
    hoax, report = ranked(sample)
    assert "hoax" in hoax.row.file and hoax.score > 0.6 and report.score < 0.3
    assert assessed(sample, cases.load(sample, hoax.row.id)).explanation.score == pytest.approx(hoax.score)


def test_a_file_seen_before_is_not_read_again(sample):
    case = cases.load(sample, cases.listed(sample)[0].id)
    assert analyse_file(sample, case.folder / SOURCE_FILE, never_decode, name="copy.mp4").id == case.id
    assert len(cases.listed(sample)) == 2


def test_the_score_follows_a_correction_and_its_undoing(workspace):
    case = add_text(workspace, SOBER)
    before = ranked(workspace)[0].score
    case = correct_text(workspace, case, HOAX, "")
    assert before < 0.3 and ranked(workspace)[0].score > 0.6
    assert cases.search(workspace, "Zanzibarite") == {case.id}
    assert correct_text(workspace, case, SOBER, "").content.corrected is None
    assert ranked(workspace)[0].score == before


def test_transcribing_again_replaces_the_words_and_keeps_the_picture(sample):
    case = cases.load(sample, ranked(sample)[0].row.id)

    def read(request, progress):
        words = [Word(text=" Hello", start_s=0, end_s=1)]
        return Reading(facts=FileFacts(), speech=Speech(words=words, language="en", model=request.whisper))

    transcribe_again(sample, case.id, "small", read)
    again = cases.load(sample, case.id)
    assert (again.transcript, again.reading.speech.model) == ("Hello", "small")
    assert again.reading.picture == case.reading.picture


def test_a_cue_comes_with_its_sentence_and_time(workspace):
    text = "1\n00:00:01,000 --> 00:00:04,000\nIt rained.\n\n2\n00:00:07,000 --> 00:00:09,000\nShare this with everyone!"
    first = (
        assessed(workspace, add_text(workspace, text, "t.srt")).explanation.nodes["share_calls"].evidence[0]
    )
    assert (first.start_s, first.end_s, first.text) == (7, 9, "Share this with everyone!")


def test_the_caption_counts(workspace):
    plain = assessed(workspace, add_text(workspace, SOBER)).explanation.score
    assert assessed(workspace, add_text(workspace, SOBER, caption=HOAX)).explanation.score > plain + 0.2


@pytest.mark.parametrize("caption", ["", "Look at what they are saying in this video, my friends."])
def test_another_language_says_that_it_uses_examples_alone(workspace, caption):
    case = add_text(workspace, "Die Regierung verschweigt uns die Wahrheit über das Wasser.", caption=caption)
    assert case.language == "de"
    assert "by meaning alone" in case_json(workspace, assessed(workspace, case))["narrative"]


def test_a_caption_that_mentions_doubters_does_not_clear_a_hoax(workspace):
    case = add_text(workspace, HOAX, caption="People say this is fake. Watch and judge for yourself.")
    assert assessed(workspace, case).explanation.score > 0.6


def test_the_behavioural_model_is_called_experimental(sample):
    assessment = assessed(sample, cases.load(sample, ranked(sample)[0].row.id), "behavioural")
    assert assessment.explanation.score is not None
    assert "experimental and unvalidated" in case_json(sample, assessment)["narrative"]
