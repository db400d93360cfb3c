"""Buttons that hand over a case's exports."""

from functools import partial
from typing import Any

import streamlit as st

from core.base.translation import LANGUAGES, N_, _
from core.desk.newsroom import load_desk
from core.intake.corrections import describe
from core.review.assess import Assessment
from core.text.language import language_name
from core.workspace import Workspace, evidence
from pages.widgets.controls import download_button
from pages.widgets.forms import Form
from pages.widgets.frame import dialog
from pages.widgets.view import notice, quiet, show
from reports import citing
from reports.catalogue import EXPORTS, Export, Order
from reports.claimreview import lacking
from reports.drawing.markup import tag
from reports.export import doubts_before_export

_LENGTHS = (N_("Full"), N_("One page"), N_("Without the method"))


def export_button(export: Export, order: Order, label: str = "", **options: Any) -> None:
    is_early = export.needs_verdict and not order.assessment.verdicts
    download_button(
        label or _(export.label),
        partial(export.make, order),
        export.file_name(order),
        export.mime,
        help=_("Record a verdict under Overview first.") if is_early else _(export.description),
        disabled=is_early,
        **options,
    )


def pdf_button(workspace: Workspace, assessment: Assessment, order: Order | None = None) -> None:
    pdf, order = (
        EXPORTS["pdf"],
        order or Order(workspace, assessment, load_desk(workspace).language_for(assessment.case)),
    )

    @dialog(_("The narrative says things that the case does not bear out"))
    def ask() -> None:
        show(
            tag("ul", [tag("li", each) for each in doubts]),
            _("The PDF marks them. You can edit the text under Report."),
        )
        export_button(pdf, order, _("Export it anyway"), type="primary")

    if not (doubts := doubts_before_export(workspace, assessment)):
        export_button(pdf, order, type="primary")
    elif st.button(_(pdf.label), type="primary"):
        ask()


def exports(workspace: Workspace, assessment: Assessment) -> Order:
    """Returns what was chosen."""
    case = assessment.case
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
        length = st.radio(_("Length"), _LENGTHS, format_func=_, horizontal=True, label_visibility="collapsed")
        with st.popover(_("Include")):
            has_place = bool(case.reading.origin and case.reading.origin.place)
            has_notes = len(evidence.listed(workspace, case.id)) > len(assessment.editorial.sources)
            order = Order(
                workspace,
                assessment,
                language,
                one_page=length == "One page",
                with_method=length != "Without the method",
                real_names=bool(assessment.connections.spread.shares) and st.checkbox(_("Name the sharers")),
                with_place=has_place and st.checkbox(_("Include the place")),
                with_notes=has_notes and st.checkbox(_("Private notes, in the bundle")),
                all_nodes=st.checkbox(_("Every node, as an appendix of the PDF")),
            )
        pdf_button(workspace, assessment, order)
        for flag, export in EXPORTS.items():
            if (
                flag not in ("pdf", "card") and not export.is_of_recording
            ):  # the card stands beside its picture
                export_button(export, order)
        with st.popover(_("Published address")), Form(workspace, "published address", case.id) as form:
            address = form.text(
                "published address", _("Where your fact-check is published"), case.content.review_url
            )
            form.button(_("Save"), lambda: describe(workspace, case.id, review_url=address.value))
    if mark := citing.draft_mark(assessment):
        notice(mark, "warning")
    if assessment.verdicts and (faults := lacking(assessment, load_desk(workspace))):
        show(quiet(" ".join(faults)))
    return order
