"""The synthetic sample, read through the same pipeline as anything else."""

from pathlib import Path

from core.base.progress import Progress, silent
from core.case import Case
from core.intake import library
from core.intake.analyse import analyse_file
from core.intake.chat_import import import_chat
from core.intake.kinds import ReadMedia
from core.jobs.sample.chats import wording, write_exports
from core.review import catch_up
from core.workspace import Workspace, chat_texts, files

SAMPLE_FOLDER = Path(__file__).parent / "sample"
HOAX = SAMPLE_FOLDER / "synthetic-moon-water-hoax.mp4"
REPORT = SAMPLE_FOLDER / "synthetic-water-report.mp4"


def load_sample(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> list[Case]:
    added = [analyse_file(workspace, path, read, progress=progress) for path in (HOAX, REPORT)]
    library.import_factchecks(workspace, SAMPLE_FOLDER / "synthetic-factchecks.json", progress)
    with files.scratch(workspace) as folder, workspace.transaction():
        imported = [
            each for path in write_exports(folder, HOAX, REPORT) for each in import_chat(workspace, path)
        ]
        if any(each.new for each in imported):  # or loading it again would undo the analyst's own labels
            texts = wording()
            chat_texts.label_texts(
                workspace, dict.fromkeys(texts["fake"], 1.0) | dict.fromkeys(texts["true"], 0.0)
            )
    catch_up.on_everything(workspace, read, progress)
    return added
