import os
import signal
from types import SimpleNamespace

import psutil
import pytest

from core.base.errors import FactloomError
from core.media import whisper
from core.media.reader import Reader
from core.media.request import Request
from tests.core.media.clips import scene, write_clip

# Stands in for the pipeline in the reading process, and misbehaves as the file's name says.
FAULTY_DECODER = """
import os, pathlib, signal, sys, time, types

def read_media(request, progress):
    from core.media.reading import READING_FILE, FileFacts, Reading
    progress(str(os.getpid()), 0)
    os.write(1, b"chatter from a library\\n")
    if request.name == "crash.mp4":
        os.kill(os.getpid(), signal.SIGKILL)
    if request.name == "hang.mp4":
        time.sleep(600)
    if request.name == "bug.mp4":
        raise ZeroDivisionError
    pathlib.Path(request.folder, READING_FILE).write_text(Reading(facts=FileFacts(duration_s=7)).model_dump_json())

sys.modules["core.media.pipeline"] = types.SimpleNamespace(read_media=read_media)
"""


@pytest.fixture
def read(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(FAULTY_DECODER)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    processes = []
    with Reader() as reader:

        def progress(stage, done):
            if str(stage).isdigit():  # the reader reports a stage of its own while the process starts
                processes.append(int(stage))

        def read(name, progress=progress):
            return reader.read(Request(name, name, str(tmp_path)), progress)

        read.reader, read.processes = reader, processes
        yield read


@pytest.mark.parametrize(("name", "cause"), [("crash.mp4", "crashed"), ("bug.mp4", "ZeroDivisionError")])
def test_a_failing_decoder_costs_one_file(read, name, cause):
    with pytest.raises(FactloomError, match=cause) as refusal:
        read(name)
    assert name in str(refusal.value)
    assert read("good.mp4").facts.duration_s == 7


def test_a_hanging_decoder_is_ended_and_replaced(read):
    def lose_patience(stage, done):
        if str(stage).isdigit():
            read.processes.append(int(stage))
            read.reader._stall_s = 0.2

    with pytest.raises(FactloomError, match=r"hang\.mp4 stopped making progress"):
        read("hang.mp4", lose_patience)
    assert not psutil.pid_exists(read.processes[0])
    read.reader._stall_s = 60
    assert read("good.mp4").facts.duration_s == 7


def test_the_real_decoder_is_kept_between_files_and_replaced_once_killed(tmp_path):
    clip = write_clip(tmp_path / "clip.mp4", [scene(1)] * 10)
    request = Request(str(clip), clip.name, str(tmp_path), part="fingerprint")
    with Reader() as reader:
        first, process = reader.read(request), reader._process
        assert reader.read(request) == first and reader._process is process
        os.kill(process.pid, signal.SIGKILL)
        process.wait()
        assert reader.read(request) == first


@pytest.mark.parametrize(
    ("gpus", "fails_at", "device"),
    [(0, None, "cpu"), (1, None, "cuda"), (1, "load", "cpu"), (1, "use", "cpu")],
)
def test_whisper_takes_a_gpu_only_if_it_works(monkeypatch, tmp_path, caplog, gpus, fails_at, device):
    def model(folder, device, **_):
        def reach(step):
            if device == "cuda" and step == fails_at:
                raise RuntimeError("libcublas is not found")

        reach("load")
        return SimpleNamespace(device=device, detect_language=lambda _: reach("use"))

    monkeypatch.setattr(whisper.ctranslate2, "get_cuda_device_count", lambda: gpus)
    monkeypatch.setattr(whisper, "_Whisper", model)
    assert whisper.load_whisper.__wrapped__(tmp_path, 1).device == device
    assert ("libcublas" in caplog.text) == bool(fails_at)
