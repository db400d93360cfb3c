"""The user's cookies, for posts behind a login. They are held in memory, and never written anywhere."""

import os
from pathlib import Path

from core.base.errors import FactloomError
from core.files.encoding import MEGABYTE, read_text

VARIABLE = "FACTLOOM_COOKIES"
_HEADER = "# Netscape HTTP Cookie File"
_held: list[str] = []


def hold(text: str, name: str) -> None:
    """For every link that this process fetches from now on."""
    _held[:] = [_checked(text, name)]


def forget() -> None:
    _held.clear()


def are_held() -> bool:
    return bool(_held)


def current() -> str:
    """Those that are held, else those in the file that the environment names. Empty without either."""
    if _held or not (path := os.environ.get(VARIABLE)):
        return "".join(_held)
    return _checked(read_text(Path(path), MEGABYTE), Path(path).name)


def _checked(text: str, name: str) -> str:
    rows = [line for line in text.splitlines() if line.count("\t") == 6]
    if not rows:
        raise FactloomError(
            "{name} is not a cookies file; export one from your browser in the Netscape format (cookies.txt).",
            name=name,
        )
    return "\n".join([_HEADER, *rows, ""])
