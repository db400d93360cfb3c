"""A file becomes a case."""

from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np

from core.base.phrasing import file_name
from core.base.progress import Progress, silent
from core.base.vectors import pack, unpack
from core.case import ID_LENGTH, Case, Content
from core.files.encoding import checked_size
from core.intake.kinds import ReadMedia, expected_kind, settled_kind
from core.media.request import Request
from core.pretrained.catalogue import DEFAULT_WHISPER
from core.text import transcripts
from core.text.embeddings import embed
from core.text.language import language_of
from core.text.passages import caption_passages, screen_passages, spoken_passages
from core.workspace import Workspace, cases, files
from core.workspace.database import now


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
    kind = expected_kind(name)
    size = checked_size(path, kind.max_bytes, name)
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
        reading = kind.read(Request(str(path.resolve()), name, str(folder), whisper), read, progress)
        reading.facts.sha256, reading.facts.size_bytes = sha256, size
        reading.facts.modified = datetime.fromtimestamp(path.stat().st_mtime).isoformat(timespec="seconds")
        content, vectors = with_passages(Content(reading=reading, caption=caption), progress)
        case = Case(case_id, name, now(), content, vectors, folder, settled_kind(kind, reading).name)
        cases.add(workspace, case, folder)
    return cases.load(workspace, case_id)


def revise(workspace: Workspace, case: Case, content: Content, progress: Progress = silent) -> Case:
    """Stores changed content, without decoding the file again."""
    content, vectors = with_passages(content, progress)
    revised = replace(case, content=content, vectors=vectors)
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
