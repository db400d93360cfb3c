"""Editing a Choquet measure in its own terms: what each input gives alone, and what several give together."""

from functools import partial

import numpy as np
import streamlit as st

from core import models
from core.base.phrasing import capital, figure
from core.base.translation import N_, _
from core.glmp import choquet, editing
from core.glmp.choquet_editing import with_worth
from core.glmp.comparison import subset_in_words
from core.glmp.model import Document, Model, Node
from core.models import studio
from core.models.wording import in_language
from pages.widgets.forms import button
from pages.widgets.studio.state import StudioState
from pages.widgets.studio.surface import surface
from pages.widgets.tree.node_panel import interaction_rows
from pages.widgets.view import meter, notice, plain, quiet, show, table
from reports.drawing.markup import tag

_HELD = "held_worth"
"""An edit that waits for the expert to see what else it moves."""
_SIZES = {N_("Alone"): (1, 1), N_("In pairs"): (2, 2), N_("Larger sets"): (3, 99)}
_MOST_SLIDERS, _MOST_MOVES_SHOWN = 16, 12


def choquet_editor(state: StudioState, node: Node) -> None:
    if len(node.inputs) < 2:
        notice(_("With one input there is nothing to weigh; add another under Structure."))
        return
    sets = choquet.subsets(len(node.inputs))[:-1]
    by_size = {
        name: [s for s in sets if low <= s.bit_count() <= high] for name, (low, high) in _SIZES.items()
    }
    views = [name for name in by_size if by_size[name]]
    view = (
        st.radio(_("Edit by"), views, format_func=_, horizontal=True, key=f"sizes_{node.id}")
        if views[1:]
        else views[0]
    )
    show(quiet(_("The result when these inputs are at 1 and the others at 0. All together give 1.")))
    about, subset, worth = st.session_state.get(_HELD, (None, 0, 0.0))
    held = {subset: worth} if about == (node.id, node.choquet) else {}
    _sliders(state, node, by_size[view], held)
    with st.container():
        proposed = _what_else_moves(state, node, subset, worth) if held else None
    surface(state, node, proposed)
    show(tag("details", tag("summary", _("Importance and interaction")), _summary(state, node)))


def _sliders(state: StudioState, node: Node, sets: list[int], held: dict[int, float]) -> None:
    def moved(subset: int, key: str) -> None:
        worth = st.session_state[key]
        st.session_state[_HELD] = ((node.id, node.choquet), subset, worth)
        if not _others_moved(node, subset, worth):
            del st.session_state[_HELD]
            state.edit_or_tell(partial(_set_worth, node, subset, worth))

    if len(sets) > _MOST_SLIDERS:
        sets = [st.selectbox(_("Together"), sets, format_func=partial(_name, state, node))]
    columns = st.columns(2)
    for place, subset in enumerate(sets):
        key = f"worth_{node.id}_{subset}"
        st.session_state[key] = round(held.get(subset, node.choquet[subset]), 2)
        words = N_("{names} gives") if subset.bit_count() == 1 else N_("{names} give")
        title = plain(_(words, names=_name(state, node, subset)))
        columns[place % 2].slider(title, 0.0, 1.0, step=0.01, key=key, on_change=moved, args=(subset, key))


def _what_else_moves(state: StudioState, node: Node, subset: int, worth: float) -> Model:
    """Gives the model as it would be."""
    others, after = _others_moved(node, subset, worth), with_worth(np.array(node.choquet), subset, worth)
    rows = [(_name(state, node, s), figure(node.choquet[s]), figure(after[s])) for s in others]
    notice(
        _("Not applied yet. More inputs can never give less than fewer, so these must move too:"), "warning"
    )
    show(
        table(["", _("Before"), _("After")], rows[:_MOST_MOVES_SHOWN]),
        quiet(_("And {n} more", n=len(rows) - _MOST_MOVES_SHOWN)) if rows[_MOST_MOVES_SHOWN:] else None,
    )
    with st.container(horizontal=True):
        change = partial(_set_worth, node, subset, worth)
        button(_("Apply"), partial(_settle, state, change), (node.id, subset, worth), type="primary")
        button(_("Cancel"), partial(_settle, state, None), (node.id, subset, worth))
    return in_language(models.build(change(state.draft.edited.model)))


def _settle(state: StudioState, change: studio.Edit | None) -> None:
    st.session_state.pop(_HELD, None)
    if change:
        state.edit(change)


def _set_worth(node: Node, subset: int, worth: float, model: Model) -> Document:
    latest = np.array(editing.unchanged_shape(model, node).choquet)
    return editing.set_choquet(model, node.id, with_worth(latest, subset, worth))


def _others_moved(node: Node, subset: int, worth: float) -> list[int]:
    after = with_worth(np.array(node.choquet), subset, worth)
    return [
        s
        for s in choquet.subsets(len(node.inputs))
        if s != subset and abs(after[s] - node.choquet[s]) >= 0.005
    ]


def _name(state: StudioState, node: Node, subset: int) -> str:
    titles = [state.model.nodes[node.inputs[at]].level_title for at in choquet.members(subset)]
    return capital(subset_in_words(titles))


def _summary(state: StudioState, node: Node) -> list[object]:
    shares = zip(node.inputs, choquet.shapley(np.array(node.choquet)), strict=True)
    rows = [
        (state.model.nodes[name].level_title, meter(share, figure(share, "z.0%"))) for name, share in shares
    ]
    return [
        quiet(_("An importance is an average over all cases. One case can owe an input far more.")),
        table([_("Input"), _("Importance (Shapley)")], rows),
        table([], interaction_rows(state.model, node)),
    ]
