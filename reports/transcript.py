"""A case's speech to take away: as subtitles, or as text."""

import html
import itertools
import textwrap
from collections.abc import Iterator

from core.base.errors import FactloomError
from core.base.phrasing import clock
from core.base.translation import _
from core.case import Case
from core.text.passages import Passage

_LINE_LETTERS = 42
"""The usual width of a subtitle, of which a cue has two lines."""
_LEAST_S = 0.2


def subtitles(case: Case, suffix: str) -> str:
    if suffix not in (".srt", ".vtt"):
        raise FactloomError("Subtitles are written as SRT or WebVTT; end the file's name with .srt or .vtt.")
    cues = [cue for line in _spoken(case) for cue in _cues(line, suffix == ".vtt")]
    if not cues:
        raise FactloomError("This case's words have no times, so it has no subtitles; export the transcript.")
    if suffix == ".vtt":
        return "WEBVTT\n\n" + "\n".join(cues)
    return "\n".join(f"{number}\n{cue}" for number, cue in enumerate(cues, 1))


def transcript_text(case: Case) -> str:
    """With times and speakers where they are known, and what was not understood."""
    rows = [
        (line.start_s, f"{line.speaker}: {line.text}" if line.opens_turn and line.speaker else line.text)
        for line in _spoken(case)
    ]
    rows += [(start_s, f"[{_('Speech that was not understood')}]") for start_s, _end in case.unheard]
    if not rows:
        raise FactloomError("Nothing is said in this case, so it has no transcript.")
    ordered = sorted(rows, key=lambda row: row[0] or 0)
    return "".join(f"{text}\n" if at is None else f"[{clock(at)}] {text}\n" for at, text in ordered)


def _spoken(case: Case) -> list[Passage]:
    return [each for each in case.content.passages if each.source == "speech"]


def _cues(line: Passage, is_vtt: bool) -> Iterator[str]:
    """A long sentence shares its time among its cues, by their letters."""
    if line.start_s is None or line.end_s is None:
        return
    rows = textwrap.wrap(line.text.replace("-->", "→"), _LINE_LETTERS, break_on_hyphens=False)
    texts = ["\n".join(rows[at : at + 2]) for at in range(0, len(rows), 2)]
    a_letter_s = max(line.end_s - line.start_s, _LEAST_S) / sum(map(len, texts))
    edges = itertools.accumulate((len(text) * a_letter_s for text in texts), initial=line.start_s)
    for at, (text, span) in enumerate(zip(texts, itertools.pairwise(edges), strict=True)):
        opens = line.opens_turn and not at
        if is_vtt:
            voice = f"<v {html.escape(line.speaker, quote=False)}>" if line.speaker else "&gt;&gt; " * opens
            shown = voice + html.escape(text, quote=False)
        else:
            shown = (f"{line.speaker}: " if line.speaker else ">> ") * opens + text
        yield " --> ".join(_time(each, "." if is_vtt else ",") for each in span) + f"\n{shown}\n"


def _time(seconds: float, point: str) -> str:
    whole, milliseconds = divmod(round(seconds * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{point}{milliseconds:03}"
