"""The last release, unpacked from this clone's history and run in this environment, to measure beside today's."""

import hashlib
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from core.base.folders import cache_folder
from scripts.public_data import ROOT

LAST = "cbf7766"
_SCORE = """import json, sys
from core import models
from core.models.scoring import score_texts
print(json.dumps(score_texts(json.load(sys.stdin), models.resolve(None)).tolist()))"""


def unpacked(release: str) -> Path:
    folder = cache_folder() / "releases" / release
    if not folder.is_dir():
        archive = subprocess.run(
            ["git", "archive", release], cwd=ROOT, capture_output=True, check=True
        ).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
    return folder


def run_in(release: str, script: str, given: object, remember: bool = True) -> Any:
    """Runs a script on the release's code, with JSON in and out. A release never changes, so its answer can be kept."""
    folder, asked = unpacked(release), json.dumps(given)
    answer = folder / f"answer-{hashlib.sha256((script + asked).encode()).hexdigest()[:16]}.json"
    if not (remember and answer.is_file()):
        with tempfile.TemporaryDirectory() as home:
            environment = {**os.environ, "PYTHONPATH": str(folder), "FACTLOOM_HOME": home}
            command = [sys.executable, "-c", script]
            answer.write_bytes(
                subprocess.check_output(command, input=asked.encode(), cwd=folder, env=environment)
            )
    return json.loads(answer.read_bytes())


def scores(release: str, texts: Sequence[str]) -> np.ndarray:
    return np.array(run_in(release, _SCORE, list(texts)), float)
