"""Editing a node's wording and its place in the tree."""

import functools
from typing import Any

import streamlit as st

from core import models
from core.base.phrasing import number
from core.glmp import editing, structure
from core.glmp.model import Document, Model, Node
from core.glmp.node_parsing import PLACEHOLDERS
from core.measures.catalogue import MEASURES
from core.models import studio
from pages.widgets import frame
from pages.widgets.controls import clear_uploader, saved, uploader_key
from pages.widgets.person import person
from pages.widgets.studio.state import StudioState
from pages.widgets.view import plain, quiet, show
from reports.prose import KIND_NAMES


def wording_editor(state: StudioState, node: Node) -> None:
    def field(name: str, value: object) -> dict[str, Any]:
        return state.bound(
            f"{name}_{node.id}",
            value,
            lambda model, new: editing.set_fields(model, node.id, **{name: new or None}),
        )

    def reword(term: str, model: Model, text: str) -> Document:
        latest = editing.node_of(model, node.id)
        each = (
            latest.sentence
            if isinstance(latest.sentence, dict)
            else dict.fromkeys(latest.terms, latest.sentence)
        )
        return editing.set_fields(model, node.id, sentence=each | {term: text})

    st.text_input("Name", **field("title", node.title))
    st.text_area("Description", height=68, **field("description", node.description))
    for term in node.terms:
        sentence = node.sentence.get(term, "") if isinstance(node.sentence, dict) else node.sentence
        binding = state.bound(f"sentence_{node.id}_{term}", sentence, functools.partial(reword, term))
        st.text_input(plain(f"Its sentence when {term}"), placeholder="{title} is {label}.", **binding)
    show(quiet("A sentence may use ", ", ".join(f"{{{name}}}" for name in PLACEHOLDERS), "."))
    st.toggle("A low value raises suspicion", **field("reverse", node.reverse))


def structure_editor(state: StudioState, node: Node) -> None:
    model = state.model

    def title(name: str) -> str:
        return model.nodes[name].title

    if node.inputs:
        binding = state.bound(
            f"kind_{node.id}", node.kind, lambda m, kind: structure.change_kind(m, node.id, kind)
        )
        st.selectbox(
            "How it combines its inputs", list(KIND_NAMES)[1:], format_func=KIND_NAMES.__getitem__, **binding
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            offered = [
                name for name in MEASURES if name not in {model.nodes[each].measure for each in node.inputs}
            ]
            measure = st.selectbox("Add a measure", offered, format_func=lambda name: MEASURES[name].title)
            if st.button("Add it", disabled=not measure):
                state.apply(lambda m: structure.add_measure(m, node.id, measure, MEASURES[measure].range))
        with st.form(f"group_{node.id}", clear_on_submit=True):
            members = st.multiselect("Put these inputs under a new node", node.inputs, format_func=title)
            name = st.text_input("The new node's name")
            if st.form_submit_button("Add the node"):
                state.apply(lambda m: structure.add_group(m, node.id, name, members))
        with st.expander("Add a MATLAB system (.fis) under this node"), frame.explained():
            _subtree(state, node)
    else:
        binding = state.bound(
            f"reads_{node.id}", node.measure, lambda m, to: editing.set_fields(m, node.id, measure=to)
        )
        st.selectbox(
            "The measure that it reads",
            list(dict.fromkeys([*MEASURES, node.measure])),
            format_func=_measure,
            **binding,
        )
    if node.id == model.root:
        return
    _warning_editor(state, node)
    below = {each.id for each, _ in model.outline(node.id)}
    parents = [each.id for each, _ in model.outline() if each.inputs and each.id not in below]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        parent = st.selectbox("Another parent", parents, format_func=title)
        if st.button("Move there"):
            state.apply(lambda m: structure.move(m, node.id, parent))
        if st.button("Feed it too"):
            state.apply(lambda m: structure.attach(m, node.id, parent))
    if st.button("Remove this node", help="Undo brings it back."):
        state.apply(lambda m: structure.remove(m, node.id))


def _warning_editor(state: StudioState, node: Node) -> None:
    choices = {None: "At any level", 0.5: "Only below 0.5, where it reassures", 0: "Never"}
    if node.warns_from not in choices:
        choices[node.warns_from] = f"Only below {node.warns_from:g}"
    by_words = {words: level for level, words in choices.items()}
    st.selectbox(
        "When it may lower the node above it",
        list(by_words),
        help="A mild warning would otherwise pull a strong one down. Rules decide this for themselves.",
        **state.bound(
            f"warns_{node.id}",
            choices[node.warns_from],
            lambda model, words: editing.set_fields(model, node.id, warns_from=by_words[words]),
        ),
    )


def _measure(name: str) -> str:
    if name not in MEASURES:
        return f"{name} (not a measure of Factloom's)"
    low, high = map(number, MEASURES[name].range)
    return f"{MEASURES[name].title} ({low} to {high} {MEASURES[name].unit}".rstrip() + ")"


def _subtree(state: StudioState, node: Node) -> None:
    upload = st.file_uploader(
        "A Mamdani system with one output", ["fis"], key=uploader_key("fis"), max_upload_size=1
    )
    if not upload:
        return
    with saved(state.workspace, upload) as path:
        system = models.read_model(path)
    measures = {}
    for each in (system.nodes[name] for name in system.nodes[system.root].inputs):
        title = plain(f"{each.title} ({number(each.range[0])} to {number(each.range[1])}) reads")
        known = list(MEASURES).index(each.measure) if each.measure in MEASURES else None
        measures[each.id] = st.selectbox(title, MEASURES, known, _measure, f"bind_{each.id}") or ""
    stretch = st.checkbox("Stretch each input's labels over its measure's range", True)
    reverse = st.checkbox("A low output raises suspicion")
    if st.button("Add the system"):
        studio.edit(
            state.workspace,
            lambda m: studio.with_subtree(m, system, node.id, measures, stretch, reverse),
            person(),
        )
        clear_uploader("fis")
        st.rerun()
