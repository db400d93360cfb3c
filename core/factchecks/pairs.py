"""The chance that a statement and a checked claim are the same claim.

A small network reads how alike the two are, and how far that fact-check stands out from the others that resemble the
statement. scripts/train_pairs.py fits it, and names the data.
"""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from core.base.words import words
from core.claims.worth import CHECKWORTHY
from core.factchecks.factcheck import FactCheck
from core.factchecks.search import Candidate, Shelf
from core.text.common_words import COMMON
from core.text.language import likeliest
from core.text.spelling import grams, letters, rarity_of
from core.text.trained import arrays

_DUPLICATE = 0.85
"""The cosine between two checked claims from which they are no rivals, as when two newsrooms check one rumour."""
_STRANGER = 0.25
"""The similarity that stands in for the rivals that a small library lacks."""
_RIVALS = 5
_STEM = 6
_FEWEST_FOR_WHOLES = 15
"""The smallest library that a whole message's model learned from. In a smaller one, anything stands out."""


class Features(NamedTuple):
    similarity: float
    meaning: float
    """The cosine to the claim alone."""
    spelling: float
    common_weight: float
    """Of the words that both use, each weighing by its rarity."""
    share_of_statement: float
    share_of_claim: float
    share_of_shorter: float
    statement_weight: float
    claim_weight: float
    lead_over_best_rival: float
    lead_over_rivals: float
    lead_in_meaning: float
    claim_crowding: float
    is_translated: float
    translated_meaning: float
    statement_worth: float


@dataclass(frozen=True)
class Pair:
    text: str
    worth: float
    candidate: Candidate
    entry: FactCheck
    others: Sequence[Candidate]
    """All the fact-checks that are nearest to the text."""


def chances(
    pairs: Sequence[Pair], shelf: Shelf, statements: int, model: Mapping[str, np.ndarray] | None = None
) -> np.ndarray:
    """`statements` is how many the case holds: the more it says, the more of it resembles something by chance."""
    model = model or arrays("pairs")
    hidden = np.tanh(features(pairs, shelf) @ model["first"] + model["first_bias"])
    return expit(hidden @ model["second"] + model["bias"] - 0.3 * np.log(max(statements, 1)))


def chances_of_wholes(pairs: Sequence[Pair], shelf: Shelf, windows: int) -> np.ndarray:
    """For whole messages, or a long text's windows. scripts/train_matching.py fits the weights."""
    if len(shelf.keys) < _FEWEST_FOR_WHOLES:
        return np.zeros(len(pairs))
    model = arrays("whole")
    return expit(features(pairs, shelf) @ model["weights"] + model["bias"] - 0.5 * np.log(max(windows, 1)))


def features(pairs: Sequence[Pair], shelf: Shelf) -> np.ndarray:
    crowding = shelf.crowding([each.candidate.row for each in pairs])
    rows = [_features(pair, shelf, own) for pair, own in zip(pairs, crowding.tolist(), strict=True)]
    return np.array(rows, np.float32).reshape(-1, len(Features._fields))


def has_no_word_in_common(pair: Pair) -> bool:
    """Of those longer than a negation or an article, and only where the two are in one language."""
    theirs = _weighted_words(pair.entry.claim) | _weighted_words(pair.entry.title)
    shared = [
        stem
        for stem in _weighted_words(pair.text)
        if stem in theirs and (len(stem) > 3 or not stem.isalpha())
    ]
    return not shared and _language(pair.text) == _language(pair.entry.claim)


def share_held(text: str, claim: str) -> float:
    """How much of the claim's wording the text holds, with rare words weighing more."""
    said, claimed = _weighted_words(text), _weighted_words(claim)
    return sum(weight for stem, weight in claimed.items() if stem in said) / max(sum(claimed.values()), 1)


def _features(pair: Pair, shelf: Shelf, crowding: float) -> Features:
    found = pair.candidate
    said, claimed, titled = map(_weighted_words, (pair.text, pair.entry.claim, pair.entry.title))
    said_weight, claimed_weight = (max(sum(each.values()), 1) for each in (said, claimed))
    common = sum(weight for stem, weight in said.items() if stem in claimed or stem in titled)
    of_claim = share_held(pair.text, pair.entry.claim)
    is_rival = shelf.claims[[each.row for each in pair.others]] @ shelf.claims[found.row] < _DUPLICATE
    rivals = [
        each for each, counts in zip(pair.others, is_rival, strict=True) if counts and each is not found
    ]
    nearness = [*(each.similarity for each in rivals), *[_STRANGER] * _RIVALS][:_RIVALS]
    is_translated = common < 0.6 * said_weight and _language(pair.text) != _language(pair.entry.claim)
    return Features(
        similarity=found.similarity,
        meaning=found.meaning,
        spelling=found.spelling,
        common_weight=np.log1p(common),
        share_of_statement=common / said_weight,
        share_of_claim=of_claim,
        share_of_shorter=max(common / said_weight, of_claim),
        statement_weight=np.log(min(said_weight, 60)),
        claim_weight=np.log(min(claimed_weight, 60)),
        lead_over_best_rival=found.similarity - nearness[0],
        lead_over_rivals=found.similarity - sum(nearness) / _RIVALS,
        lead_in_meaning=found.meaning - max((each.meaning for each in rivals), default=0.4),
        claim_crowding=crowding,
        is_translated=is_translated,
        translated_meaning=is_translated * found.meaning,
        statement_worth=min(pair.worth, CHECKWORTHY),
    )


@functools.lru_cache(maxsize=20_000)
def _weighted_words(text: str) -> dict[str, float]:
    """By stem. A word is as rare as its rarest run of letters, and weighs about 1."""
    telling = [word for word in dict.fromkeys(words(letters(text))) if word not in COMMON and len(word) > 1]
    runs = grams(telling)
    return {
        word[:_STEM]: (float(rarity_of(own).max()) / 30) ** 2
        for word, own in zip(telling, runs, strict=True)
        if len(own)
    }


_language = functools.lru_cache(maxsize=20_000)(likeliest)
