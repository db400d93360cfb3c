"""A case's passages as statements that can be checked, with the analyst's changes to them."""

import bisect
import hashlib
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from pydantic import BaseModel
from rapidfuzz import fuzz

from core.base.vectors import unit
from core.base.word_lists import any_of
from core.base.words import fold, word_count, words
from core.claims.wholeness import wholeness
from core.claims.worth import CHECKWORTHY, worth
from core.text.markup import bare_words
from core.text.passages import Passage

_POINTS_BACK = re.compile(rf"(?:{any_of('sentence_fillers', fold)} )*{any_of('pointing_back', fold)}\b")
_ALIKE = 60
_SCRAP, _WHOLE, _BETTER_JOINED = 0.12, 0.5, 0.15
"""Degrees of wholeness: too little for a claim, enough alone, and the gain for which two neighbours are joined."""
_FEWEST_OF_A_SENTENCE, _LONGEST_JOINED_WORDS = 6, 60
_SHORT_TEXT = 3
"""In so few sentences, whatever is worth checking is what the analyst came for."""
_LONGEST_GAP_S = 5


class KeptClaim(BaseModel):
    """A claim that the analyst added, reworded, dismissed or judged. It outlasts the words that it came from."""

    id: str
    said: str
    wording: str = ""
    start_s: float | None = None
    end_s: float | None = None
    dismissed: bool = False
    written: bool = False
    """In the analyst's own words, so a sentence that merely resembles it is another claim."""
    is_excerpt: bool = False
    """Its words were picked out of the transcript, and may be a part of a sentence, or several."""
    speaker: str = ""
    """Empty for whoever speaks at that moment."""
    where: str = ""
    when: str = ""
    """A day, as 2026-03-31."""


@dataclass(frozen=True)
class Statement:
    id: str
    text: str
    """As it is checked: the analyst's wording, or what is said with the neighbour that completes it."""
    said: str
    start_s: float | None
    end_s: float | None
    worth: float
    row: int | None
    """Its passage; None once the transcript no longer holds it."""
    kept: KeptClaim | None = None
    wholeness: float = 1.0
    """The chance that `text` is understood by someone who reads nothing else."""
    is_fragment: bool = False
    """A scrap, or a part of another statement. It is no claim unless the analyst makes it one."""

    @property
    def is_dismissed(self) -> bool:
        return bool(self.kept and self.kept.dismissed)

    @property
    def is_claim(self) -> bool:
        return not self.kept.dismissed if self.kept else self.worth >= CHECKWORTHY and not self.is_fragment

    def to_keep(self) -> KeptClaim:
        place = {"said": self.said, "start_s": self.start_s, "end_s": self.end_s}
        return (
            self.kept.model_copy(update=place)
            if self.kept
            else KeptClaim.model_validate({"id": self.id, **place})
        )


def statements(
    passages: Sequence[Passage], vectors: np.ndarray, kept: Sequence[KeptClaim] = ()
) -> list[Statement]:
    """In reading order. What is repeated stands once, where it is first spoken."""
    spoken = _as_spoken(passages, vectors)
    found: dict[str, Statement] = {}
    given: set[str] = set()
    for row in sorted(spoken, key=lambda row: passages[row].source != "speech"):
        if (wording := id_of(spoken[row].text)) not in given:
            found.setdefault(spoken[row].id, spoken[row])
            given.add(wording)
    free, placed = list(found.values()), []
    # Exact places are taken first, so that a claim whose words are gone cannot take another's.
    for claim in sorted(kept, key=lambda claim: id_of(claim.said) not in found):
        among = [each for each in free if each.id == claim.id] if claim.written else free
        place = nearest(claim.said, claim.start_s, among)
        free = [each for each in free if each is not place]
        own_row = _row_of(claim, passages) if claim.is_excerpt else None
        place = place or Statement(
            claim.id, claim.said, claim.said, claim.start_s, claim.end_s, CHECKWORTHY, own_row
        )
        placed.append(replace(place, id=claim.id, text=claim.wording or place.text, kept=claim, wholeness=1))
    taken = {claim.id for claim in kept}
    listed = [*placed, *(each for each in free if each.id not in taken)]
    return sorted(listed, key=lambda each: len(passages) if each.row is None else each.row)


def _row_of(excerpt: KeptClaim, passages: Sequence[Passage]) -> int | None:
    """The passage in which its words begin: of several, the nearest in time."""
    plain = [" ".join(words(passage.text)) + " " for passage in passages]
    starts = list(itertools.accumulate(map(len, plain), initial=0))
    found = re.finditer(re.escape(" ".join(words(excerpt.said))), "".join(plain))
    rows = [bisect.bisect_right(starts, each.start()) - 1 for each in found]
    return min(rows, key=lambda row: abs((passages[row].start_s or 0) - (excerpt.start_s or 0)), default=None)


def _as_spoken(passages: Sequence[Passage], vectors: np.ndarray) -> dict[int, Statement]:
    """By row. A claim that cannot stand alone takes in a neighbour that no other claim holds, if that mends it."""
    texts = [bare_words(passage.text) for passage in passages]
    worths, wholes = (
        worth([passage.text for passage in passages], vectors).tolist(),
        wholeness(texts, vectors).tolist(),
    )
    found = {
        row: Statement(
            id_of(each.text),
            texts[row],
            each.text,
            each.start_s,
            each.end_s,
            worths[row],
            row,
            None,
            wholes[row],
        )
        for row, each in enumerate(passages)
        if each.counts
    }
    taken = {
        row
        for row, each in found.items()
        if each.is_claim and each.wholeness >= _WHOLE and not _leans(each.text)
    }
    for row in [row for row, each in found.items() if each.is_claim and row not in taken]:
        if row in taken:
            continue
        pairs = [
            (first, first + 1)
            for first in (row - 1, row)
            if _may_join(passages, first + 1)
            and not taken & {first, first + 1}
            and not _are_apart(found[first], found[first + 1])
        ]
        joined = [_joined(found[row], found[first], found[second], vectors) for first, second in pairs]
        if _leans(texts[row]):
            found[row] = replace(found[row], wholeness=min(wholes[row], _WHOLE / 2))
        for pair, whole in sorted(zip(pairs, joined, strict=True), key=lambda each: -each[1].wholeness)[:1]:
            if whole.wholeness >= found[row].wholeness + _BETTER_JOINED:
                found |= {part: replace(found[part], is_fragment=True) for part in pair} | {row: whole}
                taken.update(pair)
    if len(found) <= _SHORT_TEXT or not any(
        each.is_claim and each.wholeness >= _SCRAP for each in found.values()
    ):
        return found
    return {
        row: replace(each, is_fragment=each.is_fragment or each.wholeness < _SCRAP)
        for row, each in found.items()
    }


def _may_join(passages: Sequence[Passage], second: int) -> bool:
    if not 0 < second < len(passages) or not passages[second].counts or not follows(passages, second):
        return False
    return word_count(f"{passages[second - 1].text} {passages[second].text}") <= _LONGEST_JOINED_WORDS


def _are_apart(first: Statement, second: Statement) -> bool:
    """Two claims with a full stop between them, of which the second does not point back."""
    is_long = min(word_count(first.text), word_count(second.text)) >= _FEWEST_OF_A_SENTENCE
    return (
        is_long
        and first.is_claim
        and second.is_claim
        and first.text.endswith(".")
        and not _leans(second.text)
    )


def _joined(claim: Statement, first: Statement, second: Statement, vectors: np.ndarray) -> Statement:
    text = f"{first.text} {second.text}"
    whole = float(wholeness([text], unit(vectors[[first.row or 0, second.row or 0]].sum(axis=0))[None])[0])
    if _leans(first.text):
        whole = min(whole, _WHOLE / 2)
    elif _leans(second.text) and claim is second:  # the first names whom "he" or "it" stands for
        whole = max(whole, 0.8 * first.wholeness)
    return replace(claim, text=text, start_s=first.start_s, end_s=second.end_s, wholeness=whole)


def nearest(said: str, start_s: float | None, among: Sequence[Statement]) -> Statement | None:
    """The statement that these words became in a corrected transcript."""

    def likeness(each: Statement) -> float:
        is_then = start_s is not None and each.start_s is not None and abs(each.start_s - start_s) < 1
        return fuzz.ratio(plain, " ".join(words(each.said))) + 25 * is_then

    plain = " ".join(words(said))
    best = max(among, key=likeness, default=None)
    return best if best and likeness(best) >= _ALIKE else None


def follows(passages: Sequence[Passage], row: int) -> bool:
    """Whether the passage carries on from the one before it."""
    if not row or passages[row - 1].source != passages[row].source or not passages[row - 1].counts:
        return False
    gap_s = (passages[row].start_s or 0) - (passages[row - 1].end_s or 0)
    return gap_s < _LONGEST_GAP_S and not passages[row].opens_turn


def id_of(said: str) -> str:
    return hashlib.sha256(" ".join(words(said)).encode()).hexdigest()[:6]


def _leans(text: str) -> bool:
    return word_count(text) < 30 and bool(_POINTS_BACK.match(" ".join(words(text))))
