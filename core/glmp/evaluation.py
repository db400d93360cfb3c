"""Evaluates a model on many cases at once. NaN means missing, everywhere."""

import functools
import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from core.glmp import choquet, rules, sugeno
from core.glmp.model import Model, Node
from core.glmp.operators import FUNCTIONS
from core.glmp.terms import centroid, membership, sampled_centroid

MIN_COVERAGE = 0.25


@dataclass(frozen=True)
class Perception:
    """One node's result, with an entry a case."""

    value: np.ndarray
    level: np.ndarray
    coverage: np.ndarray


@dataclass(frozen=True)
class Evaluation:
    model: Model
    nodes: dict[str, Perception]

    @property
    def coverage(self) -> np.ndarray:
        return self.nodes[self.model.root].coverage

    @property
    def score(self) -> np.ndarray:
        """The root's level, or NaN where there is too little evidence for one."""
        return np.where(self.coverage >= MIN_COVERAGE - 1e-9, self.nodes[self.model.root].level, np.nan)

    def values(self) -> dict[str, np.ndarray]:
        """Each node's value in its own units. The root has none where there is no score."""
        values = {node_id: perception.value for node_id, perception in self.nodes.items()}
        values[self.model.root] = np.where(np.isnan(self.score), np.nan, values[self.model.root])
        return values


def evaluate(
    model: Model, measures: Mapping[str, ArrayLike], known: Mapping[str, Perception] | None = None
) -> Evaluation:
    """`measures` gives one value, or one a case, for each measure that was taken.

    Nodes in `known` are taken as given instead of being computed.
    """
    given = {name: np.atleast_1d(np.asarray(values, dtype=float)) for name, values in measures.items()}
    shape = np.broadcast_shapes((1,), *(values.shape for values in given.values()))
    results: dict[str, Perception] = {}
    for node in model.nodes.values():
        if known and node.id in known:
            results[node.id] = known[node.id]
            continue
        if node.kind == "measure":
            value = np.broadcast_to(given.get(node.measure, np.nan), shape)
            value, coverage = np.where(np.isfinite(value), value, np.nan), np.ones(shape)
        else:
            value = combine(model, node, {name: results[name].value for name in node.inputs})
            coverage = _coverage(node, np.column_stack([results[name].coverage for name in node.inputs]))
        results[node.id] = Perception(value, node.level_of(value), np.where(np.isnan(value), 0, coverage))
    return Evaluation(model, results)


def combine(model: Model, node: Node, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
    """A second-order node's value, from its inputs' values."""
    if node.outputs:
        fired = rule_strengths(model, node, inputs)
        return sugeno.weighted(fired, concluded(model, node, inputs), node.weighted_sum)
    if node.kind == "rules":
        fired, terms = rule_strengths(model, node, inputs), list(node.terms.values())
        if (node.operators.implication, node.operators.aggregation) == ("min", "max"):
            return centroid(terms, rules.heights(node.rules, fired, list(node.terms)), node.range)
        return sampled_centroid(terms, fired.T, node.range, functools.partial(output_shape, node))
    place = _place(node, counted_levels(model, node, inputs))
    return node.range[0] + np.clip(place, 0, 1) * (node.range[1] - node.range[0])


def input_levels(model: Model, node: Node, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
    return np.column_stack([model.nodes[name].level_of(inputs[name]) for name in node.inputs])


def counted_levels(model: Model, node: Node, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
    """The input levels of a weights or Choquet node, with NaN for each warning that would lower it.

    Every way of leaving warnings out is tried, and the one that gives the highest level is kept.
    """
    levels = input_levels(model, node, inputs)
    starts = np.array([model.nodes[name].warns_from for name in node.inputs], float)
    is_warning = levels >= starts
    columns = np.flatnonzero(is_warning.any(axis=0))
    if not len(columns):
        return levels
    sign = -1 if node.reverse else 1
    choices = [c for size in range(len(columns) + 1) for c in itertools.combinations(columns.tolist(), size)]
    left_out = np.array([[column in choice for column in range(len(starts))] for choice in choices])
    trials = np.where(is_warning & left_out[:, None, :], np.nan, levels)
    reached = sign * _place(node, trials.reshape(-1, len(starts))).reshape(len(choices), -1)
    is_best = (
        reached >= np.fmax.reduce(reached) - choquet.TOLERANCE
    )  # the first of them leaves out the fewest
    return trials[is_best.argmax(axis=0), np.arange(len(levels))]


def _place(node: Node, levels: np.ndarray) -> np.ndarray:
    """Where a weights or Choquet node lies in its range, from 0 to 1."""
    if node.kind == "choquet":
        return choquet.integral(np.array(node.choquet), levels)
    return (input_shares(node, levels) * np.nan_to_num(levels)).sum(axis=1)


def input_shares(node: Node, levels: np.ndarray) -> np.ndarray:
    """Each input's share of a weights or Choquet node, in each case."""
    if node.kind == "choquet":
        return choquet.effective_weights(np.array(node.choquet), levels)
    weights = np.array(node.weights) * ~np.isnan(levels)
    total = weights.sum(axis=1, keepdims=True)
    return weights / np.where(total > 0, total, np.nan)


def degrees(node: Node, values: np.ndarray) -> dict[str, np.ndarray]:
    """A value beyond the range counts as the range's end."""
    inside = np.clip(values, *node.range)
    return {name: membership(points, inside) for name, points in node.terms.items()}


def rule_strengths(model: Model, node: Node, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
    return rules.strengths(
        node.rules,
        {name: degrees(model.nodes[name], inputs[name]) for name in node.inputs},
        {name: ~np.isnan(inputs[name]) for name in node.inputs},
        node.operators,
    )


def concluded(model: Model, node: Node, inputs: Mapping[str, np.ndarray]) -> np.ndarray:
    """Each Sugeno rule's number: a row a rule, a column a case."""
    inside = {name: np.clip(inputs[name], *model.nodes[name].range) for name in node.inputs}
    values = {name: each.value(inside) for name, each in node.outputs.items()}
    return np.array([values[rule.output] for rule in node.rules])


def rule_outputs(node: Node, fired: np.ndarray, at: np.ndarray) -> Iterator[np.ndarray]:
    """Each rule's label, cut or scaled to its strength. `fired` has a row a case and a column a rule."""
    imply, labels = FUNCTIONS[node.operators.implication], degrees(node, at)
    return (imply(fired[:, index, None], labels[rule.output]) for index, rule in enumerate(node.rules))


def output_shape(node: Node, fired: np.ndarray, at: np.ndarray) -> np.ndarray:
    return functools.reduce(FUNCTIONS[node.operators.aggregation], rule_outputs(node, fired, at))


def _coverage(node: Node, inputs: np.ndarray) -> np.ndarray:
    """Inputs count toward coverage as they count toward the value; those that rules read count equally."""
    if node.kind == "choquet":
        return choquet.integral(np.array(node.choquet), inputs)
    read = rules.inputs_read(node.rules) or node.inputs
    weights = np.array(node.weights or [float(name in read) for name in node.inputs])
    return inputs @ weights / weights.sum()
