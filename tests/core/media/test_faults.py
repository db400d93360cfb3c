"""Recordings that other tools are known to misread."""

import av
import cv2
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image, ImageDraw, ImageFont

from core import models
from core.intake.analyse import analyse_file
from core.media.frames import Orientation
from core.media.languages import Stretch, pieces, stretches
from core.media.ocr import LineReader
from core.media.sound import sound_blocks
from core.review.assess import assess
from tests.core.media.clips import scene, tone, write_clip
from tests.support import FAULTS, require

ENGLISH, SPANISH, PORTUGUESE = ("middle classes", "en"), ("arenas son", "es"), ("consegue aprender", "pt")


@pytest.fixture
def read(workspace, shared, reader):
    return lambda name, **options: analyse_file(
        workspace, shared / "data/faults" / name, reader.read, **options
    )


def missing(workspace, case, node):
    return str(assess(workspace, case, models.resolve(workspace)).explanation.nodes[node].missing or "")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("en_intro_es_body.opus", [ENGLISH, ("has visto en el colegio", "es")]),
        ("es_then_en.mp3", [SPANISH, ENGLISH]),
        ("en_es_pt.opus", [("the moon", "en"), SPANISH, PORTUGUESE]),
        ("phase_inverted.m4a", [ENGLISH]),
        ("default_second_track.mp4", [ENGLISH]),
        ("silent_first_track.mp4", [ENGLISH]),
    ],
)
def test_what_was_said_is_heard_in_its_language(read, name, said):
    passages = read(name).content.passages
    for words, language in said:
        assert [each.language for each in passages if words in each.text.lower()] == [language], passages


def test_the_analyst_overrides_the_language_of_a_stored_case(read):
    assert len(read("es_then_en.mp3").languages) == 2
    assert read("es_then_en.mp3", language="es").languages == ["es"]


def test_sound_that_cannot_be_decoded_is_not_called_absent(workspace, read):
    assert "could not be read" in missing(workspace, read("undecodable_sound.mov"), "voice")


def test_times_are_the_players(read):
    joined = read("clock_restarts.ts")
    assert joined.reading.facts.duration_s == pytest.approx(12, abs=0.3)
    assert "BOIL YOUR WATER NOW" in joined.on_screen_text and len(joined.reading.picture.screen_texts) == 2
    assert read("trimmed_by_edit_list.mp4").reading.facts.duration_s == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize(("name", "flip"), [("hdr_pq.mov", 1), ("mirror_matrix.mp4", -1)])
def test_frames_look_like_the_controls(read, name, flip):
    case = read(name)
    ours, control = (
        cv2.resize(cv2.imread(str(each.key_frames[0][1])), (16, 16), interpolation=cv2.INTER_AREA).astype(
            float
        )
        for each in (case, read("control_sdr.mp4"))
    )
    assert case.reading.picture.faces and np.abs(ours[:, ::flip] - control).mean() < 15


def test_text_is_read_or_said_to_be_unread(workspace, reader):
    sideways = analyse_file(workspace, FAULTS / "sideways_text.mp4", reader.read)
    assert sideways.on_screen_text == "THE BRIDGE IS CLOSED"
    case = analyse_file(workspace, FAULTS / "cyrillic_caption.mp4", reader.read)
    assert not case.on_screen_text and "not read" in missing(workspace, case, "sensational_text")


def lines(text, turns=0):
    try:
        font = ImageFont.truetype("NotoSans-Bold.ttf", 44)
    except OSError:
        require(False, "the Noto fonts are not installed")
    image = Image.new("RGB", (800, 300), (30, 40, 60))
    ImageDraw.Draw(image).text((30, 60), text, font=font, fill="white", spacing=24)
    return [
        line.text for line in LineReader(1).lines(np.ascontiguousarray(np.rot90(np.asarray(image), turns)))
    ]


@pytest.mark.parametrize(
    "text", ["СРОЧНО", "Мост закрыт до утра", "ΤΟ ΝΕΡΟ ΕΙΝΑΙ ΜΟΛΥΣΜΕΝΟ", "МОСКВА\nВОДА ОТРАВЛЕНА"]
)
def test_another_script_never_becomes_latin(text):
    assert set(lines(text)) == {""}


@pytest.mark.parametrize("turns", [0, 1, -1])
def test_latin_that_looks_cyrillic_is_read_in_order_whichever_way_up(turns):
    assert lines("TAKE ME HOME\nSTOP THE HOAX", turns) == ["TAKE ME HOME", "STOP THE HOAX"]


def test_a_leap_of_hours_is_no_gap(workspace, reader, tmp_path):
    part = write_clip(tmp_path / "part.ts", [scene(1)] * 30, tone(220, 3))
    late = write_clip(
        tmp_path / "late.ts", [scene(2)] * 30, tone(330, 3), options={"output_ts_offset": "9000"}
    )
    (tmp_path / "both.ts").write_bytes(part.read_bytes() + late.read_bytes())
    assert analyse_file(
        workspace, tmp_path / "both.ts", reader.read
    ).reading.facts.duration_s == pytest.approx(6, abs=0.6)
    assert sum(map(len, sound_blocks(tmp_path / "both.ts"))) / 16_000 == pytest.approx(6, abs=0.6)


def test_opposed_channels_do_not_cancel(tmp_path):
    with av.open(str(tmp_path / "opposed.wav"), "w") as file:
        track = file.add_stream("pcm_s16le", rate=16_000, layout="stereo")
        frame = av.AudioFrame.from_ndarray(np.stack([tone(220, 2), -tone(220, 2)]), "fltp", "stereo")
        frame.sample_rate = 16_000
        file.mux(track.encode(frame))
    assert next(sound_blocks(tmp_path / "opposed.wav")).max() == pytest.approx(0.3, abs=0.01)


def test_every_turn_and_flip_is_an_orientation():
    image = np.arange(6).reshape(2, 3)
    assert (Orientation(True, False, True).upright(image) == np.rot90(image)).all()
    assert (Orientation(False, True, False).upright(image) == np.fliplr(image)).all()


@given(st.integers(1, 400_000))
def test_pieces_cover_the_sound(length):
    found = pieces(np.random.default_rng(length).normal(size=length))
    assert [start for start, _ in found] == [0, *(end for _, end in found[:-1])] and found[-1][
        1
    ] == length / 16_000


@pytest.mark.parametrize(
    ("answer", "languages"), [(("es", 0.9), ["en", "es"]), (("en", 0.9), ["en"]), (("es", 0.4), ["en"])]
)
def test_a_guess_counts_once_it_is_confirmed(answer, languages):
    guesses = [Stretch(0, 4, "en", 0.9), Stretch(4, 8, "es", 0.9), Stretch(8, 10, "ro", 0.2)]
    assert [run.language for run in stretches(guesses, "en", lambda *_: answer)] == languages
