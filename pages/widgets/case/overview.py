"""A case's first section: the workbench, the chosen claim beside it, and the reasons below."""

import streamlit as st

from core.base.translation import _
from core.review.assess import Assessment
from core.workspace import Workspace
from pages.widgets import frame
from pages.widgets.case import claims, reasons, summary
from pages.widgets.case.claim_panel import claim_panel
from pages.widgets.case.review import review_panel
from pages.widgets.case.transcript_tools import transcript_tools
from pages.widgets.downloads import pdf_button
from pages.widgets.workbench.bench import workbench


def overview(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    with st.container(key="wide"):
        left, right = st.columns([13, 7], gap="medium")
    with left:
        summary.band(assessment)
        with st.container(key="notices"):
            summary.draft_notice(workspace, assessment)
            summary.cautions(assessment)
        workbench(workspace, assessment)
        with st.container(horizontal=True):
            claims.add_claim(workspace, case)
            transcript_tools(workspace, assessment)
        reasons.main_reasons(workspace, assessment)
        summary.context(assessment)
        summary.same_post(workspace, case)
    with right, st.container(key="pinned"):
        with st.container():
            summary.verdict(assessment)
        with st.container():
            claim_panel(workspace, assessment)
        with st.container():
            review_panel(workspace, assessment)
        with st.container(horizontal=True):
            pdf_button(workspace, assessment)
            if assessment.verdicts and st.button(_("Edit the article")):
                frame.go("Report", id=case.id, view="Article")
