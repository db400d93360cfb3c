"""Who a subtitle file says is speaking: by a voice tag, a label such as "ANA:", a ">>" or a dialogue's dash."""

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.base.timed_text import Cue
from core.base.word_lists import any_of
from core.base.words import fold

_OPENS, _CLOSES = "\ue000", "\ue001"
_VOICE = re.compile(f"{_OPENS}([^{_OPENS}{_CLOSES}]*){_CLOSES}|(?:^| )>>+ ?")
_NAME = r"[^\W\d_][\w.'’-]*(?: [\w.'’()-]+){0,4}"
_LABEL = re.compile(rf"(?:\[({_NAME})\]|({_NAME})): +(?=\S)")
_DASH = re.compile(r"[-–—] ?(?=[^\d\s-])")
_NOT_A_NAME = re.compile(any_of("announcements", fold))
_LONGEST_NAME = 80


class Part(NamedTuple):
    words: str
    speaker: str | None
    """None where the file does not say that anybody begins. Empty for somebody who is not named."""


def voice(name: str) -> str:
    """What a format's reader puts before the words that it gives to a speaker."""
    return f"{_OPENS}{' '.join(name.split())[:_LONGEST_NAME]}{_CLOSES}" if name.strip() else ""


def parts_of(cues: Sequence[Cue]) -> list[list[Part]]:
    """For each cue. A label or a tag is no part of what is said."""
    found = [[part for line in cue.lines for part in _tagged(line)] for cue in cues]
    found = [_dialogue(parts) for parts in found]
    labels = [name for parts in found for part in parts if (name := _label(part.words))]
    # One colon may be a heading, as in "Brasília: the capital".
    if len(labels) >= 2:
        found = [[_without_label(part) for part in parts] for parts in found]
    return _with_unnamed(found)


def _tagged(line: str) -> Iterator[Part]:
    first, *rest = _VOICE.split(line)
    if first.strip():
        yield Part(first.strip(), None)
    for name, words in zip(rest[::2], rest[1::2], strict=True):
        if words.strip():
            yield Part(words.strip(), name or "")


def _dialogue(parts: list[Part]) -> list[Part]:
    """Two speakers in one cue: the second line begins with a dash, and often the first too."""
    if not any(_DASH.match(part.words) for part in parts[1:]):
        return parts
    return [
        Part(part.words[dash.end() :], part.speaker or "") if (dash := _DASH.match(part.words)) else part
        for part in parts
    ]


def _label(words: str) -> str:
    found = _LABEL.match(words)
    name = (found[1] or found[2]) if found else ""
    *first, last = name.split() or [""]
    is_name = (
        name[:1].isupper() and not last[:1].islower() and all(len(w) < 4 or not w.islower() for w in first)
    )
    return name if is_name and not _NOT_A_NAME.fullmatch(fold(name)) else ""


def _without_label(part: Part) -> Part:
    name = _label(part.words)
    return Part(_LABEL.sub("", part.words, count=1), name) if name and not part.speaker else part


def _with_unnamed(found: list[list[Part]]) -> list[list[Part]]:
    """Where a file names the speaker of every cue, a new sentence without a name is not known to be theirs."""
    names = [part.speaker for parts in found for part in parts if part.speaker is not None]
    if not any(name and name == after for name, after in itertools.pairwise(names)):
        return found
    before, speaker = "", ""
    for parts in filter(None, found):
        if speaker and parts[0].speaker is None and before.endswith((".", "!", "?")):
            parts[0] = Part(parts[0].words, "")
        speaker = next((part.speaker for part in reversed(parts) if part.speaker is not None), speaker)
        before = parts[-1].words
    return found
