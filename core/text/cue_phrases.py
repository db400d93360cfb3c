"""Which of a cue book's phrases a sentence holds."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.text.cue_book import HELPERS, LANGUAGES, CueBook
from core.text.phrases import PhraseIndex

_NEGATION_REACH = 2


@dataclass(frozen=True)
class Listed:
    phrases: dict[str, list[str]]
    """The words that matched, by the name of their entry in the book."""
    negated: set[str]
    """The entries whose only matches follow a negation."""


class PhraseBook:
    def __init__(self, book: CueBook) -> None:
        def index(codes: Sequence[str]) -> PhraseIndex:
            return PhraseIndex(
                (name, phrase) for name in book for code in codes for phrase in book[name][code]
            )

        self._indexes = {code: index([code] if code else LANGUAGES) for code in (None, *LANGUAGES)}

    def find(self, words: Sequence[str], language: str | None) -> Listed:
        """An unknown language tries every list; a language that has no lists, none."""
        matches = list(self._indexes[language].find(words)) if language in self._indexes else []
        negations = {end for name, _, end in matches if name == "negating"}
        phrases: dict[str, list[str]] = {}
        negated = set()
        for name, start, end in matches:
            # A negation that belongs to another phrase, as in "they won't tell you the secret", is spent.
            earlier = [range(s + 1, e + 1) for other, s, e in matches if other not in HELPERS and e <= start]
            unspent = negations.difference(*earlier)
            if name != "quoting" and any(0 <= start - at <= _NEGATION_REACH for at in unspent):
                negated.add(name)
            else:
                phrases.setdefault(name, []).append(" ".join(words[start:end]))
        return Listed(phrases, negated - phrases.keys())
