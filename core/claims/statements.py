"""A case's passages as statements that can be checked, with the analyst's changes to them."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from pydantic import BaseModel
from rapidfuzz import fuzz

from core.base.words import word_count, words
from core.claims.worth import CHECKWORTHY, worth
from core.text.passages import Passage

_FILLERS = "and|but|so|because|well|now|e|mas|entao|porque|y|pero|entonces"
_POINTS_BACK = re.compile(
    rf"(?:(?:{_FILLERS}) )*(?:it|its|he|hes|she|shes|they|theyre|theyve|his|her|their|which|thats|"
    r"(?:this|that|these|those) (?:is|was|are|were|has|have|had|will|would|can|means|\w+ed)|"
    r"ele|ela|eles|elas|isso|isto|eso|esto|ello|ella|ellos|ellas)\b"
)
_ALIKE = 60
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


@dataclass(frozen=True)
class Statement:
    id: str
    text: str
    """As it is checked: the analyst's wording, or what is said with the sentence that it leans on."""
    said: str
    start_s: float | None
    end_s: float | None
    worth: float
    row: int | None
    """Its passage; None once the transcript no longer holds it."""
    kept: KeptClaim | None = None

    @property
    def is_dismissed(self) -> bool:
        return bool(self.kept and self.kept.dismissed)

    @property
    def is_claim(self) -> bool:
        return not self.kept.dismissed if self.kept else self.worth >= CHECKWORTHY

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
    worths, found = worth([passage.text for passage in passages], vectors), dict[str, Statement]()
    for row in sorted(range(len(passages)), key=lambda row: passages[row].source != "speech"):
        if not (passage := passages[row]).subtitle:
            first = passages[row - 1] if follows(passages, row) and _leans(passage.text) else passage
            text = passage.text if first is passage else f"{first.text} {passage.text}"
            new = Statement(
                id_of(passage.text), text, passage.text, first.start_s, passage.end_s, float(worths[row]), row
            )
            found.setdefault(new.id, new)
    free, placed = list(found.values()), []
    # Exact places are taken first, so that a claim whose words are gone cannot take another's.
    for claim in sorted(kept, key=lambda claim: id_of(claim.said) not in found):
        among = [each for each in free if each.id == claim.id] if claim.written else free
        place = nearest(claim.said, claim.start_s, among)
        free = [each for each in free if each is not place]
        place = place or Statement(
            claim.id, claim.said, claim.said, claim.start_s, claim.end_s, CHECKWORTHY, None
        )
        placed.append(replace(place, id=claim.id, text=claim.wording or place.text, kept=claim))
    taken = {claim.id for claim in kept}
    listed = [*placed, *(each for each in free if each.id not in taken)]
    return sorted(listed, key=lambda each: len(passages) if each.row is None else each.row)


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
    if not row or passages[row - 1].source != passages[row].source or passages[row - 1].subtitle:
        return False
    return (passages[row].start_s or 0) - (passages[row - 1].end_s or 0) < _LONGEST_GAP_S


def id_of(said: str) -> str:
    return hashlib.sha256(" ".join(words(said)).encode()).hexdigest()[:6]


def _leans(text: str) -> bool:
    return word_count(text) < 30 and bool(_POINTS_BACK.match(" ".join(words(text))))
