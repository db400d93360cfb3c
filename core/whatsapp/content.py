"""What kind of message a body is."""

import functools
import re

from core.whatsapp import wording
from core.whatsapp.message import without_marks

_LONGEST_MARKER = 70
_KINDS = {"deleted": "deleted", "location": "media", "call": "system"}
_WHOLE_LINES = {
    "omitted": wording.OMITTED,
    "deleted": wording.DELETED,
    "location": wording.LOCATION,
    "call": wording.CALL,
}
# One pattern, since it is tried on most messages.
_MARKER = re.compile(
    "|".join(
        [
            *(f"(?P<{name}>{each.pattern})$" for name, each in _WHOLE_LINES.items()),
            f"(?P<poll>(?-i:{wording.POLL.pattern}))",
        ]
    ),
    re.IGNORECASE,
)


@functools.lru_cache(maxsize=4096)  # half of a chat is the same few markers and greetings
def classify(body: str) -> tuple[str, str, str | None]:
    """The kind, the text or caption, and the attachment's file name."""
    text = without_marks(body).strip()
    if text.endswith(">") and (edited := wording.EDITED.search(text, max(len(text) - _LONGEST_MARKER, 0))):
        text = text[: edited.start()].rstrip()
    first, _, rest = text.partition("\n")
    first = first.rstrip().replace("\u00a0", " ").replace("\u202f", " ")
    if "<" in text and (
        attached := wording.ATTACHED_IOS.search(text.replace("\u00a0", " ").replace("\u202f", " "))
    ):
        return "media", (text[: attached.start()] + text[attached.end() :]).strip(), attached[1]
    if first.endswith(")") and (attached := wording.ATTACHED_ANDROID.fullmatch(first)):
        return "media", rest.strip(), attached[1]
    if len(first) <= _LONGEST_MARKER and (marker := _MARKER.match(first)):
        if marker["omitted"] is not None and (not rest or first.startswith("<")):
            return "media", rest.strip(), None
        if marker["poll"] is not None and rest:
            return "poll", text, None
        if not rest and marker.lastgroup in _KINDS:
            return _KINDS[marker.lastgroup], "" if marker.lastgroup == "deleted" else text, None
    if "\u200e" in body or "." in first[-30:-8] or " • " in first:
        tail = body.strip()[-300:].rpartition("\n")[2]
        if wording.ENDS_OMITTED.fullmatch(tail.rpartition(" ")[2]) and (
            found := wording.OMITTED_AFTER_CAPTION.fullmatch(tail)
        ):
            return "media", without_marks(body.strip()[: -len(tail)] + found["caption"]).strip(), None
    return ("text", text, None) if text else ("media", "", None)  # a view-once photo leaves nothing
