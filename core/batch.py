"""Many files in one go: a bad one is reported and the rest are still read."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from core.analyse import ReadMedia, analyse_file
from core.case import Case
from core.errors import FactloomError, plain_message
from core.media.reader import Reader
from core.media.request import AUDIO_SUFFIXES, VIDEO_SUFFIXES
from core.progress import Progress
from core.text import transcripts
from core.workspace import Workspace, files

SUFFIXES = (*VIDEO_SUFFIXES, *AUDIO_SUFFIXES, *transcripts.SUFFIXES)

Outcome = Case | FactloomError


def expand(paths: Sequence[Path]) -> list[Path]:
    """Folders become the media and transcripts in them, at any depth."""
    found = []
    for path in paths:
        inside = [
            p
            for p in sorted(path.rglob("*"))
            if p.suffix.lower() in SUFFIXES and p.name[0] != "." and p.is_file()
        ]
        if path.is_dir() and not inside:
            raise FactloomError(f"{path} holds no video, audio or transcript; choose another folder.")
        found += inside or [path]
    return found


def analyse_all(
    workspace: Workspace,
    paths: Sequence[Path],
    caption: str,
    whisper: str,
    scheduler: str | None,
    progress_for: Callable[[str], AbstractContextManager[Progress]],
) -> Iterator[Outcome]:
    """Each case is stored as it finishes, so a second run picks up where the first stopped."""
    files.sweep(workspace)

    def attempt(path: Path, read: ReadMedia, progress: Progress) -> Outcome:
        try:
            return analyse_file(workspace, path, read, caption=caption, whisper=whisper, progress=progress)
        except (FactloomError, OSError) as error:
            message = plain_message(error) or f"{error}; try again."
            return FactloomError(message if path.name in message else f"{path.name}: {message}")

    with Reader() as reader:
        for index, path in enumerate(paths, 1):
            with progress_for(f"[{index}/{len(paths)}] " * (len(paths) > 1) + path.name) as progress:
                outcome = attempt(path, reader.read, progress)
            yield outcome
