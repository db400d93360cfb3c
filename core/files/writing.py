"""Writing files that are whole, and safe to open."""

import contextlib
import os
import re
import sys
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from core.base.errors import FactloomError

if TYPE_CHECKING:
    import pandas as pd

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?")


@contextlib.contextmanager
def whole_file(path: Path, mode: int = 0o666) -> Iterator[BinaryIO]:
    """After a crash the path holds either its old content or all of the new.

    On Linux the file has no name until it is whole. Elsewhere, the next write there removes what a kill left.
    """
    if not path.parent.is_dir() or path.is_dir():
        raise FactloomError("{path} cannot be written; give a file name in a folder that exists.", path=path)
    _remove_abandoned(path.parent)
    partial = path.with_name(f".factloom-{os.getpid()}-{uuid.uuid4().hex}.partial")
    try:
        nameless = _nameless_file(path.parent, mode)
        if nameless is None:
            partial.touch(mode)
        with partial.open("wb") if nameless is None else os.fdopen(nameless, "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
            if nameless is not None:
                # A folder's descriptor makes Python follow the link. Any will do for an absolute path.
                os.link(f"/proc/self/fd/{nameless}", partial, src_dir_fd=nameless)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _nameless_file(folder: Path, mode: int) -> int | None:
    if sys.platform == "linux" and Path("/proc/self/fd").is_dir():
        with contextlib.suppress(OSError):  # some file systems cannot
            return os.open(folder, os.O_TMPFILE | os.O_WRONLY, mode)
    return None


def _remove_abandoned(folder: Path) -> None:
    for each in folder.glob(".factloom-*-*.partial"):
        import psutil

        with contextlib.suppress(OSError, ValueError):
            if not psutil.pid_exists(int(each.name.split("-")[1])):
                each.unlink()


def write_whole(path: Path, data: bytes) -> None:
    with whole_file(path) as file:
        file.write(data)


def safe_csv(table: "pd.DataFrame") -> str:
    """CSV in which no cell runs as a spreadsheet formula."""
    safe = table.rename(columns=_inert)
    for name in safe.select_dtypes(exclude=["number", "bool"]):
        safe[name] = safe[name].map(_inert)
    return safe.to_csv(index=False, lineterminator="\n", float_format="%.10g")


def _inert(cell: Any) -> Any:
    risky = isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if risky else cell
