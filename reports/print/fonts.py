"""Which scripts this machine's fonts can print."""

import functools
import json
import re
from typing import Any

import typst

from core.base.translation import N_

SCRIPTS = {
    N_("Arabic"): ("ب", "\u0600-\u06ff"),
    N_("Hebrew"): ("א", "\u05d0-\u05ea"),
    N_("Hindi (Devanagari)"): ("क", "\u0900-\u097f"),
    N_("Bengali"): ("ক", "\u0980-\u09ff"),
    N_("Tamil"): ("க", "\u0b80-\u0bff"),
    N_("Telugu"): ("క", "\u0c00-\u0c7f"),
    N_("Thai"): ("ก", "\u0e00-\u0e7f"),
    N_("Chinese"): ("中", "\u3400-\u9fff"),
    N_("Japanese"): ("あ", "\u3040-\u30ff"),
    N_("Korean"): ("한", "\uac00-\ud7af"),
    N_("emoji"): ("🙈", "\U0001f300-\U0001faff"),
}
"""A sample letter and the range of each."""


@functools.cache
def system_fonts() -> Any:
    return typst.Fonts()


def can_print(letter: str, fonts: Any) -> bool:
    """Typst prints a box for a missing glyph in silence, except in an archival PDF, which it refuses."""
    source = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{json.dumps(letter, ensure_ascii=False)}"
    try:
        typst.compile(source.encode(), font_paths=fonts, pdf_standards=["a-2b"])
    except typst.TypstError:
        return False
    return True


def unprintable_scripts(text: str, fonts: Any) -> list[str]:
    return [
        name
        for name, (letter, letters) in SCRIPTS.items()
        if re.search(f"[{letters}]", text) and not can_print(letter, fonts)
    ]
