"""Small named values."""

import json
import uuid
from typing import Any

from core.workspace.database import Workspace


def get(workspace: Workspace, name: str, default: Any = None) -> Any:
    stored = workspace.value("SELECT value FROM settings WHERE name = ?", name)
    return default if stored is None else json.loads(stored)


def put(workspace: Workspace, name: str, value: Any) -> None:
    workspace.write("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, json.dumps(value))


def touch(workspace: Workspace, *topics: str) -> None:
    """Tells every process that what it remembers of these topics is stale."""
    for topic in topics:
        put(workspace, f"changed:{topic}", uuid.uuid4().hex)


def stamp(workspace: Workspace, topic: str) -> str | None:
    """Differs after each `touch`."""
    return get(workspace, f"changed:{topic}")
