"""Which sentences a text quotes only in order to refute them."""

import numpy as np

_QUOTE_LENGTH = 12


def refuted(quoting: np.ndarray, refuting: np.ndarray, sourced: bool) -> np.ndarray:
    """Takes, for each sentence, whether it introduces a claim and in how many ways it rejects one.

    `sourced` says whether the text names a source anywhere.
    """
    result = np.zeros(len(refuting), bool)
    rejections, introductions = np.flatnonzero(refuting), np.flatnonzero(quoting)
    if not len(rejections):
        return result
    # A lone "that is false" is as common in a hoax as in a fact-check, so it reaches only what is next to it.
    is_fact_check = len(introductions) or refuting.sum() + sourced >= 3
    for at in rejections:
        result[max(at - (_QUOTE_LENGTH if is_fact_check else 1), 0) : at + 1] = True
        if at == 0 and is_fact_check:  # "This is false", and then the claim
            result[:_QUOTE_LENGTH] = True
    for at in introductions:
        if np.abs(rejections - at).min() <= _QUOTE_LENGTH:
            result[at : at + _QUOTE_LENGTH] = True
    return result
