"""Editing a node's wording and its place in the tree."""

import functools
from typing import Any

import streamlit as st

from core import models
from core.base.phrasing import figure, number
from core.base.translation import _, pgettext
from core.glmp import editing, structure
from core.glmp.explanation import label_in_words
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

    st.text_input(_("Name"), **field("title", node.title))
    st.text_area(_("Description"), height=68, **field("description", node.description))
    for term in node.terms:
        sentence = node.sentence.get(term, "") if isinstance(node.sentence, dict) else node.sentence
        binding = state.bound(f"sentence_{node.id}_{term}", sentence, functools.partial(reword, term))
        st.text_input(
            plain(_("Its sentence when {term}", term=label_in_words(term))),
            placeholder="{title} is {label}.",
            **binding,
        )
    show(quiet(_("A sentence may use "), ", ".join(f"{{{name}}}" for name in PLACEHOLDERS), "."))
    st.toggle(_("A low value raises suspicion"), **field("reverse", node.reverse))


def structure_editor(state: StudioState, node: Node) -> None:
    model = state.model

    def title(name: str) -> str:
        return model.nodes[name].title

    if node.inputs:
        binding = state.bound(
            f"kind_{node.id}", node.kind, lambda m, kind: structure.change_kind(m, node.id, kind)
        )
        st.selectbox(
            _("How it combines its inputs"),
            list(KIND_NAMES)[1:],
            format_func=lambda kind: _(KIND_NAMES[kind]),
            **binding,
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            offered = [
                name for name in MEASURES if name not in {model.nodes[each].measure for each in node.inputs}
            ]
            measure = st.selectbox(
                _("Add a measure"), offered, format_func=lambda name: pgettext("model", MEASURES[name].title)
            )
            if st.button(_("Add it"), disabled=not measure):
                state.apply(lambda m: structure.add_measure(m, node.id, measure, MEASURES[measure].range))
        with st.form(f"group_{node.id}", clear_on_submit=True):
            members = st.multiselect(_("Put these inputs under a new node"), node.inputs, format_func=title)
            name = st.text_input(_("The new node's name"))
            if st.form_submit_button(_("Add the node")):
                state.apply(lambda m: structure.add_group(m, node.id, name, members))
        with st.expander(_("Add a MATLAB system (.fis) under this node")), frame.explained():
            _subtree(state, node)
    else:
        binding = state.bound(
            f"reads_{node.id}", node.measure, lambda m, to: editing.set_fields(m, node.id, measure=to)
        )
        st.selectbox(
            _("The measure that it reads"),
            list(dict.fromkeys([*MEASURES, node.measure])),
            format_func=_measure,
            **binding,
        )
    if node.id == model.root:
        return
    _warning_editor(state, node)
    below = {each.id for each, _depth in model.outline(node.id)}
    parents = [each.id for each, _depth in model.outline() if each.inputs and each.id not in below]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        parent = st.selectbox(_("Another parent"), parents, format_func=title)
        if st.button(_("Move there")):
            state.apply(lambda m: structure.move(m, node.id, parent))
        if st.button(_("Feed it too")):
            state.apply(lambda m: structure.attach(m, node.id, parent))
    if st.button(_("Remove this node"), help=_("Undo brings it back.")):
        state.apply(lambda m: structure.remove(m, node.id))


def _warning_editor(state: StudioState, node: Node) -> None:
    choices = {None: _("At any level"), 0.5: _("Only below 0.5, where it reassures"), 0: _("Never")}
    if node.warns_from not in choices:
        choices[node.warns_from] = _("Only below {level}", level=figure(node.warns_from or 0, "g"))
    by_words = {words: level for level, words in choices.items()}
    st.selectbox(
        _("When it may lower the node above it"),
        list(by_words),
        help=_("A mild warning would otherwise pull a strong one down. Rules decide this for themselves."),
        **state.bound(
            f"warns_{node.id}",
            choices[node.warns_from],
            lambda model, words: editing.set_fields(model, node.id, warns_from=by_words[words]),
        ),
    )


def _measure(name: str) -> str:
    if name not in MEASURES:
        return _("{name} (not a measure of Factloom's)", name=name)
    low, high = map(number, MEASURES[name].range)
    return (
        _(
            "{title} ({low} to {high} {unit}",
            title=MEASURES[name].title,
            low=low,
            high=high,
            unit=MEASURES[name].unit,
        ).rstrip()
        + ")"
    )


def _subtree(state: StudioState, node: Node) -> None:
    upload = st.file_uploader(
        _("A Mamdani system with one output"), ["fis"], key=uploader_key("fis"), max_upload_size=1
    )
    if not upload:
        return
    with saved(state.workspace, upload) as path:
        system = models.read_model(path)
    measures = {}
    for each in (system.nodes[name] for name in system.nodes[system.root].inputs):
        title = plain(
            _(
                "{title} ({range} to {range_2}) reads",
                title=each.title,
                range=number(each.range[0]),
                range_2=number(each.range[1]),
            )
        )
        known = list(MEASURES).index(each.measure) if each.measure in MEASURES else None
        measures[each.id] = st.selectbox(title, MEASURES, known, _measure, f"bind_{each.id}") or ""
    stretch = st.checkbox(_("Stretch each input's labels over its measure's range"), True)
    reverse = st.checkbox(_("A low output raises suspicion"))
    if st.button(_("Add the system")):
        studio.edit(
            state.workspace,
            lambda m: studio.with_subtree(m, system, node.id, measures, stretch, reverse),
            person(),
        )
        clear_uploader("fis")
        st.rerun()
