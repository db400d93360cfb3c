"""What the reading process makes of a stored file on request: a clip, a still, a translation or a PDF's page."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from core.base.errors import FactloomError
from core.base.progress import Progress, silent
from core.case import SOURCE_FILE, Case, Translation
from core.intake.kinds import ReadMedia
from core.media.reader import Reader
from core.media.request import Request
from core.pretrained.catalogue import CAREFUL_WHISPER
from core.text.passages import Passage
from core.workspace import Workspace, cases, files

_EDGE_S = 0.5
"""Words are timed to some tenths of a second, and a clip must not cut one."""
_HEARD_TOGETHER_S = 20


def clip(workspace: Workspace, case: Case, start_s: float, end_s: float) -> bytes:
    return _made(workspace, case, "clip", (max(start_s - _EDGE_S, 0), end_s + _EDGE_S), "clip.mp4")


def still(workspace: Workspace, case: Case, at_s: float, suffix: str = ".jpg") -> bytes:
    length_s = case.reading.facts.duration_s or 0
    if case.kind != "video":
        raise FactloomError("{file} is no video, so it has no frames; choose a video.", file=case.file)
    if not 0 <= at_s <= length_s:
        raise FactloomError(
            "That moment is not in the video; give 0 to {length:.1f} seconds.", length=length_s
        )
    return _made(workspace, case, "still", (at_s, at_s), "still.png" if suffix == ".png" else "still.jpg")


def pdf_page(workspace: Workspace, path: Path, page: int, marked: str) -> bytes:
    """As JPEG, with those words highlighted."""
    with files.scratch(workspace) as folder, Reader() as reader:
        asked = Request(str(path), "PDF", str(folder), part="page", spans=[(page, page)], into="page.jpg")
        reader.read(replace(asked, marked=marked))
        return (folder / asked.into).read_bytes()


def translate(workspace: Workspace, case_id: str, read: ReadMedia, progress: Progress = silent) -> None:
    """Into English, by Whisper, which listens again to a few lines at a time."""
    case = cases.load(workspace, case_id)
    groups = _heard_together(case.content.passages)
    spans = [(group[0].start_s or 0, group[-1].end_s or 0) for group in groups]
    with files.scratch(workspace) as folder:
        request = Request(
            str(_recording(case)), case.file, str(folder), CAREFUL_WHISPER, "translation", spans=spans
        )
        parts = read(request, progress).speech.words
    lines = {group[-1].key: part.text for group, part in zip(groups, parts, strict=False) if part.text}
    cases.keep_translation(workspace, case_id, Translation(language="en", engine="Whisper", lines=lines))


def _heard_together(passages: Sequence[Passage]) -> list[list[Passage]]:
    groups: list[list[Passage]] = []
    for line in passages:
        if line.source == "speech" and line.end_s is not None and line.language != "en":
            is_near = groups and line.end_s - (groups[-1][0].start_s or 0) <= _HEARD_TOGETHER_S
            if is_near and not line.opens_turn and line.language == groups[-1][0].language:
                groups[-1].append(line)
            else:
                groups.append([line])
    return groups


def _made(
    workspace: Workspace, case: Case, part: Literal["clip", "still"], span: tuple[float, float], name: str
) -> bytes:
    with files.scratch(workspace) as folder, Reader() as reader:
        reader.read(
            Request(str(_recording(case)), case.file, str(folder), part=part, spans=[span], into=name)
        )
        return (folder / name).read_bytes()


def _recording(case: Case) -> Path:
    path = case.folder / SOURCE_FILE
    if case.kind not in ("video", "audio") or not path.is_file():
        raise FactloomError(
            "{file} has no recording here; add the video or the sound as a case.", file=case.file
        )
    return path
