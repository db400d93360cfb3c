"""Model studio: retune the reasoning by eye, and see what changes."""

import streamlit as st

from core.base.translation import N_, _
from core.models import studio
from core.workspace import test_rows
from pages.widgets import frame
from pages.widgets.controls import sections
from pages.widgets.jobs import empty_page, job_panel
from pages.widgets.selection import case_chooser, chosen_case
from pages.widgets.studio import effect, saving, test_set, versions
from pages.widgets.studio.clashes import others_edits
from pages.widgets.studio.cues import cue_editor
from pages.widgets.studio.learn import learn
from pages.widgets.studio.node import node_editor
from pages.widgets.studio.state import StudioState
from pages.widgets.view import heading
from pages.widgets.visit import person

SECTIONS = {
    N_("Edit the tree"): node_editor,
    N_("Cues"): cue_editor,
    N_("Before and after"): effect.before_and_after,
    N_("What if"): effect.what_if,
    N_("Test set"): test_set.section,
    N_("Learn from labels"): learn,
    N_("Versions"): lambda state: versions.version_list(state.workspace),
}

with frame.page(N_("Studio")) as workspace:
    saving.open_example()
    state = StudioState.open(workspace, chosen_case(workspace))
    merger = studio.merger(workspace, state.draft)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        heading(
            _("Model studio"),
            _("Your draft, from {title}", title=state.draft.base.title)
            if person()
            else _("A draft that all who give no name share, from {title}", title=state.draft.base.title),
        )
        if state.case:
            case_chooser(workspace, state.case)
        saving.draft_controls(state, merger)
    with st.container():
        if merger:
            others_edits(state, merger)
    if state.case or test_rows.name(workspace):
        effect.effect_strip(state)
        job_panel(workspace)
    else:
        empty_page(
            workspace,
            _(
                "Here an expert retunes how Factloom reasons. With a case or a test set, every edit shows its effect."
            ),
        )
    SECTIONS[sections(list(SECTIONS), "studio_section")](state)
