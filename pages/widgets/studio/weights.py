"""Editing a weighted mean."""

import functools

import streamlit as st

from core.base.phrasing import figure
from core.base.translation import _
from core.glmp import editing
from core.glmp.model import Document, Model, Node
from core.glmp.structure import importances
from pages.widgets.studio.state import StudioState
from pages.widgets.view import meter, plain, show


def weight_editor(state: StudioState, node: Node) -> None:
    def change(name: str, model: Model, weight: float) -> Document:
        return editing.set_weight(model, editing.unchanged_shape(model, node).id, name, round(weight, 4))

    for name, weight, share in zip(node.inputs, node.weights, importances(node), strict=True):
        slider, result = st.columns([2, 1], vertical_alignment="center")
        binding = state.bound(f"weight_{node.id}_{name}", weight, functools.partial(change, name))
        title = plain(state.model.nodes[name].level_title)
        slider.slider(title, 0.0, max(10.0, *node.weights), step=0.1, format="%.1f", **binding)
        with result:
            show(meter(share, _("{share} share", share=figure(share, "z.0%"))))
