"""What kind of message a body is."""

import functools
import re

from core.chats.message import without_marks
from core.whatsapp import wording

_LONGEST_MARKER = 70
_LONGEST_NOTICE = 200
_MARK = "\u200e"
_NOTICE_ENDS = (".", "。", "।", '"', "”", "“", "»", ")", "\u202c")
_WORDS = r"[^\x00-\x1f!-&(-,/-@\[-`{-~]"
"""Letters of any script with their marks, spaces, and the little punctuation that a marker has."""
_BRACKETED = re.compile(rf"<((?=[^<>]*[^!-~]){_WORDS}{{2,60}})>")
_ENCLOSED_END = re.compile(rf" ({_MARK}?)<({_WORDS}{{2,60}})>\s*\Z")
_ATTACHMENTS = re.compile(
    rf"{_WORDS}{{0,30}}?(?P<named>[A-Z]{{3,5}}-\d{{8}}-WA\d+\.\w{{2,5}}) ?(?:[(（]{_WORDS}{{2,40}}[)）]|(?<=\w))"
    rf"|<{_WORDS}{{0,30}}?[:：] ?(?P<enclosed>[^<>/:]+\.\w{{2,5}}) ?>"
    rf"|<(?P<leading>\d{{8}}-[^<>/:]+\.\w{{2,5}}) {_WORDS}{{2,30}}>"
    rf"|(?P<trailing>[^<>/]+\.[a-zA-Z]\w{{1,4}}|[^<>/]+\.3gp)(?: • [^<>]{{1,30}})? <{_WORDS}{{2,30}}>"
    rf"|(?P<marked>[^<>/]+\.\w{{2,5}}) ?[(（]{_WORDS}{{2,40}}[)）]"
)
_KINDS = {"deleted": "deleted", "location": "media", "call": "system", "unseen": "media"}
_WHOLE_LINES = {
    "omitted": wording.OMITTED,
    "deleted": wording.DELETED,
    "location": wording.LOCATION,
    "call": wording.CALL,
    "unseen": wording.UNSEEN,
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
    elif (
        text.endswith(">")
        and (edited := _ENCLOSED_END.search(body))
        and (edited[1] or _is_own_sentence(edited[2]))
        and without_marks(body[: edited.start()]).strip()
        and not _attachment(text, is_marked=False)
    ):
        text = without_marks(body[: edited.start()]).strip()
    if text.startswith("[") and (forwarded := wording.FORWARDED_BEFORE_MEDIA.match(text)):
        text = text[forwarded.end() :]
    first, _, rest = text.partition("\n")
    first = first.rstrip().replace("\u00a0", " ").replace("\u202f", " ")
    if "<" in text and (
        attached := wording.ATTACHED_IOS.search(text.replace("\u00a0", " ").replace("\u202f", " "))
    ):
        return "media", (text[: attached.start()] + text[attached.end() :]).strip(), attached[1]
    if first.endswith(")") and (attached := wording.ATTACHED_ANDROID.fullmatch(first)):
        return "media", rest.strip(), attached[1]
    if "." in first and len(first) < 300 and (name := _attachment(first, body.startswith(_MARK))):
        return "media", rest.strip(), name
    marker = _BRACKETED.match(first) if first[:1] == "<" else None
    if marker and not marker[1].isupper() and not wording.EDITED.match(first):
        return (
            "deleted" if wording.DELETED.fullmatch(marker[1]) else "media",
            text[marker.end() :].strip(),
            None,
        )
    if len(first) <= _LONGEST_MARKER and (marker := _MARKER.match(first)):
        if marker["omitted"] is not None and (not rest or first.startswith("<")):
            return "media", rest.strip(), None
        if marker["poll"] is not None and rest:
            return "poll", text, None
        if not rest and marker.lastgroup in _KINDS:
            return _KINDS[marker.lastgroup], "" if marker.lastgroup in ("deleted", "unseen") else text, None
    if "\u200e" in body or "." in first[-30:-8] or " • " in first:
        tail = body.strip()[-300:].rpartition("\n")[2]
        if wording.ENDS_OMITTED.fullmatch(tail.rpartition(" ")[2]) and (
            found := wording.OMITTED_AFTER_CAPTION.fullmatch(tail)
        ):
            return "media", without_marks(body.strip()[: -len(tail)] + found["caption"]).strip(), None
    return ("text", text, None) if text else ("media", "", None)  # a view-once photo leaves nothing


def own_words(body: str, is_marked: bool) -> tuple[str, str] | None:
    """The kind and caption, where an iPhone wrote in a language that is not listed.

    It puts a direction mark before its own words, and one before the whole line of a message with media.
    """
    caption, _, own = body.strip().rpartition(_MARK)
    if body.startswith(_MARK) and body.count(f"\n{_MARK}") >= 2:
        return "poll", without_marks(body).strip()
    if is_marked and len(own) <= _LONGEST_MARKER and "\n" not in own and not own.startswith("<"):
        return "media", without_marks(caption).strip()
    if not body.startswith(_MARK) or len(body) > _LONGEST_NOTICE or "\n" in body.strip():
        return None
    if not (own[-1:].isalnum() or own.endswith(_NOTICE_ENDS)):
        return None  # a stray mark before somebody's question or emoji
    is_label = len(own.split()) <= 4 and own[-1:].isalpha() and not without_marks(caption)
    return ("media", "") if is_label else ("system", without_marks(body).strip())


def _attachment(line: str, is_marked: bool) -> str | None:
    """By the shape of the line, whatever words stand around the file's name."""
    found = _ATTACHMENTS.fullmatch(line)
    return found[found.lastgroup or 0] if found and (is_marked or found.lastgroup != "marked") else None


def _is_own_sentence(words: str) -> bool:
    """As Android's “<This message was edited>” is in any language: no aside in small letters, and no shout."""
    return not words[0].islower() and not words.isupper() and (len(words.split()) > 1 or not words.isascii())
