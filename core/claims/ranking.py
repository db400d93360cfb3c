"""Which of a case's claims to check first."""

from collections.abc import Sequence

import numpy as np

from core.base.vectors import unit
from core.claims.statements import Statement
from core.text.findings import Finding

MOST_LEADING = 5
_WHOLE, _WORTHY = 0.6, 0.6
"""From this wholeness and this worth a statement may lead."""
_LIKELY_WHOLE = 0.35
"""A case that has none such leads with its best one, if that reaches this."""
_REPEATS = 0.75
"""The cosine from which two sentences say the same."""


def priorities(listed: Sequence[Statement], vectors: np.ndarray, findings: Sequence[Finding]) -> list[float]:
    """A statement's worth and wholeness, raised where it is central, repeated, or beside a warning sign."""
    centre = unit(vectors.sum(axis=0))

    def priority(statement: Statement) -> float:
        if (row := statement.row) is None:
            return 2 * statement.worth
        repeats = int((vectors @ vectors[row] >= _REPEATS).sum()) - 1
        alarm = max(each.alarm for each in findings[max(row - 1, 0) : row + 2])
        bearing = 0.4 + max(float(vectors[row] @ centre), 0) + 0.15 * min(repeats, 2) + 0.3 * min(alarm, 1)
        return statement.worth * statement.wholeness**2 * bearing

    return list(map(priority, listed))


def leading(ranked: Sequence[Statement], vectors: np.ndarray, wanted: Sequence[str] = ()) -> list[Statement]:
    """At most five that stand alone, and say different things. Those `wanted`, by id, lead in any case."""
    chosen = [each for each in ranked if each.id in wanted]
    for each in ranked:
        rows = [other.row for other in chosen if other.row is not None]
        is_new = each.row is None or not (vectors[rows] @ vectors[each.row] >= _REPEATS).any()
        if each not in chosen and each.wholeness >= _WHOLE and each.worth >= _WORTHY and is_new:
            chosen.append(each)
    best = max(ranked, key=lambda each: each.wholeness, default=None)
    if not chosen and best and (best.wholeness >= _LIKELY_WHOLE or len(vectors) <= 3):
        return [best]
    return chosen[:MOST_LEADING]
