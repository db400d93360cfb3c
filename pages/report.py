"""Report: the article, the narrative that explains the score, and the exports."""

import streamlit as st

from core.base.translation import N_, _
from pages.widgets import frame
from pages.widgets.case.review import review_panel
from pages.widgets.controls import sections
from pages.widgets.downloads import exports
from pages.widgets.report.answer import answer_panel
from pages.widgets.report.article import article_editor, article_preview
from pages.widgets.report.narrative import narrative_panel
from pages.widgets.report.prompt import narrative_in_progress, prompt_panel
from pages.widgets.selection import case_header
from pages.widgets.view import heading, quiet, show

_NARRATIVE = N_("Explanation of the score")

with frame.page(N_("Report")) as workspace:
    assessment = case_header(
        workspace, N_("Report"), _("This page writes a case's article, and exports its report.")
    )
    order = exports(workspace, assessment)
    section = sections([N_("Article"), _NARRATIVE], "report_section") if assessment.verdicts else _NARRATIVE
    with st.container(key="wide"):
        left, right = st.columns(2, gap="medium")
    if section == "Article":
        with left:
            show(quiet(_("This is what readers get: the web page, the Markdown and the start of the PDF.")))
            article_editor(workspace, assessment, order.language)
            with st.container():
                review_panel(workspace, assessment)
        with right, frame.explained():
            article_preview(order)
            answer_panel(order)
        frame.end()
    with left:
        show(
            quiet(
                _(
                    "This narrative goes into the PDF's method. It is no part of the article, which needs a verdict."
                )
            )
        )
        writing = narrative_in_progress(workspace, assessment)
        narrative_panel(workspace, assessment, order.language)
    with right, frame.explained():
        if not assessment.verdicts:
            answer_panel(order)
        heading(_("How the narrative is written"), small=True)
        prompt_panel(workspace, assessment, order.language, writing)
