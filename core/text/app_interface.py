"""What a phone or an app puts on the screen around a post: its status bar, clock times, buttons and watermarks."""

import re

from core.base.word_lists import any_of, folded
from core.base.words import words
from core.text.markup import without_links

_CLOCK = r"\d{1,2}:\d\d(?::\d\d)?\s*(?:[ap]\.?m\b\.?)?"
_STATUS = re.compile(
    rf"{_CLOCK}|\d{{1,3}}\s?%|\b(?:[2-5]G\+?|LTE|VoLTE|H\+|Wi-?Fi|[KM]B/s)(?!\w)", re.IGNORECASE
)
_HANDLE = re.compile(r"@\s?[\w.]+|\b[\w-]+\.(?:com|org|net|tv)(?:\.\w\w)?\b\S*", re.IGNORECASE)
_COUNT = re.compile(rf"\b\d[\d.,]*\s?{any_of('count_units')}?\b", re.IGNORECASE)
_SENT_AT = re.compile(rf"(?<![\d:])\s+{_CLOCK}\s*[✓✔√/vV]*\s*$", re.IGNORECASE)
_LEADS_TO_A_TIME = folded("before_times")
_APPS = (
    "tiktok kwai capcut inshot kinemaster instagram facebook whatsapp telegram youtube twitter shorts reels"
)
_BUTTONS = folded("buttons").union(_APPS.split())


def is_furniture(line: str) -> bool:
    """For text on screen. A cry such as "SHARE!" is the post's own."""
    if "!" in line:
        return False
    rest, marks = _STATUS.subn(" ", without_links(line))
    rest, handles = _HANDLE.subn(" ", rest)
    own = [word for word in words(_COUNT.sub(" ", rest)) if word not in _BUTTONS and len(word) > 1]
    has_clock = bool(re.search(_CLOCK, line))
    # A status bar also names a carrier, and a watermark an account.
    return len(own) <= (2 if (has_clock and marks >= 2) or handles else 1 if marks >= 3 else 0)


def without_time_stamp(message: str) -> str:
    """A chat bubble ends in the time when it was sent. "Closes at 14:30" does not."""
    stamp = _SENT_AT.search(message)
    before = words(message[: stamp.start()]) if stamp else []
    return (
        message[: stamp.start()]
        if stamp and len(before) > 2 and before[-1] not in _LEADS_TO_A_TIME
        else message
    )
