"""Edits to one node. Each takes a model and returns the changed document, for the caller to check."""

import copy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from core.base.errors import FactloomError
from core.glmp import choquet, term_editing
from core.glmp.model import KINDS, RULE_FIELDS, Document, Model, Node
from core.glmp.node_parsing import subset_key
from core.glmp.operators import Operators
from core.glmp.rules import Clause, Rule, inputs_read
from core.glmp.sugeno import Output, written_outputs
from core.glmp.terms import Term, stretched, written


def node_of(model: Model, node_id: str) -> Node:
    if node_id not in model.nodes:
        raise FactloomError("That node was removed in another tab; choose another one.")
    return model.nodes[node_id]


def unchanged_shape(model: Model, shown: Node) -> Node:
    """The node's latest state, if an edit made on the screen's older one still makes sense."""
    node = node_of(model, shown.id)
    if (node.kind, node.inputs) != (shown.kind, shown.inputs):
        raise FactloomError("That node was reshaped in another tab; make the edit again.")
    return node


def set_fields(model: Model, node_id: str, **fields: Any) -> Document:
    """A field set to None is removed. Setting a kind removes the other kinds."""
    node_of(model, node_id)
    document = copy.deepcopy(model.document)
    dropped = (*KINDS, *(RULE_FIELDS if "rules" not in fields else [])) if fields.keys() & set(KINDS) else ()
    entry = {
        name: value
        for name, value in document["nodes"][node_id].items()
        if name not in dropped or name in fields
    }
    document["nodes"][node_id] = {
        name: value for name, value in (entry | fields).items() if value is not None
    }
    return document


def choquet_table(inputs: Sequence[str], measure: np.ndarray) -> dict[str, float]:
    return {subset_key(list(inputs), s): round(float(measure[s]), 6) for s in choquet.subsets(len(inputs))}


def set_choquet(model: Model, node_id: str, measure: np.ndarray) -> Document:
    return set_fields(model, node_id, choquet=choquet_table(node_of(model, node_id).inputs, measure))


def set_weight(model: Model, node_id: str, name: str, weight: float) -> Document:
    node = node_of(model, node_id)
    return set_fields(
        model, node_id, weights=dict(zip(node.inputs, node.weights, strict=False)) | {name: weight}
    )


def set_rules(model: Model, node_id: str, rules: Sequence[Rule], keep_inputs: bool = False) -> Document:
    """An input that no rule reads any more is let go, unless it is kept."""
    inputs = node_of(model, node_id).inputs
    is_lost = keep_inputs and set(inputs).difference(inputs_read(rules))
    listed = {"inputs": list(inputs)} if is_lost else {}
    return set_fields(model, node_id, rules=[rule.text() for rule in rules], **listed)


def set_outputs(model: Model, node_id: str, outputs: Mapping[str, Output]) -> Document:
    node = node_of(model, node_id)
    if used := next((rule.output for rule in node.rules if rule.output not in outputs), None):
        raise FactloomError(
            "The rules of {users} use “{name}”; change those rules first.", users=node.title, name=used
        )
    return set_fields(model, node_id, outputs=written_outputs(outputs))


def set_range(model: Model, node_id: str, low: float, high: float) -> Document:
    """Labels stretch with the range, and so do the Sugeno outputs that count the node."""
    node = node_of(model, node_id)
    if high <= low:
        raise FactloomError("The range must rise; make its lowest value smaller than its highest.")
    terms = {name: written(stretched(term, node.range, (low, high))) for name, term in node.terms.items()}
    document = set_fields(model, node_id, range=[low, high], labels=terms)
    for parent in (each for each in model.nodes.values() if each.outputs):
        document["nodes"][parent.id]["outputs"] = written_outputs(
            {name: each.stretched(node_id, node.range, (low, high)) for name, each in parent.outputs.items()}
        )
    return document


def set_term(model: Model, node_id: str, name: str, points: Term) -> Document:
    terms = node_of(model, node_id).terms | {name: points}
    return set_fields(model, node_id, labels={term: written(each) for term, each in terms.items()})


def change_term(model: Model, node_id: str, name: str, change: Callable[[Term], Term]) -> Document:
    return set_term(model, node_id, name, change(_term(model, node_id, name)))


def move_point(model: Model, node_id: str, name: str, index: int, to: float) -> Document:
    return change_term(model, node_id, name, lambda term: term_editing.with_handle(term, index, to))


def suggest_terms(model: Model, node_id: str, values: np.ndarray) -> Document:
    """The labels keep their names and their order, so the rules still read the same."""
    node = node_of(model, node_id)
    names = node.terms_by_level[:: -1 if node.reverse else 1]
    found = dict(zip(names, term_editing.suggested(values, len(names), node.range), strict=True))
    return set_fields(model, node_id, labels={name: list(found[name]) for name in node.terms})


def set_operator(model: Model, node_id: str, name: str, chosen: str) -> Document:
    operators = Operators(*(node_of(model, node_id).operators.by_name | {name: chosen}).values())
    return set_fields(model, node_id, operators=operators.unusual or None)


def add_term(model: Model, node_id: str, name: str) -> Document:
    node = node_of(model, node_id)
    _check_new(node, name)
    return set_term(model, node_id, name, tuple(np.interp([0.25, 0.5, 0.75], [0, 1], node.range).tolist()))


def rename_term(model: Model, node_id: str, old: str, new: str) -> Document:
    _check_new(node_of(model, node_id), new)
    return _relabelled(model, node_id, old, new)


def remove_term(model: Model, node_id: str, name: str) -> Document:
    node = node_of(model, node_id)
    users = [
        other.title
        for other in model.nodes.values()
        for rule in other.rules
        if (other is node and not node.outputs and rule.output == name)
        or any((c.node, c.term) == (node_id, name) for c in rule.clauses)
    ]
    if users:
        raise FactloomError(
            "The rules of {users} use “{name}”; change those rules first.", users=users[0], name=name
        )
    return _relabelled(model, node_id, name, None)


def _term(model: Model, node_id: str, name: str) -> Term:
    if name not in node_of(model, node_id).terms:
        raise FactloomError("That label was removed in another tab; choose another one.")
    return model.nodes[node_id].terms[name]


def _check_new(node: Node, name: str) -> None:
    if not name:
        raise FactloomError("A label needs a name; type one in the box.")
    if name.casefold() in map(str.casefold, node.terms):
        raise FactloomError(
            "{title} already has a label “{name}”; choose another name.", title=node.title, name=name
        )


def _relabelled(model: Model, node_id: str, old: str, new: str | None) -> Document:
    """Rules and sentences follow a rename."""
    _term(model, node_id, old)
    node = model.nodes[node_id]

    def renamed(mapping: dict[str, Any]) -> dict[str, Any]:
        return {
            (new or "") if key == old else key: value for key, value in mapping.items() if new or key != old
        }

    def follow(clause: Clause) -> Clause:
        return replace(clause, term=new) if new and (clause.node, clause.term) == (node_id, old) else clause

    sentence = renamed(node.sentence) if isinstance(node.sentence, dict) else node.sentence
    terms = renamed({name: written(points) for name, points in node.terms.items()})
    document = set_fields(model, node_id, labels=terms, sentence=sentence or None)
    for other in model.nodes.values():
        if other.rules and (other is node or node_id in other.inputs):
            rules = [rule.rewritten(follow) or rule for rule in other.rules]
            is_concluded = other is node and not node.outputs
            document["nodes"][other.id]["rules"] = [
                (replace(rule, output=new) if new and is_concluded and rule.output == old else rule).text()
                for rule in rules
            ]
    return document
