"""Reads media in a process of its own, so that a decoder that crashes or hangs costs one file only."""

import contextlib
import json
import queue
import subprocess
import threading
import time
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import IO, Self

import psutil

from core.base.children import start_module
from core.base.errors import FactloomError
from core.base.messages import Message, from_json
from core.base.progress import Progress, silent
from core.media.reading import READING_FILE, Reading
from core.media.request import Request

STALL_S = 300.0
_TICK_S = 0.5

# Idle threads that spin take the cores from the other half of the work.
_POLITE_THREADS = {"OPENBLAS_NUM_THREADS": "1", "OMP_WAIT_POLICY": "PASSIVE", "KMP_BLOCKTIME": "0"}
# Otherwise glibc returns each of Whisper's large buffers to the system, and has to fault it in again.
_KEEP_BUFFERS = {
    "MALLOC_MMAP_THRESHOLD_": str(2**28),
    "MALLOC_TRIM_THRESHOLD_": str(2**28),
    "MALLOC_ARENA_MAX": "1",
}


class Reader:
    """The process starts with the first file and keeps its models loaded until the reader is closed."""

    def __init__(self, stall_s: float = STALL_S) -> None:
        self._stall_s = stall_s
        self._process: subprocess.Popen[str] | None = None
        self._replies: queue.Queue[str] = queue.Queue()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def read(self, request: Request, progress: Progress = silent) -> Reading:
        try:
            error = self._ask(request, progress)
        except BaseException:
            self.close()
            raise
        if error:
            raise FactloomError(error)
        path = Path(request.folder) / READING_FILE
        reading = Reading.model_validate_json(path.read_bytes())
        path.unlink()
        return reading

    def started(self) -> subprocess.Popen[str]:
        """Call it early to let the process load its libraries while the caller loads its own."""
        if self._process is None or self._process.poll() is not None:
            self._process = self._start()
        return self._process

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            process.wait()
            with contextlib.suppress(OSError):
                if process.stdin:
                    process.stdin.close()

    def _ask(self, request: Request, progress: Progress) -> Message | None:
        process = self.started()
        with contextlib.suppress(BrokenPipeError):  # reported below, as a crash
            print(json.dumps(asdict(request)), file=process.stdin, flush=True)
        remedy = Message("convert it to MP4 with another program and try again.")
        stage, done, heard_at = Message("Checking the file"), 0.0, time.monotonic()
        while True:
            try:
                line = self._replies.get(timeout=_TICK_S)
            except queue.Empty:
                if time.monotonic() - heard_at > self._stall_s:
                    raise FactloomError(
                        "Reading {name} stopped making progress; {remedy}", name=request.name, remedy=remedy
                    ) from None
                heard_at += self._report(progress, stage, done)
                continue
            if not line:
                raise FactloomError(
                    "The decoder crashed on {name}; {remedy}", name=request.name, remedy=remedy
                )
            reply = json.loads(line)
            if reply.get("finished"):
                return reply["error"] and from_json(reply["error"])
            stage, done = from_json(reply["stage"]), reply["done"]
            self._report(progress, stage, done)
            heard_at = time.monotonic()

    def _report(self, progress: Progress, stage: Message, done: float) -> float:
        """Bulk work gives way by holding up its report. The child rests for as long, which is returned."""
        started, child = time.monotonic(), self._process

        def signal(action: Callable[[psutil.Process], None]) -> None:
            with contextlib.suppress(psutil.Error):
                if child:
                    action(psutil.Process(child.pid))

        (rest := threading.Timer(_TICK_S, signal, [psutil.Process.suspend])).start()
        try:
            progress(stage, done)
        finally:
            rest.cancel()
            rest.join()
            if (waited := time.monotonic() - started) >= _TICK_S:
                signal(psutil.Process.resume)
        return waited

    def _start(self) -> subprocess.Popen[str]:
        self.close()
        process = start_module(
            "core.media.worker",
            _POLITE_THREADS | _KEEP_BUFFERS,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._replies = queue.Queue()
        threading.Thread(target=_forward, args=[process.stdout, self._replies], daemon=True).start()
        return process


def _forward(lines: IO[str], replies: queue.Queue[str]) -> None:
    with lines:
        for line in lines:
            replies.put(line)
    replies.put("")
