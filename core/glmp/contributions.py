"""Splits one case's score among its nodes, so that the measures and a baseline add up to it."""

import itertools

import numpy as np

from core.glmp.evaluation import Evaluation, combine, counted_levels, input_levels, input_shares
from core.glmp.model import Model, Node

_EXACT_UP_TO = 5
_SAMPLED_ORDERS = 120


def contributions(evaluation: Evaluation) -> tuple[float, dict[str, float]]:
    """The baseline, and what each node adds to the root's level.

    For a given case every node's level is a constant plus a weighted sum of its inputs' levels,
    so a node's weight in the root is the sum, over its paths, of the products along them.
    """
    model = evaluation.model
    gains = dict.fromkeys(model.nodes, 0.0) | {model.root: 1.0}
    baseline, added = 0.0, dict.fromkeys(model.nodes, 0.0)
    for node in reversed(model.nodes.values()):
        level = evaluation.nodes[node.id].level[0]
        if np.isnan(level):
            continue
        added[node.id] = float(gains[node.id] * level)
        if node.inputs:
            inputs = {name: evaluation.nodes[name].value[:1] for name in node.inputs}
            levels = input_levels(model, node, inputs)
            if node.kind == "rules":
                weights = _rule_weights(model, node, inputs, levels[0])
            else:
                weights = input_shares(node, counted_levels(model, node, inputs))[0] * (
                    -1 if node.reverse else 1
                )
            baseline += gains[node.id] * (level - weights @ np.nan_to_num(levels[0]))
            for name, weight in zip(node.inputs, weights, strict=True):
                gains[name] += gains[node.id] * weight
    return float(baseline), added


def _rule_weights(model: Model, node: Node, inputs: dict[str, np.ndarray], levels: np.ndarray) -> np.ndarray:
    """Shapley values of raising each input from level 0 to where it is, for each unit of its level."""
    size = len(levels)
    if size <= _EXACT_UP_TO:
        turns = np.array(list(itertools.permutations(range(size))))
    else:
        turns = np.random.default_rng(0).permuted(np.tile(np.arange(size), (_SAMPLED_ORDERS, 1)), axis=1)
    raised = (turns[:, None, :] < np.arange(size + 1)[None, :, None]).reshape(-1, size) | ~(levels > 0)
    trial = {
        name: np.where(raised[:, index], inputs[name], model.nodes[name].value_at(np.zeros(1)))
        for index, name in enumerate(node.inputs)
    }
    reached = np.nan_to_num(node.level_of(combine(model, node, trial))).reshape(len(turns), size + 1)
    shares = np.take_along_axis(np.diff(reached, axis=1), turns, axis=1).mean(axis=0)
    return np.divide(shares, levels, out=np.zeros(size), where=levels > 0)
