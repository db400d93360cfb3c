"""Reads one media file: sound and picture side by side, each decoded once."""

import contextlib
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import av
import numpy as np

from core.base.messages import Message
from core.base.progress import Progress
from core.copies.prints import SOUND_FILE
from core.copies.sound import SoundPrinter
from core.files.encoding import is_pdf
from core.files.writing import write_whole
from core.media.container import damaged, probe
from core.media.origin import read_origin
from core.media.reading import HEARD_FILE, READING_FILE, FileFacts, Reading, Speech
from core.media.request import Request
from core.media.sound import sound_blocks
from core.media.stills import is_still, read_still

_STAGES = {"sound": Message("Reading the sound"), "picture": Message("Reading the picture")}


def read_media(request: Request, progress: Progress) -> None:
    """Fills the request's folder with the reading and the files that go with it."""
    progress(Message("Checking the file"), 0)
    path, folder = Path(request.path), Path(request.folder)
    cores = min(os.cpu_count() or 1, 8)
    if request.part in ("translation", "clip", "still"):
        reading = _take_out(request, cores, progress)
    elif _is_pdf(path):
        reading = _read_document(request, cores, progress)
    else:
        reading = read_still(request, cores) if is_still(path) else _read_recording(request, cores, progress)
    if request.part in ("all", "fingerprint") and not reading.document:
        reading.origin = read_origin(path, reading, request.trust)
    (folder / HEARD_FILE).unlink(missing_ok=True)
    (folder / READING_FILE).write_text(reading.model_dump_json(), encoding="utf-8")


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return is_pdf(file.read(1024))


def _read_document(request: Request, cores: int, progress: Progress) -> Reading:
    from core.media.documents import read_pdf, write_page

    if request.part != "page":
        return read_pdf(request, cores, progress)
    write_page(request, Path(request.folder, request.into))
    return Reading(facts=FileFacts())


def _take_out(request: Request, cores: int, progress: Progress) -> Reading:
    from core.media.excerpts import write_clip, write_still
    from core.media.speech import translated

    reading = Reading(facts=FileFacts())
    if request.part == "translation":
        blocks = sound_blocks(Path(request.path))
        reading.speech.words = list(translated(blocks, request.spans, request.whisper, cores, progress))
    else:
        (write_clip if request.part == "clip" else write_still)(
            request, Path(request.folder, request.into), progress
        )
    return reading


def _read_recording(request: Request, cores: int, progress: Progress) -> Reading:
    path, folder = Path(request.path), Path(request.folder)
    reading = Reading(facts=probe(path, request.name))
    tracker = _Tracker(reading.facts.duration_s or 1, progress)

    def read_sound() -> None:
        from core.media.speech import read_speech

        def on_time(time_s: float, speech: Speech) -> None:
            with contextlib.suppress(PermissionError):  # Windows, while the file is being shown
                write_whole(folder / HEARD_FILE, "".join(word.text for word in speech.words).encode())
            tracker.on_sound(time_s)

        blocks = _printed(sound_blocks(path), folder)
        if request.part == "fingerprint":
            for _ in blocks:
                tracker.on_sound(0)
        else:
            reading.speech, reading.voice = read_speech(
                blocks, request.whisper, cores, tracker.download, on_time, request.language
            )

    def read_frames() -> None:
        from core.media.picture import fingerprint_only, read_picture

        if request.part == "fingerprint":
            fingerprint_only(path, folder, tracker.on_picture)
        else:
            reading.picture = read_picture(
                path, reading.facts, folder, max(cores // 2, 1), tracker.on_picture
            )

    tasks = {"sound": read_sound, "picture": read_frames}
    if not reading.facts.audio_codec:
        del tasks["sound"]
    if request.part == "speech":
        del tasks["picture"]
    tracker.start(list(tasks))
    try:
        with ThreadPoolExecutor(2) as pool:
            for task in [pool.submit(tracker.run, name, work) for name, work in tasks.items()]:
                task.result()
    except av.FFmpegError as error:
        raise error if isinstance(error, OSError) else damaged(request.name) from error
    if request.part == "all":
        _check_whole(reading, request.name)
    return reading


def _printed(blocks: Iterator[np.ndarray], folder: Path) -> Iterator[np.ndarray]:
    printer = SoundPrinter()
    for block in blocks:
        printer.add(block)
        yield block
    np.save(folder / SOUND_FILE, printer.result())


def _check_whole(reading: Reading, name: str) -> None:
    has_sound = reading.voice is not None and bool(reading.voice.loudness_db)
    if reading.picture is None and (reading.facts.video_codec or not has_sound):
        raise damaged(name)


class _Tracker:
    """Joins the progress of the two threads."""

    def __init__(self, duration_s: float, progress: Progress) -> None:
        self._duration_s, self._progress = duration_s, progress
        self._done: dict[str, float] = {}
        self._downloading = False
        self._lock = threading.Lock()

    def start(self, tasks: list[str]) -> None:
        self._done = dict.fromkeys(tasks, 0.0)

    def run(self, task: str, work: Callable[[], None]) -> None:
        work()
        self._advance(task, self._duration_s)

    def download(self, stage: Message, done: float) -> None:
        with self._lock:
            self._downloading = True
            self._progress(stage, done)

    def on_sound(self, time_s: float) -> None:
        self._downloading = False
        self._advance("sound", time_s)

    def on_picture(self, time_s: float) -> None:
        self._advance("picture", time_s)

    def _advance(self, task: str, time_s: float) -> None:
        with self._lock:
            self._done[task] = max(self._done[task], min(time_s / self._duration_s, 1))
            busy = [name for name, done in self._done.items() if done < 1] or [task]
            if not self._downloading:
                self._progress(
                    _STAGES[busy[0]] if len(busy) == 1 else Message("Reading the sound and the picture"),
                    sum(self._done.values()) / len(self._done),
                )
