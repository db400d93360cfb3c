"""Small named values."""

import json
from typing import Any

from core.workspace.database import Workspace


def get(workspace: Workspace, name: str, default: Any = None) -> Any:
    stored = workspace.value("SELECT value FROM settings WHERE name = ?", name)
    return default if stored is None else json.loads(stored)


def put(workspace: Workspace, name: str, value: Any) -> None:
    workspace.write("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, json.dumps(value))
