"""Which scripts this machine's fonts can print."""

import functools
import json
import re
from typing import Any

import typst

SCRIPTS = {
    "Arabic": ("ب", "\u0600-\u06ff"),
    "Hebrew": ("א", "\u05d0-\u05ea"),
    "Hindi (Devanagari)": ("क", "\u0900-\u097f"),
    "Bengali": ("ক", "\u0980-\u09ff"),
    "Tamil": ("க", "\u0b80-\u0bff"),
    "Telugu": ("క", "\u0c00-\u0c7f"),
    "Thai": ("ก", "\u0e00-\u0e7f"),
    "Chinese": ("中", "\u3400-\u9fff"),
    "Japanese": ("あ", "\u3040-\u30ff"),
    "Korean": ("한", "\uac00-\ud7af"),
    "emoji": ("🙈", "\U0001f300-\U0001faff"),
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
