import io

from core.workspace import cases
from reports import export
from reports.drawing.timeline import draw_timeline
from tests.core.texts import assessed
from tests.support import pdf_text


def test_speech_that_was_not_understood_is_on_the_timeline_and_in_the_report(sample):
    loaded = (cases.load(sample, row.id) for row in cases.listed(sample))
    case = next(each for each in loaded if each.kind == "video" and each.transcript)
    assert "Not understood" not in draw_timeline(assessed(sample, case), 680)
    case.reading.speech.unheard.append((2.0, 6.0))
    found = assessed(sample, case)
    assert "Not understood" in draw_timeline(found, 680)
    assert "Speech was not understood at 0:02–0:06." in pdf_text(io.BytesIO(export.case_pdf(sample, found)))
