"""A draft transcript gives way to a better one, and what people did to the case stays."""

from dataclasses import replace

from core.base.messages import Message
from core.base.progress import Progress, silent
from core.base.timed_text import Word
from core.case import SOURCE_FILE, Case
from core.intake.analyse import with_passages
from core.intake.kinds import ReadMedia
from core.media.reading import Speech
from core.media.request import Request
from core.text.passages import spoken_passages
from core.workspace import Workspace, cases, files, tracking, verdicts
from core.workspace.tracking import Event


def improve(
    workspace: Workspace, case_id: str, read: ReadMedia, progress: Progress = silent, asked: bool = False
) -> None:
    """A judged case keeps its words, unless a person `asked` for this."""

    def open_case() -> Case | None:
        if not cases.exists(workspace, case_id) or (verdicts.standing(workspace, case_id) and not asked):
            return None
        case = cases.load(workspace, case_id)
        return case if case.reading.speech.is_draft and (case.folder / SOURCE_FILE).is_file() else None

    if not (case := open_case()):
        return
    with files.scratch(workspace) as folder:
        draft = case.reading.speech
        language = draft.language if draft.is_language_chosen else None
        better = read(
            Request(str(case.folder / SOURCE_FILE), case.file, str(folder), part="speech", language=language),
            progress,
        ).speech
    while case := open_case():  # somebody may correct or judge it while the new words are read
        reading = case.reading.model_copy(update={"speech": better})
        content, vectors = with_passages(
            case.content.model_copy(update={"reading": reading, "corrected": _with_corrections(case, better)})
        )
        with workspace.transaction():
            if (latest := open_case()) and latest.revision == case.revision:
                cases.update(workspace, replace(case, content=content, vectors=vectors))
                tracking.record(
                    workspace,
                    case_id,
                    Event(
                        "correction",
                        Message("the draft transcript, with Whisper {model}.", model=better.model),
                        "",
                    ),
                )
                return


def _with_corrections(case: Case, better: Speech) -> list[Word] | None:
    """Each sentence that the analyst changed or removed stays as they left it."""
    draft, corrected = case.reading.speech, case.content.corrected
    if corrected is None:
        return None
    before, after = (spoken_passages(words, draft.language) for words in (draft.words, corrected))
    changed = {each.text for each in before} ^ {each.text for each in after}
    spans = [(each.start_s or 0, each.end_s or 0) for each in (*before, *after) if each.text in changed]

    def is_changed(word: Word) -> bool:
        middle = ((word.start_s or 0) + (word.end_s or 0)) / 2
        return any(start <= middle <= end for start, end in spans)

    kept = [*filter(is_changed, corrected), *(word for word in better.words if not is_changed(word))]
    return sorted(kept, key=lambda word: word.start_s or 0)
