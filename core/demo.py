"""The synthetic sample, read through the same pipeline as anything else."""

from pathlib import Path

from core import connections, copy_search, library, viral_texts
from core.analyse import ReadMedia, analyse_file
from core.case import Case
from core.chat_import import import_chat
from core.progress import Progress, silent
from core.sample.chats import wording, write_exports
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
    copy_search.index_attachments(workspace, read, progress)
    connections.refresh(workspace, progress)
    viral_texts.read(workspace, progress=progress)
    return added
