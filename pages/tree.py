"""Tree: the whole reasoning, with any node opened."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets import frame
from pages.widgets.case import summary
from pages.widgets.downloads import pdf_button
from pages.widgets.jobs import job_panel
from pages.widgets.selection import case_header
from pages.widgets.tree.node_panel import choose_node, chosen_node, node_panel
from pages.widgets.tree.outline import tree_view
from pages.widgets.view import heading, quiet, show
from pages.widgets.workbench.player import player
from reports import prose
from reports.drawing.timeline import draw_timeline

with frame.page(N_("Tree")) as workspace:
    assessment = case_header(
        workspace, N_("Tree"), _("This page draws the reasoning behind a score, and opens any step of it.")
    )
    found = assessment.explanation
    node = chosen_node(found.model)
    job_panel(workspace)

    with st.container(key="wide"):
        drawing, details = st.columns([3, 2], gap="medium")
    with drawing:
        show(
            tree_view(found, node.id, shown=assessment.applies),
            key="tree",
            on_pick=choose_node,
        )
        show(quiet(prose.confidence(assessment)), draw_timeline(assessment, 760))
        heading(_("Not measured"), small=True)
        summary.not_measured(workspace, assessment)
        pdf_button(workspace, assessment)
    with details, st.container(key="pinned"), st.container(key="details"):
        if assessment.case.playable:
            show(player(assessment.case), key="small_player")
        node_panel(workspace, assessment, node)
