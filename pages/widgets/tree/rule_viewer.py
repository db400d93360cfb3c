"""The rule viewer: the chosen case's inputs, which can be moved, and what each rule makes of them."""

from collections.abc import Mapping

import numpy as np
import streamlit as st

from core.base.phrasing import figure, number
from core.base.translation import _
from core.glmp.evaluation import combine
from core.glmp.explanation import Explanation
from core.glmp.model import Node
from pages.widgets.view import chip, plain, quiet, show
from reports.drawing.rules import draw_rules


def rule_viewer(found: Explanation, node: Node) -> None:
    actual = {name: float(value[0]) for name, value in found.input_values(node).items()}
    owner, moved = st.session_state.get("moved_inputs", (None, {}))
    moved = moved if owner == (node.id, st.query_params.get("id")) else {}
    values = {name: moved.get(name, value) for name, value in actual.items()}

    def move(name: str, key: str) -> None:
        try_inputs(node.id, moved | {name: st.session_state[key]})

    columns = st.columns(min(len(values), 3))
    for index, (name, value) in enumerate(values.items()):
        each, key = found.model.nodes[name], f"input_{node.id}_{name}"
        low, high = each.range
        st.session_state[key] = float(np.clip(np.nan_to_num(value, nan=low), low, high))
        title = plain(each.title + (_(" (not measured)") if np.isnan(value) else ""))
        columns[index % 3].slider(
            title,
            low,
            high,
            step=(high - low) / 100,
            format="%.3g",
            key=key,
            on_change=move,
            args=(name, key),
        )
    centre = combine(found.model, node, {name: np.array([value]) for name, value in values.items()})
    level = node.level_of(centre)[0]
    with st.container(horizontal=True, vertical_alignment="center"):
        source = _("the values that you set. Nothing stored changes.") if moved else _("this case's values.")
        show(f"{node.level_title}: ", chip(level), quiet(_("From {source}", source=source)))
        if moved:
            st.button(_("Back to the case"), on_click=try_inputs, args=(node.id, {}))
    show(draw_rules(found.model, node, values), quiet(centre_and_level(node, float(centre[0]))))


def centre_and_level(node: Node, centre: float) -> str:
    """Why a rules node shows two numbers."""
    if np.isnan(centre) or node.outputs:
        return ""
    nothing, full = map(number, node.value_at(np.array([0, 1])))
    return _(
        "The rules give the centre of the shaded area (its centroid), which is {centre}. A centre"
        " never reaches the ends of the range: here it can only lie between {nothing} and {full}."
        " The tree stretches that span to a level from 0 to 1, and so shows {centre_2}.",
        centre=number(centre),
        nothing=nothing,
        full=full,
        centre_2=figure(float(node.level_of(np.array(centre))), ".2f"),
    )


def try_inputs(node_id: str, inputs: Mapping[str, float]) -> None:
    st.session_state["moved_inputs"] = ((node_id, st.query_params.get("id")), dict(inputs))
