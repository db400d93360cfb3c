"""Finds listed phrases among a sentence's words."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from core.base.words import words

_KEY_LETTERS = 3


@dataclass(frozen=True)
class _Slot:
    """What may stand in one place of a phrase."""

    whole: frozenset[str]
    beginnings: tuple[str, ...]

    def accepts(self, word: str) -> bool:
        return word in self.whole or word.startswith(self.beginnings)


class PhraseIndex:
    """Phrases are filed under their first letters, so a sentence costs the same however many there are."""

    def __init__(self, phrases: Iterable[tuple[str, str]]) -> None:
        """Each phrase comes with the name to report it under."""
        self._filed: dict[str, list[tuple[str, list[_Slot]]]] = defaultdict(list)
        for name, phrase in dict.fromkeys(phrases):
            if slots := _slots(phrase):
                for key in {word[:_KEY_LETTERS] for word in (*slots[0].whole, *slots[0].beginnings)}:
                    self._filed[key].append((name, slots))
        self._starting_with = functools.lru_cache(maxsize=100_000)(self._candidates)

    def find(self, sentence: Sequence[str]) -> Iterator[tuple[str, int, int]]:
        """The name, first word and end of every match."""
        for start, word in enumerate(sentence):
            for name, rest in self._starting_with(word):
                end = start + 1 + len(rest)
                if end <= len(sentence) and all(map(_Slot.accepts, rest, sentence[start + 1 : end])):
                    yield name, start, end

    def _candidates(self, word: str) -> list[tuple[str, list[_Slot]]]:
        filed = self._filed.get(word[:_KEY_LETTERS], ())
        return [(name, slots[1:]) for name, slots in filed if slots[0].accepts(word)]


def _slots(phrase: str) -> list[_Slot]:
    slots = []
    for part in phrase.split():
        if "/" not in part and "*" not in part:
            slots += [_Slot(frozenset([word]), ()) for word in words(part)]
            continue
        choices = [("".join(words(choice)), choice.endswith("*")) for choice in part.split("/")]
        beginnings = tuple(word for word, is_open in choices if is_open and len(word) >= _KEY_LETTERS)
        slots.append(_Slot(frozenset(word for word, _ in choices if word), beginnings))
    return slots
