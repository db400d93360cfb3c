"""Which sentences a text quotes only in order to refute them."""

import numpy as np

_REACH_BACK = 2
_QUOTE_LENGTH = 12


def refuted(quoting: np.ndarray, refuting: np.ndarray) -> np.ndarray:
    """Takes, for each sentence, whether it introduces a claim and in how many ways it rejects one."""
    result = np.zeros(len(refuting), bool)
    rejections, introductions = np.flatnonzero(refuting), np.flatnonzero(quoting)
    if not len(rejections):
        return result
    # A lone "that is false" is as common in a hoax as in a fact-check, so it reaches only what is next to it.
    is_fact_check = refuting.sum() + bool(len(introductions)) >= 2
    for at in rejections:
        result[max(at - (_QUOTE_LENGTH if is_fact_check else _REACH_BACK), 0) : at + 1] = True
    for at in introductions:
        if np.abs(rejections - at).min() <= _QUOTE_LENGTH:
            result[at : at + _QUOTE_LENGTH] = True
    return result
