"""How low and how high one case's score could go, had its missing measures been taken."""

import functools
import itertools
import math

import numpy as np

from core.glmp.evaluation import Evaluation, combine
from core.glmp.model import Model, Node
from core.glmp.terms import corners

_GRID_CASES = 3000


def score_range(evaluation: Evaluation) -> tuple[float, float]:
    """Intervals of values are carried up the tree.

    They are exact for weights and Choquet nodes, which are monotone, and searched on a grid for rules.
    A node with several parents can make the range wider than it need be.
    """
    model = evaluation.model
    spans: dict[str, np.ndarray] = {}
    may_lack: set[str] = set()  # nodes that can stay missing: rules need not fire
    for node in model.nodes.values():
        actual = evaluation.nodes[node.id].value[:1]
        if node.kind == "measure":
            reachable = np.array(node.range) if np.isnan(actual[0]) else actual
        else:
            axes = [_axis(model.nodes[name], spans[name], node, name in may_lack) for name in node.inputs]
            reachable = _reached(model, node, tuple(axis.astype(float).tobytes() for axis in axes))
            may_lack |= {node.id} if np.isnan(reachable).any() else set()
            reachable = np.append(reachable, actual)
        spans[node.id] = np.array([np.fmin.reduce(reachable), np.fmax.reduce(reachable)])
    levels = model.nodes[model.root].level_of(spans[model.root])
    return (0.0, 1.0) if np.isnan(levels).any() else (float(levels.min()), float(levels.max()))


@functools.lru_cache(maxsize=128)
def _reached(model: Model, node: Node, axes: tuple[bytes, ...]) -> np.ndarray:
    """Remembered, since a branch with no measure at all gives the same for every case."""
    grid = sample_grid([np.frombuffer(axis) for axis in axes])
    return combine(model, node, dict(zip(node.inputs, grid.T, strict=True)))


def sample_grid(axes: list[np.ndarray]) -> np.ndarray:
    """Every combination of the axes' values, or a fixed sample of them where there are too many."""
    if math.prod(map(len, axes)) <= _GRID_CASES:
        return np.array(list(itertools.product(*axes)))
    random = np.random.default_rng(0)
    return np.column_stack([np.append(axis[[0, -1]], random.choice(axis, _GRID_CASES)) for axis in axes])


def telling_values(node: Node, low: float, high: float, steps: int) -> np.ndarray:
    """Even steps from low to high, and the corners of the node's labels between them."""
    between = [point for term in node.terms.values() for point in corners(term) if low < point < high]
    return np.unique([*np.linspace(low, high, steps), *between])


def _axis(node: Node, span: np.ndarray, parent: Node, may_lack: bool) -> np.ndarray:
    """The values of an input worth trying, from its lowest level to its highest."""
    values = telling_values(node, span[0], span[1], 21) if parent.kind == "rules" else np.unique(span)
    values = values[::-1] if node.reverse else values
    return np.concatenate([values[:1], [np.nan], values]) if may_lack else values
