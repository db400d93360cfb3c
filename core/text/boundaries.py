"""Where the sentences end in speech that has no punctuation, judged by the words on either side."""

from collections.abc import Sequence

import numpy as np

from core.base.words import words
from core.text.trained import arrays, hashed

BUCKETS = 1 << 18
SHORTEST, LONGEST = 5, 45
_USUAL_WORDS = 17
_EAGERNESS = 2.0
"""Added to each gap's log odds. Without it the likeliest reading is a few very long sentences."""


def gap_features(tokens: Sequence[str]) -> np.ndarray:
    """A row of buckets for the gap before each token but the first."""
    plain = ["", "", *("".join(words(token)) for token in tokens), "", ""]
    rows = []
    for at in range(3, len(tokens) + 2):
        a, b, c, d, e = plain[at - 2 : at + 3]
        around = (a, b, c, d, e, f"{a} {b}", f"{b} {c}", f"{c} {d}", f"{c} {d} {e}", b[-3:], d[-2:])
        rows.append(hashed((f"{place}:{text}" for place, text in enumerate(around)), BUCKETS))
    return np.array(rows, int).reshape(-1, 11)


def gap_odds(tokens: Sequence[str]) -> np.ndarray:
    """The log odds that a sentence ends in each gap."""
    model = arrays("boundaries")
    return model["weights"][gap_features(tokens)].sum(axis=1) * model["scale"] + model["bias"]


def sentence_starts(tokens: Sequence[str]) -> list[int]:
    """In a language that the model never saw, the parts come out about equal."""
    gain = np.concatenate([[0], gap_odds(tokens) + _EAGERNESS])
    lengths = np.arange(SHORTEST, LONGEST + 1)
    fit = -1.5 * np.log(lengths / _USUAL_WORDS) ** 2
    best, start_of = np.full(len(tokens) + 1, -np.inf), np.zeros(len(tokens) + 1, int)
    best[0] = 0
    for end in range(SHORTEST, len(tokens) + 1):
        starts = end - lengths[: end - SHORTEST + 1]
        totals = best[starts] + gain[starts] + fit[: len(starts)]
        best[end], start_of[end] = totals.max(), starts[totals.argmax()]
    found = [int(start_of[-1])]
    while found[-1]:
        found.append(int(start_of[found[-1]]))
    return found[::-1]
