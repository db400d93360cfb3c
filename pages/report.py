"""Report: the narrative, its prompt, and the exports."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets import frame
from pages.widgets.downloads import exports
from pages.widgets.report.answer import answer_panel
from pages.widgets.report.narrative import narrative_panel
from pages.widgets.report.prompt import narrative_in_progress, prompt_panel
from pages.widgets.selection import case_header
from pages.widgets.view import heading

with frame.page(N_("Report")) as workspace:
    assessment = case_header(
        workspace, N_("Report"), _("This page writes a case's narrative and exports its report.")
    )
    language = exports(workspace, assessment)
    with st.container(key="wide"):
        text, prompt = st.columns(2, gap="medium")
    with text:
        writing = narrative_in_progress(workspace, assessment)
        narrative_panel(workspace, assessment, language)
    with prompt, frame.explained():
        answer_panel(workspace, assessment, language)
        heading(_("How the narrative is written"), small=True)
        prompt_panel(workspace, assessment, language, writing)
