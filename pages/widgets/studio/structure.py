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
from pages.widgets.controls import saved
from pages.widgets.forms import Field, Form
from pages.widgets.studio.state import StudioState
from pages.widgets.tree.node_panel import choose_node
from pages.widgets.view import plain, quiet, show
from pages.widgets.visit import person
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
            placeholder=_("{title} is {label}."),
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
            f"kind_{node.id}", node.way, lambda m, kind: structure.change_kind(m, node.id, kind)
        )
        st.selectbox(
            _("How it combines its inputs"),
            ["weights", "rules", "sugeno", "choquet"],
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
            state.button(
                _("Add it"),
                lambda model: structure.add_measure(model, node.id, measure, MEASURES[measure].range),
                (node.id, measure),
                disabled=not measure,
            )
        _new_question(state, node)
        with Form(state.workspace, f"group {node.id}", border=True) as form:
            label = _("Put these inputs under a new node")
            members = form.several(f"group members {node.id}", label, node.inputs, format_func=title)
            name = form.text(f"group name {node.id}", _("The new node's name"))
            form.button(
                _("Add the node"),
                lambda: state.edit(
                    lambda model: structure.add_group(model, node.id, name.value, members.value)
                ),
            )
        with st.expander(_("Add a MATLAB system (.fis) under this node")), frame.explained():
            _subtree(state, node)
    else:
        _measure_chooser(state, node)
    if node.id == model.root:
        return
    _warning_editor(state, node)
    below = {each.id for each, _depth in model.outline(node.id)}
    parents = [each.id for each, _depth in model.outline() if each.inputs and each.id not in below]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        parent = st.selectbox(_("Another parent"), parents, format_func=title)
        state.button(_("Move there"), lambda model: structure.move(model, node.id, parent), (node.id, parent))
        state.button(
            _("Feed it too"), lambda model: structure.attach(model, node.id, parent), (node.id, parent)
        )
    state.button(
        _("Remove this node"),
        lambda model: structure.remove(model, node.id),
        node.id,
        help=_("Undo brings it back."),
    )


def _new_question(state: StudioState, node: Node) -> None:
    def add() -> None:
        state.edit(lambda model: structure.add_question(model, node.id, typed.value))
        _open_newest_input(state, node)

    with Form(
        state.workspace, f"new question {node.id}", horizontal=True, vertical_alignment="bottom"
    ) as form:
        example = _("Does it say that an election was rigged?")
        typed = form.text(f"new question {node.id}", _("Add a question for the LLM"), placeholder=example)
        form.button(_("Add the question"), add)


def _open_newest_input(state: StudioState, parent: Node) -> None:
    choose_node(studio.current(state.workspace, person()).edited.model.nodes[parent.id].inputs[-1])


def _measure_chooser(state: StudioState, node: Node) -> None:
    """One of our measures has nothing of its own to keep. An imported input has its labels, in its own units."""
    if node.question:
        return
    is_stretched = node.measure in MEASURES or st.checkbox(
        _("Stretch its labels over the measure's range"), True, key=f"stretch_{node.id}"
    )
    st.selectbox(
        _("The measure that it reads"),
        list(dict.fromkeys([*MEASURES, node.measure])),
        format_func=_measure,
        **state.bound(
            f"reads_{node.id}", node.measure, lambda m, to: studio.with_measure(m, node.id, to, is_stretched)
        ),
    )


def _warning_editor(state: StudioState, node: Node) -> None:
    choices = {None: _("At any level"), 0.5: _("Only below 0.5, where it reassures"), 0: _("Never")}
    if node.warns_from not in choices:
        choices[node.warns_from] = _("Only below {level}", level=figure(node.warns_from or 0, "g"))
    levels = list(choices)
    st.selectbox(
        _("When it may lower the node above it"),
        range(len(levels)),
        format_func=lambda at: choices[levels[at]],
        help=_("A mild warning would otherwise pull a strong one down. Rules decide this for themselves."),
        **state.bound(
            f"warns_{node.id}",
            levels.index(node.warns_from),
            lambda model, at: editing.set_fields(model, node.id, warns_from=levels[at]),
        ),
    )


def _measure(name: str) -> str:
    if name not in MEASURES:
        return _("{name} (not a measure of Factloom's)", name=name)
    low, high = map(number, MEASURES[name].range)
    return (
        _(
            "{title} ({low} to {high} {unit}",
            title=pgettext("model", MEASURES[name].title),
            low=low,
            high=high,
            unit=pgettext("unit", MEASURES[name].unit),
        ).rstrip()
        + ")"
    )


def _subtree(state: StudioState, node: Node) -> None:
    with Form(state.workspace, f"system {node.id}") as form:
        if upload := form.upload(
            "fis", _("A Mamdani or Sugeno system with one output"), type=["fis"], max_upload_size=1
        ).value:
            with saved(state.workspace, upload) as path:
                _binding(state, node, form, models.read_model(path))


def _binding(state: StudioState, node: Node, form: Form, system: Model) -> None:
    def change(model: Model) -> Document:
        chosen = {name: field.value or "" for name, field in measures.items()}
        return studio.with_subtree(model, system, node.id, chosen, stretch.value, reverse.value)

    measures: dict[str, Field[str | None]] = {}
    for each in (system.nodes[name] for name in system.nodes[system.root].inputs):
        title = plain(
            _(
                "{title} ({range} to {range_2}) reads",
                title=each.title,
                range=number(each.range[0]),
                range_2=number(each.range[1]),
            )
        )
        measures[each.id] = form.select(
            f"binding {each.id}", title, MEASURES, each.measure, format_func=_measure
        )
    stretch = form.checkbox("stretch", _("Stretch each input's labels over its measure's range"), True)
    reverse = form.checkbox("reverse", _("A low output raises suspicion"))

    def add() -> None:
        state.edit(change)
        _open_newest_input(state, node)

    form.button(_("Add the system"), add)
