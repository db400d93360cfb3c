"""Starting one of our modules as a child process that does not outlive its parent."""

import contextlib
import os
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import psutil

_PARENT = "FACTLOOM_PARENT"


def start_module(module: str, variables: Mapping[str, str], **options: Any) -> subprocess.Popen[str]:
    """`options` go to Popen."""
    root = str(Path(__file__).resolve().parents[2])
    search_path = os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module],
        encoding="utf-8",
        env={**os.environ, "PYTHONPATH": search_path, _PARENT: str(os.getpid()), **variables},
        start_new_session=True,  # Ctrl-C is the parent's to handle
        **options,
    )


def end_with_parent() -> None:
    """For the child. It polls, since a thread blocked on a pipe can deadlock NumPy's import on Windows."""

    def watch() -> None:
        with contextlib.suppress(psutil.NoSuchProcess):
            parent = psutil.Process(int(os.environ[_PARENT]))
            while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.3)
        os._exit(0)

    threading.Thread(target=watch, daemon=True).start()
