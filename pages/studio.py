"""Model studio: retune the reasoning by eye, and see what changes."""

import streamlit as st

from pages.widgets import frame
from pages.widgets.controls import sections
from pages.widgets.jobs import empty_page
from pages.widgets.selection import case_chooser, chosen_case
from pages.widgets.studio import effect, versions
from pages.widgets.studio.cues import cue_editor
from pages.widgets.studio.learn import learn
from pages.widgets.studio.node import node_editor
from pages.widgets.studio.state import StudioState
from pages.widgets.view import heading

SECTIONS = {
    "Edit the tree": node_editor,
    "Cues": cue_editor,
    "Before and after": effect.before_and_after,
    "What if": effect.what_if,
    "Learn from labels": learn,
    "Versions": lambda state: versions.version_list(state.workspace),
}

with frame.page("Studio") as workspace:
    state = StudioState.open(workspace, chosen_case(workspace))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        heading("Model studio", f"A draft from {state.draft.base.title}")
        if state.case:
            case_chooser(workspace, state.case)
        versions.draft_controls(state)
    if state.case:
        effect.effect_strip(state)
    else:
        empty_page(
            workspace,
            "Here an expert retunes how Factloom reasons. With a case, every edit shows its effect.",
        )
    SECTIONS[sections(list(SECTIONS), "studio_section")](state)
