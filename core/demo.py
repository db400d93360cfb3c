"""The synthetic sample, read through the same pipeline as anything else."""

from pathlib import Path

from core.analyse import ReadMedia, analyse_file
from core.case import Case
from core.progress import Progress, silent
from core.workspace import Workspace

SAMPLE_FOLDER = Path(__file__).parent / "sample"
HOAX = SAMPLE_FOLDER / "synthetic-moon-water-hoax.mp4"
REPORT = SAMPLE_FOLDER / "synthetic-water-report.mp4"


def load_sample(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> list[Case]:
    return [analyse_file(workspace, path, read, progress=progress) for path in (HOAX, REPORT)]
