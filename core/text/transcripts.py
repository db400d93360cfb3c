"""Transcripts that the analyst supplies or corrects."""

import html
import re
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from core.base.errors import FactloomError
from core.base.timed_text import Word
from core.base.words import fold, word_count

SUFFIXES = (".txt", ".srt", ".vtt")
MAX_WORDS = 50_000

_TIME = r"(?:(\d{1,2}):)?(\d{1,2}):(\d{1,2})(?:[.,](\d{1,3}))?"
_CUE_TIMES = re.compile(rf"^[ \t]*{_TIME}[ \t]*-+>[ \t]*{_TIME}.*$", re.MULTILINE)
_TOKEN = re.compile(r"\s*(?:[\u3040-\u30ff\u3400-\u9fff]{1,2}|[^\s\u3040-\u30ff\u3400-\u9fff]+)")


def parse_transcript(text: str, name: str) -> list[Word]:
    """SubRip and WebVTT give times; plain text gives none."""
    check_length(text, name)
    cues = list(_CUE_TIMES.finditer(text))
    words = (
        [] if cues or text.lstrip().startswith("WEBVTT") else [Word(text=token) for token in _tokens(text)]
    )
    previous: list[str] = []
    for cue, following in zip(cues, [*cues[1:], None], strict=False):
        lines = _cue_lines(text[cue.end() : following.start() if following else None], following is not None)
        # Rolling captions show each line twice.
        start_s, end_s = _seconds(cue.groups()[:4]), _seconds(cue.groups()[4:])
        rolls = lines[:1] == previous[-1:] and (len(lines) > 1 or end_s - start_s < 0.1)
        words += _spread(_tokens(" ".join(lines[rolls:])), start_s, end_s)
        previous = lines
    if not word_count(joined(words)):
        raise FactloomError(f"{name} holds no words; supply the text of what is said.")
    return words


def check_length(text: str, name: str) -> None:
    if len(text) > 20 * MAX_WORDS or word_count(text) > MAX_WORDS:
        raise FactloomError(f"{name} is longer than the limit of {MAX_WORDS:,} words; split it.")


def joined(words: Sequence[Word]) -> str:
    return "".join(word.text for word in words).strip()


def corrected(words: Sequence[Word], text: str) -> list[Word]:
    """The analyst's text, with the times of the words that it keeps or replaces."""
    tokens = _tokens(text)
    old, new = (
        [re.sub(r"\W", "", fold(token)) for token in side] for side in ([w.text for w in words], tokens)
    )
    result: list[Word] = []
    for tag, old_start, old_end, start, end in Levenshtein.opcodes(old, new).as_list():
        if tag == "equal":
            kept = zip(words[old_start:old_end], tokens[start:end], strict=True)
            result += [word.model_copy(update={"text": token}) for word, token in kept]
        elif old_end > old_start:
            result += _spread(tokens[start:end], words[old_start].start_s, words[old_end - 1].end_s)
        else:
            at = words[old_start - 1].end_s if old_start else words[0].start_s if words else None
            result += _spread(tokens[start:end], at, at)
    return result


def _tokens(text: str) -> list[str]:
    tidy = "\n".join(" ".join(line.split()) for line in text.splitlines() if line.strip())
    return _TOKEN.findall(f" {tidy}")


def _cue_lines(block: str, has_next: bool) -> list[str]:
    paragraphs = re.split(r"\n[ \t]*\n", block.strip())
    lines = paragraphs[0].splitlines()
    if has_next and len(paragraphs) == 1 and lines and lines[-1].strip().isdigit():
        lines.pop()  # the next cue's number
    plain = (html.unescape(re.sub(r"</?[a-zA-Z\d][^<>]*>|\{\\[^{}]*\}", "", line)).strip() for line in lines)
    return [line for line in plain if line]


def _seconds(parts: Sequence[str | None]) -> float:
    hours, minutes, seconds = (int(part or 0) for part in parts[:3])
    return hours * 3600 + minutes * 60 + seconds + float(f"0.{parts[3] or 0}")


def _spread(tokens: Sequence[str], start_s: float | None, end_s: float | None) -> list[Word]:
    if start_s is None or end_s is None:
        return [Word(text=token) for token in tokens]
    step = max(end_s - start_s, 0) / max(len(tokens), 1)
    return [
        Word(text=token, start_s=round(start_s + i * step, 2), end_s=round(start_s + (i + 1) * step, 2))
        for i, token in enumerate(tokens)
    ]
