"""Edits to the shape of the tree. A parent's weights, rules or measure follow its inputs."""

import copy
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.glmp import choquet
from core.glmp.choquet_editing import with_new_input, without_input
from core.glmp.editing import choquet_table, node_of, set_fields
from core.glmp.model import Document, Model, Node
from core.glmp.node_parsing import MAX_CHOQUET_INPUTS
from core.glmp.parsing import parse_model
from core.glmp.rules import KEYWORDS, Clause, Rule
from core.glmp.sugeno import written_outputs
from core.glmp.terms import stretched, term_centroids, written


def add_measure(model: Model, parent_id: str, measure: str, span: tuple[float, float]) -> Document:
    """A measure that is already in the tree gains a second parent instead of a copy."""
    node_id = next((node.id for node in model.nodes.values() if node.measure == measure), None)
    if node_id is None:
        node_id = _free_id(model, measure)
        model = _with_node(model, node_id, {"measure": measure, "range": list(span)})
    return attach(model, node_id, parent_id)


def add_question(model: Model, parent_id: str, question: str) -> Document:
    if not question.strip():
        raise FactloomError("There is no question; type one that can be answered with yes or no.")
    node_id = _free_id(model, " ".join(question.split()[-4:]))
    return attach(_with_node(model, node_id, {"ask": " ".join(question.split())}), node_id, parent_id)


def add_group(model: Model, parent_id: str, title: str, members: list[str]) -> Document:
    """A new node between a parent and some of its inputs."""
    if not title.strip() or not members:
        raise FactloomError("A group needs a name and at least one input; give both.")
    node_id = _free_id(model, title)
    parent = node_of(model, parent_id)
    own = dict(zip(parent.inputs, parent.weights or importances(parent).round(4).tolist(), strict=True))
    shares = {name: own.get(name, 0) for name in members}
    entry = {"title": title.strip(), "weights": shares if any(shares.values()) else dict.fromkeys(members, 1)}
    model = _with_node(model, node_id, entry)
    rest = [name for name in parent.inputs if name not in members]
    if parent.kind == "weights":
        return set_fields(
            model, parent_id, weights={name: own[name] for name in rest} | {node_id: sum(shares.values())}
        )
    if parent.kind == "choquet":  # the group is worth what its members were worth together
        bits = [
            *(1 << parent.inputs.index(name) for name in rest),
            sum(1 << i for i, name in enumerate(parent.inputs) if name in members),
        ]
        measure = [
            parent.choquet[sum(bits[i] for i in choquet.members(subset))] for subset in range(2 ** len(bits))
        ]
        return set_fields(model, parent_id, choquet=choquet_table([*rest, node_id], np.array(measure)))
    document = attach(model, node_id, parent_id)
    for member in members:
        document = detach(parse_model(document), member, parent_id)
    return document


def graft(
    model: Model,
    system: Model,
    parent_id: str,
    bindings: Mapping[str, tuple[str, tuple[float, float] | None]],
    reverse: bool = False,
) -> Document:
    """Puts a one-node rule system under a parent. Each input is bound to a measure, and to the range over which its
    labels are stretched, or None to keep its own units.
    """
    root, ids = system.nodes[system.root], {}
    outputs = root.outputs
    for name in root.inputs:
        node, (measure, span) = system.nodes[name], bindings[name]
        outputs = {key: each.stretched(name, node.range, span or node.range) for key, each in outputs.items()}
        labels = {
            label: written(stretched(term, node.range, span) if span else term)
            for label, term in node.terms.items()
        }
        ids[name] = _free_id(model, name)
        entry = {"title": node.title, "measure": measure, "range": list(span or node.range), "labels": labels}
        model = _with_node(model, ids[name], entry)
    rules = [
        (rule.rewritten(lambda clause: replace(clause, node=ids[clause.node])) or rule).text()
        for rule in root.rules
    ]
    node_id = _free_id(model, root.id)
    entry = system.document["nodes"][root.id] | {"rules": rules, "inputs": list(ids.values())}
    entry |= {"reverse": True} if reverse else {}
    if outputs:
        entry["outputs"] = written_outputs({name: each.renamed(ids) for name, each in outputs.items()})
    return attach(_with_node(model, node_id, entry), node_id, parent_id)


def move(model: Model, node_id: str, parent_id: str) -> Document:
    if parent_id in {node.id for node, _ in model.outline(node_id)}:
        raise FactloomError("A node cannot feed itself or its own inputs; choose another parent.")
    document = model.document if parent_id in model.parents(node_id) else attach(model, node_id, parent_id)
    for old in model.parents(node_id):
        document = document if old == parent_id else detach(parse_model(document), node_id, old)
    return document


def remove(model: Model, node_id: str) -> Document:
    """Whatever fed only this node goes with it."""
    if node_id == model.root:
        raise FactloomError("The root gives the score and cannot be removed; remove its inputs instead.")
    below = {node.id for node, _ in model.outline(node_of(model, node_id).id)}
    for parent in model.parents(node_id):
        model = parse_model(detach(model, node_id, parent))
    needed = {node.id for name in model.nodes if name not in below for node, _ in model.outline(name)}
    return model.document | {
        "nodes": {name: entry for name, entry in model.document["nodes"].items() if name in needed}
    }


def attach(model: Model, node_id: str, parent_id: str) -> Document:
    parent, node = node_of(model, parent_id), node_of(model, node_id)
    if node_id in parent.inputs or parent.kind == "measure":
        raise FactloomError(
            "{title} cannot take {other_title} as a new input; choose another.",
            title=parent.title,
            other_title=node.title,
        )
    if parent.kind == "weights":
        weights = dict(zip(parent.inputs, parent.weights, strict=True))
        return set_fields(
            model, parent_id, weights=weights | {node_id: round(float(np.mean(parent.weights)), 4)}
        )
    if parent.kind == "rules":
        return set_fields(
            model,
            parent_id,
            rules=[
                rule.text()
                for rule in (*parent.rules, *_following(node, parent, concluded_values(model, parent)))
            ],
        )
    _check_choquet_size(len(parent.inputs) + 1)
    measure = with_new_input(np.array(parent.choquet))
    return set_fields(model, parent_id, choquet=choquet_table([*parent.inputs, node_id], measure))


def detach(model: Model, node_id: str, parent_id: str) -> Document:
    parent = node_of(model, parent_id)
    rest = [name for name in parent.inputs if name != node_id]
    if not rest:
        raise FactloomError(
            "That would leave {title} with no input; add another first, or remove it.", title=parent.title
        )
    if parent.kind == "weights":
        weights = {name: w for name, w in zip(parent.inputs, parent.weights, strict=True) if name != node_id}
        return set_fields(
            model, parent_id, weights=weights if any(weights.values()) else dict.fromkeys(rest, 1)
        )
    if parent.kind == "rules":
        kept = (rule.rewritten(lambda c: None if c.node == node_id else c) for rule in parent.rules)
        outputs = {name: each.renamed({node_id: None}) for name, each in parent.outputs.items()}
        return set_fields(
            model,
            parent_id,
            rules=list(dict.fromkeys(rule.text() for rule in kept if rule)),
            inputs=rest if "inputs" in model.document["nodes"][parent_id] else None,
            outputs=written_outputs(outputs) or None,
        )
    measure = without_input(np.array(parent.choquet), parent.inputs.index(node_id))
    return set_fields(model, parent_id, choquet=choquet_table(rest, measure))


def change_kind(model: Model, node_id: str, kind: str) -> Document:
    """Each input keeps its importance, as far as the new kind can say it."""
    node = node_of(model, node_id)
    shares = importances(node)
    if kind == "weights":
        return set_fields(
            model, node_id, weights=dict(zip(node.inputs, (10 * shares).round(2).tolist(), strict=True))
        )
    if kind == "choquet":
        _check_choquet_size(len(node.inputs))
        return set_fields(model, node_id, choquet=choquet_table(node.inputs, choquet.additive(shares)))
    centres = _label_centres(node)
    rules = [
        Rule(rule.condition, rule.output, round(float(share / shares.max()), 2))
        for name, share in zip(node.inputs, shares, strict=True)
        for rule in _following(model.nodes[name], node, centres)
    ]
    if node.rules:  # between Mamdani and Sugeno, each rule keeps its condition and about its result
        given = concluded_values(model, node)
        rules = [replace(rule, output=_nearest(centres, given[rule.output])) for rule in node.rules]
    low, high = node.level_span if kind == "sugeno" and node.way == "rules" else node.range
    outputs = {name: round(float(np.interp(at, (low, high), node.range)), 6) for name, at in centres.items()}
    return set_fields(
        model,
        node_id,
        rules=[rule.text() for rule in rules],
        outputs=outputs if kind == "sugeno" else None,
        weighted_sum=None,
    )


def importances(node: Node) -> np.ndarray:
    if node.kind == "choquet":
        return np.maximum(choquet.shapley(np.array(node.choquet)), 0)
    weights = np.array(node.weights or [1.0] * len(node.inputs))
    return weights / weights.sum()


def _following(node: Node, parent: Node, results: Mapping[str, float]) -> list[Rule]:
    """A rule for each label of the input, that makes the parent's value rise with the input's level."""
    levels = node.level_of(term_centroids(list(node.terms.values()), node.range))
    return [
        Rule(Clause(node.id, term), _nearest(results, float(np.interp(level, [0, 1], parent.range))))
        for term, level in zip(node.terms, levels, strict=True)
    ]


def concluded_values(model: Model, node: Node) -> dict[str, float]:
    """Of each result that its rules can have, with the inputs at the middle of their ranges."""
    middle = {name: np.array([np.mean(model.nodes[name].range)]) for name in node.inputs}
    return {name: float(each.value(middle)[0]) for name, each in node.outputs.items()} or _label_centres(node)


def _label_centres(node: Node) -> dict[str, float]:
    return dict(zip(node.terms, term_centroids(list(node.terms.values()), node.range).tolist(), strict=True))


def _nearest(results: Mapping[str, float], value: float) -> str:
    return min(results, key=lambda name: abs(results[name] - value))


def _check_choquet_size(inputs: int) -> None:
    if inputs > MAX_CHOQUET_INPUTS:
        raise FactloomError(
            "A Choquet node takes at most {limit} inputs; group some of them first.", limit=MAX_CHOQUET_INPUTS
        )


def _free_id(model: Model, title: str) -> str:
    stem = re.sub(r"\W+", "_", title.lower()).strip("_") or "node"
    names = (stem, *(f"{stem}_{number}" for number in range(2, len(model.nodes) + 3)))
    return next(name for name in names if name not in model.nodes and name not in KEYWORDS)


def _with_node(model: Model, node_id: str, entry: dict[str, Any]) -> Model:
    document = copy.deepcopy(model.document)
    document["nodes"][node_id] = entry
    return parse_model(document)
