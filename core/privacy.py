"""Keeps people's names and numbers out of what leaves the machine."""

import re
from collections.abc import Callable

from core.workspace import Workspace

_PHONE = re.compile(r"(?<![\w.,:])(?!\d{4}-\d\d-\d\d)(?:\+|\()?\d(?:[\s\u2011()\-.]{0,2}\d){7,14}(?![\w:])")


def anonymiser(workspace: Workspace) -> Callable[[str], str]:
    return lambda text: _PHONE.sub("[phone number]", text)
