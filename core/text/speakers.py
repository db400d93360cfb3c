"""Who speaks when. Only a person or a subtitle says so: nobody is identified by voice or face."""

import bisect
from collections.abc import Sequence

from core.base.timed_text import Turn


def speaker_at(turns: Sequence[Turn], start_s: float | None, end_s: float | None = None) -> str:
    """Of a stretch, by its middle. Words without a time stand at the start."""
    middle = ((start_s or 0) + (end_s or start_s or 0)) / 2
    return next((turn.speaker for turn in reversed(turns) if turn.start_s <= middle), "")


def with_turn(turns: Sequence[Turn], speaker: str, start_s: float, end_s: float | None = None) -> list[Turn]:
    """Without an end, it lasts until the next turn that is known. After an end, whoever spoke there goes on."""
    last_s = start_s if end_s is None else end_s
    added = [Turn(start_s=start_s, speaker=speaker)]
    if end_s is not None:
        added.append(Turn(start_s=end_s, speaker=speaker_at(turns, end_s)))
    kept = [turn for turn in turns if not start_s <= turn.start_s <= last_s]
    return sorted([*kept, *added], key=lambda turn: turn.start_s)


def turn_numbers(places: Sequence[float], turns: Sequence[Turn]) -> list[int]:
    """For each word, by its place: which turn it is in. -1 comes before the first."""
    starts = [turn.start_s for turn in turns]
    return [bisect.bisect_right(starts, place) - 1 for place in places]
