"""Checks the installation and the workspace, and changes neither."""

import shutil
import sqlite3
from collections.abc import Iterator
from importlib.metadata import version
from typing import Literal, NamedTuple

from core.base.errors import FactloomError, plain_message
from core.base.folders import cache_folder, workspace_folder
from core.base.phrasing import count, listing
from core.case import SOURCE_FILE
from core.intake.kinds import KINDS
from core.media.expression import weights_file
from core.pretrained.catalogue import usual_models
from core.pretrained.download import revision_of
from core.sources.platform_causes import REINSTALL, lacks
from core.workspace import Workspace, cases, chats
from reports.narrative.client import list_llms
from reports.narrative.endpoint import configured_endpoint
from reports.print import fonts

_LOW_DISK_GB = 2


class Finding(NamedTuple):
    check: str
    status: Literal["ok", "note", "problem"]
    detail: str


def findings() -> Iterator[Finding]:
    for name, folder in usual_models().items():
        yield _optional(
            "models",
            folder.is_dir(),
            f"{name}, revision {revision_of(folder) or 'unrecorded'}, is in {cache_folder()}.",
            f"{name} downloads on first use, or by 'factloom fetch'.",
        )
    yield _optional(
        "models",
        weights_file().is_file(),
        "Expression (DeepFace) is fetched.",
        "Expression is not measured until 'factloom fetch --expression'.",
    )
    absent = fonts.unprintable_scripts(
        "".join(letter for letter, _ in fonts.SCRIPTS.values()), fonts.system_fonts()
    )
    yield _optional(
        "fonts",
        not absent,
        "PDFs can print every script checked.",
        f"PDFs cannot print {listing(absent, 'or')}; install the Noto fonts.",
    )
    for platform, lack in lacks().items():
        has_all = f"{platform}: yt-dlp {version('yt-dlp')} has what it needs. A post behind a login also needs cookies."
        yield _optional("links", not lack, has_all, f"{platform} needs {lack}; run: {REINSTALL}")
    try:
        workspace = Workspace.existing()
        yield from (
            _workspace(workspace)
            if workspace
            else [Finding("database", "ok", f"None yet in {workspace_folder()}.")]
        )
    except (FactloomError, sqlite3.Error, OSError) as error:
        workspace = None
        yield Finding("database", "problem", str(plain_message(error) or error))
    yield _endpoint(workspace)


def _optional(check: str, is_there: bool, found: str, remedy: str) -> Finding:
    return Finding(check, "ok", found) if is_there else Finding(check, "note", remedy)


def _workspace(workspace: Workspace) -> Iterator[Finding]:
    if workspace.value("PRAGMA integrity_check") != "ok" or workspace.rows("PRAGMA foreign_key_check"):
        raise FactloomError("The workspace's database is damaged; restore a backup with 'factloom restore'.")
    rows, groups = cases.listed(workspace), chats.groups(workspace)
    yield Finding(
        "database",
        "ok",
        f"{count(len(rows), 'case')} and {count(len(groups), 'group')} in {workspace.folder}.",
    )
    stored = (cases.load(workspace, row.id) for row in rows)
    if lost := [
        case.id
        for case in stored
        if KINDS[case.kind].is_recording and not (case.folder / SOURCE_FILE).is_file()
    ]:
        yield Finding(
            "files", "problem", f"The recording is gone from {listing(lost[:5])}; restore a backup."
        )
    free_gb = shutil.disk_usage(workspace.folder).free / 1024**3
    yield _optional(
        "disk",
        free_gb >= _LOW_DISK_GB,
        f"{free_gb:,.0f} GB are free.",
        f"Only {free_gb:.1f} GB are free; make room.",
    )


def _endpoint(workspace: Workspace | None) -> Finding:
    try:
        endpoint = configured_endpoint(workspace)
        if endpoint is None:
            return Finding("endpoint", "ok", "No LLM is set, so narratives are built in.")
        return Finding(
            "endpoint",
            "ok",
            f"{endpoint.address} answers, with {count(len(list_llms(endpoint)), 'model')}.",
        )
    except FactloomError as error:
        return Finding("endpoint", "problem", str(error))
