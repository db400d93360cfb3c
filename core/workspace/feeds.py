"""The feeds that the library remembers."""

from dataclasses import astuple, dataclass

from core.workspace.database import Workspace


@dataclass(frozen=True)
class Feed:
    address: str
    updated: str = ""
    found: int = 0
    etag: str = ""
    modified: str = ""
    sha256: str = ""


def listed(workspace: Workspace) -> dict[str, Feed]:
    return {row[0]: Feed(*row) for row in workspace.rows("SELECT * FROM feeds ORDER BY address")}


def put(workspace: Workspace, feed: Feed) -> None:
    workspace.write("INSERT OR REPLACE INTO feeds VALUES (?, ?, ?, ?, ?, ?)", *astuple(feed))


def forget(workspace: Workspace, address: str) -> None:
    workspace.write("DELETE FROM feeds WHERE address = ?", address)


def fetch_whole_next_time(workspace: Workspace) -> None:
    workspace.write("UPDATE feeds SET etag = '', modified = '', sha256 = ''")
