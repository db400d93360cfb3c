"""What one case's score hangs on."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from core.glmp.evaluation import Evaluation, evaluate
from core.glmp.explanation import NO_SCORE, bands
from core.glmp.model import Model, Node

_STEPS = 101
_MOST_CHANGES = 8


@dataclass(frozen=True)
class Swing:
    """How low and high the score goes as one measure crosses its range."""

    node: Node
    lowest: float
    highest: float


@dataclass(frozen=True)
class BandChange:
    band: str
    score: float
    moves: list[tuple[Node, float]]
    """Each measure to move, and its new value."""


def swings(model: Model, values: Mapping[str, float]) -> list[Swing]:
    """The widest first."""
    nodes = _taken(model, values)
    if not nodes:
        return []
    scores = _sweep(model, values, nodes)[1].score.reshape(len(nodes), _STEPS)
    found = [
        Swing(n, np.nanmin(row), np.nanmax(row))
        for n, row in zip(nodes, scores, strict=True)
        if not np.isnan(row).all()
    ]
    return sorted(found, key=lambda swing: swing.lowest - swing.highest)


def band_change(model: Model, values: Mapping[str, float], direction: int) -> BandChange | None:
    """The smallest move, as a share of a measure's range, that takes the score to a band above (1) or below (−1).

    Where no single measure can, the one that helps most goes to its extreme, and the search goes on.
    """
    start = evaluate(model, values)
    band, values = bands(start)[0], dict(values)
    moves: list[tuple[Node, float]] = []
    free = _taken(model, values) if band != NO_SCORE else []
    while free and len(moves) < _MOST_CHANGES:
        tried, evaluation = _sweep(model, values, free)
        gain = np.nan_to_num((evaluation.score - start.score[0]) * direction, nan=-1)
        distance = np.concatenate(
            [np.abs(row - values[n.measure]) / np.ptp(n.range) for n, row in zip(free, tried, strict=True)]
        )
        # Where measures matter only together, none helps alone, and the furthest move the right way is tried.
        lean = direction * np.concatenate(
            [
                n.level_of(row) - n.level_of(np.array(values[n.measure]))
                for n, row in zip(free, tried, strict=True)
            ]
        )
        reached = bands(evaluation)
        crosses = (reached != band) & (gain > 0)
        best = int(
            np.where(crosses, distance, np.inf).argmin() if crosses.any() else (gain + 1e-9 * lean).argmax()
        )
        node = free.pop(best // _STEPS)
        values[node.measure] = float(tried.flat[best])
        if distance[best] > 1 / _STEPS or crosses.any():
            moves.append((node, values[node.measure]))
        if crosses.any():
            return BandChange(str(reached[best]), float(evaluation.score[best]), moves)
    return None


def _taken(model: Model, values: Mapping[str, float]) -> list[Node]:
    nodes = {
        node.measure: node for node, _ in model.outline() if not np.isnan(values.get(node.measure, np.nan))
    }
    return list(nodes.values())


def _sweep(model: Model, values: Mapping[str, float], nodes: list[Node]) -> tuple[np.ndarray, Evaluation]:
    tried = np.array([np.linspace(*node.range, _STEPS) for node in nodes])
    table = {name: np.full(tried.shape, value) for name, value in values.items()}
    for row, node in enumerate(nodes):
        table[node.measure][row] = tried[row]
    return tried, evaluate(model, {name: column.ravel() for name, column in table.items()})
