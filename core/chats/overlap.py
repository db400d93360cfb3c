"""Lines a second export of a chat up with the first.

Another phone has its own clock and its own names for people, and a later export has later edits.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

from core.chats.message import Message, person_key

_ZONE_STEP_MINUTES, _FURTHEST_MINUTES = 15, 26 * 60
_MIN_SHIFTED = 3
_AGREEING = 0.8
_MIN_ANCHORED = 0.5


def aligned(
    messages: Sequence[Message], stored: Sequence[Message], is_same_chat: bool = False
) -> list[Message]:
    """The new messages, with those that are stored already made equal to them.

    Where an id says that it is the same chat, one common message is enough to tell the time zones apart.
    """
    ours, theirs = _said_once(messages), _said_once(stored)
    pairs = [(ours[text], theirs[text]) for text in ours.keys() & theirs.keys()]
    shift = _shift([_minute(old) - _minute(new) for new, old in pairs], 1 if is_same_chat else _MIN_SHIFTED)
    anchors = [(new, old) for new, old in pairs if _minute(old) - _minute(new) == shift]
    period = range(_minute(stored[0]), _minute(stored[-1]) + 1) if stored else range(0)
    if len(anchors) < _MIN_ANCHORED * sum(_minute(each) + shift in period for each in ours.values()):
        return list(messages)  # another group of the same name
    names = _names(anchors, messages)
    moved = [
        each._replace(seconds=each.seconds + 60 * shift, author=names.get(each.author, each.author))
        for each in messages
    ]
    return _before_edits(moved, stored)


def _minute(message: Message) -> int:
    return message.seconds // 60


def _said_once(messages: Sequence[Message]) -> dict[str, Message]:
    said = [each for each in messages if each.kind == "text"]
    times = Counter(each.text for each in said)
    return {each.text: each for each in said if times[each.text] == 1}


def _shift(differences: list[int], fewest: int) -> int:
    """Minutes between the two time zones."""
    near = Counter(each for each in differences if abs(each) <= _FURTHEST_MINUTES)
    shift, votes = near.most_common(1)[0] if near else (0, 0)
    is_zone = shift % _ZONE_STEP_MINUTES == 0 and votes >= max(fewest, _AGREEING * near.total())
    return shift if is_zone else 0


def _names(pairs: list[tuple[Message, Message]], messages: Sequence[Message]) -> dict[str | None, str | None]:
    """The stored name of each author who has another now."""
    present = {person_key(author) for author in {each.author for each in messages} if author}
    votes = Counter((new.author, old.author) for new, old in pairs)
    commonest = dict(pair for pair, _ in reversed(votes.most_common()))
    return {new: old for new, old in commonest.items() if old and person_key(old) not in present}


def _before_edits(messages: list[Message], stored: Sequence[Message]) -> list[Message]:
    """Where an author's minute lacks a stored message and has a new one, that was edited or deleted since."""

    def slot(message: Message) -> tuple[int, str]:
        return _minute(message), person_key(message.author or "")

    def content(message: Message) -> tuple[str, str]:
        return message.kind, "" if message.kind == "media" else message.text

    unmatched = defaultdict(list)
    for each in stored:
        unmatched[slot(each)].append(each)
    fresh = []
    for index, each in enumerate(messages):
        same = next((old for old in unmatched.get(slot(each), []) if content(old) == content(each)), None)
        if same:
            unmatched[slot(each)].remove(same)
        else:
            fresh.append(index)
    for index in fresh:
        # An export may begin in the middle of a minute, so a message that opens it may be really new.
        new, earlier = messages[index], unmatched.get(slot(messages[index]), [])
        if index and (old := next((each for each in earlier if _may_be_edit(new, each)), None)):
            earlier.remove(old)
            messages[index] = new._replace(kind=old.kind, text=old.text)
    return messages


def _may_be_edit(new: Message, old: Message) -> bool:
    """Formats with ids keep a message's second through an edit, and leave no trace of a deleted message."""
    return not new.author_id or new.seconds == old.seconds
