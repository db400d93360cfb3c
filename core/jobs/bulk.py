"""The bulk lane's process. It runs at a low priority, and ends when its lane is empty."""

import sys

import psutil

from core.base.children import end_with_parent
from core.jobs.handlers import BULK
from core.jobs.running import run_next
from core.media.reader import Reader
from core.workspace import Workspace


def main() -> None:
    end_with_parent()
    psutil.Process().nice(
        psutil.BELOW_NORMAL_PRIORITY_CLASS if sys.platform == "win32" else max(psutil.Process().nice(), 10)
    )
    workspace = Workspace()
    with Reader() as reader:
        while run_next(workspace, reader.read, BULK):
            pass


if __name__ == "__main__":
    main()
