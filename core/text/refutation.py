"""Which sentences a text quotes only in order to refute them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_QUOTE_LENGTH = 12


class Stance(NamedTuple):
    """What one sentence does with somebody else's claim."""

    introduces: bool
    rejections: int
    """In how many ways it says that a claim is false."""
    names_source: bool


def refuted(stances: Sequence[Stance]) -> list[bool]:
    rejecting = [at for at, each in enumerate(stances) if each.rejections]
    introducing = [at for at, each in enumerate(stances) if each.introduces]
    support = sum(each.rejections for each in stances) + any(each.names_source for each in stances)
    # A lone "that is false" is as common in a hoax as in a fact-check, so it reaches only what is next to it.
    is_fact_check = bool(introducing) or support >= 3
    result = np.zeros(len(stances), bool)
    for at in rejecting:
        result[max(at - (_QUOTE_LENGTH if is_fact_check else 1), 0) : at + 1] = True
        if at == 0 and is_fact_check:  # "This is false", and then the claim
            result[:_QUOTE_LENGTH] = True
    for at in introducing:
        if any(abs(rejection - at) <= _QUOTE_LENGTH for rejection in rejecting):
            result[at : at + _QUOTE_LENGTH] = True
    return result.tolist()
