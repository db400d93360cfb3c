"""Editing a node's labels."""

import functools

import numpy as np
import streamlit as st

from core.base.phrasing import count
from core.glmp import editing
from core.glmp.evaluation import evaluate
from core.glmp.model import Document, Model, Node
from core.glmp.terms import corners
from pages.widgets.studio.state import StudioState
from pages.widgets.view import quiet, show
from reports.drawing.terms import draw_terms

_POINTS = {
    3: ("Starts at", "Peaks at", "Ends at"),
    4: ("Starts at", "Is full from", "Is full until", "Ends at"),
}


def term_editor(state: StudioState, node: Node) -> None:
    result = state.after.nodes[node.id]
    values = evaluate(state.model, state.table).nodes[node.id].value
    values = values[~np.isnan(values)]
    show(
        draw_terms(node, result.value, result.unit, population=values),
        quiet(f"The grey bars are {count(len(values), 'stored case')}. ", _reach(state.model, node)),
    )
    name = st.selectbox("Label", list(node.terms), key=f"label_{node.id}")
    points = node.terms[name]
    low, high = min(node.range[0], points[0]), max(node.range[1], points[-1])
    step = 10.0 ** np.floor(np.log10((high - low) / 100))
    columns = st.columns(2)

    def move(index: int, model: Model, to: float) -> Document:
        return editing.move_point(model, node.id, name, index, round(to, 6))

    for index, title in enumerate(_POINTS[len(points)]):
        binding = state.bound(
            f"point_{node.id}_{name}_{index}", points[index], functools.partial(move, index)
        )
        columns[index % 2].slider(title, low, high, step=float(step), format="%g", **binding)

    def reshape(model: Model, flat: bool) -> Document:
        a, b, c, d = corners(points)
        return editing.set_term(model, node.id, name, (a, b, c, d) if flat else (a, (b + c) / 2, d))

    st.toggle("Flat top", **state.bound(f"flat_{node.id}_{name}", len(points) == 4, reshape))
    _names(state, node, name)
    _range(state, node)


def _reach(model: Model, node: Node) -> str:
    if node.id == model.root:
        return "These labels are the score's bands."
    if node.kind == "rules" or any(model.nodes[parent].kind == "rules" for parent in model.parents(node.id)):
        return "Rules read these labels, so moving them can move the score."
    return "No rule reads these labels, so they change only the wording; the range is what sets the level."


def _names(state: StudioState, node: Node, name: str) -> None:
    with st.form(f"names_{node.id}", border=False, clear_on_submit=True), st.container(horizontal=True):
        typed = " ".join(
            st.text_input("New name", placeholder="A new name", label_visibility="collapsed").split()
        )
        if st.form_submit_button("Rename"):
            state.apply(lambda model: editing.rename_term(model, node.id, name, typed))
        if st.form_submit_button("Add"):
            state.apply(lambda model: editing.add_term(model, node.id, typed))
        if st.form_submit_button("Remove"):
            state.apply(lambda model: editing.remove_term(model, node.id, name))


def _range(state: StudioState, node: Node) -> None:
    low, high = node.range
    left, right = st.columns(2)
    lower = state.bound(f"low_{node.id}", low, lambda model, to: editing.set_range(model, node.id, to, high))
    upper = state.bound(f"high_{node.id}", high, lambda model, to: editing.set_range(model, node.id, low, to))
    left.number_input("Range from", step=(high - low) / 20, format="%g", **lower)
    right.number_input("Range to", step=(high - low) / 20, format="%g", **upper)
