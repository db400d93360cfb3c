"""Factloom tells a fact-checker how suspicious a video is, and exactly why."""

import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

ROOT = _PACKAGE if (_PACKAGE / "app.py").is_file() else _PACKAGE.parent
"""The folder that holds app.py, core, reports and pages: this package in a wheel, its parent in a checkout."""

if str(ROOT) not in sys.path:
    sys.path.insert(1, str(ROOT))  # after the caller's own folder, whose modules come first

# These need the import root that was just set.
from core.errors import FactloomError  # noqa: E402
from factloom.api import analyse, evaluate, load_model  # noqa: E402

__all__ = ["FactloomError", "analyse", "evaluate", "load_model"]
