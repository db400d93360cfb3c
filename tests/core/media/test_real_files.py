import hashlib
import json

import av
import pytest
from PIL import Image
from rapidfuzz import fuzz, utils

from core import models
from core.intake.analyse import analyse_file
from core.review.assess import assess
from core.workspace import Workspace
from reports.case_json import case_json


@pytest.fixture(scope="module")
def paths(shared):
    found = [*(shared / "data/videos").iterdir(), *(shared / "data/speech").iterdir()]
    return {path.name: path for path in sorted(found) if path.suffix != ".json"}


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return Workspace(tmp_path_factory.mktemp("real"))


@pytest.fixture(scope="module")
def assessed(paths, reader, desk):
    version = models.resolve(desk)
    return {
        name: assess(desk, analyse_file(desk, path, reader.read), version) for name, path in paths.items()
    }


def likeness(first, second):
    return fuzz.ratio(first, second, processor=utils.default_process)


def test_every_file_becomes_a_case_whose_numbers_add_up(assessed, paths, desk):
    for name, assessment in assessed.items():
        case = json.loads(json.dumps(case_json(desk, assessment), allow_nan=False))
        assert assessment.case.reading.facts.sha256 == hashlib.sha256(paths[name].read_bytes()).hexdigest()
        assert case["duration_s"] > 0, name
        for node in case["nodes"]:
            assert (node["value"] is None) == bool(node["missing"]), (name, node["id"])
            assert all(0 <= e["start_s"] <= e["end_s"] <= case["duration_s"] + 1 for e in node["evidence"])
        if case["score"] is not None:
            added = sum(node["contribution"] for node in case["nodes"] if node["kind"] == "measure")
            assert case["baseline"] + added == pytest.approx(case["score"]), name


def test_speech_is_close_to_its_reference(assessed, shared):
    for name, reference in json.loads((shared / "data/speech/references.json").read_bytes()).items():
        case = assessed[name].case
        assert case.language == name[:2]
        assert likeness(case.transcript, reference) > 80, case.transcript
        starts = [word.start_s for word in case.content.words]
        assert starts == sorted(starts)
        assert all(0 <= word.confidence <= 1 for word in case.content.words)


@pytest.mark.parametrize("name", ["en_speech_720p.mp4", "es_phone_outdoor.mp4", "pt_vertical_hevc.mp4"])
def test_a_speaking_video_has_a_language_a_score_and_a_voice(assessed, name):
    found = assessed[name].explanation
    assert assessed[name].case.language == name[:2]
    assert found.score is not None
    assert 80 < found.nodes["speech_rate"].value < 320


@pytest.mark.parametrize("name", ["music_only.mp4", "silent_track.mp4", "no_audio.mp4", "no_duration.webm"])
def test_no_words_are_invented(assessed, name):
    assert assessed[name].case.transcript == ""
    assert assessed[name].explanation.nodes["speech_rate"].missing


@pytest.mark.parametrize("name", ["silent_track.mp4", "no_audio.mp4"])
def test_a_face_alone_gives_no_score(assessed, name):
    assert assessed[name].explanation.nodes["facing_camera"].value is not None
    assert assessed[name].explanation.score is None


def test_expression_says_that_its_weights_are_missing(assessed):
    assert "weights" in assessed["en_webcam.mp4"].explanation.nodes["expression"].missing.id
    assert assessed["en_webcam.mp4"].case.language == "en"


def test_burned_in_captions_are_read(assessed):
    assert "frustrating" in assessed["en_w3c_captions.mp4"].case.on_screen_text.lower()
    assert "frustrating" not in assessed["en_w3c_nocaptions.mp4"].case.on_screen_text.lower()


def test_a_rotated_face_is_found(assessed):
    assert assessed["rotated_face.mov"].case.reading.picture.faces


@pytest.mark.parametrize("name", ["rotated_face.mov", "hevc_rotated.mov"])
def test_rotated_videos_are_shown_and_described_upright(assessed, name):
    case = assessed[name].case
    with Image.open(case.key_frames[0][1]) as frame:
        assert frame.height > frame.width
    assert case.reading.facts.height > case.reading.facts.width


def test_every_recording_has_a_copy_that_browsers_play(assessed):
    for name, assessment in assessed.items():
        facts = assessment.case.reading.facts
        if facts.container is None:
            continue
        with av.open(str(assessment.case.playable)) as file:
            video = {stream.codec_context.name for stream in file.streams.video}
            audio = {stream.codec_context.codec.canonical_name for stream in file.streams.audio}
            assert file.duration / av.time_base == pytest.approx(facts.duration_s, abs=0.6), name
        assert video == {"h264"} or not facts.video_codec, name
        assert audio <= {"aac", "mp3"} and bool(audio) == bool(facts.audio_codec), name
        assert bool(assessment.case.key_frames) == bool(facts.video_codec), name
