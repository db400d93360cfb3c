"""Fetches a model once, so that the cache holds either all of it or nothing."""

import os
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from core.base.errors import FactloomError
from core.base.folders import cache_folder
from core.base.messages import Message
from core.base.progress import Progress

_REVISION_FILE = "revision.txt"


def model_folder(name: str) -> Path:
    return cache_folder() / "models" / name.replace("/", "--")


def ensure_model(name: str, build: Callable[[Path], None]) -> Path:
    """The model's folder. If it is not there yet, `build` fills an empty one that then takes its place."""
    folder = model_folder(name)
    if folder.is_dir():
        return folder
    from filelock import FileLock

    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(f"{folder}.lock"):
        if not folder.is_dir():
            partial = Path(f"{folder}.partial")
            shutil.rmtree(partial, ignore_errors=True)
            partial.mkdir()
            try:
                build(partial)
                partial.rename(folder)
            finally:
                shutil.rmtree(partial, ignore_errors=True)
    return folder


def download_files(
    repository: str,
    names: Sequence[str],
    into: Path,
    title: Message,
    progress: Progress,
    revision: str | None = None,
) -> None:
    """Files from a Hugging Face repository, whose client honours HF_ENDPOINT and HF_HUB_OFFLINE."""
    from huggingface_hub import hf_hub_download
    from huggingface_hub.utils import logging, tqdm

    stage = Message("Downloading {title} (first use only)", title=title)

    class Reporter(tqdm):
        received = 0.0

        def update(self, n: float | None = 1) -> None:
            self.received += n or 0
            progress(stage, min(self.received / self.total, 1) if self.total else 0)

        def display(self, *_: object, **__: object) -> None:
            """Progress goes to the caller, not to the terminal."""

    logging.set_verbosity_error()
    progress(stage, 0)
    for name in names:
        try:
            hf_hub_download(repository, name, revision=revision, local_dir=into, tqdm_class=Reporter)
        except Exception as error:  # the client raises its own errors, its HTTP library's and the system's
            raise download_failure(title) from error
    record_revision(into)


def record_revision(folder: Path) -> None:
    """The client notes each file's commit on the first line of its own records, which are then removed."""
    notes = folder.glob(".cache/huggingface/download/*.metadata")
    commits = sorted({note.read_text("utf-8").partition("\n")[0] for note in notes})
    (folder / _REVISION_FILE).write_text(", ".join(commits), "utf-8")
    shutil.rmtree(folder / ".cache", ignore_errors=True)


def revision_of(folder: Path) -> str | None:
    """None for a model that came without one."""
    path = folder / _REVISION_FILE
    return (path.read_text("utf-8") or None) if path.is_file() else None


def download_failure(title: Message) -> FactloomError:
    if os.environ.get("HF_HUB_OFFLINE", "").upper() in ("1", "ON", "YES", "TRUE"):
        return FactloomError(
            "HF_HUB_OFFLINE is set, and {title} has not been downloaded yet; "
            "unset it and run 'factloom fetch' once.",
            title=title,
        )
    return FactloomError(
        "The download of {title} failed or was interrupted; "
        "check the connection and the disk's free space, then try again.",
        title=title,
    )
