"""The tree beside the editor of the chosen node."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets.studio.choquet import choquet_editor
from pages.widgets.studio.question import question_editor
from pages.widgets.studio.rules import output_editor, rule_editor
from pages.widgets.studio.state import StudioState
from pages.widgets.studio.structure import structure_editor, wording_editor
from pages.widgets.studio.terms import term_editor
from pages.widgets.studio.weights import weight_editor
from pages.widgets.tree.node_panel import choose_node, chosen_node
from pages.widgets.tree.outline import tree_view
from pages.widgets.view import heading, quiet, show

_COMBINERS = {
    "weights": (N_("Weights"), weight_editor),
    "rules": (N_("Rules"), rule_editor),
    "choquet": (N_("Choquet measure"), choquet_editor),
}


def node_editor(state: StudioState) -> None:
    node = chosen_node(state.model)
    part_key = f"part_{node.id}_{node.kind}"
    is_table = (
        st.session_state.get("rules_view") == "Table" and st.session_state.get(part_key, "Rules") == "Rules"
    )
    with st.container(key="whole" if node.rules and is_table else "wide"):  # a table of rules needs the width
        drawing, editor = st.columns([5, 4], gap="medium")
    with drawing:
        tree = tree_view(state.after, node.id, state.before)
        show(
            quiet(_("Click a node to edit it. Arrows mark the levels that your edits moved.")),
            tree,
            key="tree",
            on_pick=choose_node,
        )
    with editor, st.container(key="details"):
        heading(
            node.level_title if node.question else node.title,
            state.after.nodes[node.id].sentence if state.case else "",
            small=True,
        )
        editors = dict([_COMBINERS[node.kind]] if node.inputs else [])
        editors |= {N_("Question"): question_editor} if node.question else {}
        editors |= {N_("Results"): output_editor} if node.outputs else {}
        editors |= {
            N_("Labels"): term_editor,
            N_("Wording"): wording_editor,
            N_("Structure"): structure_editor,
        }
        first = next(iter(editors))
        part = st.segmented_control(
            _("Part"),
            list(editors),
            default=first,
            format_func=_,
            required=True,
            label_visibility="collapsed",
            key=part_key,
        )
        editors[part if part in editors else first](state, node)
