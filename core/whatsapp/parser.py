"""Reads the text of an Android or iOS export."""

import contextlib
import functools
import gc
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import IO

from core.base.errors import FactloomError
from core.chats.message import EPOCH, MAX_MESSAGES, Chat, Message, without_marks
from core.files.date_order import choose_order, read_date
from core.files.encoding import decode
from core.whatsapp import wording
from core.whatsapp.authors import entries_of
from core.whatsapp.content import classify, own_words
from core.whatsapp.headers import Split, date_shape, seconds_of_day, split_at_headers

_PIECE_BYTES = 1 << 22
_DAY_S = 86_400
_JUMP_S = 2 * _DAY_S
_LATE_S = 120
_CLOCK_CHANGE_S = 3900
_LONGEST_QUOTATION = 50
_MARK = "\u200e"


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Parsing makes millions of objects and no cycles, and looking for cycles would take a third of the time."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_collector_paused()
def parse_chat(text: str, file_name: str, date_order: str | None = None) -> Chat:
    """The chat's name is the one that its notices give, or empty."""
    split = split_at_headers(text)
    if split and len(split.bodies) > MAX_MESSAGES:
        raise too_many_messages(file_name)
    times = _times(split, file_name, date_order) if split else []
    if split is None or not any(time is not None for time in times):
        raise FactloomError(
            "{file_name} is not a WhatsApp export; in WhatsApp choose Export chat, and use that .txt or .zip.",
            file_name=file_name,
        )
    _drop_quoted_headers(times, split.bodies)
    preamble, stamps, bodies, marked = split.preamble, [], [], []
    for time, header, body in zip(times, split.headers, split.bodies, strict=True):
        if time is not None:
            stamps.append(time)
            marked.append(header[1] == _MARK)
            bodies.append([body])
        elif bodies:
            bodies[-1] += [header, body]
        else:
            preamble += header + body
    entries = entries_of(list(map("".join, bodies)), split.bracketed)
    group = _group_as_author(entries) if split.bracketed else None
    messages = [
        _message(time, *entry, group, split.bracketed, is_marked)
        for time, entry, is_marked in zip(stamps, entries, marked, strict=True)
    ]
    skipped = sum(bool(without_marks(line).strip()) for line in preamble.split("\n"))
    return Chat(group or _name_in_notices(messages), messages, skipped, source="whatsapp")


def check_length(opened: Callable[[], IO[bytes]], file_name: str) -> None:
    """Refuses a chat past the limit piece by piece, since reading it whole would take gigabytes."""

    def exceeds(count: Callable[[bytes], int]) -> bool:
        with opened() as file:
            pieces = iter(functools.partial(file.read, _PIECE_BYTES), b"")
            return any(total > MAX_MESSAGES for total in itertools.accumulate(map(count, pieces)))

    def headers(piece: bytes) -> int:
        split = split_at_headers(decode(piece, file_name))
        return len(split.bodies) if split else 0

    if exceeds(lambda piece: piece.count(b"\n")) and exceeds(headers):
        raise too_many_messages(file_name)


def too_many_messages(file_name: str) -> FactloomError:
    return FactloomError(
        "{file_name} has more than the limit of 2 million messages; split it.", file_name=file_name
    )


def _times(split: Split, file_name: str, date_order: str | None) -> list[int | None]:
    """None where a line only looks like a header."""
    clocks = {written: seconds_of_day(written) for written in set(split.clocks)}
    shapes = {written: date_shape(written) for written in set(split.dates)}
    shape = next(
        shapes[day] for day, clock in zip(split.dates, split.clocks, strict=True) if clocks[clock] is not None
    )
    likely = [
        shapes[day] == shape and clocks[clock] is not None
        for day, clock in zip(split.dates, split.clocks, strict=True)
    ]
    # Two exports joined by hand may differ in the year's length, from some point to the end.
    last = len(likely) - likely[::-1].index(True)
    respelled = {shapes[day].replace("Y", "9") for day in split.dates[last:]} == {shape.replace("Y", "9")}
    joined = respelled and len(likely) - last > 1 and not split.bodies[last - 1].rstrip().endswith(":")
    if joined:
        likely[last:] = [clocks[clock] is not None for clock in split.clocks[last:]]
    order = choose_order(
        [without_marks(day) for day, ok in zip(split.dates, likely, strict=True) if ok], file_name, date_order
    )
    days = {
        written: (day - EPOCH.date()).days * _DAY_S
        for written in shapes
        if (day := read_date(written, order))
    }
    return [
        days[day] + (clocks[clock] or 0) if ok and day in days else None
        for day, clock, ok in zip(split.dates, split.clocks, likely, strict=True)
    ]


def _drop_quoted_headers(times: list[int | None], bodies: list[str]) -> None:
    """Lines pasted from another chat, or from an agenda, leap away from the messages around them."""
    real = [(index, time) for index, time in enumerate(times) if time is not None]
    writers = functools.cache(lambda: Counter(body.partition(": ")[0] for body in bodies))
    last, last_time = real[0]
    for place, (index, time) in enumerate(real):
        if times[index] is None:
            continue
        if time < last_time - _JUMP_S or (time > last_time and ": " not in bodies[index]):
            ahead = real[place : place + _LONGEST_QUOTATION]
            if quoted := _quoted_run(ahead, last_time, bodies[last], bodies):
                for position, _ in ahead[:quoted]:
                    times[position] = None
                continue
        if time < last_time - _LATE_S and ": " in bodies[last]:
            ahead = real[place : place + _LONGEST_QUOTATION]
            back = next((at for at, (_, later) in enumerate(ahead) if later >= last_time), len(ahead))
            run = [position for position, _ in ahead[:back]]
            if len(run) < _LONGEST_QUOTATION and _is_pasted(
                run, last_time - time, bodies[last], bodies, writers()
            ):
                for position in run:
                    times[position] = None
                continue
        last, last_time = index, time


def _is_pasted(run: list[int], back_s: int, last_body: str, bodies: list[str], writers: Counter[str]) -> bool:
    """A changed clock also goes back, but nobody announces that, and the same people go on writing."""
    inside = Counter(bodies[position].partition(": ")[0] for position in run)
    strangers = [writers[name] == times for name, times in inside.items()]
    signs = (last_body.rstrip().endswith(":"), back_s > _CLOCK_CHANGE_S, all(strangers))
    return all(": " in bodies[position] for position in run) and sum(signs) >= 2


def _quoted_run(ahead: list[tuple[int, int]], last_time: int, last_body: str, bodies: list[str]) -> int:
    """How many of the coming headers belong to the last message's text."""
    index, time = ahead[0]
    if ": " not in last_body or (": " not in bodies[index] and wording.NOTICE.search(bodies[index][:300])):
        return 0
    if time < last_time:
        back = next((place for place, (_, later) in enumerate(ahead) if later >= last_time - _DAY_S), None)
    else:
        spoken = next((place for place, (other, _) in enumerate(ahead) if ": " in bodies[other]), None)
        back = spoken if spoken and ahead[spoken][1] < time - 3600 else None
    ends_the_file = len(ahead) < _LONGEST_QUOTATION and (
        time < last_time or all(": " not in bodies[i] for i, _ in ahead)
    )
    return back or (len(ahead) if ends_the_file and last_body.rstrip().endswith(":") else 0)


def _group_as_author(entries: list[tuple[str | None, str]]) -> str | None:
    """iOS puts notices under the group's name, which therefore opens the chat and never says anything else."""
    author, opening = entries[0]
    if author is None or not (wording.ENCRYPTION.match(without_marks(opening)) or opening.startswith(_MARK)):
        return None
    said = defaultdict(list)
    for name, body in entries:
        if name == author:
            said[body.startswith(_MARK) or bool(wording.NOTICE.search(body[:300]))].append(body)
    return None if said[False] or any(classify(body)[0] != "text" for body in said[True]) else author


def _message(
    time: int, author: str | None, body: str, group: str | None, is_ios: bool, is_marked: bool
) -> Message:
    if author is None:
        return Message(time, None, "system", without_marks(body).strip())
    kind, text, attachment = classify(body)
    if kind == "text" and is_ios:
        marked = body.startswith(_MARK) and wording.NOTICE.search(text[:300])
        kind = "system" if author == group or marked or wording.ENCRYPTION.match(text) else kind
        if kind == "text" and _MARK in body:
            kind, text = own_words(body, is_marked) or (kind, text)
    return Message(time, None if kind == "system" else author, kind, text, attachment)


def _name_in_notices(messages: list[Message]) -> str:
    notices = (each.text[:300] for each in reversed(messages) if each.author is None)
    named = (wording.GROUP_NAME.search(text) for text in notices if wording.NOTICE_BEFORE_COLON.search(text))
    return next((found[1] for found in named if found), "")
