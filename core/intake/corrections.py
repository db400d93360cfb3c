"""Improving what was read from a stored case."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import shorten
from core.base.progress import Progress, silent
from core.base.timed_text import Word
from core.case import SOURCE_FILE, Case, Content
from core.intake.analyse import read_speech_again, with_passages
from core.intake.kinds import ReadMedia
from core.media import expression
from core.media.reading import FACES_FILE
from core.text import transcripts
from core.text.passages import line_spans
from core.web.guard import host_of, web_address
from core.workspace import Workspace, cases, tracking
from core.workspace.tracking import Event

MAX_TITLE = 200
_CHANGED = Message("Somebody corrected the text meanwhile, so nothing was saved; read it, and try again.")


def correct_text(workspace: Workspace, case: Case, transcript: str, caption: str, author: str = "") -> Case:
    event = Event("correction", Message("the text."), author)
    return _store(workspace, case, _corrected(case, transcript, caption), event)


def undo_correction(workspace: Workspace, case: Case, author: str = "") -> Case:
    """Undoing again brings the correction back."""
    if not (earlier := cases.earlier_text(workspace, case)):
        raise FactloomError(_CHANGED)
    event = Event("correction", Message("the text, back to what it was."), author)
    return _store(workspace, case, _corrected(case, *earlier), event)


def correct_line(workspace: Workspace, case_id: str, key: str, text: str, author: str = "") -> Case:
    """Changes one line of speech in the latest transcript, so that other people's corrections stay."""

    def changed(case: Case) -> tuple[list[Word], Message]:
        if key not in case.line_keys:
            raise FactloomError(
                "Somebody changed that line meanwhile, so “{text}” was not saved; choose the line again.",
                text=text,
            )
        old, whole = case.content.passages[row := case.row_of(key)], case.transcript
        if not (span := line_spans(whole, case.content.passages).get(row)):
            raise FactloomError("Only a line of speech can be corrected here; choose one.")
        # Without the line's full stop, the last words would join the next line.
        stop = old.text[-1] if old.text[-1] in ".!?…" and text[-1:].isalnum() and whole[span[1] :] else ""
        what = Message(
            "“{text}” to “{other_text}”", text=shorten(old.text, 200), other_text=shorten(text, 200)
        )
        return transcripts.with_stretch(case.content.words, span, text + stop), what

    return _change_words(workspace, case_id, changed, author)


def write_unheard(workspace: Workspace, case_id: str, start_s: float, text: str, author: str = "") -> Case:
    """Fills the stretch of speech that starts then, for which no words were found."""

    def changed(case: Case) -> tuple[list[Word], Message]:
        if not (span := next((each for each in case.unheard if each[0] == start_s), None)):
            raise FactloomError(_CHANGED)
        what = Message("the transcript, by adding “{text}”", text=shorten(text, 200))
        return transcripts.with_unheard(case.content.words, text + "." * text[-1:].isalnum(), *span), what

    return _change_words(workspace, case_id, changed, author)


def _change_words(
    workspace: Workspace, case_id: str, change: Callable[[Case], tuple[list[Word], Message]], author: str
) -> Case:
    while True:
        case = cases.load(workspace, case_id)
        words, what = change(case)
        changes = _with_words(case, words, case.content.caption)
        with workspace.transaction():  # reading the text took a while, in which a colleague may have saved
            if _is_unchanged(cases.load(workspace, case_id), case):
                return _store(workspace, case, changes, Event("correction", what, author))


def _is_unchanged(latest: Case, seen: Case) -> bool:
    return (latest.text_digest, latest.content.turns) == (seen.text_digest, seen.content.turns)


def _corrected(case: Case, transcript: str, caption: str) -> tuple[Content, np.ndarray]:
    transcripts.check_length(transcript, Message("The text"))
    words = transcripts.corrected(case.reading.speech.words, transcript)
    return _with_words(case, transcripts.with_times_of(words, case.content.words), caption)


def _with_words(case: Case, words: list[Word], caption: str) -> tuple[Content, np.ndarray]:
    transcripts.check_length(f"{transcripts.joined(words)} {caption}", Message("The text"))
    unchanged = transcripts.joined(words) == transcripts.joined(case.reading.speech.words)
    update = {"corrected": None if unchanged else words, "caption": caption.strip()}
    return with_passages(case.content.model_copy(update=update), known=case)


def _store(workspace: Workspace, seen: Case, changes: tuple[Content, np.ndarray], event: Event) -> Case:
    """Only the words are replaced: a claim may have been judged meanwhile."""
    content, vectors = changes
    update = {name: getattr(content, name) for name in ("corrected", "caption", "passages")}
    with workspace.transaction():
        latest = cases.load(workspace, seen.id)
        if not _is_unchanged(latest, seen):
            raise FactloomError(_CHANGED)
        case = replace(latest, content=latest.content.model_copy(update=update), vectors=vectors)
        cases.update(workspace, case)
        if case.text_digest != latest.text_digest:
            cases.keep_earlier_text(workspace, latest, case)
        tracking.record(workspace, case.id, event)
    return case


def describe(workspace: Workspace, case_id: str, **fields: str) -> Case:
    """Sets the title, the link or the review's address."""
    if link := fields.get("link", "").strip():
        fields["link"] = web_address(link)
    if address := fields.get("review_url", "").strip():
        host_of(address)
    with workspace.transaction():
        case = cases.load(workspace, case_id)
        content = case.content.model_copy(update={name: text.strip() for name, text in fields.items()})
        cases.update(workspace, replace(case, content=content))
    return replace(case, content=content)


def rename(workspace: Workspace, case_id: str, title: str, author: str = "") -> Case:
    """An empty title goes back to the file's name."""
    title = " ".join(title.split())
    if len(title) > MAX_TITLE:
        raise FactloomError("A title has at most {limit} characters; shorten it.", limit=MAX_TITLE)
    with workspace.transaction():
        case = describe(workspace, case_id, title=title)
        tracking.record(
            workspace,
            case_id,
            Event("correction", Message("the title to “{title}”.", title=case.title), author),
        )
    return case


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
        raise FactloomError(
            "{file} came without its recording; add the original file as a new case.", file=case.file
        )
    return read_speech_again(workspace, case, case.folder / SOURCE_FILE, read, whisper, language, progress)


def add_expressions(workspace: Workspace, progress: Progress = silent) -> None:
    """Fetches DeepFace's weights, then measures the face crops that stored cases kept."""
    expression.fetch_weights(progress)
    rows = cases.listed(workspace)
    for index, row in enumerate(rows):
        progress(Message("Reading expressions"), index / len(rows))
        case = cases.load(workspace, row.id)
        crops = case.folder / FACES_FILE
        if case.reading.picture and case.reading.picture.expressions is None and crops.is_file():
            found = expression.read_expressions(np.load(crops))
            with workspace.transaction():
                case = cases.load(workspace, row.id)
                if case.reading.picture:
                    case.reading.picture.expressions = found
                cases.update(workspace, case)
