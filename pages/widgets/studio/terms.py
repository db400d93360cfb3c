"""Editing a node's labels."""

import functools
from pathlib import Path

import numpy as np
import streamlit as st

from core.base.phrasing import count
from core.base.translation import N_, _, pgettext
from core.glmp import editing, term_editing
from core.glmp.evaluation import evaluate
from core.glmp.model import Document, Model, Node
from core.tuning import test_set
from pages.widgets.forms import Form
from pages.widgets.studio.state import StudioState
from pages.widgets.view import quiet, show, worded
from reports.drawing.terms import draw_terms

_SCRIPT = Path(__file__).with_name("labels.js").read_text(encoding="utf-8")
_ENOUGH_CASES = 100
_SHAPES = {
    "triangle": N_("Triangle"),
    "trapezoid": N_("Trapezoid"),
    "gaussian": N_("Gaussian"),
    "bell": N_("Bell"),
    "sigmoid": N_("Sigmoid"),
    "s": N_("S-curve"),
    "z": N_("Z-curve"),
}


def term_editor(state: StudioState, node: Node) -> None:
    key = f"label_{node.id}"
    if st.session_state.get(key) not in node.terms:
        st.session_state[key] = next(iter(node.terms))
    values, source = _population(state, node)
    _chart(state, node, st.session_state[key], values)
    show(
        quiet(
            _("Drag a point, or move it with the arrow keys. {source} ", source=source),
            _reach(state.model, node),
        )
    )
    left, right = st.columns(2)
    name = left.selectbox(
        _("Label"), list(node.terms), format_func=lambda term: pgettext("label", term), key=key
    )
    term = node.terms[name]

    def reshape(model: Model, shape: str) -> Document:
        return editing.change_term(
            model, node.id, name, lambda latest: term_editing.reshaped(latest, shape, node.range)
        )

    def retype(index: int, model: Model, to: float) -> Document:
        return editing.change_term(
            model, node.id, name, lambda latest: term_editing.with_number(latest, index, round(to, 9))
        )

    binding = state.bound(f"shape_{node.id}_{name}", term_editing.shape_of(term), reshape)
    right.selectbox(
        _("Shape"),
        term_editing.SHAPES,
        format_func=lambda each: _(_SHAPES[each]),
        **binding,
    )
    numbers, step = (
        term_editing.named_numbers(term),
        float(10.0 ** np.floor(np.log10(np.ptp(node.range) / 100))),
    )
    for index, (column, (title, value)) in enumerate(
        zip(st.columns(len(numbers)), numbers.items(), strict=True)
    ):
        binding = state.bound(
            f"number_{node.id}_{name}_{title}", float(value), functools.partial(retype, index)
        )
        column.number_input(worded(title), step=step, format="%g", **binding)
    hint = _("Places them where the values cluster, by fuzzy c-means. Undo takes it back.")
    state.button(
        _("Suggest labels"), lambda model: editing.suggest_terms(model, node.id, values), node.id, help=hint
    )
    _names(state, node, name)
    _range(state, node)


def _population(state: StudioState, node: Node) -> tuple[np.ndarray, str]:
    """The desk's own cases, and while those are few, the test set too."""
    values = evaluate(state.model, state.table).nodes[node.id].value
    values = values[~np.isnan(values)]
    source = str(count(len(values), "stored case"))
    if len(values) < _ENOUGH_CASES and (
        labelled := test_set.measured(state.workspace, state.draft.edited.cues)
    ):
        more = evaluate(state.model, labelled.table).nodes[node.id].value
        if len(more := more[~np.isnan(more)]):
            values, source = (
                np.append(values, more),
                _("{source} and {texts} of the test set", source=source, texts=count(len(more), "text")),
            )
    return values, _("The grey bars are {source}.", source=source)


def _chart(state: StudioState, node: Node, chosen: str, values: np.ndarray) -> None:
    def moved() -> None:
        if move := st.session_state["shaping"].get("move"):
            st.session_state[f"label_{node.id}"] = name = str(move["label"])
            if "to" in move:
                state.edit_or_tell(
                    lambda model: editing.move_point(
                        model, node.id, name, int(move["index"]), float(move["to"])
                    )
                )

    result = state.after.nodes[node.id]
    drawing = draw_terms(node, result.value, result.unit, population=values, editing=chosen)
    component = st.components.v2.component(
        "shaping", html='<div class="view shaping"></div>', js=_SCRIPT, isolate_styles=False
    )
    # The count makes it draw again after a move that was refused.
    st.session_state["shapings"] = st.session_state.get("shapings", 0) + 1
    component(
        data={"markup": str(drawing), "count": st.session_state["shapings"]},
        key="shaping",
        on_move_change=moved,
    )


def _reach(model: Model, node: Node) -> str:
    if node.id == model.root:
        return _("These labels are the score's bands.")
    if node.way == "rules" or any(model.nodes[parent].kind == "rules" for parent in model.parents(node.id)):
        return _("Rules read these labels, so moving them can move the score.")
    return _("No rule reads these labels, so they change only the wording; the range is what sets the level.")


def _names(state: StudioState, node: Node, name: str) -> None:
    def new_name() -> str:
        return " ".join(typed.value.split())

    with Form(state.workspace, f"labels {node.id} {name}", horizontal=True) as form:
        typed = form.text(
            f"label name {node.id}", _("New name"), placeholder=_("A new name"), label_visibility="collapsed"
        )
        form.button(
            _("Rename"),
            lambda: state.edit(lambda model: editing.rename_term(model, node.id, name, new_name())),
        )
        form.button(_("Add"), lambda: state.edit(lambda model: editing.add_term(model, node.id, new_name())))
        state.button(
            _("Remove"),
            lambda model: editing.remove_term(model, node.id, name),
            (node.id, name),
            help=_("Undo brings it back."),
        )


def _range(state: StudioState, node: Node) -> None:
    low, high = node.range
    left, right = st.columns(2)
    lower = state.bound(f"low_{node.id}", low, lambda model, to: editing.set_range(model, node.id, to, high))
    upper = state.bound(f"high_{node.id}", high, lambda model, to: editing.set_range(model, node.id, low, to))
    left.number_input(_("Range from"), step=(high - low) / 20, format="%g", **lower)
    right.number_input(_("Range to"), step=(high - low) / 20, format="%g", **upper)
