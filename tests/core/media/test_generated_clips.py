from fractions import Fraction

import numpy as np
import pytest
from faster_whisper import decode_audio

from core.base.errors import FactloomError
from core.intake.analyse import analyse_file
from core.workspace import cases
from tests.core.media.clips import scene, tone, write_clip


def scenes(*seeds, frames=20):
    return [scene(seed) for seed in seeds for _ in range(frames)]


def test_cuts_are_found_where_they_are(workspace, reader, tmp_path):
    stages = []
    path = write_clip(tmp_path / "cuts.mkv", scenes(1, 2, 3), tone(220, 6), audio="libopus")
    case = analyse_file(workspace, path, reader.read, progress=lambda *step: stages.append(step))
    assert case.reading.picture.cuts_s == pytest.approx([2, 4], abs=0.3)
    assert len(case.key_frames) == 3
    assert case.transcript == ""
    assert case.reading.picture.faces == []
    assert stages and all(0 <= done <= 1 for _, done in stages)


def test_a_still_picture_has_no_cuts_and_one_key_frame(workspace, reader, tmp_path):
    case = analyse_file(workspace, write_clip(tmp_path / "vídeo #1 50%?.mp4", scenes(1, 1)), reader.read)
    assert (case.reading.picture.cuts_s, len(case.key_frames)) == ([], 1)
    assert case.reading.facts.duration_s == pytest.approx(4, abs=0.2)


def test_an_opus_voice_note_keeps_its_word_times(workspace, reader, shared, tmp_path):
    sound = np.concatenate(
        [np.zeros(4 * 16_000, np.float32), decode_audio(str(shared / "data/speech/en.wav"))]
    )
    case = analyse_file(
        workspace, write_clip(tmp_path / "note.opus", sound=sound, audio="libopus"), reader.read
    )
    assert "middle classes" in case.transcript.lower()
    assert 3.5 < case.content.words[0].start_s < 5.5
    assert case.playable


def cut_short(path):
    options = {"movflags": "faststart"} if path.stem == "streamable" else None
    noise = np.random.default_rng(0).integers(0, 256, (40, 64, 64, 3), np.uint8)
    data = write_clip(path, noise, options=options).read_bytes()
    path.write_bytes(data[: len(data) // 2])


def playlist(path):
    write_clip(path.with_name("part.ts"), scenes(1))
    path.write_text("#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\npart.ts\n#EXT-X-ENDLIST\n")


def concatenation(path):
    write_clip(path.with_name("part.mp4"), scenes(1))
    path.write_text("ffconcat version 1.0\nfile part.mp4\n")


def sparse(path):
    with path.open("wb") as file:
        file.truncate(1024**3 + 1)


BAD = {
    "absent.mp4": (lambda path: None, "exist"),
    "empty.mp4": (lambda path: path.touch(), "empty"),
    "page.mp4": (lambda path: path.write_text("<html>Not found</html>"), "not a video"),
    "half.mp4": (cut_short, "cut short"),
    "streamable.mp4": (cut_short, "cut short"),
    "half.mkv": (cut_short, "cut short"),
    "playlist.mp4": (playlist, "not a video"),
    "concat.mp4": (concatenation, "not a video"),
    "long.mp4": (lambda path: write_clip(path, scenes(1, frames=62), fps=Fraction(1, 60)), "60 minutes"),
    "large.mp4": (sparse, "1 GB"),
    "wide.mov": (lambda path: write_clip(path, [np.zeros((4400, 8400, 3), np.uint8)]), "8K"),
    "binary.txt": (lambda path: path.write_bytes(bytes(range(256)) * 8), "not a text file"),
}


@pytest.mark.parametrize("name", BAD)
def test_bad_input_is_refused_by_name_and_leaves_nothing(workspace, reader, tmp_path, name):
    make, cause = BAD[name]
    make(tmp_path / name)
    with pytest.raises(FactloomError, match=cause) as refusal:
        analyse_file(workspace, tmp_path / name, reader.read)
    assert name in str(refusal.value)
    assert cases.listed(workspace) == []
    assert [*workspace.folder.glob("cases/*"), *workspace.folder.glob("scratch/*")] == []
