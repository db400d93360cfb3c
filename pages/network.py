"""Network: who spreads what on the left, and what the crowd's reputations say on the right."""

import streamlit as st

from core.circulation import community
from pages.widgets import frame, jobs
from pages.widgets.controls import sections
from pages.widgets.network import choice, evaluation, filters, graph, items, people, ranking, unlabelled
from pages.widgets.view import heading

SECTIONS = {
    "People": people.people,
    "Items": items.items,
    "Evaluation": evaluation.evaluation,
    "Without labels": unlabelled.unlabelled,
}

with frame.page("Network") as workspace:
    if community.unlabelled(workspace).messages.empty:
        heading("Network")
        jobs.empty_page(
            workspace,
            "This page draws who spreads what in WhatsApp groups, beside each person's reputation. "
            "Import exports under Chats, or try the sample.",
        )
        with st.expander("Evaluate the crowd methods on tables from another platform"):
            evaluation.uploaded_set(workspace)
        st.stop()
    jobs.job_panel(workspace)
    left, right = st.columns(2, gap="medium")
    with left:
        view = filters.chosen_view(workspace)
        chosen = choice.current(workspace)
        graph.network_graph(workspace, view, chosen)
        ranking.ranked_table(workspace, view, chosen)
    with right, frame.explained():
        SECTIONS[sections(list(SECTIONS), choice.SECTION_KEY)](workspace, view, chosen)
