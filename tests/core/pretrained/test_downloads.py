import json
import os
import subprocess
import sys

import pytest

from tests.support import ROOT

# The hub's client reads its address on import, so each attempt is a process of its own.
ATTEMPT = """
import json, sys, time
from core.base.errors import FactloomError
from core.pretrained import catalogue, download

time.sleep = lambda seconds: None  # the client waits between its retries
steps = []
def progress(stage, done):
    steps.append(done)
try:
    if sys.argv[1] == "whisper":
        catalogue.whisper_folder("base", progress)
    download.ensure_model("toy", lambda into: download.download_files("a/toy", ["w.bin"], into, "toy", progress))
    print(json.dumps({"steps": steps}))
except FactloomError as error:
    print(json.dumps({"error": str(error)}))
"""


@pytest.fixture
def attempt(hub, tmp_path):
    hub.body = bytes(range(256)) * 100_000
    env = {name: value for name, value in os.environ.items() if not name.startswith("HF_")} | {
        "HF_ENDPOINT": hub.url,
        "HF_HOME": str(tmp_path / "hub"),
        "HF_HUB_DISABLE_TELEMETRY": "1",
        "FACTLOOM_CACHE": str(tmp_path / "cache"),
        "NO_PROXY": "127.0.0.1",
    }

    def run(mode, model="toy"):
        hub.mode = mode
        result = subprocess.run(
            [sys.executable, "-c", ATTEMPT, model],
            env=env,
            cwd=ROOT,
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    return run


def test_a_failed_download_says_so_and_can_be_retried(attempt, hub, tmp_path):
    folder = tmp_path / "cache/models/toy"
    for mode in ("absent", "cut"):
        assert "try again" in attempt(mode)["error"]
        assert not folder.exists()
    steps = attempt("whole")["steps"]
    assert (folder / "w.bin").read_bytes() == hub.body
    assert steps == sorted(steps) and steps[-1] == 1 and any(0 < done < 1 for done in steps)
    assert attempt("absent") == {"steps": []}


def test_a_download_that_is_no_model_says_so(attempt, hub, tmp_path):
    hub.body = b"<html>Sign in to use this network</html>"
    assert "try again" in attempt("whole", "whisper")["error"]
    assert not (tmp_path / "cache/models/whisper-base").exists()
