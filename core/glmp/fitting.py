"""Fits weights and Choquet measures to labelled cases, pulled toward the expert's own."""

import copy
import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress, silent
from core.glmp import choquet
from core.glmp.choquet_editing import DECIMALS, closest_measure
from core.glmp.editing import choquet_table
from core.glmp.evaluation import Evaluation, Perception, counted_levels, evaluate
from core.glmp.least_squares import constrained_least_squares
from core.glmp.model import Model, Node
from core.glmp.structure import importances

MIN_OF_EACH = 10
FOLDS = 5
PULL = 1.0
"""Moving one weight or subset from 0 to 1 costs as much as getting this many cases wholly wrong."""

_SWEEPS = 3
_NUDGE, _VISIBLE = 1e-4, 0.005
_MARGIN, _LEAST_SLOPE = 0.02, 0.5

Table = Mapping[str, np.ndarray]


@dataclass(frozen=True)
class Suggestion:
    """`before` and `after` score each usable case; `after` by a fit that never saw that case."""

    model: Model
    """The very model that was given, where nothing is worth changing."""
    targets: np.ndarray
    before: np.ndarray
    after: np.ndarray


def suggest(model: Model, table: Table, targets: np.ndarray, progress: Progress = silent) -> Suggestion:
    """`targets` is the score that each case should get: 1 for fake and 0 for true, or anything between."""
    if not any(_is_fitted(node) for node, _ in model.outline()):
        raise FactloomError(
            "{name} has no weights or Choquet measure to fit; edit its rules instead.", name=model.name
        )
    scored = np.where(np.isnan(evaluate(model, table).score), np.nan, targets)
    found = cross_validated(model, table, scored, functools.partial(fit, model), progress)
    moved = np.abs(evaluate(found.model, table).score - evaluate(model, table).score)
    return found if np.nanmax(moved) >= _VISIBLE else replace(found, model=model)


def cross_validated(
    model: Model,
    table: Table,
    targets: np.ndarray,
    learn: Callable[[Table, np.ndarray], Model],
    progress: Progress,
) -> Suggestion:
    """Of the rows that have a target. A case without a score counts as one of 0.5."""
    usable = ~np.isnan(targets)
    table, targets = _rows(table, usable), targets[usable]
    _check_enough(targets)
    # Dealt out in the order of their targets, so that every fold has both kinds.
    shuffled = np.random.default_rng(0).permutation(len(targets))
    fold = np.argsort(shuffled[np.argsort(targets[shuffled], kind="stable")]) % FOLDS
    after = np.empty(len(targets))
    for held in range(FOLDS):
        progress(Message("Cross-validating"), held / (FOLDS + 1))
        fitted = learn(_rows(table, fold != held), targets[fold != held])
        after[fold == held] = np.nan_to_num(evaluate(fitted, _rows(table, fold == held)).score, nan=0.5)
    return Suggestion(
        learn(table, targets), targets, np.nan_to_num(evaluate(model, table).score, nan=0.5), after
    )


def fit(model: Model, table: Table, targets: np.ndarray) -> Model:
    """Node by node: the score is made linear in that node's numbers, and they are solved for exactly."""
    evaluation = evaluate(model, table)
    for _ in range(_SWEEPS):
        for original, _ in model.outline():
            if _is_fitted(original):
                evaluation = _improve(evaluation, original, table, targets)
    document = copy.deepcopy(model.document)
    for node in evaluation.model.nodes.values():
        if node.weights != model.nodes[node.id].weights:
            weights = np.round(np.array(node.weights) * sum(model.nodes[node.id].weights), DECIMALS)
            document["nodes"][node.id]["weights"] = dict(zip(node.inputs, weights.tolist(), strict=True))
        if node.choquet != model.nodes[node.id].choquet:
            document["nodes"][node.id]["choquet"] = choquet_table(node.inputs, np.array(node.choquet))
    return replace(evaluation.model, document=document)


def _is_fitted(node: Node) -> bool:
    return node.kind in ("weights", "choquet") and len(node.inputs) > 1


def _check_enough(targets: np.ndarray) -> None:
    fake, true = int((targets >= 0.5).sum()), int((targets < 0.5).sum())
    if min(fake, true) < MIN_OF_EACH:
        raise FactloomError(
            "There are too few labels to learn from ({fake} fake and {true} true with a score); "
            "label at least {min_of_each} of each.",
            fake=fake,
            true=true,
            min_of_each=MIN_OF_EACH,
        )


def _rows(table: Table, keep: np.ndarray) -> Table:
    return {name: column[keep] for name, column in table.items()}


def _numbers(node: Node) -> np.ndarray:
    return np.array(node.choquet) if node.kind == "choquet" else importances(node)


def _improve(evaluation: Evaluation, original: Node, table: Table, targets: np.ndarray) -> Evaluation:
    model = evaluation.model
    node = model.nodes[original.id]
    current, prior = _numbers(node), _numbers(original)
    unaffected = unaffected_by(evaluation, node.id)
    link = _link(evaluation.score, targets)
    steepness = (link(evaluation.score + _NUDGE) - link(evaluation.score)) / _NUDGE
    gain = steepness * _gain(evaluation, node, table, unaffected)
    slopes = np.nan_to_num(gain[:, None] * _node_slopes(evaluation, node))
    if np.abs(slopes).max() < 1e-9:
        return evaluation
    rows = np.vstack([slopes, np.sqrt(PULL) * np.eye(len(current))])
    wanted = np.concatenate([targets - link(evaluation.score) + slopes @ current, np.sqrt(PULL) * prior])
    best = closest_measure(rows, wanted) if node.kind == "choquet" else _closest_shares(rows, wanted)

    def cost(trial: Evaluation, numbers: np.ndarray) -> float:
        """NaN, and so refused, if a case would lose its score."""
        return float(np.square(link(trial.score) - targets).sum() + PULL * np.square(numbers - prior).sum())

    for step in (1, 0.5, 0.2):  # the linear view holds only nearby
        numbers = current + step * (best - current)
        values = tuple(numbers.tolist())
        changed = replace(node, choquet=values) if node.kind == "choquet" else replace(node, weights=values)
        trial = evaluate(replace(model, nodes=model.nodes | {node.id: changed}), table, unaffected)
        if cost(trial, numbers) < cost(evaluation, current):
            return trial
    return evaluation


def unaffected_by(evaluation: Evaluation, node_id: str) -> dict[str, Perception]:
    """The results that stay the same when that node changes."""
    model = evaluation.model
    above = {name for name in model.nodes if node_id in {each.id for each, _ in model.outline(name)}}
    return {name: found for name, found in evaluation.nodes.items() if name not in above}


def _link(scores: np.ndarray, targets: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """What is compared with the targets: the score itself, or for labels the chance of a fake at that score.

    Most fakes score low, and the cheapest way to bring them nearer to 1 would be to lift every case.
    """
    if not np.isin(targets, (0, 1)).all():
        return lambda each: each

    def odds(each: np.ndarray) -> np.ndarray:
        return np.log((each + _MARGIN) / (1 + _MARGIN - each))

    given = np.column_stack([odds(scores), np.ones(len(scores))])
    line = usual = np.array([1.0, 0.0])
    for _ in range(8):  # a logistic regression by half Newton steps, drawn toward the score as it is
        chance = expit(given @ line)
        curvature = given.T @ (given * (chance * (1 - chance))[:, None]) + np.eye(2)
        line = line + np.linalg.solve(curvature, given.T @ (targets - chance) + usual - line) / 2
    return lambda each: expit(max(line[0], _LEAST_SLOPE) * odds(each) + line[1])


def _gain(
    evaluation: Evaluation, node: Node, table: Table, unaffected: Mapping[str, Perception]
) -> np.ndarray:
    """How fast each case's score moves with the node's place in its range."""
    found = evaluation.nodes[node.id]
    nudge = np.where(found.value > np.mean(node.range), -_NUDGE, _NUDGE)
    value = found.value + nudge * np.ptp(node.range)
    known = {**unaffected, node.id: Perception(value, node.level_of(value), found.coverage)}
    return (evaluate(evaluation.model, table, known).score - evaluation.score) / nudge


def _node_slopes(evaluation: Evaluation, node: Node) -> np.ndarray:
    """How fast the node's place in its range moves with each of its numbers."""
    levels = counted_levels(
        evaluation.model, node, {name: evaluation.nodes[name].value for name in node.inputs}
    )
    place = ((evaluation.nodes[node.id].value - node.range[0]) / np.ptp(node.range))[:, None]
    numbers = _numbers(node)
    if node.kind == "weights":
        return (levels - place) / np.maximum(~np.isnan(levels) @ numbers, 1e-9)[:, None]
    _, rises, sets = choquet.steps(levels)
    slopes, cases = np.zeros((len(levels), len(numbers))), np.arange(len(levels))[:, None]
    np.add.at(slopes, (cases, sets), rises)
    slopes[cases, sets[:, :1]] -= place
    return slopes / np.maximum(numbers[sets[:, :1]], 1e-9)


def _closest_shares(rows: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Shares from 0 up that sum to 1: the last is what the others leave."""
    free = rows.shape[1] - 1
    limits, floors = np.vstack([np.eye(free), -np.ones(free)]), np.append(np.zeros(free), -1)
    shares = constrained_least_squares(rows[:, :-1] - rows[:, -1:], targets - rows[:, -1], limits, floors)
    return np.maximum(np.append(shares, 1 - shares.sum()), 0)
