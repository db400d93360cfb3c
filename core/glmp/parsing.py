"""Checks a whole document and builds the Model."""

import graphlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from core.base.messages import Message, Words
from core.base.phrasing import suggestion
from core.glmp.curves import Curve
from core.glmp.faults import THE_EDIT, Fault, ModelError
from core.glmp.model import FORMAT, Document, Model, Node
from core.glmp.node_parsing import NodeParser
from core.glmp.rules import Clause, inputs_read

MAX_NODES = 500
MAX_WARNINGS = 6
"""Among one node's inputs. Every combination of them is tried."""

_FIELDS = ("format", "name", "title", "description", "experimental", "root", "nodes", "cues")


def parse_model(document: Document, source: Words = THE_EDIT, known_faults: Sequence[Fault] = ()) -> Model:
    """Raises a ModelError that lists every fault, `known_faults` among them."""
    faults = list(known_faults)
    version = document.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        later = Fault(
            None,
            "is in format {version}, later than format {format}",
            "upgrade Factloom.",
            version=version,
            format=FORMAT,
        )
        raise ModelError(source, [later])
    if version not in range(1, FORMAT + 1):
        faults.append(
            Fault(None, "does not state its format", "add the line “format: {format}”.", format=FORMAT)
        )
    faults += [
        Fault(None, "has an unknown field “{field}”", suggestion(field, _FIELDS), field=field)
        for field in document
        if field not in _FIELDS
    ]
    if not str(document.get("name") or "").strip():
        faults.append(Fault(None, "has no name", "add a line like “name: mine”."))
    entries = document.get("nodes")
    if not isinstance(entries, dict) or not entries:
        raise ModelError(source, [*faults, Fault(None, "has no nodes", "list them by name under nodes.")])
    if len(entries) > MAX_NODES:
        too_many = Fault(None, "has more than the limit of {limit} nodes", "remove some.", limit=MAX_NODES)
        raise ModelError(source, [*faults, too_many])

    nodes = {node_id: NodeParser(node_id, entry, faults).node() for node_id, entry in entries.items()}
    nodes = {node_id: _linked(node, nodes, faults) for node_id, node in nodes.items()}
    root = str(document.get("root") or "")
    if root not in nodes:
        problem = Message("has an unknown root “{root}”", root=root) if root else Message("names no root")
        faults.append(Fault(None, problem, suggestion(root, nodes)))
    order = _inputs_first(nodes, faults)
    if faults:
        raise ModelError(source, faults)
    if any(nodes[name].way in ("sugeno", "ask") or "inputs" in entry for name, entry in entries.items()):
        document = document | {"format": 4}
    elif any(node.warns_from is not None for node in nodes.values()):
        document = document | {"format": 3}
    elif any(node.operators.unusual or Curve in map(type, node.terms.values()) for node in nodes.values()):
        document = document | {"format": 2}
    return Model(
        name=str(document["name"]).strip(),
        root=root,
        nodes={node_id: nodes[node_id] for node_id in order},
        description=str(document.get("description") or ""),
        experimental=document.get("experimental") is True,
        document=document,
    )


def _spelled(name: str, known: Iterable[str]) -> str:
    """Rules may differ from a name in case, and in spaces for underscores."""
    if name in known:
        return name
    loose = name.casefold().replace(" ", "_")
    return next((other for other in known if other.casefold().replace(" ", "_") == loose), name)


def _linked(node: Node, nodes: Mapping[str, Node], faults: list[Fault]) -> Node:
    def term_of(owner: Node, typed: str, known: Collection[str]) -> str:
        term = _spelled(typed, known)
        if term not in known:
            problem = Message(
                "has a rule with “{term}”, which is not a label of {id}", term=term, id=owner.id
            )
            faults.append(Fault(node.id, problem, suggestion(term, known)))
        return term

    def link(clause: Clause) -> Clause:
        name = _spelled(clause.node, nodes)
        term = term_of(nodes[name], clause.term, nodes[name].terms) if name in nodes else clause.term
        return Clause(name, term, clause.negated)

    if node.kind == "rules":
        rules = [
            replace(r.rewritten(link) or r, output=term_of(node, r.output, node.results)) for r in node.rules
        ]
        counted = [name for each in node.outputs.values() for name, _factor in each.times]
        inputs = dict.fromkeys([*node.inputs, *inputs_read(rules), *counted])
        node = replace(node, rules=tuple(rules), inputs=tuple(inputs))
    for name in node.inputs:
        if name not in nodes:
            faults.append(Fault(node.id, "has an unknown input “{name}”", suggestion(name, nodes), name=name))
    if sum(name in nodes and nodes[name].warns_from is not None for name in node.inputs) > MAX_WARNINGS:
        problem = Message("has more than the limit of {limit} inputs with warns_from", limit=MAX_WARNINGS)
        faults.append(Fault(node.id, problem, "group some under a node of their own."))
    return node


def _inputs_first(nodes: Mapping[str, Node], faults: list[Fault]) -> list[str]:
    graph = {node.id: [name for name in node.inputs if name in nodes] for node in nodes.values()}
    while True:
        try:
            return list(graphlib.TopologicalSorter(graph).static_order())
        except graphlib.CycleError as error:
            cycle = error.args[1]
            faults.append(
                Fault(
                    cycle[0], "is in a cycle ({names})", "remove one of these links.", names=" → ".join(cycle)
                )
            )
            graph[cycle[1]] = []  # broken here, so that other cycles are found too
