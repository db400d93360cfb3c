"""Case: the claims, the score, the reasons, and what was read."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets import frame
from pages.widgets.case import claims, reasons, summary
from pages.widgets.case.claim_panel import claim_panel
from pages.widgets.case.line_editor import line_editor
from pages.widgets.case.review import review_panel
from pages.widgets.case.sections import case_sections
from pages.widgets.downloads import pdf_button
from pages.widgets.jobs import job_panel
from pages.widgets.selection import case_header
from pages.widgets.view import show
from reports.drawing.timeline import draw_timeline

with frame.page(N_("Case")) as workspace:
    assessment = case_header(
        workspace, N_("Case"), _("This page shows what one video claims, how suspicious it is, and why.")
    )
    case = assessment.case
    job_panel(workspace, case.id)

    left, right = st.columns([1, 1], gap="medium")
    with left:
        summary.player(case, "player")
        summary.draft_notice(workspace, assessment)
        claims.leading(assessment)
        summary.score(assessment)
        reasons.main_reasons(workspace, assessment)
        summary.context(assessment)
        summary.same_post(workspace, case)
        if case.transcript and st.toggle(_("Correct the transcript line by line"), key="correcting"):
            line_editor(workspace, case)
        else:
            show(draw_timeline(assessment, 680))
    with right:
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
            if st.button(_("Open the tree")):
                frame.go("Tree", id=case.id)

    case_sections(workspace, assessment)
