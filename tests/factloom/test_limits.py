"""Each limit at its real size, in a process that could not hold the input."""

import json
import os
import subprocess
import sys
import zipfile
from fractions import Fraction

import av
import numpy as np
import pytest

from tests.core.media.clips import scene, write_clip
from tests.support import ROOT

MEGABYTE = 1024**2
CAPPED = "import resource; resource.setrlimit(resource.RLIMIT_DATA, ({0}, {0})); from factloom.cli import main; main()"
MESSAGE = "25/03/2026, 10:00 - A: x\n"


def sparse(size):
    def write(path):
        with path.open("wb") as file:
            file.truncate(size + 1)

    return write


def text(content):
    return lambda path: path.write_text(content())


def model(top, size=1):
    nodes = {f"m{index}": {"measure": f"m{index}"} for index in range(size)} | {"top": top}
    return text(lambda: json.dumps({"format": 1, "name": "big", "root": "top", "nodes": nodes}))


def long_video(path):
    write_clip(path, [scene(1)] * 62, fps=Fraction(1, 60))


def huge_frame(path):
    with av.open(str(path), "w") as file:
        stream = file.add_stream("png", 1, width=8200, height=4400, pix_fmt="gray")
        file.mux(stream.encode(av.VideoFrame.from_ndarray(np.zeros((4400, 8200), np.uint8), "gray")))
        file.mux(stream.encode(None))


def zipped(entries=0, declared=0):
    def write(path):
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("_chat.txt", MESSAGE)
            for index in range(entries):
                archive.writestr(f"{index}.jpg", "")
            archive.infolist()[-1].file_size += declared

    return write


LIMITS = {
    "big.mp4": ("analyse", "1 GB", sparse(1024 * MEGABYTE)),
    "long.mp4": ("analyse", "60 minutes", long_video),
    "wide.mov": ("analyse", "8K", huge_frame),
    "chat.txt": ("chat parse", "2 million", text(lambda: MESSAGE * 2_000_001)),
    "chat.csv": (
        "chat parse",
        "2 million",
        text(lambda: "time,user,group,text\n" + "1774432800,A,G,x\n" * 2_000_001),
    ),
    "heavy.zip": ("chat parse", "4 GB", zipped(1, 4096 * MEGABYTE)),
    "crowded.zip": ("chat parse", "100,000 entries", zipped(100_000)),
    "table.csv": ("score", "500 MB", sparse(500 * MEGABYTE)),
    "checks.json": ("factchecks import", "500 MB", sparse(500 * MEGABYTE)),
    "deep.json": ("factchecks import", "64", text(lambda: "[" * 10**6 + "]" * 10**6)),
    "big.yaml": ("model check", "1 MB", sparse(MEGABYTE)),
    "nodes.yaml": ("model check", "limit of 500", model({"weights": {f"m{i}": 1 for i in range(500)}}, 500)),
    "choquet.yaml": ("model check", "limit of 8", model({"choquet": {f"m{i}": 0.02 for i in range(40)}}, 40)),
    "rules.yaml": ("model check", "limit of 1,000", model({"rules": ["if m0 is high then high"] * 1001})),
    "alias.yaml": (
        "model check",
        "alias",
        text(lambda: "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60))),
    ),
}


@pytest.mark.parametrize("name", LIMITS)
def test_past_a_limit_the_file_and_the_limit_are_named(tmp_path, name):
    command, limit, write = LIMITS[name]
    write(tmp_path / name)
    result = subprocess.run(
        [sys.executable, "-c", CAPPED.format(900 * MEGABYTE), *command.split(), tmp_path / name],
        cwd=ROOT,
        capture_output=True,
        text=True,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},  # each thread's buffers count against the cap
        timeout=300,
    )
    (tmp_path / name).unlink()
    assert result.returncode == 2 and "Traceback" not in result.stderr, result.stderr
    assert name in result.stderr and limit in result.stderr.splitlines()[-1]
