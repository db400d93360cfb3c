"""Things that are valid in a model, but probably not meant."""

import itertools

import numpy as np

from core.base.phrasing import listing, number
from core.glmp.bounds import sample_grid, telling_values
from core.glmp.evaluation import rule_strengths
from core.glmp.explanation import best_terms
from core.glmp.model import Model, Node
from core.glmp.rules import Clause, Condition

_MOST_SHOWN = 5


def model_warnings(model: Model) -> list[str]:
    used = {node.id for node, _ in model.outline()}
    return [
        *(
            f"Node {name} does not lead to the root, so it has no effect."
            for name in model.nodes
            if name not in used
        ),
        *(
            f"Node {node.id}: {text}"
            for node in model.nodes.values()
            if node.rules
            for text in rule_warnings(model, node)
        ),
    ]


def rule_warnings(model: Model, node: Node) -> list[str]:
    """Rules that repeat or contradict each other, rules that never fire, and gaps where none does."""
    warnings = []
    alike: dict[object, list[int]] = {}
    for index, rule in enumerate(node.rules):
        alike.setdefault(rule.condition and _meaning(rule.condition), []).append(index)
    for first, second in itertools.chain.from_iterable(map(itertools.pairwise, alike.values())):
        same = node.rules[first].output == node.rules[second].output
        fault = (
            "repeat each other; remove one" if same else "contradict each other: one condition, two results"
        )
        warnings.append(f"Rules {first + 1} and {second + 1} {fault}.")
    inputs = [model.nodes[name] for name in node.inputs]
    grid = sample_grid([_probes(each) for each in inputs])
    fired = rule_strengths(model, node, dict(zip(node.inputs, grid.T, strict=True)))
    if len(inputs) <= 2:  # beyond that the grid is only a sample
        silent = [index for index, rule in enumerate(node.rules) if rule.condition and not fired[index].any()]
        warnings += [f"Rule {index + 1} can never fire." for index in silent]
    gaps = grid[fired.max(axis=0) == 0]
    if len(gaps):
        example = listing(
            f"{each.title} is {best_terms(each, np.array([value]))[0]} ({number(value)})"
            for each, value in zip(inputs, gaps[len(gaps) // 2], strict=True)
        )
        warnings.insert(0, f"There is a gap: no rule fires when {example}. Add a rule, or an “otherwise”.")
    return warnings[:_MOST_SHOWN]


def _probes(node: Node) -> np.ndarray:
    """Whether a rule fires changes only at a label's corner, so corners and the points between are enough."""
    corners = telling_values(node, *node.level_span, 2)
    return np.unique([*corners, *(corners[1:] + corners[:-1]) / 2])


def _meaning(condition: Condition) -> object:
    """Equal for conditions that differ only in order."""
    if isinstance(condition, Clause):
        return condition
    return condition.word, frozenset(map(_meaning, condition.parts))
