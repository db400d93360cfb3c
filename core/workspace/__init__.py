"""The workspace: one folder with a SQLite database and the stored files. One module a table."""

from core.workspace.database import Workspace

__all__ = ["Workspace"]
