"""What the benchmarks share."""

import os
import re
import subprocess
import sys
import time
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

import numpy as np
import psutil

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("FACTLOOM_BENCHMARK_DATA", ROOT.parent / "shared" / "data"))
FACTLOOM = [sys.executable, "-m", "factloom"]

Result = TypeVar("Result")


def held_out(texts: Iterable[str]) -> np.ndarray:
    """The half that is kept from whoever writes cues. Equal texts fall in the same half."""
    return np.array([zlib.crc32(text.strip().encode()) % 2 == 1 for text in texts])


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


def bare(text: str) -> str:
    """As automatic captions give it."""
    return " ".join(re.sub(r"[^\w\s'’]", " ", text.lower()).split())
