"""Buttons that hand over a case's exports."""

from pathlib import Path

import streamlit as st

from core.assess import Assessment
from core.workspace import Workspace
from reports.export import case_pdf


def pdf_button(workspace: Workspace, assessment: Assessment) -> None:
    st.download_button(
        "Download the PDF report",
        lambda: case_pdf(workspace, assessment),
        f"{Path(assessment.case.file).stem}-report.pdf",
        "application/pdf",
        type="primary",
        on_click="ignore",
    )
