"""The kinds of input: what each accepts, and how it is read."""

import functools
import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from core.base.progress import Progress
from core.case import SOURCE_FILE
from core.files.encoding import MEGABYTE, read_text
from core.media.reading import FileFacts, Reading, Speech
from core.media.request import AUDIO_SUFFIXES, MAX_MEDIA_BYTES, VIDEO_SUFFIXES, Request
from core.text import transcripts
from core.text.embeddings import warm_up
from core.text.language import language_of

ReadMedia = Callable[[Request, Progress], Reading]
"""Fills the request's folder and returns the reading: `Reader.read`, here or on a cluster."""


@dataclass(frozen=True)
class InputKind:
    name: str
    """Stored with each case, and printed in its JSON."""
    noun: str
    suffixes: tuple[str, ...]
    max_bytes: int
    read: Callable[[Request, ReadMedia, Progress], Reading]
    """Puts the files that the case keeps in the request's folder."""
    fits: Callable[[Reading], bool] = lambda reading: True
    """Chooses among kinds that are read alike, since an .mp4 may hold only sound."""
    is_recording: bool = False
    """Whether it plays, and takes long to read."""
    schema_type: str = "CreativeWork"
    """What schema.org calls it."""


def _read_recording(request: Request, read: ReadMedia, progress: Progress) -> Reading:
    """The sentence model loads meanwhile, once the file has passed its checks."""
    with ThreadPoolExecutor(1) as pool:
        start_loading = functools.cache(lambda: pool.submit(warm_up))

        def on_progress(stage: str, done: float) -> None:
            if done:
                start_loading()
            progress(stage, done)

        reading = read(request, on_progress)
    shutil.copyfile(request.path, Path(request.folder) / SOURCE_FILE)
    return reading


def _read_transcript(request: Request, read: ReadMedia, progress: Progress) -> Reading:
    words = transcripts.parse_transcript(read_text(Path(request.path), name=request.name), request.name)
    speech = Speech(words=words, language=language_of(transcripts.joined(words)))
    return Reading(facts=FileFacts(duration_s=words[-1].end_s), speech=speech)


KINDS = {
    kind.name: kind
    for kind in (
        InputKind(
            "video",
            "video",
            VIDEO_SUFFIXES,
            MAX_MEDIA_BYTES,
            _read_recording,
            fits=lambda reading: reading.picture is not None,
            is_recording=True,
            schema_type="VideoObject",
        ),
        InputKind("audio", "recording", AUDIO_SUFFIXES, MAX_MEDIA_BYTES, _read_recording, is_recording=True),
        InputKind("text", "text", transcripts.SUFFIXES, 5 * MEGABYTE, _read_transcript),
    )
}


def accepted_suffixes() -> tuple[str, ...]:
    return tuple(suffix for kind in KINDS.values() for suffix in kind.suffixes)


def expected_kind(name: str) -> InputKind:
    """A name that no kind accepts is tried as a video, whose reader goes by the content."""
    return next((kind for kind in KINDS.values() if name.lower().endswith(kind.suffixes)), KINDS["video"])


def settled_kind(expected: InputKind, reading: Reading) -> InputKind:
    return next(kind for kind in KINDS.values() if kind.read is expected.read and kind.fits(reading))
