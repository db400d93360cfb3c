"""The picture of a node's result over two inputs that the expert chooses."""

import numpy as np
import streamlit as st

from core.base.translation import _
from core.glmp.model import Model, Node
from pages.widgets.studio.state import StudioState
from pages.widgets.view import quiet, show
from reports.drawing.surface import draw_surface


def surface(state: StudioState, node: Node, model: Model | None = None) -> None:
    """`model` is for an edit that is not applied yet."""
    model, inputs = model or state.model, {name: state.model.nodes[name] for name in node.inputs}
    left, right = st.columns(2)
    across = left.selectbox(_("Across"), inputs, format_func=lambda name: inputs[name].level_title)
    others = [name for name in inputs if name != across]
    up = right.selectbox(_("Up"), others, format_func=lambda name: inputs[name].level_title) if others else ""
    held = {name: float(value[0]) for name, value in state.after.input_values(node).items()}
    if not state.case:
        held |= {name: float(inputs[name].value_at(np.zeros(1))[0]) for name in others if name != up}
    show(
        draw_surface(model, model.nodes[node.id], inputs[across], inputs[up] if up else None, held),
        quiet(
            _("The dot is this case, and other inputs stay as it has them. Grey is where there is no result.")
            if state.case
            else _("Other inputs stay at 0. Grey is where there is no result.")
        ),
    )
