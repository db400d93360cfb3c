"""Network: who spreads what on the left, and what the crowd's reputations say on the right."""

import streamlit as st

from core.base.translation import N_, _
from core.circulation import community
from pages.widgets import frame, jobs
from pages.widgets.controls import sections
from pages.widgets.network import (
    choice,
    evaluation,
    filters,
    graph,
    items,
    people,
    ranking,
    rings,
    unlabelled,
)
from pages.widgets.view import heading

SECTIONS = {
    N_("People"): people.people,
    N_("Items"): items.items,
    N_("Rings"): rings.ring_section,
    N_("Evaluation"): evaluation.evaluation,
    N_("Without labels"): unlabelled.unlabelled,
}

with frame.page(N_("Network")) as workspace:
    if community.unlabelled(workspace).messages.empty:
        heading(_("Network"))
        jobs.empty_page(
            workspace,
            _(
                "This page draws who spreads what in WhatsApp groups, beside each person's reputation. "
                "Import exports under Chats, or try the sample."
            ),
        )
        with st.expander(_("Evaluate the crowd methods on tables from another platform")):
            evaluation.uploaded_set(workspace)
        frame.end()
    jobs.job_panel(workspace)
    left, right = st.columns(2, gap="medium")
    with left:
        view = filters.chosen_view(workspace)
        chosen = choice.current(workspace)
        graph.network_graph(workspace, view, chosen)
        ranking.ranked_table(workspace, view, chosen)
    with right, frame.explained():
        SECTIONS[sections(list(SECTIONS), choice.SECTION_KEY)](workspace, view, chosen)
