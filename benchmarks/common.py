"""What the benchmarks share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import psutil

from scripts.public_data import ROOT

FACTLOOM = [sys.executable, "-m", "factloom"]

Result = TypeVar("Result")


def timed(work: Callable[[], Result]) -> tuple[float, Result]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def run_measured(command: list[str], home: Path, output: Path) -> tuple[float, float]:
    """Seconds and peak megabytes of a whole command, its child processes included."""
    start, peak = time.perf_counter(), 0
    with output.open("wb") as sink:
        environment = {**os.environ, "FACTLOOM_HOME": str(home)}
        process = psutil.Popen(command, stdout=sink, stderr=subprocess.DEVNULL, env=environment, cwd=ROOT)
        while process.poll() is None:
            try:
                peak = max(peak, sum(p.memory_info().rss for p in [process, *process.children(True)]))
            except psutil.NoSuchProcess:
                continue
            time.sleep(0.1)
    if process.returncode:
        raise SystemExit(f"{' '.join(command)} failed with exit code {process.returncode}")
    return time.perf_counter() - start, peak / 1024**2
