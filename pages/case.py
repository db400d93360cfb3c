"""Case: the claims, the score, the reasons, and what was read."""

import streamlit as st

from pages.widgets import frame
from pages.widgets.case import claims, details, summary
from pages.widgets.case.record import seen_before
from pages.widgets.case.spread import who_spread_it
from pages.widgets.case.verdict import verdict_control
from pages.widgets.controls import sections
from pages.widgets.downloads import pdf_button
from pages.widgets.jobs import job_panel
from pages.widgets.selection import case_header
from pages.widgets.view import show
from reports.drawing.timeline import draw_timeline

with frame.page("Case") as workspace:
    assessment = case_header(workspace, "This page shows how suspicious one video is, and why.")
    case = assessment.case
    job_panel(workspace)

    left, right = st.columns([1, 1], gap="medium")
    with left:
        summary.player(case, "player")
        show(draw_timeline(assessment, 680))
    with right:
        claims.leading(assessment)
        summary.score(assessment)
        summary.main_reasons(assessment)
        summary.context(assessment)
        with st.container(horizontal=True):
            pdf_button(workspace, assessment)
            if st.button("Open the tree"):
                frame.go("Tree", id=case.id)

    section = sections(
        [
            "Claims",
            "Verdict",
            "Transcript",
            "Seen before",
            "Who spread it",
            "Key frames",
            "Not measured",
            "File",
        ],
        "case_section",
    )
    if section == "Claims":
        claims.claims_section(workspace, assessment)
    elif section == "Verdict":
        verdict_control(workspace, case)
    elif section == "Transcript":
        details.transcript(workspace, assessment)
    elif section == "Seen before":
        seen_before(assessment)
    elif section == "Who spread it":
        who_spread_it(workspace, assessment)
    elif section == "Key frames":
        details.key_frames(case)
    elif section == "Not measured":
        summary.not_measured(workspace, assessment)
    else:
        details.file_facts(workspace, case)
