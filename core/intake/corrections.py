"""Improving what was read from a stored case."""

from dataclasses import replace

import numpy as np

from core.base.errors import FactloomError
from core.base.progress import Progress, silent
from core.case import SOURCE_FILE, Case
from core.intake.analyse import read_speech_again, revise
from core.intake.kinds import ReadMedia
from core.media import expression
from core.media.reading import FACES_FILE
from core.text import transcripts
from core.web.guard import host_of
from core.workspace import Workspace, cases


def correct_text(workspace: Workspace, case: Case, transcript: str, caption: str) -> Case:
    heard = case.reading.speech.words
    transcripts.check_length(f"{transcript} {caption}", "The text")
    words = transcripts.corrected(heard, transcript)
    unchanged = transcripts.joined(words) == transcripts.joined(heard)
    update = {"corrected": None if unchanged else words, "caption": caption.strip()}
    return revise(workspace, case, case.content.model_copy(update=update))


def describe(workspace: Workspace, case_id: str, **fields: str) -> Case:
    """Sets the claim, the link or the review's address."""
    if address := fields.get("review_url", "").strip():
        host_of(address)
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        content = case.content.model_copy(update={name: text.strip() for name, text in fields.items()})
        cases.update(workspace, replace(case, content=content))
    return replace(case, content=content)


def transcribe_again(
    workspace: Workspace,
    case_id: str,
    whisper: str,
    read: ReadMedia,
    progress: Progress = silent,
    language: str | None = None,
) -> Case:
    """Replaces the transcript, and any correction of it."""
    case = cases.load(workspace, case_id)
    if not (case.folder / SOURCE_FILE).is_file():
        raise FactloomError(f"{case.file} came without its recording; add the original file as a new case.")
    return read_speech_again(workspace, case, case.folder / SOURCE_FILE, read, whisper, language, progress)


def add_expressions(workspace: Workspace, progress: Progress = silent) -> None:
    """Fetches DeepFace's weights, then measures the face crops that stored cases kept."""
    expression.fetch_weights(progress)
    rows = cases.listed(workspace)
    for index, row in enumerate(rows):
        progress("Reading expressions", index / len(rows))
        case = cases.load(workspace, row.id)
        crops = case.folder / FACES_FILE
        if case.reading.picture and case.reading.picture.expressions is None and crops.is_file():
            found = expression.read_expressions(np.load(crops))
            with workspace.transaction():
                case = cases.load(workspace, row.id)
                if case.reading.picture:
                    case.reading.picture.expressions = found
                cases.update(workspace, case)
