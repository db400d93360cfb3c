"""Where Factloom keeps things."""

import os
from pathlib import Path

import platformdirs


def workspace_folder() -> Path:
    chosen = os.environ.get("FACTLOOM_HOME") or platformdirs.user_data_path("factloom", appauthor=False)
    return Path(chosen).expanduser().resolve()


def cache_folder() -> Path:
    """Downloaded models, shared by all workspaces."""
    chosen = os.environ.get("FACTLOOM_CACHE") or platformdirs.user_cache_path("factloom", appauthor=False)
    return Path(chosen).expanduser().resolve()
