"""Videos and voice notes that came with a chat. Equal files are kept once."""

from dataclasses import dataclass
from pathlib import Path

from core.workspace import files
from core.workspace.database import Workspace


@dataclass(frozen=True)
class Attachment:
    id: int
    name: str
    sha256: str
    folder: Path

    @property
    def path(self) -> Path:
        return self.folder / "source"


def add(workspace: Workspace, name: str, source: Path) -> int:
    """Takes over the file. Call it within the transaction that stores the messages."""
    sha256 = files.sha256_of(source)
    if known := workspace.value("SELECT id FROM attachments WHERE sha256 = ?", sha256):
        return known
    added = workspace.write("INSERT INTO attachments VALUES (NULL, ?, ?)", name, sha256).lastrowid or 0
    files.remove(files.attachment_folder(workspace, added))
    files.move_in(source, files.attachment_folder(workspace, added) / "source")
    return added


def listed(workspace: Workspace) -> dict[int, Attachment]:
    rows = workspace.rows("SELECT id, name, sha256 FROM attachments")
    return {
        row[0]: Attachment(row[0], row[1], row[2], files.attachment_folder(workspace, row[0])) for row in rows
    }


def commonest_caption(workspace: Workspace, attachment_id: int) -> str:
    """Empty where it was mostly sent without one."""
    sql = (
        "SELECT text FROM messages LEFT JOIN texts ON texts.id = text_id WHERE attachment_id = ? "
        "GROUP BY text_id ORDER BY count(*) DESC, min(time) LIMIT 1"
    )
    return workspace.value(sql, attachment_id) or ""
