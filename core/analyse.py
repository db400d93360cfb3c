"""A file becomes a case."""

import functools
import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path

import numpy as np

from core.case import ID_LENGTH, SOURCE_FILE, Case, Content
from core.files.encoding import MEGABYTE, checked_size, read_text
from core.media.reading import FileFacts, Reading, Speech
from core.media.request import MAX_MEDIA_BYTES, Request
from core.phrasing import file_name
from core.pretrained.catalogue import DEFAULT_WHISPER
from core.progress import Progress, silent
from core.text import transcripts
from core.text.embeddings import embed, pack, unpack, warm_up
from core.text.language import language_of
from core.text.passages import caption_passages, screen_passages, spoken_passages
from core.workspace import Workspace, cases, files
from core.workspace.database import now

ReadMedia = Callable[[Request, Progress], Reading]
"""Fills the request's folder and returns the reading: `Reader.read`, here or on a cluster."""

_MAX_TRANSCRIPT_BYTES = 5 * MEGABYTE


def analyse_file(
    workspace: Workspace,
    path: Path,
    read: ReadMedia,
    *,
    name: str = "",
    caption: str = "",
    whisper: str = DEFAULT_WHISPER,
    progress: Progress = silent,
) -> Case:
    """A file that was seen before is not read again. Nothing is stored unless all of it succeeds."""
    name = file_name(name or path.name)
    is_transcript = name.lower().endswith(transcripts.SUFFIXES)
    size = checked_size(path, _MAX_TRANSCRIPT_BYTES if is_transcript else MAX_MEDIA_BYTES, name)
    sha256 = files.sha256_of(path)
    case_id = sha256[:ID_LENGTH]
    if cases.exists(workspace, case_id):
        known = cases.load(workspace, case_id)
        changed = caption and caption != known.content.caption
        return (
            revise(workspace, known, known.content.model_copy(update={"caption": caption}))
            if changed
            else known
        )
    with files.scratch(workspace) as folder:
        if is_transcript:
            reading = _supplied(read_text(path, name=name), name)
        else:
            reading = _read_media(Request(str(path.resolve()), name, str(folder), whisper), read, progress)
            shutil.copyfile(path, folder / SOURCE_FILE)
        reading.facts.sha256, reading.facts.size_bytes = sha256, size
        reading.facts.modified = datetime.fromtimestamp(path.stat().st_mtime).isoformat(timespec="seconds")
        content, vectors = with_passages(Content(reading=reading, caption=caption), progress)
        cases.add(workspace, Case(case_id, name, now(), content, vectors, folder), folder)
    return cases.load(workspace, case_id)


def revise(workspace: Workspace, case: Case, content: Content, progress: Progress = silent) -> Case:
    """Stores changed content, without decoding the file again."""
    revised = Case(case.id, case.file, case.created, *with_passages(content, progress), case.folder)
    cases.update(workspace, revised)
    return revised


def with_passages(content: Content, progress: Progress = silent) -> tuple[Content, np.ndarray]:
    reading = content.reading
    language = reading.speech.language
    if content.corrected is not None:
        language = language_of(transcripts.joined(content.words)) or language
    spoken = spoken_passages(content.words, language)
    shown = screen_passages(reading.picture.screen_texts if reading.picture else [], spoken)
    passages = [*caption_passages(content.caption), *spoken, *shown]
    # Rounded as they will be stored, so that a case scores the same before and after.
    vectors = unpack(pack(embed([passage.text for passage in passages], progress)))
    return content.model_copy(update={"passages": passages}), vectors


def _read_media(request: Request, read: ReadMedia, progress: Progress) -> Reading:
    """The sentence model loads meanwhile, once the file has passed its checks."""
    with ThreadPoolExecutor(1) as pool:
        start_loading = functools.cache(lambda: pool.submit(warm_up))

        def on_progress(stage: str, done: float) -> None:
            if done:
                start_loading()
            progress(stage, done)

        return read(request, on_progress)


def _supplied(text: str, name: str) -> Reading:
    words = transcripts.parse_transcript(text, name)
    speech = Speech(words=words, language=language_of(transcripts.joined(words)))
    return Reading(facts=FileFacts(duration_s=words[-1].end_s), speech=speech)
