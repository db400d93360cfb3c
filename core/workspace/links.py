"""Which chat texts and attachments carry each case."""

from collections.abc import Mapping
from typing import NamedTuple

from core.case import ID_LENGTH
from core.workspace.database import Workspace

ADDED, REMOVED, DENIES, ASKS = "added", "removed", "denies", "asks"
"""The analyst's choices, which outlast what Factloom finds. One that is added passes the case on."""
MENTION = "mention"
"""It carries or resembles the case, and nobody has said what it does with it."""


class Link(NamedTuple):
    case_id: str
    text_id: int
    attachment_id: int
    """One of the two is 0."""
    how: str
    """video, text or link for a plain forward; else a mention, or one of the analyst's choices."""


def listed(workspace: Workspace) -> list[Link]:
    """A video link follows from an equal file or a copy, so only its removal is ever stored."""
    rows = workspace.rows(
        f"""
        SELECT cases.id, 0, attachments.id, 'video' FROM attachments
        JOIN cases ON cases.id = substr(sha256, 1, {ID_LENGTH})
        UNION ALL
        SELECT a.case_id, 0, b.attachment_id, 'video' FROM copies JOIN videos a ON a.id = video
        JOIN videos b ON b.id = other WHERE a.case_id IS NOT NULL AND b.attachment_id IS NOT NULL AND copies.how !=
        'music'
        """
    ) + workspace.rows("SELECT case_id, coalesce(text_id, 0), coalesce(attachment_id, 0), how FROM links")
    return list({tuple(row[:3]): Link(*row) for row in rows}.values())


def forget(workspace: Workspace, case_id: str) -> None:
    workspace.write("DELETE FROM links WHERE case_id = ? AND how IN ('text', 'link', 'mention')", case_id)


def add_found(workspace: Workspace, case_id: str, found: Mapping[int, str]) -> None:
    sql = "INSERT OR IGNORE INTO links SELECT ?, id, NULL, ? FROM texts WHERE id = ?"
    if found:
        workspace.write_many(sql, [(case_id, how, text_id) for text_id, how in found.items()])


def take_back(workspace: Workspace, link: Link) -> None:
    """The case is then looked for in the chats again."""
    workspace.write("DELETE FROM links WHERE case_id = ? AND text_id = ?", link.case_id, link.text_id)
    workspace.write("UPDATE case_checks SET texts_seen = 0 WHERE case_id = ?", link.case_id)


def choose(workspace: Workspace, link: Link) -> None:
    workspace.write(
        "INSERT OR REPLACE INTO links SELECT id, nullif(?2, 0), nullif(?3, 0), ?4 FROM cases WHERE id = ?1",
        *link,
    )
