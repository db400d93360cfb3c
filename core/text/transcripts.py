"""Transcripts that the analyst supplies or corrects."""

import bisect
import itertools
import re
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from core.base.errors import FactloomError
from core.base.messages import Words
from core.base.timed_text import Cue, Turn, Word
from core.base.words import fold, word_count
from core.text.markup import without_links
from core.text.subtitle_speakers import parts_of
from core.text.subtitles import read_cues

SUFFIXES = (".txt", ".srt", ".vtt", ".ass", ".ssa", ".sbv", ".ttml", ".dfxp")
MAX_WORDS = 50_000

_TOKEN = re.compile(r"\s*(?:[\u3040-\u30ff\u3400-\u9fff]{1,2}|[^\s\u3040-\u30ff\u3400-\u9fff]+)")


def parse_transcript(text: str, name: str) -> list[Word]:
    return parse_with_turns(text, name)[0]


def parse_with_turns(text: str, name: str) -> tuple[list[Word], list[Turn]]:
    """Subtitles give times, and may give speakers; plain text gives neither."""
    if (cues := read_cues(text, name)) is None:
        check_length(text, name)
        words, turns = plain_words(text), list[Turn]()
    else:
        check_length(" ".join(line for cue in cues for line in cue.lines), name)
        words, turns = _of_cues(cues)
    if not word_count(joined(words)):
        raise FactloomError("{name} holds no words; supply the text of what is said.", name=name)
    if not word_count(without_links(joined(words))):
        raise FactloomError("{name} holds only a link; give the link itself, and it is fetched.", name=name)
    return words, turns


def _of_cues(cues: Sequence[Cue]) -> tuple[list[Word], list[Turn]]:
    words: list[Word] = []
    openings: dict[int, str] = {}
    speaker = ""
    for cue, parts in zip(cues, parts_of(cues), strict=True):
        tokens = [_tokens(part.words) for part in parts]
        first = len(words)
        words += _spread([token for each in tokens for token in each], cue.start_s, cue.end_s)
        for part, own in zip(parts, tokens, strict=True):
            goes_on = speaker and speaker == part.speaker
            if own and part.speaker is not None and not goes_on:
                openings[first] = speaker = part.speaker
            first += len(own)
    placed = places(words, words)
    return words, [Turn(start_s=placed[at], speaker=name) for at, name in openings.items()]


def places(words: Sequence[Word], heard: Sequence[Word]) -> list[float]:
    """Where each word stands among the speakers' turns. It never goes back, though subtitles may overlap.

    Words without times are placed by counting those that first came, so that a correction moves no turn.
    """
    if all(word.start_s is None for word in words):
        numbered = [Word(text=word.text, start_s=at, end_s=at + 1) for at, word in enumerate(heard or words)]
        words = corrected(numbered, joined(words)) if heard and words is not heard else numbered
    return list(itertools.accumulate((word.start_s or 0 for word in words), max))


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


def with_stretch(words: Sequence[Word], span: tuple[int, int], text: str) -> list[Word]:
    """Replaces those characters of the joined words. The new words take exactly the old ones' time."""
    first, last = words_at(words, span)
    old, offset = words[first:last], _lead(words) - sum(len(word.text) for word in words[:first])
    whole = "".join(word.text for word in old)
    new = corrected(old, whole[: span[0] + offset] + text + whole[span[1] + offset :])
    start_s, end_s = old[0].start_s, old[-1].end_s
    if new and start_s is not None and end_s is not None:
        for word in new:
            word.start_s, word.end_s = (
                min(max(at or 0, start_s), end_s) for at in (word.start_s, word.end_s)
            )
        new[0].start_s, new[-1].end_s = start_s, end_s
        if new[-1].start_s == end_s:  # words added at the end would count as the next line's
            for word, even in zip(new, _spread([word.text for word in new], start_s, end_s), strict=True):
                word.start_s, word.end_s = even.start_s, even.end_s
    if new:
        new[0].text = whole[: len(whole) - len(whole.lstrip())] + new[0].text.lstrip()
    return [*words[:first], *new, *words[last:]]


def with_unheard(words: Sequence[Word], text: str, start_s: float, end_s: float) -> list[Word]:
    """Adds what the analyst hears where no words were found."""
    at = sum((word.start_s or 0) < start_s for word in words)
    return [*words[:at], *_spread(_tokens(text), start_s, end_s), *words[at:]]


def with_times_of(words: Sequence[Word], shown: Sequence[Word]) -> list[Word]:
    """A word that is among those `shown` keeps the time that it has there."""
    kept = list(words)
    for block in Levenshtein.opcodes([word.text for word in shown], [word.text for word in words]):
        if block.tag == "equal":
            kept[block.dest_start : block.dest_end] = shown[block.src_start : block.src_end]
    return kept


def words_at(words: Sequence[Word], span: tuple[int, int]) -> tuple[int, int]:
    """The range of the words that hold those characters of the joined words."""
    ends = list(itertools.accumulate((len(word.text) for word in words), initial=-_lead(words)))[1:]
    return bisect.bisect_right(ends, span[0]), bisect.bisect_left(ends, span[1]) + 1


def _lead(words: Sequence[Word]) -> int:
    """How many spaces `joined` drops at the start."""
    whole = "".join(word.text for word in words)
    return len(whole) - len(whole.lstrip())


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
