"""The index of video fingerprints, of cases and of chat attachments, and the copies found among them."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from core.media.reading import FINGERPRINT_FILE
from core.workspace import files, settings
from core.workspace.database import Workspace


@dataclass(frozen=True)
class Video:
    """One of the two is set."""

    case_id: str | None
    attachment_id: int | None

    def fingerprint(self, workspace: Workspace) -> Path:
        if self.case_id:
            return files.case_folder(workspace, self.case_id) / FINGERPRINT_FILE
        return files.attachment_folder(workspace, self.attachment_id or 0) / FINGERPRINT_FILE


@dataclass(frozen=True)
class Copy:
    case_id: str
    file: str
    similarity: float


def unindexed_cases(workspace: Workspace) -> list[Video]:
    if workspace.value("SELECT count(*) FROM cases") == workspace.value("SELECT count(case_id) FROM videos"):
        return []
    return [
        Video(row[0], None)
        for row in workspace.rows(
            "SELECT cases.id FROM cases LEFT JOIN videos ON case_id = cases.id WHERE case_id IS NULL"
        )
    ]


def unindexed_attachments(workspace: Workspace) -> list[Video]:
    rows = workspace.rows("SELECT id FROM attachments EXCEPT SELECT attachment_id FROM videos")
    return [Video(None, row[0]) for row in rows]


def signatures(workspace: Workspace, after: int = 0) -> dict[int, tuple[Video, np.ndarray]]:
    rows = workspace.rows(
        "SELECT id, case_id, attachment_id, signature FROM videos WHERE id > ? ORDER BY id", after
    )
    return {row[0]: (Video(row[1], row[2]), np.frombuffer(row[3], "<u8")) for row in rows}


def add(workspace: Workspace, video: Video, signature: np.ndarray, copies: Mapping[int, float]) -> None:
    """Does nothing if the video is indexed already, or has been deleted."""
    added = workspace.write(
        "INSERT OR IGNORE INTO videos SELECT NULL, ?1, ?2, ?3 WHERE "
        "EXISTS (SELECT 1 FROM cases WHERE id = ?1) OR EXISTS (SELECT 1 FROM attachments WHERE id = ?2)",
        *(video.case_id, video.attachment_id, signature.tobytes()),
    )
    if added.rowcount and copies:
        pairs = [(added.lastrowid, other, similarity) for other, similarity in copies.items()]
        for columns in ("?1, id", "id, ?1"):
            workspace.write_many(f"INSERT INTO copies SELECT {columns}, ?3 FROM videos WHERE id = ?2", pairs)
        settings.touch(workspace, "cases", "links")


def copies_by_case(workspace: Workspace, only: str | None = None) -> dict[str, list[Copy]]:
    found = defaultdict(list)
    for row in workspace.rows(
        "SELECT a.case_id, b.case_id, file, similarity FROM copies JOIN videos a ON a.id = video "
        "JOIN videos b ON b.id = other JOIN cases ON cases.id = b.case_id WHERE a.case_id GLOB ? "
        "ORDER BY similarity DESC",
        only or "*",
    ):
        found[row[0]].append(Copy(*row[1:]))
    return dict(found)
