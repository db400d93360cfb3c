"""One node, opened."""

from collections.abc import Callable

import numpy as np
import streamlit as st
from markupsafe import Markup

from core.base.phrasing import figure, listing, number
from core.base.translation import N_, _, pgettext
from core.glmp import choquet
from core.glmp.evaluation import counted_levels, input_shares, rule_strengths
from core.glmp.explanation import Explanation, NodeResult
from core.glmp.model import Model, Node
from core.review.assess import Assessment
from core.workspace import Workspace
from pages.widgets.case.reasons import evidence_rows, objected, reason_rows
from pages.widgets.tree.rule_viewer import centre_and_level, rule_viewer
from pages.widgets.view import meter, node_chip, quiet, show, table
from reports import prose
from reports.drawing.choquet import draw_steps
from reports.drawing.markup import tag
from reports.drawing.terms import draw_terms

_MOST_EVIDENCE = 12


def chosen_node(model: Model) -> Node:
    return model.nodes.get(st.query_params.get("node", ""), model.nodes[model.root])


def choose_node(node_id: str) -> None:
    st.query_params["node"] = node_id


def node_panel(workspace: Workspace, assessment: Assessment, node: Node) -> None:
    def on_pick(picked: str) -> None:
        if not objected(workspace, assessment.case.id, picked):
            choose_node(picked)

    found = assessment.explanation
    result = found.nodes[node.id]
    inputs = found.input_values(node)
    fired = rule_strengths(found.model, node, inputs)[:, 0] if node.way == "rules" else None
    degrees = listing(
        f"{pgettext('label', name)} {figure(degree)}"
        for name, degree in result.terms.items()
        if degree >= 0.005
    )
    details: dict[str, Callable[[], object]] = {
        "measure": lambda: None,
        "weights": lambda: None,
        "rules": lambda: _part(_("Which rules fire")),
        "choquet": lambda: _choquet_parts(found, node),
    }
    show(
        tag("div", node_chip(result), tag("span", node.level_title, class_="subheading"), class_="row"),
        tag("p", result.sentence),
        quiet(f"{_(prose.KIND_NAMES[node.way])}. ", node.description, " ", _standing(found, result)),
        [_part(_("Main reasons")), map(reason_rows, assessment.reasons())]
        if result is found.root
        else _evidence(found, node),
        _part(_("Its labels") if fired is None else _("Its labels, clipped by the rules that fire")),
        draw_terms(node, result.value, result.unit, fired),
        quiet(_("Degrees: {degrees}. ", degrees=degrees) if degrees else "", _two_numbers(result)),
        [_part(_("Its inputs")), _inputs(found, node)] if node.inputs else None,
        details[node.kind](),
        key="node_panel",
        on_pick=on_pick,
    )
    if node.kind == "rules":
        rule_viewer(found, node)


def interaction_rows(model: Model, node: Node) -> list[tuple[str, str, str]]:
    titles = [model.nodes[name].level_title for name in node.inputs]
    return [
        (
            _("{titles} and {titles_2}", titles=titles[i], titles_2=titles[j]),
            _interaction(value),
            figure(value, "+.2f"),
        )
        for (i, j), value in choquet.interactions(np.array(node.choquet)).items()
        if abs(value) > 0.005
    ]


def _interaction(value: float) -> str:
    return _("reinforce each other") if value > 0 else _("overlap")


def _part(title: str) -> Markup:
    return tag("div", tag("b", title), style="margin-top:0.8rem")


def _standing(found: Explanation, result: NodeResult) -> str:
    if result.level is None or found.score is None:
        return ""
    verb = _("Adds") if result.contribution >= 0 else _("Takes")
    amount = (
        _("{verb} {contribution} of", verb=verb, contribution=figure(abs(result.contribution), ".2f"))
        if not result.adds_nothing
        else _("Adds nothing to")
    )
    facts = [_("{amount} the score of {score}.", amount=amount, score=figure(found.score, ".2f"))]
    if result.adds_nothing and result.node.warns_from is not None and result.level > result.node.warns_from:
        facts.append(
            _("The other signs are stronger, and a warning is left out where it would lower the score.")
        )
    if result.node.inputs:
        facts.append(_("{coverage} of its evidence exists.", coverage=figure(result.coverage, ".0%")))
    if result is found.root and result.coverage < 0.995:
        low, high = found.score_range
        facts.append(
            _("With the rest, the score could lie from {low} to {high}.", low=figure(low), high=figure(high))
        )
    return " ".join(facts)


def _two_numbers(result: NodeResult) -> str:
    if result.value is None or result.level is None or f"{result.value:.2f}" == f"{result.level:.2f}":
        return ""
    if result.node.way == "rules":
        return centre_and_level(result.node, result.value)
    nothing, full = map(number, result.node.value_at(np.array([0, 1])))
    return _(
        "The value of {title} is {result}. The tree shows that as a level of {level}, on a scale "
        "where {nothing} gives 0 and {full} gives 1.",
        title=result.node.title,
        result=prose.value_text(result),
        level=figure(result.level, ".2f"),
        nothing=nothing,
        full=full,
    )


def _evidence(found: Explanation, node: Node) -> list[object] | None:
    if not node.inputs:
        rows = evidence_rows(found.nodes[node.id], _MOST_EVIDENCE)
        if rest := found.nodes[node.id].evidence[_MOST_EVIDENCE:]:
            share = sum(each.share or 0 for each in rest)
            rows.append(
                quiet(
                    _("And {n} more", n=figure(len(rest), ","))
                    + (_(", which make {share} of it", share=figure(share, ".0%")) if share else "")
                    + "."
                )
            )
    else:
        below = sorted(
            (found.nodes[n.id] for n, _depth in found.model.outline(node.id)), key=lambda r: -r.contribution
        )
        firsts = {result.evidence[0].text: result for result in reversed(below) if result.evidence}
        rows = [evidence_rows(result, 1)[0] for result in sorted(firsts.values(), key=below.index)[:3]]
    return [_part(_("Evidence")), rows] if rows else None


def _inputs(found: Explanation, node: Node) -> Markup:
    results = [found.nodes[name] for name in node.inputs]
    columns: dict[str, list[object]] = {
        N_("Input"): [result.node.level_title for result in results],
        N_("Level"): [node_chip(result) for result in results],
    }
    if node.kind != "rules":
        shares = input_shares(node, counted_levels(found.model, node, found.input_values(node)))[0]
        columns[N_("Share in this case")] = [
            meter(share, figure(share, "z.0%")) for share in np.nan_to_num(shares)
        ]
    if node.kind == "choquet":
        alone = (node.choquet[1 << at] for at in range(len(node.inputs)))
        columns[N_("Alone, it gives")] = list(map(figure, alone))
    return table(list(map(_, columns)), zip(*columns.values(), strict=True), node.inputs)


def _choquet_parts(found: Explanation, node: Node) -> list[object]:
    steps, pairs = draw_steps(found, node), interaction_rows(found.model, node)
    return [
        [_part(_("How these combine, from the highest level down")), steps] if steps else None,
        [_part(_("Interactions")), table([], pairs)] if pairs else None,
    ]
