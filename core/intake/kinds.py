"""The kinds of input: what each accepts, and how it is read."""

import functools
import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.base.translation import N_
from core.base.words import word_count
from core.case import SOURCE_FILE
from core.files.encoding import MEGABYTE, read_text
from core.media.reading import FileFacts, Reading, Speech
from core.media.request import (
    AUDIO_SUFFIXES,
    IMAGE_SUFFIXES,
    MAX_IMAGE_BYTES,
    MAX_MEDIA_BYTES,
    VIDEO_SUFFIXES,
    Request,
)
from core.text import transcripts
from core.text.embeddings import warm_up
from core.text.language import language_of, load_identifier
from core.text.lookalikes import is_lookalike_line

_MOST_DOCUMENT_WORDS = transcripts.MAX_WORDS
_LONG_DOCUMENT = Message(
    "Only the first {number:,} words of the document were read.", number=_MOST_DOCUMENT_WORDS
)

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
    has: tuple[str, ...] = ()
    """What measures may need of it. One that needs anything else is left out of its pages and reports."""
    schema_type: str = "CreativeWork"
    """What schema.org calls it."""


def _read_media(request: Request, read: ReadMedia, progress: Progress) -> Reading:
    """The text models load meanwhile, once the file has passed its checks."""
    with ThreadPoolExecutor(1) as pool:
        start_loading = functools.cache(lambda: [pool.submit(each) for each in (warm_up, load_identifier)])

        def on_progress(stage: Message, done: float) -> None:
            if done:
                start_loading()
            progress(stage, done)

        reading = read(request, on_progress)
    shutil.copyfile(request.path, Path(request.folder) / SOURCE_FILE)
    if picture := reading.picture:
        picture.unread_text_s += [
            each.start_s for each in picture.screen_texts if is_lookalike_line(each.text)
        ]
        picture.screen_texts = [each for each in picture.screen_texts if not is_lookalike_line(each.text)]
    if reading.document:
        reading.document.blocks = []
        _cut_into_words(reading, request)
    return reading


def _cut_into_words(reading: Reading, request: Request) -> None:
    text = transcripts.joined(reading.speech.words)
    if not word_count(text):
        raise FactloomError(
            "{name} holds no words that can be read; add a screenshot of it instead.", name=request.name
        )
    words, language = transcripts.plain_words(text), request.language or language_of(text)
    if len(words) > _MOST_DOCUMENT_WORDS:
        reading.unread.append(_LONG_DOCUMENT)
    reading.speech = Speech(
        words=words[:_MOST_DOCUMENT_WORDS], language=language, is_language_chosen=bool(request.language)
    )


def _read_transcript(request: Request, read: ReadMedia, progress: Progress) -> Reading:
    words, turns = transcripts.parse_with_turns(
        read_text(Path(request.path), name=request.name), request.name
    )
    language = request.language or language_of(transcripts.joined(words))
    speech = Speech(words=words, language=language, is_language_chosen=bool(request.language), turns=turns)
    return Reading(facts=FileFacts(duration_s=words[-1].end_s), speech=speech)


KINDS = {
    kind.name: kind
    for kind in (
        InputKind(
            "video",
            N_("video"),
            VIDEO_SUFFIXES,
            MAX_MEDIA_BYTES,
            _read_media,
            fits=lambda reading: reading.picture is not None and not reading.is_still,
            is_recording=True,
            has=("file", "picture", "motion", "sound"),
            schema_type="VideoObject",
        ),
        InputKind(
            "image",
            N_("picture"),
            IMAGE_SUFFIXES,
            MAX_IMAGE_BYTES,
            _read_media,
            fits=lambda reading: reading.is_still,
            has=("file", "picture"),
            schema_type="ImageObject",
        ),
        InputKind(
            "audio",
            N_("recording"),
            AUDIO_SUFFIXES,
            MAX_MEDIA_BYTES,
            _read_media,
            is_recording=True,
            has=("file", "sound"),
        ),
        InputKind(
            "document",
            N_("text"),
            (".pdf",),
            MAX_IMAGE_BYTES,
            _read_media,
            fits=lambda reading: False,
            has=("file",),
        ),
        InputKind("text", N_("text"), transcripts.SUFFIXES, 5 * MEGABYTE, _read_transcript),
    )
}


def accepted_suffixes() -> tuple[str, ...]:
    return tuple(suffix for kind in KINDS.values() for suffix in kind.suffixes)


def expected_kind(name: str) -> InputKind:
    """A name that no kind accepts is tried as a video, whose reader goes by the content."""
    return next((kind for kind in KINDS.values() if name.lower().endswith(kind.suffixes)), KINDS["video"])


def settled_kind(expected: InputKind, reading: Reading) -> InputKind:
    """A PDF is a text once it is read."""
    if reading.document:
        return KINDS["text"]
    return next(kind for kind in KINDS.values() if kind.read is expected.read and kind.fits(reading))
