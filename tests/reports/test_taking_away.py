import json

import av
import pytest
from PIL import Image

from core.base.errors import FactloomError
from core.base.progress import silent
from core.intake import taking_out
from core.intake.analyse import analyse_file
from core.jobs.demo import HOAX
from core.media.reader import Reader
from core.review.claims import claims_of
from core.workspace import cases
from reports.narrative.endpoint import Endpoint
from reports.narrative.translating import translate
from tests.support import factloom
from tests.transcript_cases import assessed


def test_a_clip_a_still_and_subtitles_come_from_one_command(sample, tmp_path):
    case = cases.find(sample, HOAX.name)
    said = next(each.statement for each in claims_of(sample, case) if (each.statement.start_s or 0) > 5)
    clip, still, cues = (tmp_path / name for name in ("a.mp4", "a.png", "a.SRT"))
    factloom(
        "report",
        case.id,
        "--clip",
        clip,
        "--claim",
        said.id,
        "--still",
        still,
        "--at",
        6,
        "--subtitles",
        cues,
    )
    with av.open(str(clip)) as file:
        assert file.duration / 1e6 == pytest.approx(said.end_s - said.start_s + 1, abs=0.6)
        assert [each.type for each in file.streams].count("audio") == 1
    with Image.open(still) as picture:
        assert (picture.format, picture.width) == ("PNG", case.reading.facts.width)
    assert cues.read_text("utf-8").startswith("1\n00:00:0")
    assert "give 0 to" in factloom("report", case.id, "--still", still, "--at", 999, expect=2).stderr


def test_the_llm_translates_lines_and_nonsense_is_refused(workspace, llm):
    case, endpoint = assessed(workspace).case, Endpoint(llm.address, "small-llm")
    llm.reply = "Here: " + json.dumps({"1": "Urgente!", "99": "Nada", "2": ["no"]})
    assert translate(workspace, case, "pt", endpoint, silent).lines == {case.line_keys[0]: "Urgente!"}
    llm.reply = "I cannot."
    with pytest.raises(FactloomError, match="no translation"):
        translate(workspace, case, "pt", endpoint, silent)


def test_whisper_hears_all_of_three_joined_sentences_and_translates_them(workspace, shared):
    with Reader() as reader:
        case = analyse_file(workspace, shared / "data/read_speech/three_joined_pt.opus", reader.read)
        taking_out.translate(workspace, case.id, reader.read)
    translated = cases.load(workspace, case.id)
    assert "pirâmide" in case.transcript and case.unheard == []
    assert "pyramid" in " ".join(translated.content.translation.lines.values()).lower()
    assert translated.content.passages == case.content.passages
