"""What many tests need."""

import contextlib
import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).resolve().parents[1]
FAULTS = ROOT / "tests/samples/faults"
FACTLOOM = [sys.executable, "-m", "factloom"]


def require(condition, reason):
    """Skips on a developer's machine, and fails in CI, where nothing may be left untested."""
    if not condition:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def factloom(*arguments, env=None, expect=0):
    """Runs the real command in the test's own workspace."""
    result = subprocess.run(
        [*FACTLOOM, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT,
        env={**os.environ, **(env or {})},
        timeout=600,
    )
    assert result.returncode == expect, result.stderr
    assert "Traceback" not in result.stderr
    return result


def json_lines(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_reading(process):
    """Whether it has started the child that decodes media."""
    for child in psutil.Process(process.pid).children():
        with contextlib.suppress(psutil.NoSuchProcess):  # a library's short probe of the machine
            if "core.media.worker" in child.cmdline():
                return True
    return False


def pdf_text(path):
    from pypdf import PdfReader

    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())
