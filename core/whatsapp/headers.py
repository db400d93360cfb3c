"""The date and time that start each message, in every spelling that phones use."""

import functools
import re
from dataclasses import dataclass

from core.base.word_lists import listed, parts
from core.base.words import fold
from core.chats.message import MARKS

_GAP = f"[{MARKS} \t\u00a0\u2009\u202f\u2007\u200b\u3000]"
_DATE = (
    rf"(?P<date>\d{{1,4}}{_GAP}{{0,2}}[./\-年년]{_GAP}{{0,2}}"
    rf"\d{{1,2}}{_GAP}{{0,2}}[./\-月월]{_GAP}{{0,2}}\d{{1,4}}[.日일]?)"
)
_WORDS = r"(?:[^\d\n\[\]\-–:,]|(?<=mei[oa])-)"
_CLOCK = rf"(?P<time>{_WORDS}{{0,16}}?\d{{1,2}}(?:[:.]| ?h ?)\d\d(?:[:.]\d\d)?{_WORDS}{{0,16}}?)"
_BETWEEN = rf"{_GAP}*+[,،]?{_GAP}*+"
_FRAMES = (
    rf"\[{_GAP}*+{{}}\]{_GAP}??(?: |(?=\S))",  # iOS
    rf"{{}}{_GAP}[-–]{_GAP}",  # Android
    rf"{{}}:{_GAP}",  # early iOS
)
_LAYOUTS = [
    re.compile(f"\n{_GAP}{{0,8}}+" + frame.replace("{}", stamp))
    for frame in _FRAMES
    for stamp in (_DATE + _BETWEEN + _CLOCK, _CLOCK + "[,،]" + _BETWEEN + _DATE)
]

_HEAD_CHARACTERS = 20_000


@functools.lru_cache(maxsize=1000)
def _letters(text: str) -> str:
    return re.sub(r"[\W\d_]", "", fold(text))


_FILLERS = {"", *map(_letters, listed("clock_fillers"))}
_PERIOD_OF = {
    _letters(word): period for period in parts("day_periods") for word in listed(f"day_periods.{period}")
}


@dataclass(frozen=True)
class Split:
    """The text cut at everything that looks like a header. The lists have an entry for each."""

    preamble: str
    headers: list[str]
    dates: list[str]
    clocks: list[str]
    bodies: list[str]
    bracketed: bool


def split_at_headers(text: str) -> Split | None:
    """An export keeps to one layout, so its first header says what a header is."""
    text = "\n" + text
    found = [
        [
            each
            for each in layout.finditer(text, 0, _HEAD_CHARACTERS)
            if seconds_of_day(each["time"]) is not None
        ]
        for layout in _LAYOUTS
    ]
    if not any(found):
        return None

    def is_title(headers: list[re.Match[str]]) -> bool:
        return len(headers) == 1 and ": " not in text[headers[0].end() :].partition("\n")[0]

    index = min((is_title(each), each[0].start(), index) for index, each in enumerate(found) if each)[2]
    pieces = re.compile(f"({_LAYOUTS[index].pattern})").split(text)
    dates, clocks = (pieces[3::4], pieces[2::4]) if index % 2 else (pieces[2::4], pieces[3::4])
    return Split(pieces[0], pieces[1::4], dates, clocks, pieces[4::4], bracketed=index < 2)


@functools.lru_cache(maxsize=200_000)  # a batch of exports repeats the same times of day
def seconds_of_day(written: str) -> int | None:
    hour, minute, second = (*map(int, re.findall(r"\d+", written)), 0)[:3]
    before, *_, after = map(_letters, re.split(r"\d+", written))
    words = [word for word in (before, after) if word not in _FILLERS]
    period = _PERIOD_OF.get(words[0]) if len(words) == 1 else None
    if (words and period is None) or hour > 24 or minute > 59 or second > 59:
        return None
    if period and hour <= 12:
        hour = hour % 12 + 12 * (period == "pm" or (period == "night" and 6 <= hour < 12))
    return hour % 24 * 3600 + minute * 60 + second


def date_shape(written: str) -> str:
    """What two dates from one phone have in common."""
    return re.sub(r"\d{1,2}", "9", re.sub(r"\d{3,4}", "Y", re.sub(_GAP, "", written)))
