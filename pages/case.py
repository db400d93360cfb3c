"""Case: the claims, the score, the reasons, and what was read."""

import streamlit as st

from core.intake.kinds import KINDS
from core.workspace.verdicts import WHOLE_CASE
from pages.widgets import frame
from pages.widgets.case import claims, details, origin, reasons, summary
from pages.widgets.case.bench import claim_bench, has_one_form
from pages.widgets.case.casework import notes_and_history
from pages.widgets.case.correcting import line_editor
from pages.widgets.case.frames import key_frames
from pages.widgets.case.review import review_panel
from pages.widgets.case.spread import who_spread_it
from pages.widgets.case.verdict import verdict_control
from pages.widgets.controls import sections
from pages.widgets.downloads import pdf_button
from pages.widgets.jobs import job_panel
from pages.widgets.selection import case_header
from pages.widgets.typed import keep_typing
from pages.widgets.view import show
from reports.drawing.timeline import draw_timeline

with frame.page("Case") as workspace:
    assessment = case_header(
        workspace, "Case", "This page shows what one video claims, how suspicious it is, and why."
    )
    case = assessment.case
    keep_typing(workspace)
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
        if case.transcript and st.toggle("Correct the transcript line by line", key="correcting"):
            line_editor(workspace, case)
        else:
            show(draw_timeline(assessment, 680))
    with right:
        with st.container():
            if not has_one_form(assessment):
                summary.verdict(assessment)
        with st.container():
            claim_bench(workspace, assessment)
        with st.container():
            review_panel(workspace, assessment)
        with st.container(horizontal=True):
            pdf_button(workspace, assessment)
            if st.button("Open the tree"):
                frame.go("Tree", id=case.id)

    has = KINDS[case.kind].has
    drawn = {
        "Claims": lambda: claims.claims_section(workspace, assessment),
        "Verdict": lambda: verdict_control(workspace, case, WHOLE_CASE, asks_for_claim=True),
        "Notes": lambda: notes_and_history(workspace, case),
        "Transcript": lambda: details.transcript(workspace, assessment),
        "Origin": lambda: origin.origin_section(case),
        "Seen before": lambda: origin.seen_before(workspace, assessment),
        "Who spread it": lambda: who_spread_it(workspace, assessment),
        "Key frames": lambda: key_frames(case),
        "Not measured": lambda: summary.not_measured(workspace, assessment),
        "File": lambda: details.file_facts(workspace, case),
    }
    if has_one_form(assessment):
        del drawn["Verdict"]
    has = (*has, "post") if "file" in has or case.content.source else has
    needs = {"Origin": "post", "Seen before": "file", "Key frames": "picture"}
    drawn[sections([name for name in drawn if name not in needs or needs[name] in has], "case_section")]()
