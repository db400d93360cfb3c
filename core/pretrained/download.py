"""Fetches a model once, so that the cache holds either all of it or nothing."""

import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from core.base.errors import FactloomError
from core.base.folders import cache_folder
from core.base.progress import Progress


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


def download_files(repository: str, names: Sequence[str], into: Path, title: str, progress: Progress) -> None:
    """Files from a Hugging Face repository, whose client honours HF_ENDPOINT and HF_HUB_OFFLINE."""
    from huggingface_hub import hf_hub_download
    from huggingface_hub.utils import logging, tqdm

    stage = f"Downloading {title} (first use only)"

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
            hf_hub_download(repository, name, local_dir=into, tqdm_class=Reporter)
        except Exception as error:  # the client raises its own errors, its HTTP library's and the system's
            raise download_failure(title) from error
    shutil.rmtree(into / ".cache", ignore_errors=True)


def download_failure(title: str) -> FactloomError:
    return FactloomError(
        f"The download of {title} failed or was interrupted; "
        "check the connection and the disk's free space, then try again."
    )
