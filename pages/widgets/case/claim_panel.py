"""One place for a claim: its words, earlier checks, evidence, explanation and verdict."""

import streamlit as st

from core.base.phrasing import shorten
from core.base.translation import N_, _
from core.review.assess import Assessment
from core.review.claims import main_claim
from core.workspace import Workspace
from core.workspace.verdicts import WHOLE_CASE
from pages.widgets.case import claims, verdict
from pages.widgets.case.evidence import evidence_panel, other_sources
from pages.widgets.case.evidence_search import search_panel
from pages.widgets.case.explanation_draft import draft_offer
from pages.widgets.case.matches import find_more, match_cards
from pages.widgets.view import show, timed_row
from reports.drawing.markup import tag


def has_one_form(assessment: Assessment) -> bool:
    """With one claim or none, the verdict on it is the verdict on the case. A verdict that stands keeps its form."""
    return len(assessment.claims) < 2 and len(assessment.verdicts) < 2


def claim_panel(workspace: Workspace, assessment: Assessment) -> None:
    case, claim = assessment.case, claims.chosen(assessment)
    claim_id, words = (claim.id, claim.text) if claim else ("", main_claim(case, []))
    is_whole = has_one_form(assessment) and not (claim and claim.verdict)
    form_id = WHOLE_CASE if is_whole else claim_id
    tools = {N_("Find evidence"): lambda: search_panel(workspace, assessment, claim_id, words)}
    tools[N_("Add a file or a note")] = lambda: other_sources(workspace, case, claim_id)
    if claim:
        show(
            timed_row(
                claim.statement.start_s,
                tag("span", f"“{shorten(words, 400)}”", class_="subheading"),
            )
        )
        match_cards(workspace, case.id, claim, form_id)
        tools[N_("Find a fact-check")] = lambda: find_more(workspace, case.id, claim)
        tools[N_("Reword")] = lambda: claims.wording(workspace, assessment, claim)
    evidence_panel(workspace, case, claim_id, words)
    tool = st.pills(_("Tools"), tools, format_func=_, key=f"tool_{case.id}", label_visibility="collapsed")
    with st.container(border=bool(tool)):
        if tool in tools:
            tools[tool]()
        standing = assessment.verdicts.get(form_id)
        explanation = verdict.explanation(workspace, case.id, form_id)
        draft_offer(workspace, case, claim_id, words, standing.verdict if standing else None, explanation)
    verdict.verdict_control(workspace, case, form_id, asks_for_claim=not claim)
