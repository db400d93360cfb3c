"""Which of a case's claims to check first."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from core.base.vectors import unit
from core.base.words import word_count, words
from core.claims.statements import Statement
from core.text.common_words import COMMON
from core.text.names import name_spans
from core.text.trained import arrays

MOST_LEADING, _MOST_OF_A_POST = 5, 3
STANDS_ALONE, _WORTHY = 0.6, 0.6
"""From this wholeness and this worth a statement comes before the rest of a speech."""
_REPEATS = 0.75
"""The cosine from which two sentences say the same."""
_ASSERTS = 0.05
"""The worth below which a sentence is a greeting, an alarm or a call."""
_STEM = 6


def of_a_post(listed: Sequence[Statement], vectors: np.ndarray) -> list[Statement]:
    """The likeliest to be what a newsroom checks first, by weights that scripts/train_ranking.py fits."""
    spoken = candidates(listed)
    odds = features(spoken, vectors) @ arrays("ranking")["weights"]
    return [spoken[at] for at in np.argsort(-odds, kind="stable")]


def candidates(listed: Sequence[Statement]) -> list[Statement]:
    """All but what is part of another statement, or asserts nothing. None in a text without a claim."""
    placed = [each for each in listed if each.row is not None and not each.is_dismissed]
    if not any(each.is_claim for each in placed):
        return []
    return [
        each
        for each in placed
        if (each.kept or each.worth >= _ASSERTS)
        and not (each.is_fragment and any(each.text in other.text != each.text for other in placed))
    ]


def features(listed: Sequence[Statement], vectors: np.ndarray) -> np.ndarray:
    stems = [
        {word[:_STEM] for word in words(each.text) if word not in COMMON and len(word) > 2} for each in listed
    ]
    uses, centre = Counter(stem for own in stems for stem in own), unit(vectors.sum(axis=0))

    def row(at: int, each: Statement) -> list[float]:
        length, recurring = word_count(each.text), sum(uses[stem] > 1 for stem in stems[at])
        return [
            *(at == 0, np.log1p(at), at / len(listed)),
            *(each.worth, each.wholeness, float(vectors[each.row] @ centre), each.text.endswith("?")),
            *(np.log1p(min(length, 40)), length < 6, np.log1p(len(name_spans(each.text)))),
            *(np.log1p(recurring), recurring / max(len(stems[at]), 1), any(map(str.isdigit, each.text))),
        ]

    return np.array([row(*each) for each in enumerate(listed)], float).reshape(len(listed), 13)


def of_a_speech(
    listed: Sequence[Statement], vectors: np.ndarray, alarms: Sequence[float] = ()
) -> list[Statement]:
    """Its order means little, so by worth and wholeness, raised where it is central, repeated or beside an alarm."""
    centre = unit(vectors.sum(axis=0))

    def priority(statement: Statement) -> float:
        if (row := statement.row) is None:
            return 2 * statement.worth
        repeats = int((vectors @ vectors[row] >= _REPEATS).sum()) - 1
        alarm = max(alarms[max(row - 1, 0) : row + 2], default=0)
        bearing = 0.4 + max(float(vectors[row] @ centre), 0) + 0.15 * min(repeats, 2) + 0.3 * min(alarm, 1)
        return statement.worth * statement.wholeness**2 * bearing

    return sorted(
        (each for each in listed if each.is_claim), key=lambda each: (not is_clear(each), -priority(each))
    )


def leading(ranked: Sequence[Statement], vectors: np.ndarray, is_post: bool) -> list[Statement]:
    """The first few that say different things. A speech adds an unclear one only if it has no other."""
    chosen: list[Statement] = []
    for each in ranked:
        rows = [other.row for other in chosen if other.row is not None]
        is_new = each.row is None or not (vectors[rows] @ vectors[each.row] >= _REPEATS).any()
        if is_new and (is_post or not chosen or is_clear(each)):
            chosen.append(each)
    return chosen[: _MOST_OF_A_POST if is_post else MOST_LEADING]


def is_clear(statement: Statement) -> bool:
    return statement.wholeness >= STANDS_ALONE and statement.worth >= _WORTHY
