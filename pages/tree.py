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
from pages.widgets.view import quiet, show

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
        legend = _("Click any node. Levels run from 0 (blue, reassuring) to 1 (red, suspicious). ")
        legend += _("A node with no colour adds nothing to this score, and a grey one was not measured.")
        show(
            quiet(legend),
            tree_view(found, node.id, shown=assessment.applies),
            key="tree",
            on_pick=choose_node,
        )
        pdf_button(workspace, assessment)
    with details, st.container(key="pinned"):
        if assessment.case.playable:
            summary.player(assessment.case, "small_player")
        summary.offer_remedy(workspace, found.nodes[node.id])
        node_panel(workspace, assessment, node)
