"""Buttons that hand over a case's exports."""

from pathlib import Path

import streamlit as st

from core.intake.corrections import describe
from core.review.assess import Assessment
from core.review.bundle import export_bundle
from core.workspace import Workspace
from reports.export import case_pdf, claim_review_json


def pdf_button(
    workspace: Workspace, assessment: Assessment, one_page: bool = False, real_names: bool = False
) -> None:
    st.download_button(
        "Download the PDF report",
        lambda: case_pdf(workspace, assessment, one_page, real_names),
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
        pdf_button(workspace, assessment, length == "One page", named)
        st.download_button(
            "ClaimReview",
            lambda: claim_review_json(workspace, assessment),
            f"{stem}-claimreview.json",
            help="The verdict as schema.org data."
            if assessment.verdict
            else "Record a verdict on the Case page first.",
            disabled=assessment.verdict is None,
            on_click="ignore",
        )
        st.download_button(
            "Case bundle",
            lambda: export_bundle(workspace, assessment),
            f"{stem}.factloom",
            help="The whole case with its recording, for another Factloom to import.",
            on_click="ignore",
        )
        with st.popover("Claim and published address"), st.form(f"claim_{case.id}", border=False):
            claim = st.text_area("The claim, in one sentence", case.claim)
            review_url = st.text_input("Where your fact-check is published", case.content.review_url)
            if st.form_submit_button("Save"):
                describe(workspace, case.id, claim=claim, review_url=review_url)
                st.rerun()
