"""The entailment model's opinion of a likely pair, weighed together with the pair model's.

scripts/train_matching.py fits the weights, and names the data.
"""

from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from core.base.words import word_count
from core.factchecks.pairs import share_held
from core.text.entailment import Entails
from core.text.trained import arrays

_CONTRADICTS, _FOLLOWS, _HARDLY_FOLLOWS = 0.5, 0.5, 0.2


class Reading(NamedTuple):
    chance: float
    """That the two are the same claim."""
    is_denial: bool
    is_mutual: bool
    """Each follows from the other."""


def reread(text: str, claim: str, chance: float, entails: Entails) -> Reading:
    model, forth, back = arrays("second_reader"), entails(text, claim), entails(claim, text)
    own = float(expit(features(text, claim, chance, entails) @ model["weights"] + model["bias"][0]))
    is_denial = forth.contradicts >= _CONTRADICTS and max(forth.follows, back.follows) < _HARDLY_FOLLOWS
    return Reading(own, is_denial, min(forth.follows, back.follows) >= _FOLLOWS)


def features(text: str, claim: str, chance: float, entails: Entails) -> np.ndarray:
    """Likeness counts for little where neither follows from the other: a denial has the claim's very words.

    A long post seldom entails its claim either, so its length is weighed too.
    """
    length, claim_length = (np.log(max(word_count(each), 1)) for each in (text, claim))
    forth, back = entails(text, claim), entails(claim, text)
    follows, held = max(forth.follows, back.follows), share_held(text, claim) ** 2
    return np.array(
        [
            *logit(np.clip([chance, follows], 0.005, 0.995)),
            *(follows, forth.follows, forth.contradicts, max(forth.contradicts, back.contradicts)),
            *(held * (1 - follows), held * (1 - forth.follows)),
            *(length, length * (1 - follows), np.clip(length - claim_length, -1.5, 1.5)),
        ]
    )
