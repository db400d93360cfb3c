"""Transcripts that the analyst supplies or corrects."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.timed_text import Word
from core.base.words import fold, word_count
from core.text.markup import without_links
from core.text.subtitles import read_cues

SUFFIXES = (".txt", ".srt", ".vtt", ".ass", ".ssa", ".sbv", ".ttml", ".dfxp")
MAX_WORDS = 50_000

_TOKEN = re.compile(r"\s*(?:[\u3040-\u30ff\u3400-\u9fff]{1,2}|[^\s\u3040-\u30ff\u3400-\u9fff]+)")


def parse_transcript(text: str, name: str) -> list[Word]:
    """Subtitles give times; plain text gives none."""
    if (cues := read_cues(text, name)) is None:
        check_length(text, name)
        words = plain_words(text)
    else:
        check_length(" ".join(line for cue in cues for line in cue.lines), name)
        words = [
            word for cue in cues for word in _spread(_tokens(" ".join(cue.lines)), cue.start_s, cue.end_s)
        ]
    if not word_count(joined(words)):
        raise FactloomError("{name} holds no words; supply the text of what is said.", name=name)
    if not word_count(without_links(joined(words))):
        raise FactloomError("{name} holds only a link; give the link itself, and it is fetched.", name=name)
    return words


def plain_words(text: str) -> list[Word]:
    return [Word(text=token) for token in _tokens(text)]


def check_length(text: str, name: Words) -> None:
    if len(text) > 20 * MAX_WORDS or word_count(text) > MAX_WORDS:
        raise FactloomError(
            "{name} is longer than the limit of {limit:,} words; split it.", name=name, limit=MAX_WORDS
        )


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
            at = words[old_start - 1].end_s if old_start else None
            opens_line = not start or (tokens[start - 1][-1] in ".!?…" and tokens[end - 1][-1] not in ".!?…")
            if opens_line and old_start < len(words):
                at = words[old_start].start_s
            result += _spread(tokens[start:end], at, at)
    return result


def _tokens(text: str) -> list[str]:
    tidy = "\n".join(" ".join(line.split()) for line in text.strip().splitlines())
    return _TOKEN.findall(" " + re.sub(r"\n{3,}", "\n\n", tidy))


def _spread(tokens: Sequence[str], start_s: float | None, end_s: float | None) -> list[Word]:
    if start_s is None or end_s is None:
        return [Word(text=token) for token in tokens]
    step = max(end_s - start_s, 0) / max(len(tokens), 1)
    return [
        Word(text=token, start_s=round(start_s + i * step, 2), end_s=round(start_s + (i + 1) * step, 2))
        for i, token in enumerate(tokens)
    ]
