"""The index of fingerprints, of cases and of chat attachments, and the copies found among them."""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import astuple, dataclass
from pathlib import Path

from core.copies.prints import Overlap
from core.workspace import files
from core.workspace.database import Workspace

_OVERLAP = "how, similarity, start_s, end_s, other_start_s, other_end_s, mirrored"


@dataclass(frozen=True)
class Video:
    """Anything with a fingerprint. One of the two is set."""

    case_id: str | None
    attachment_id: int | None

    def folder(self, workspace: Workspace) -> Path:
        if self.case_id:
            return files.case_folder(workspace, self.case_id)
        return files.attachment_folder(workspace, self.attachment_id or 0)


@dataclass(frozen=True)
class Copy:
    case_id: str
    file: str
    overlap: Overlap
    new_words: str
    """Something that the first case says and this copy does not."""
    dates: tuple[str, str]
    """When each was posted, or else added."""


def unindexed_cases(workspace: Workspace, only: Collection[str] | None = None) -> list[Video]:
    if only is not None:
        sql = "SELECT count(*) FROM cases LEFT JOIN videos ON case_id = cases.id WHERE cases.id = ? AND marked IS NOT 1"
        return [Video(case_id, None) for case_id in only if workspace.value(sql, case_id)]
    rows = workspace.rows("SELECT case_id FROM videos WHERE NOT marked AND case_id IS NOT NULL")
    if workspace.value("SELECT count(*) FROM cases") != workspace.value("SELECT count(case_id) FROM videos"):
        rows += workspace.rows(
            "SELECT cases.id FROM cases LEFT JOIN videos ON case_id = cases.id WHERE case_id IS NULL"
        )
    return [Video(row[0], None) for row in rows]


def unindexed_attachments(workspace: Workspace) -> list[Video]:
    rows = workspace.rows("SELECT id FROM attachments EXCEPT SELECT attachment_id FROM videos WHERE marked")
    return [Video(None, row[0]) for row in rows]


def to_renew(workspace: Workspace) -> list[str]:
    """The cases whose file must be looked at again, the newest first."""
    rows = workspace.rows("SELECT case_id FROM videos WHERE renew AND case_id IS NOT NULL ORDER BY id DESC")
    return [row[0] for row in rows]


def ask_to_renew(workspace: Workspace, case_id: str) -> None:
    workspace.write("UPDATE videos SET renew = 1 WHERE case_id = ?", case_id)


def renewed(workspace: Workspace, case_id: str) -> None:
    workspace.write("UPDATE videos SET renew = 0, marked = 0 WHERE case_id = ?", case_id)


def look_up(workspace: Workspace, keys: Sequence[int]) -> list[tuple[int, int, int]]:
    sql = "SELECT m.key, video, detail FROM json_each(?) asked CROSS JOIN marks m ON m.key = asked.value"
    return [tuple(row) for row in workspace.rows(sql, json.dumps(keys))]


def by_id(workspace: Workspace, video_id: int) -> Video | None:
    rows = workspace.rows("SELECT case_id, attachment_id FROM videos WHERE id = ?", video_id)
    return Video(*rows[0]) if rows else None


def add(
    workspace: Workspace, video: Video, marks: Collection[tuple[int, int]], renew: bool = False
) -> int | None:
    """Files it, still to be compared. None if it has been deleted."""
    with workspace.transaction():
        workspace.write(
            "INSERT OR IGNORE INTO videos (case_id, attachment_id, renew) SELECT ?1, ?2, ?3 WHERE "
            "EXISTS (SELECT 1 FROM cases WHERE id = ?1) OR EXISTS (SELECT 1 FROM attachments WHERE id = ?2)",
            *(*astuple(video), renew),
        )
        own = workspace.value("SELECT id FROM videos WHERE case_id = ? OR attachment_id = ?", *astuple(video))
        rows = [(key, own, detail) for key, detail in sorted(marks)] if own else []
        workspace.write_many("INSERT OR IGNORE INTO marks VALUES (?, ?, ?)", rows)
    return own


def add_copies(workspace: Workspace, own: int, copies: Mapping[int, Overlap]) -> None:
    rows = [(own, other, *astuple(each)) for other, each in copies.items()]
    rows += [(other, own, *astuple(each.swapped())) for other, each in copies.items()]
    with workspace.transaction():
        workspace.write("UPDATE videos SET marked = 1 WHERE id = ?", own)
        if rows:
            workspace.write_many(
                f"INSERT OR REPLACE INTO copies (video, other, {_OVERLAP}) SELECT a.id, b.id, ?3, ?4, "
                f"?5, ?6, ?7, ?8, ?9 "
                "FROM videos a, videos b WHERE a.id = ?1 AND b.id = ?2",
                rows,
            )


def set_new_words(workspace: Workspace, case_id: str, other_id: str, words: str) -> None:
    own = "(SELECT id FROM videos WHERE case_id = ?)"
    workspace.write(
        f"UPDATE copies SET new_words = ? WHERE video = {own} AND other = {own}", words, case_id, other_id
    )


def drop_stray_marks(workspace: Workspace) -> None:
    """Marks have no foreign key, whose index would double their size."""
    workspace.write("DELETE FROM marks WHERE video NOT IN (SELECT id FROM videos)")


def copies_among_attachments(workspace: Workspace) -> list[tuple[int, int]]:
    rows = workspace.rows(
        "SELECT a.attachment_id, b.attachment_id FROM copies JOIN videos a ON a.id = video "
        "JOIN videos b ON b.id = other WHERE a.attachment_id AND b.attachment_id AND how != 'music'"
    )
    return [(row[0], row[1]) for row in rows]


def copies_by_case(workspace: Workspace, only: str | None = None) -> dict[str, list[Copy]]:
    found = defaultdict(list)
    for row in workspace.rows(
        "SELECT a.case_id, b.case_id, there.title, new_words, coalesce(here.published, here.created), "
        f"coalesce(there.published, there.created), {_OVERLAP} FROM copies JOIN videos a ON a.id = video "
        "JOIN videos b ON b.id = other JOIN cases here ON here.id = a.case_id JOIN cases there ON there.id = b.case_id "
        "WHERE a.case_id GLOB ? ORDER BY similarity DESC",
        only or "*",
    ):
        found[row[0]].append(Copy(row[1], row[2], Overlap(*row[6:]), row[3], (row[4], row[5])))
    return dict(found)
