"""One node, opened."""

from collections.abc import Callable

import numpy as np
import streamlit as st
from markupsafe import Markup

from core.base.phrasing import listing, number
from core.glmp import choquet
from core.glmp.evaluation import input_levels, input_shares, rule_strengths
from core.glmp.explanation import Explanation, NodeResult
from core.glmp.model import Model, Node
from pages.widgets.case.summary import evidence_rows
from pages.widgets.tree.rule_viewer import rule_viewer
from pages.widgets.view import chip, meter, quiet, show, table
from reports import prose
from reports.drawing.choquet import draw_steps
from reports.drawing.markup import tag
from reports.drawing.terms import draw_terms

_MOST_EVIDENCE = 12


def chosen_node(model: Model) -> Node:
    return model.nodes.get(st.query_params.get("node", ""), model.nodes[model.root])


def choose_node(node_id: str) -> None:
    st.query_params["node"] = node_id


def node_panel(found: Explanation, node: Node) -> None:
    result = found.nodes[node.id]
    inputs = found.input_values(node)
    fired = rule_strengths(found.model, node, inputs)[:, 0] if node.kind == "rules" else None
    degrees = listing(f"{name} {degree:.2f}" for name, degree in result.terms.items() if degree >= 0.005)
    details: dict[str, Callable[[], object]] = {
        "measure": lambda: None,
        "weights": lambda: None,
        "rules": lambda: _part("Which rules fire"),
        "choquet": lambda: _choquet_parts(found, node),
    }
    show(
        tag("div", chip(result.level), tag("span", node.level_title, class_="subheading"), class_="row"),
        tag("p", result.sentence),
        quiet(f"{prose.KIND_NAMES[node.kind]}. ", node.description, " ", _standing(found, result)),
        _evidence(found, node),
        _part("Its labels" if fired is None else "Its labels, clipped by the rules that fire"),
        draw_terms(node, result.value, result.unit, fired),
        quiet(f"Degrees: {degrees}. " if degrees else "", _two_numbers(result)),
        [_part("Its inputs"), _inputs(found, node)] if node.inputs else None,
        details[node.kind](),
        key="node_panel",
        on_pick=choose_node,
    )
    if node.kind == "rules":
        rule_viewer(found, node)


def interaction_words(value: float) -> str:
    return "reinforce each other" if value > 0.005 else "overlap" if value < -0.005 else "independent"


def _part(title: str) -> Markup:
    return tag("div", tag("b", title), style="margin-top:0.8rem")


def _standing(found: Explanation, result: NodeResult) -> str:
    if result.level is None or found.score is None:
        return ""
    facts = [
        f"{'Adds' if result.contribution >= 0 else 'Takes'} {abs(result.contribution):.2f} of"
        f" the score of {found.score:.2f}."
    ]
    if result.node.inputs:
        facts.append(f"{result.coverage:.0%} of its evidence exists.")
    if result is found.root and result.coverage < 0.995:
        facts.append("With the rest, the score could lie from {:.2f} to {:.2f}.".format(*found.score_range))
    return " ".join(facts)


def _two_numbers(result: NodeResult) -> str:
    if result.value is None or result.level is None or f"{result.value:.2f}" == f"{result.level:.2f}":
        return ""
    nothing, full = map(number, result.node.value_at(np.array([0, 1])))
    what = (
        "The centre of the shaded area"
        if result.node.kind == "rules"
        else f"The value of {result.node.title}"
    )
    return (
        f"{what} is {prose.value_text(result)}. The tree shows that as a level of {result.level:.2f}, "
        f"on a scale where {nothing} gives 0 and {full} gives 1."
    )


def _evidence(found: Explanation, node: Node) -> list[object] | None:
    if not node.inputs:
        rows = evidence_rows(found.nodes[node.id], _MOST_EVIDENCE)
    else:
        below = sorted(
            (found.nodes[n.id] for n, _ in found.model.outline(node.id)), key=lambda r: -r.contribution
        )
        firsts = {result.evidence[0].text: result for result in reversed(below) if result.evidence}
        rows = [evidence_rows(result, 1)[0] for result in sorted(firsts.values(), key=below.index)[:3]]
    return [_part("Evidence"), rows] if rows else None


def _inputs(found: Explanation, node: Node) -> Markup:
    results = [found.nodes[name] for name in node.inputs]
    columns: dict[str, list[object]] = {
        "Input": [result.node.level_title for result in results],
        "Level": [chip(result.level) for result in results],
    }
    if node.kind != "rules":
        shares = input_shares(node, input_levels(found.model, node, found.input_values(node)))[0]
        columns["Share in this case"] = [meter(share, f"{share:.0%}") for share in np.nan_to_num(shares)]
    if node.kind == "choquet":
        columns["Importance (Shapley)"] = [
            f"{value:.0%}" for value in choquet.shapley(np.array(node.choquet))
        ]
    return table(list(columns), zip(*columns.values(), strict=True), node.inputs)


def _choquet_parts(found: Explanation, node: Node) -> list[object]:
    measure = np.array(node.choquet)
    titles = [found.model.nodes[name].level_title for name in node.inputs]
    steps = draw_steps(found, node)
    pairs = [
        (f"{titles[i]} and {titles[j]}", interaction_words(value), f"{value:+.2f}")
        for (i, j), value in choquet.interactions(measure).items()
        if abs(value) > 0.005
    ]
    return [
        [_part("How these combine, from the highest level down"), steps] if steps else None,
        [_part("Interactions"), table([], pairs)] if pairs else None,
    ]
