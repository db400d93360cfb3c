"""Which checked claims each statement repeats, and how surely."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from core.base.messages import Message, Words
from core.base.words import word_count
from core.claims.differences import differences
from core.factchecks.factcheck import FactCheck
from core.factchecks.pairs import Pair, chances, has_no_word_in_common
from core.factchecks.search import Candidate, Shelf, candidates

SAME, NEAR = "same", "near"
DECISIONS = ("confirmed", "debunks", "rejected")
MOST_OF_A_STRENGTH = 3
SAME_CHANCE = 0.39
"""From here a match counts in the score. Most lie far above, so that about four in five of them are right."""
_SHOWN_CHANCE = 0.018
"""From here a claim shows a fact-check."""
_TELLING_CHANCE = 0.15
"""From here any statement does, and so becomes a claim."""
_DIFFERING_CHANCE = 0.3
"""The most that is left where a difference can be named."""
_REWORDED = 0.6
"""The chance that it takes to be the same claim with no word in common."""
_UNMISTAKABLE = 0.9
_NO_CLAIM = 0.08
"""Below this worth a sentence asserts nothing, as in "Draw your own conclusions", however alike it is."""
_LEAST_SIMILARITY = 0.3
_CANDIDATES, _JUDGED = 10, 5
_MIN_WORDS = 4


@dataclass(frozen=True)
class Excerpt:
    """The place in a case that is like a checked claim, and how like."""

    similarity: float
    passage: str
    start_s: float | None
    end_s: float | None
    refuted: bool
    """The case seems to quote it in order to refute it."""
    strength: str
    differences: tuple[Words, ...]
    chance: float | None = None
    """That it is the same claim. None for a match that was decided under an earlier release."""

    @property
    def is_held_back(self) -> bool:
        """A difference keeps it from counting, so `chance` is a ceiling and not the pair model's own figure."""
        return bool(self.differences) and (self.chance or 0) >= _DIFFERING_CHANCE


@dataclass(frozen=True)
class ClaimMatch:
    claim_id: str
    key: int
    factcheck: FactCheck
    excerpt: Excerpt
    decision: str | None
    """confirmed, rejected or debunks, once the analyst has decided."""

    @property
    def counts(self) -> bool:
        """Whether it may bear on the score."""
        return self.decision != "rejected" and (self.decision is not None or self.excerpt.strength == SAME)

    @property
    def is_confirmed(self) -> bool:
        """Only then is the fact-check credited with this claim."""
        return self.decision == "confirmed"


@dataclass(frozen=True, eq=False)
class Query:
    """One statement, or several neighbours read together."""

    text: str
    vector: np.ndarray
    worth: float
    is_claim: bool
    start_s: float | None = None
    end_s: float | None = None
    refuted: bool = False
    parts: tuple[int, ...] = ()
    """The positions of the queries that it joins."""


EntryOf = Callable[[int], FactCheck | None]
"""By its key. None for one that is to be passed over."""


def matches(
    queries: Sequence[Query],
    shelf: Shelf,
    entry_of: EntryOf,
    statements: int,
    model: Mapping[str, np.ndarray] | None = None,
) -> dict[tuple[int, int], Excerpt]:
    """By the statement's position and the fact-check's key, the likeliest first.

    `statements` is how many the case holds.
    """
    nearest = nearest_to(queries, shelf)
    asked = pairs_of(queries, nearest, shelf, entry_of)
    judged = zip(asked, chances([pair for _, pair in asked], shelf, statements, model).tolist(), strict=True)
    found: dict[tuple[int, int], Excerpt] = {}
    for (row, pair), chance in sorted(judged, key=lambda each: -each[1]):
        query = queries[row]
        if chance >= (_SHOWN_CHANCE if query.is_claim and not query.parts else _TELLING_CHANCE):
            # Neighbours that match together do so for whichever of them is nearer to the claim.
            owner = max(
                query.parts or [row], key=lambda at: queries[at].vector @ shelf.claims[pair.candidate.row]
            )
            if (place := (owner, int(shelf.keys[pair.candidate.row]))) not in found:
                found[place] = excerpt(query, pair, chance)
    return dict(sorted(found.items(), key=lambda item: -(item[1].chance or 0)))


def nearest_to(queries: Sequence[Query], shelf: Shelf) -> list[list[Candidate]]:
    vectors = np.array([query.vector for query in queries])
    return candidates([query.text for query in queries], vectors, shelf, _CANDIDATES)


def may_match(queries: Sequence[Query], shelf: Shelf) -> bool:
    return any(each.similarity >= _LEAST_SIMILARITY for found in nearest_to(queries, shelf) for each in found)


def pairs_of(
    queries: Sequence[Query], nearest: Sequence[list[Candidate]], shelf: Shelf, entry_of: EntryOf
) -> list[tuple[int, Pair]]:
    """Those that are worth the pair model's time, each with its query's position."""

    def is_promising(query: Query, candidate: Candidate) -> bool:
        alone = [
            each.similarity for part in query.parts for each in nearest[part] if each.row == candidate.row
        ]
        is_long_enough = query.is_claim or word_count(query.text) >= _MIN_WORDS
        return is_long_enough and candidate.similarity >= max([_LEAST_SIMILARITY, *alone])

    return [
        (row, Pair(query.text, query.worth, candidate, entry, nearest[row]))
        for row, query in enumerate(queries)
        for candidate in nearest[row][:_JUDGED]
        if is_promising(query, candidate) and (entry := entry_of(int(shelf.keys[candidate.row])))
    ]


def excerpt(query: Query, pair: Pair, chance: float) -> Excerpt:
    apart = tuple(differences(query.text, pair.entry.claim, pair.entry.title))
    if not apart and chance >= _DIFFERING_CHANCE:
        apart = _doubts(query, pair, chance)
    if apart:
        chance = min(chance, _DIFFERING_CHANCE + chance / 100)  # which keeps their order
    place = (query.text, query.start_s, query.end_s, query.refuted)
    strength = SAME if chance >= SAME_CHANCE else NEAR
    return Excerpt(round(pair.candidate.similarity, 4), *place, strength, apart, round(chance, 4))


def _doubts(query: Query, pair: Pair, chance: float) -> tuple[Message, ...]:
    """What else keeps a likely match from counting. It is shown as a difference is."""
    if query.worth < _NO_CLAIM:
        return (Message("nothing checkable seems to be asserted here"),)
    if (
        query.parts and chance < _UNMISTAKABLE
    ):  # halves of two sentences can add up to a claim that neither makes
        return (Message("two sentences here, and neither makes the claim alone"),)
    if chance < _REWORDED and has_no_word_in_common(pair):
        return (Message("no telling word in common"),)
    return ()
