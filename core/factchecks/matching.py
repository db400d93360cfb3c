"""Which checked claims each statement repeats, and how surely."""

import functools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.base.messages import Message, Words
from core.base.progress import Progress, silent
from core.base.words import word_count, words
from core.claims.differences import OTHER_WORD, are_opposed, differences
from core.factchecks.factcheck import FactCheck
from core.factchecks.pairs import Pair, chances, chances_of_wholes, has_no_word_in_common
from core.factchecks.search import Candidate, Shelf, candidates
from core.factchecks.second_reader import reread
from core.text import entailment
from core.text.markup import bare_words

SAME, NEAR = "same", "near"
DECISIONS = ("confirmed", "debunks", "rejected")
MOST_OF_A_STRENGTH = 3
SAME_CHANCE = 0.39
"""From here a match counts in the score. Most lie far above, so that about four in five of them are right."""
WHOLE, UNREAD, ALONE = "whole", "unread", "alone"
"""What a chance is of: the whole message; a sentence that the second reader has not read; or one sentence of a
message that is otherwise unlike the claim."""
_CAREFUL_CHANCE = 0.6
"""What that takes for a sentence that is unread, or alone."""
_BACKING_CHANCE = 0.3
"""Below this chance of the whole message's, a sentence is alone."""
READ_FROM = 0.2
"""From this chance of the pair model's, a pair is worth the second reader's time."""
_WHOLE_CHANCE = 0.5
"""From here a match of the whole message counts."""
COUNTS_FROM = {"": SAME_CHANCE, WHOLE: _WHOLE_CHANCE, UNREAD: _CAREFUL_CHANCE, ALONE: _CAREFUL_CHANCE}

RELATED_CHANCE = 0.13
"""From here it stands under its claim. A less likely one is left to "Find a fact-check"."""
_SHOWN_CHANCE = 0.018
"""From here a claim keeps a fact-check."""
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
    """The case seems to deny it, or to quote it in order to refute it."""
    strength: str
    differences: tuple[Words, ...]
    chance: float | None = None
    """That it is the same claim. None for a match that was decided under an earlier release."""
    basis: str = ""
    """`WHOLE`, `UNREAD`, `ALONE`, or empty for a sentence that was judged in the usual way."""

    @property
    def is_held_back(self) -> bool:
        """A difference keeps it from counting, so `chance` is a ceiling and not the pair model's own figure."""
        return bool(self.differences) and (self.chance or 0) >= _DIFFERING_CHANCE

    @property
    def is_likely(self) -> bool:
        """Enough to stand on top of the case's page."""
        return self.is_held_back or ((self.chance or 0) >= SAME_CHANCE and self.basis != ALONE)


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
    is_whole: bool = False
    """A whole message, or a window of a long text."""


EntryOf = Callable[[int], FactCheck | None]
"""By its key. None for one that is to be passed over."""


def matches(
    queries: Sequence[Query],
    shelf: Shelf,
    entry_of: EntryOf,
    statements: int,
    most_reread: int | None = None,
    progress: Progress = silent,
) -> dict[tuple[int, int], Excerpt]:
    """By the statement's position and the fact-check's key, the likeliest first.

    `statements` is how many the case holds. The second reader takes the likeliest pairs, up to `most_reread`.
    """
    asked = pairs_of(queries, nearest_to(queries, shelf), shelf, entry_of)
    parts, wholes = ([each for each in asked if queries[each[0]].is_whole == kind] for kind in (False, True))
    judged = zip(parts, chances([pair for _, pair in parts], shelf, statements).tolist(), strict=True)
    reader = _SecondReader(len(parts) if most_reread is None else most_reread, progress)
    found: dict[tuple[int, int], Excerpt] = {}
    doubted: set[int] = set()
    for (row, pair), chance in sorted(judged, key=lambda each: -each[1]):
        query, key = queries[row], _key(shelf, pair)
        is_kept = chance >= (_SHOWN_CHANCE if query.is_claim and not query.parts else _TELLING_CHANCE)
        if is_kept and (place := (_nearest_parts(queries, row, shelf, pair)[0], key)) not in found:
            found[place] = reader.judged(excerpt(query, pair, chance), pair.entry.claim, chance)
            if chance >= _CAREFUL_CHANCE and not query.parts and found[place].is_held_back:
                doubted.add(key)
    # Where one sentence has the claim's very words and yet differs, the rest cannot make up for that.
    _add_wholes(found, queries, [each for each in wholes if _key(shelf, each[1]) not in doubted], shelf)
    return dict(sorted(found.items(), key=lambda item: -(item[1].chance or 0)))


def _add_wholes(
    found: dict[tuple[int, int], Excerpt],
    queries: Sequence[Query],
    wholes: list[tuple[int, Pair]],
    shelf: Shelf,
) -> None:
    """A match of the whole message stands where no sentence of it matches better, and backs a doubtful one."""
    windows = sum(each.is_whole for each in queries)
    judged = list(
        zip(wholes, chances_of_wholes([pair for _, pair in wholes], shelf, windows).tolist(), strict=True)
    )
    backed = {_key(shelf, pair) for (_, pair), chance in judged if chance >= _BACKING_CHANCE}
    for spot, each in found.items() if windows == 1 else ():
        if each.strength == SAME and (each.chance or 0) < _CAREFUL_CHANCE and spot[1] not in backed:
            found[spot] = replace(each, strength=NEAR, basis=ALONE)
    for (row, pair), chance in judged:
        key, nearest = _key(shelf, pair), _nearest_parts(queries, row, shelf, pair)
        place = next(
            (each for each in found if each[1] == key and each[0] in queries[row].parts), (nearest[0], key)
        )
        own = found.get(place)
        if chance >= _TELLING_CHANCE and (not own or (own.strength == NEAR and chance > (own.chance or 0))):
            shown = [queries[at] for at in sorted({place[0], *nearest[:2]})]
            found[place] = _whole_excerpt(shown, pair, chance, bool(own and own.refuted))


def _key(shelf: Shelf, pair: Pair) -> int:
    return int(shelf.keys[pair.candidate.row])


class _SecondReader:
    """The model is loaded for the first pair that needs it."""

    def __init__(self, pairs_left: int, progress: Progress) -> None:
        self._left, self._load = pairs_left, functools.cache(functools.partial(entailment.load, progress))

    def judged(self, found: Excerpt, claim: str, chance: float) -> Excerpt:
        """`chance` is the pair model's own, before any difference held it back."""
        if found.is_held_back and are_opposed(found.passage, claim):
            return replace(found, refuted=True)
        is_settled = any(each.id != OTHER_WORD for each in found.differences if isinstance(each, Message))
        if is_settled or chance < READ_FROM or words(found.passage) == words(claim):
            return found
        if self._left <= 0 or not (entails := self._load()):
            is_reordered = sorted(words(found.passage)) == sorted(words(claim))
            counts = chance >= _CAREFUL_CHANCE and not found.differences and not is_reordered
            return replace(found, strength=SAME if counts else NEAR, basis=UNREAD)
        self._left -= 1
        reading = reread(bare_words(found.passage), claim, chance, entails)
        if found.differences and not reading.is_mutual:  # the other word is no synonym
            return replace(found, refuted=found.refuted or reading.is_denial)
        found = replace(found, differences=())
        if reading.chance < SAME_CHANCE <= chance and (reading.is_denial or chance >= _CAREFUL_CHANCE):
            why = (
                Message("it seems to deny the claim")
                if reading.is_denial
                else Message("neither seems to follow from the other")
            )
            is_refuted = found.refuted or reading.is_denial
            return replace(
                found, strength=NEAR, chance=_DIFFERING_CHANCE, differences=(why,), refuted=is_refuted
            )
        return replace(
            found, strength=SAME if reading.chance >= SAME_CHANCE else NEAR, chance=round(reading.chance, 4)
        )


def _nearest_parts(queries: Sequence[Query], row: int, shelf: Shelf, pair: Pair) -> list[int]:
    """What several statements match together belongs to whichever of them is nearest to the claim."""
    claim = shelf.claims[pair.candidate.row]
    return sorted(queries[row].parts or [row], key=lambda at: -(queries[at].vector @ claim))


def _whole_excerpt(shown: Sequence[Query], pair: Pair, chance: float, is_denied: bool) -> Excerpt:
    place = (" … ".join(each.text for each in shown), shown[0].start_s, shown[-1].end_s)
    is_refuted = is_denied or any(each.refuted for each in shown)
    strength = SAME if chance >= _WHOLE_CHANCE else NEAR
    return Excerpt(
        round(pair.candidate.similarity, 4), *place, is_refuted, strength, (), round(chance, 4), WHOLE
    )


def on_top(listed: Iterable[ClaimMatch]) -> list[ClaimMatch]:
    """A case's best fact-checks, each once: those that were decided, and then the likeliest. Often none."""
    standing = (each for each in listed if each.decision != "rejected")
    likely = [each for each in standing if each.decision or each.excerpt.is_likely]
    first: dict[int, ClaimMatch] = {}
    for each in sorted(likely, key=lambda each: (not each.decision, -(each.excerpt.chance or 0))):
        first.setdefault(each.key, each)
    return list(first.values())[:MOST_OF_A_STRENGTH]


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
        if query.is_whole:
            return candidate.similarity >= _LEAST_SIMILARITY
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
