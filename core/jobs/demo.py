"""The synthetic sample, read through the same pipeline as anything else."""

import functools
import hashlib
from pathlib import Path

from core.base.progress import Progress, silent
from core.case import ID_LENGTH, Case
from core.factchecks.factcheck import FactCheck
from core.factchecks.sources import read_factchecks
from core.intake import library
from core.intake.analyse import analyse_file
from core.intake.chat_import import import_chat
from core.intake.kinds import ReadMedia
from core.jobs.sample.chats import USER, group_names, wording, write_exports
from core.upkeep import catch_up
from core.workspace import Workspace, cases, chat_texts, chats, factchecks, files

SAMPLE_FOLDER = Path(__file__).parent / "sample"
HOAX = SAMPLE_FOLDER / "synthetic-moon-water-hoax.mp4"
REPORT = SAMPLE_FOLDER / "synthetic-water-report.mp4"
_FACTCHECKS = SAMPLE_FOLDER / "synthetic-factchecks.json"


def load_sample(workspace: Workspace, read: ReadMedia, progress: Progress = silent) -> list[Case]:
    added = [analyse_file(workspace, path, read, progress=progress) for path in (HOAX, REPORT)]
    library.import_factchecks(workspace, _FACTCHECKS, progress)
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


def has_sample(workspace: Workspace) -> bool:
    return any(_parts(workspace))


def remove_sample(workspace: Workspace) -> None:
    """Its two cases, its groups and its fact-checks, and nothing else."""
    case_ids, group_ids, keys = _parts(workspace)
    factchecks.delete(workspace, keys)
    for group_id in group_ids:
        chats.delete_group(workspace, group_id)
    for case_id in case_ids:
        cases.delete(workspace, case_id)


def _parts(workspace: Workspace) -> tuple[list[str], list[int], list[int]]:
    """A group to which the desk has added real messages is no longer the sample's."""
    case_ids, names, entries = _contents()
    return (
        [case_id for case_id in case_ids if cases.exists(workspace, case_id)],
        [
            group.id
            for group in chats.groups(workspace)
            if group.name in names
            and all(name.startswith(USER) for name in chats.writers(workspace, group.id))
        ],
        list(filter(None, (factchecks.key_of(workspace, entry) for entry in entries))),
    )


@functools.cache
def _contents() -> tuple[list[str], list[str], list[FactCheck]]:
    return (
        [hashlib.sha256(path.read_bytes()).hexdigest()[:ID_LENGTH] for path in (HOAX, REPORT)],
        group_names(),
        read_factchecks(_FACTCHECKS)[0],
    )
