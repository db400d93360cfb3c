"""Things that are valid in a model, but probably not meant."""

import itertools
from dataclasses import dataclass

import numpy as np

from core.base.messages import Message
from core.base.phrasing import listing, number
from core.base.translation import _, uncapital
from core.glmp.bounds import sample_grid, telling_values
from core.glmp.evaluation import combine, rule_strengths
from core.glmp.explanation import best_terms
from core.glmp.model import Model, Node
from core.glmp.rule_words import clause_in_words
from core.glmp.rules import Clause, Condition

_MOST_SHOWN = 5
_MOST_SWEEPS = 200
_VISIBLE_DROP = 0.03


def model_warnings(model: Model) -> list[str]:
    used = {node.id for node, _depth in model.outline()}
    return [
        *(
            _("Node {name} does not lead to the root, so it has no effect.", name=name)
            for name in model.nodes
            if name not in used
        ),
        *(
            _("Node {id}: {text}", id=node.id, text=text)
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
            _("repeat each other; remove one")
            if same
            else _("contradict each other: one condition, two results")
        )
        warnings.append(
            _("Rules {first} and {second} {fault}.", first=first + 1, second=second + 1, fault=fault)
        )
    fired = _probed(model, node)[1]
    if len(node.inputs) <= 2:  # beyond that the grid is only a sample
        silent = [index for index, rule in enumerate(node.rules) if rule.condition and not fired[index].any()]
        warnings += [_("Rule {index} can never fire.", index=index + 1) for index in silent]
    if gap := gap_in(model, node):
        warnings.insert(0, _("There is a gap: {words}. Add a rule, or an “otherwise”.", words=gap.words))
    return warnings[:_MOST_SHOWN]


@dataclass(frozen=True)
class Example:
    words: str
    inputs: dict[str, float]


def gap_in(model: Model, node: Node) -> Example | None:
    grid, fired = _probed(model, node)
    gaps = grid[fired.max(axis=0) == 0]
    if not len(gaps):
        return None
    inputs = dict(zip(node.inputs, gaps[len(gaps) // 2].tolist(), strict=True))
    return Example(_("no rule fires when {described}", described=_described(model, inputs)), inputs)


def reversals_in(model: Model, node: Node) -> list[Example]:
    return list(lowering_inputs(model, node).values())


def lowering_inputs(model: Model, node: Node) -> dict[str, Example]:
    """For each input of which more can lower the node's level, the worst such place that a grid finds."""
    found = {}
    for name in node.inputs:
        moved, others = model.nodes[name], [each for each in node.inputs if each != name]
        grid = sample_grid([np.zeros(1), *(_probes(model.nodes[each]) for each in others)])
        grid = grid[:: -(-len(grid) // _MOST_SWEEPS)]
        steps = telling_values(moved, *moved.level_span, 21)[:: -1 if moved.reverse else 1]
        values = dict(zip(others, np.repeat(grid[:, 1:], len(steps), axis=0).T, strict=True))
        levels = node.level_of(combine(model, node, values | {name: np.tile(steps, len(grid))})).reshape(
            len(grid), -1
        )
        drops = np.nan_to_num(np.fmax.accumulate(levels, axis=1) - levels)
        row, end = np.unravel_index(drops.argmax(), drops.shape)
        if drops[row, end] >= _VISIBLE_DROP:
            start, rest = (
                np.nanargmax(levels[row, :end]),
                dict(zip(others, grid[row, 1:].tolist(), strict=True)),
            )
            words = _(
                "more {level_title} lowers it from {levels:.2f} to {other_levels:.2f}, as the value goes "
                "from {steps} to {other_steps}",
                level_title=uncapital(moved.level_title),
                levels=levels[row, start],
                other_levels=levels[row, end],
                steps=number(steps[start]),
                other_steps=number(steps[end]),
            )
            words = (
                _("{words}, while {described}", words=words, described=_described(model, rest))
                if rest
                else words
            )
            found[name] = Example(words, rest | {name: float(steps[end])})
    return found


def _probed(model: Model, node: Node) -> tuple[np.ndarray, np.ndarray]:
    grid = sample_grid([_probes(model.nodes[name]) for name in node.inputs])
    return grid, rule_strengths(model, node, dict(zip(node.inputs, grid.T, strict=True)))


def _described(model: Model, inputs: dict[str, float]) -> Message:
    return listing(
        f"{clause_in_words(model, Clause(name, best_terms(model.nodes[name], np.array([value]))[0]))} ({number(value)})"
        for name, value in inputs.items()
    )


def _probes(node: Node) -> np.ndarray:
    """Whether a rule fires changes only at a label's corner, so corners and the points between are enough."""
    corners = telling_values(node, *node.level_span, 2)
    return np.unique([*corners, *(corners[1:] + corners[:-1]) / 2])


def _meaning(condition: Condition) -> object:
    """Equal for conditions that differ only in order."""
    if isinstance(condition, Clause):
        return condition
    return condition.word, frozenset(map(_meaning, condition.parts))
