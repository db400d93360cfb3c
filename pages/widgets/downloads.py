"""Buttons that hand over a case's exports."""

from pathlib import Path
from typing import Any

import streamlit as st

from core.base.translation import LANGUAGES, N_, _
from core.desk.newsroom import load_desk
from core.intake.corrections import describe
from core.review.assess import Assessment
from core.review.bundle import export_bundle
from core.text.language import language_name
from core.workspace import Workspace
from pages.widgets.frame import dialog, explained
from pages.widgets.view import notice, quiet, show
from reports import citing
from reports.archive import case_wacz
from reports.claimreview import lacking
from reports.drawing.markup import tag
from reports.export import article, case_pdf, claim_review_json, doubts_before_export


def pdf_button(workspace: Workspace, assessment: Assessment, **options: Any) -> None:
    """The options are those of `case_pdf`."""
    options.setdefault("language", load_desk(workspace).language_for(assessment.case))

    def download(label: str) -> None:
        name = f"{Path(assessment.case.file).stem}-report.pdf"
        st.download_button(
            label,
            lambda: case_pdf(workspace, assessment, **options),
            name,
            "application/pdf",
            type="primary",
            on_click="ignore",
        )

    @dialog(_("The narrative says things that the case does not bear out"))
    def ask() -> None:
        show(
            tag("ul", [tag("li", each) for each in doubts]),
            _("The PDF marks them. You can edit the text under Report."),
        )
        download(_("Export it anyway"))

    if not (doubts := doubts_before_export(workspace, assessment)):
        download(_("Download the PDF report"))
    elif st.button(_("Download the PDF report"), type="primary"):
        ask()


def exports(workspace: Workspace, assessment: Assessment) -> str:
    """Returns the chosen language."""
    case, stem = assessment.case, Path(assessment.case.file).stem
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        usual = LANGUAGES.index(load_desk(workspace).language_for(case))
        language = st.selectbox(
            _("Language of the report"),
            LANGUAGES,
            usual,
            language_name,
            width=140,
            label_visibility="collapsed",
        )
        length = st.radio(
            _("Length"),
            [N_("Full"), N_("One page"), N_("Without the method")],
            format_func=_,
            horizontal=True,
            label_visibility="collapsed",
        )
        named = bool(assessment.connections.spread.shares) and st.checkbox(_("Name the sharers"))
        placed = bool(case.reading.origin and case.reading.origin.place) and st.checkbox(
            _("Include the place")
        )
        pdf_button(
            workspace,
            assessment,
            one_page=length == "One page",
            real_names=named,
            with_place=placed,
            language=language,
            with_method=length != "Without the method",
        )
        st.download_button(
            _("Article"),
            lambda: article(workspace, assessment, language),
            f"{stem}.html",
            "text/html",
            help=_("One web page, with its ClaimReview inside.")
            if assessment.verdicts
            else _("Record a verdict first."),
            disabled=not assessment.verdicts,
            on_click="ignore",
        )
        st.download_button(
            "ClaimReview",
            lambda: claim_review_json(workspace, assessment, language),
            f"{stem}-claimreview.json",
            help=_("The verdict as schema.org data.")
            if assessment.verdicts
            else _("Record a verdict under Overview first."),
            disabled=not assessment.verdicts,
            on_click="ignore",
        )
        st.download_button(
            _("Case bundle"),
            lambda: export_bundle(workspace, assessment, placed),
            f"{stem}.factloom",
            help=_("The whole case with its recording, for another Factloom to import."),
            on_click="ignore",
        )
        st.download_button(
            _("Web archive"),
            lambda: case_wacz(case, assessment.editorial.sources, placed),
            f"{stem}.wacz",
            help=_("The post and its sources as they were kept, in the WACZ format."),
            on_click="ignore",
        )
        with st.popover(_("Published address")), st.form(f"address_{case.id}", border=False), explained():
            review_url = st.text_input(_("Where your fact-check is published"), case.content.review_url)
            if st.form_submit_button(_("Save")):
                describe(workspace, case.id, review_url=review_url)
                st.rerun()

    if mark := citing.draft_mark(assessment):
        notice(_("{mark} Send it to review under Overview.", mark=mark), "warning")
    if assessment.verdicts and (faults := lacking(assessment, load_desk(workspace))):
        show(quiet(" ".join(faults)))
    return language
