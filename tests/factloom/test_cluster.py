import json
import os
import subprocess
import sys
import time

import pytest

from core.base.errors import FactloomError
from core.case import SOURCE_FILE
from core.workspace import cases
from factloom import cluster
from tests.core.media.clips import scene, write_clip
from tests.support import FACTLOOM, ROOT, free_port, is_reading

# Dask serves health checks even without a dashboard, and would do so on every address.
LOOPBACK_ONLY = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture
def dask(tmp_path):
    """Starts a scheduler or a worker, as on a machine with another workspace."""
    started = []
    (tmp_path / "remote").mkdir()
    env = {
        **os.environ,
        "FACTLOOM_HOME": str(tmp_path / "remote" / "home"),
        "TMPDIR": str(tmp_path / "remote"),
    }

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *map(str, arguments), *LOOPBACK_ONLY]
        started.append(subprocess.Popen(command, cwd=tmp_path / "remote", env=env))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()


def wait_for(find, command):
    while not (found := find()):
        assert command.poll() is None, command.communicate()
        time.sleep(0.05)
    return found


def test_a_folder_is_read_although_a_worker_is_killed_midway(dask, workspace, tmp_path):
    inbox, port = tmp_path / "inbox", free_port()
    inbox.mkdir()
    clips = [write_clip(inbox / f"{index}.mp4", [scene(index)] * 10) for index in range(3)]
    (inbox / "1-bad.mp4").write_text("Not a video")
    address = f"tcp://127.0.0.1:{port}"
    dask("scheduler", "--port", port)
    workers = [dask("worker", address, "--nthreads", 1, "--no-nanny") for _ in range(2)]
    with subprocess.Popen(
        [*FACTLOOM, "analyse", inbox, "--scheduler", address, "--json"],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as command:
        try:
            wait_for(lambda: next(filter(is_reading, workers), None), command).kill()
            printed, told = command.communicate(timeout=300)
        finally:
            command.kill()

    assert command.returncode == 2 and "Traceback" not in told, told
    assert "1 of 4 files failed:\n1-bad.mp4 is not a video" in told
    assert [json.loads(line)["file"] for line in printed.splitlines()] == [clip.name for clip in clips]
    for clip in clips:
        case = cases.find(workspace, clip.name)
        assert case.thumbnail.is_file() and (case.folder / SOURCE_FILE).read_bytes() == clip.read_bytes()
    assert not (tmp_path / "remote" / "home").exists()


@pytest.mark.parametrize("scheme", ["tcp", "http"])
def test_no_scheduler_is_one_sentence(monkeypatch, scheme):
    monkeypatch.setattr(cluster, "_CONNECT_S", 0.3)
    address = f"{scheme}://127.0.0.1:{free_port()}"
    with (
        pytest.raises(FactloomError, match=f"No Dask scheduler answers at {address}"),
        cluster.connect(address),
    ):
        pass


def test_no_dask_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(FactloomError, match=r"factloom\[cluster\]"), cluster.connect("unused"):
        pass
