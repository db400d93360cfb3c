"""Buttons that hand over a case's exports."""

from pathlib import Path

import streamlit as st

from core.desk.newsroom import load_desk
from core.intake.corrections import describe
from core.review.assess import Assessment
from core.review.bundle import export_bundle
from core.workspace import Workspace
from pages.widgets.frame import explained
from pages.widgets.view import quiet, show
from reports.claimreview import lacking
from reports.export import case_pdf, claim_review_json


def pdf_button(
    workspace: Workspace,
    assessment: Assessment,
    one_page: bool = False,
    real_names: bool = False,
    with_place: bool = False,
) -> None:
    st.download_button(
        "Download the PDF report",
        lambda: case_pdf(workspace, assessment, one_page, real_names, with_place),
        f"{Path(assessment.case.file).stem}-report.pdf",
        "application/pdf",
        type="primary",
        on_click="ignore",
    )


def exports(workspace: Workspace, assessment: Assessment) -> None:
    case, stem = assessment.case, Path(assessment.case.file).stem
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        length = st.radio("Length", ["Full", "One page"], horizontal=True, label_visibility="collapsed")
        named = bool(assessment.connections.spread.shares) and st.checkbox("Name the sharers")
        placed = bool(case.reading.origin and case.reading.origin.place) and st.checkbox("Include the place")
        pdf_button(workspace, assessment, length == "One page", named, placed)
        st.download_button(
            "ClaimReview",
            lambda: claim_review_json(workspace, assessment),
            f"{stem}-claimreview.json",
            help="The verdict as schema.org data."
            if assessment.verdicts
            else "Record a verdict on the Case page first.",
            disabled=not assessment.verdicts,
            on_click="ignore",
        )
        st.download_button(
            "Case bundle",
            lambda: export_bundle(workspace, assessment, placed),
            f"{stem}.factloom",
            help="The whole case with its recording, for another Factloom to import.",
            on_click="ignore",
        )
        with st.popover("Published address"), st.form(f"address_{case.id}", border=False), explained():
            review_url = st.text_input("Where your fact-check is published", case.content.review_url)
            if st.form_submit_button("Save"):
                describe(workspace, case.id, review_url=review_url)
                st.rerun()

    if assessment.verdicts and (faults := lacking(case, load_desk(workspace))):
        show(quiet(" ".join(faults)))
